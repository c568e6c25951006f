// Figures with their units, as sentences and screens show them.
import { type TimeUnit, UNIT_NAMES } from "../input/time/time-units.ts";
import { lengthOf, type Units } from "../input/plan/units.ts";
import { formatMoney, formatNumber } from "./numbers.ts";

type Format = (value: number) => string;

/** "hour" */
export function unitName(unit: TimeUnit | undefined): string {
  return unit ? UNIT_NAMES[unit] : "time unit";
}

/** "per hour" */
export function perTime({ per }: Units): string {
  return `per ${unitName(per)}`;
}

/** "hours" */
export function timeUnits({ per }: Units): string {
  return `${unitName(per)}s`;
}

/** A declared unit, such as "customers per time unit", in the user's own. */
export function inOwnUnit(words: string, { per }: Units): string {
  return words.replace("time unit", unitName(per));
}

/** A figure that was converted between units, without the noise that this leaves in its last digits. */
export function tidied(converted: number): number {
  return Number(converted.toPrecision(14));
}

/** The unit in which a time reads best, and its length in the plan's own. Days only for a plan that counts in them. */
export function readableUnit(time: number, units: Units): { unit: TimeUnit | undefined; length: number } {
  const known = (["day", "h", "min", "s"] as const).flatMap((unit) => {
    const length = unit === "day" && units.per !== "day" ? undefined : lengthOf(unit, units);
    return length === undefined ? [] : [{ unit, length }];
  });
  return known.find(({ length }) => time >= 2 * length) ?? known.at(-1) ?? { unit: undefined, length: 1 };
}

/** "20 s", "9.6 h", or a bare number where the user named no unit. */
export function formatTime(time: number, units: Units, format: Format = formatNumber): string {
  const { unit, length } = readableUnit(time, units);
  const number = format(tidied(time / length));
  return unit ? `${number} ${unit === "day" && number !== "1" ? "days" : unit}` : number;
}

/** "1.44 per hour" */
export function formatRate(rate: number, units: Units, format: Format = formatNumber): string {
  return `${format(rate)} ${perTime(units)}`;
}

/** "€3.50" or "CHF 3.50" */
export function formatAmount(amount: number, { currency = "" }: Units, format: Format = formatMoney): string {
  const gap = /[\p{L}.]$/u.test(currency) ? "\u00a0" : "";
  return `${amount < 0 ? "-" : ""}${currency}${gap}${format(Math.abs(amount))}`;
}
