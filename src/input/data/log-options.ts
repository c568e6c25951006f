import { isBlank, notAllowed } from "../input-error.ts";
import type { Raw } from "../scenario.ts";
import { readTimeUnit, type TimeUnit } from "./time-units.ts";

export type DateOrder = "dmy" | "mdy";
export type DecimalMark = "point" | "comma";

/** What a log may not say about itself. */
export interface LogOptions {
  /** The unit of arrival times that are plain numbers. Excel's date-times are in days. */
  readonly arrivalUnit?: TimeUnit;
  /** The unit of service times that are plain numbers. */
  readonly serviceUnit?: TimeUnit;
  /** The time unit of the fitted rates. */
  readonly per?: TimeUnit;
  /** Whether 03/04/2024 is in April or in March. */
  readonly dateOrder?: DateOrder;
  /** Whether 1,234 is a little over one, or over a thousand. */
  readonly decimalMark?: DecimalMark;
}

export function readLogOptions(raw: Raw<LogOptions>): LogOptions {
  return {
    arrivalUnit: readTimeUnit("arrivalUnit", raw.arrivalUnit),
    serviceUnit: readTimeUnit("serviceUnit", raw.serviceUnit),
    per: readTimeUnit("per", raw.per),
    dateOrder: readChoice("dateOrder", raw.dateOrder, ["dmy", "mdy"]),
    decimalMark: readChoice("decimalMark", raw.decimalMark, ["point", "comma"]),
  };
}

function readChoice<Choice extends string>(
  argument: string,
  raw: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (isBlank(raw)) return undefined;
  const choice = choices.find((name) => typeof raw === "string" && name === raw.trim().toLowerCase());
  if (!choice) throw notAllowed(argument, `"${choices.join('" or "')}"`, raw);
  return choice;
}

/** Messages call an option by its name here. This puts in the flag or the field that the user sees. */
export function renameOptions(text: string, names: Partial<Record<keyof LogOptions, string>>): string {
  return text.replace(
    /\b(arrivalUnit|serviceUnit|dateOrder|decimalMark)\b/g,
    (name) => names[name as keyof LogOptions] ?? name,
  );
}
