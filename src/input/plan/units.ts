import type { Demand } from "../../model/inputs.ts";
import type { CurvedDemand } from "../../model/plan/demand.ts";
import { notAllowed } from "../input-error.ts";
import { parseTimeUnit, SECONDS, type TimeUnit, UNIT_NAMES } from "../time/time-units.ts";

/** What the figures of a plan are in. */
export interface Units {
  /** Undefined where the user named no unit: rates and times then share one that only they know. */
  readonly per?: TimeUnit | undefined;
  readonly hoursPerDay?: number | undefined;
  readonly daysPerWeek?: number | undefined;
  readonly currency?: string | undefined;
}

/** A rate may also be counted over these, which last as long as the user is open in them. */
export const WEEKS = { week: 1, month: 52 / 12, year: 52 } as const;

export type RateUnit = TimeUnit | keyof typeof WEEKS;

const isCalendarUnit = (unit: RateUnit): unit is keyof typeof WEEKS => unit in WEEKS;

const CALENDAR_SPELLINGS: readonly (readonly [RateUnit, RegExp])[] = [
  ["week", /^(wks?|weeks?)$/i],
  ["month", /^(mo|mths?|months?)$/i],
  ["year", /^(y|yrs?|years?|annum)$/i],
];

export function parseRateUnit(text: string): RateUnit | undefined {
  return parseTimeUnit(text) ?? CALENDAR_SPELLINGS.find(([, spelling]) => spelling.test(text.trim()))?.[0];
}

/** "hour" or "month" */
export function nameOfUnit(unit: RateUnit): string {
  return isCalendarUnit(unit) ? unit : UNIT_NAMES[unit];
}

/** What must still be stated before `unit` has a length in the plan's own. */
export function missingFor(unit: RateUnit, units: Units): "per" | "hoursPerDay" | "daysPerWeek" | undefined {
  const { per, hoursPerDay, daysPerWeek } = units;
  if (per === undefined) return "per";
  const spansDays = unit === "day" || isCalendarUnit(unit);
  if (hoursPerDay === undefined && spansDays !== (per === "day")) return "hoursPerDay";
  return isCalendarUnit(unit) && daysPerWeek === undefined ? "daysPerWeek" : undefined;
}

/** How many of the plan's time unit make one `unit`. Undefined if that takes something not stated. */
export function lengthOf(unit: RateUnit, units: Units): number | undefined {
  const { per, hoursPerDay, daysPerWeek } = units;
  if (unit === per) return 1;
  if (per === undefined || missingFor(unit, units)) return undefined;
  if (isCalendarUnit(unit)) return WEEKS[unit] * Number(daysPerWeek) * Number(lengthOf("day", units));
  const seconds = (of: TimeUnit): number => (of === "day" ? Number(hoursPerDay) * SECONDS.h : SECONDS[of]);
  return seconds(unit) / seconds(per);
}

/** A sign such as € or US$, a code such as CHF, or one of the abbreviations that stand in for a sign. */
const SIGN = "[A-Z]{0,3}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Ft|lei|Rs\\.?|R";
const WHOLE = new RegExp(`^(?:${SIGN})$`, "u");
const BESIDE_NUMBER = new RegExp(String.raw`^(${SIGN})\s*([-\d.,].*)$|^(.*[\d.])\s*(${SIGN})$`, "u");

export function isCurrency(text: string): boolean {
  return WHOLE.test(text);
}

export function readCurrency(raw: unknown): string {
  if (typeof raw === "string" && isCurrency(raw.trim())) return raw.trim();
  throw notAllowed("currency", "a sign such as € or a code such as CHF", raw);
}

/** "€3.50" or "3,50 €" in its parts. */
export function splitCurrency(text: string): { amount: string; currency: string } | undefined {
  const parts = BESIDE_NUMBER.exec(text);
  return parts ? { amount: parts[2] ?? parts[3] ?? "", currency: parts[1] ?? parts[4] ?? "" } : undefined;
}

/** The same demand in a time unit `length` times as long. Only a straight line has the rate's unit in b and c. */
export function rescaledDemand({ curve, a, b, c }: CurvedDemand, length: number): Demand {
  const ofRate = curve === "linear" ? length : 1;
  return { a: a * length, b: b * ofRate, c: c * length * ofRate };
}
