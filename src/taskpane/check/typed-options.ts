import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { readNumber } from "../../input/numbers.ts";
import type { Notation } from "../../input/plan/typed.ts";
import { settled } from "../../input/typed-text.ts";
import { type CheckOptions, readPatience } from "../../simulation/check/options.ts";
import { SETTINGS } from "../../simulation/settings.ts";

export type OptionName = keyof CheckOptions;

export interface ReadOptions {
  /** Undefined while a field is wrong. */
  readonly options: CheckOptions | undefined;
  readonly errors: Partial<Record<OptionName, string>>;
}

/** Each field is read by itself, and its error speaks of its label. */
export function readTypedOptions(
  typed: Readonly<Record<OptionName, string>>,
  notation: Notation,
): ReadOptions {
  const errors: ReadOptions["errors"] = {};
  function field(
    name: OptionName,
    read: (text: string, label: string) => number | undefined,
  ): number | undefined {
    const value = isBlank(typed[name])
      ? undefined
      : orInputError(() => read(typed[name], SETTINGS[name].label));
    if (!(value instanceof InputError)) return value;
    errors[name] = value.message;
    return undefined;
  }
  const whole = (name: "customers" | "seed"): number | undefined =>
    field(name, (text, label) => readNumber(label, settled(text.trim(), undefined), SETTINGS[name].rule));
  const options = {
    patience: field("patience", (text, label) => readPatience(text, notation, label)),
    customers: whole("customers"),
    seed: whole("seed") ?? SETTINGS.seed.read(null),
  };
  return { options: Object.keys(errors).length === 0 ? options : undefined, errors };
}
