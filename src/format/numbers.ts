import { ROUNDING } from "../model/tolerance.ts";
import { moneyDigits, roundDown, roundUp } from "./rounding.ts";
import { INFINITY, Unavailable, type Value } from "./value.ts";

export const NOTHING = "–";

/** A narrow space groups the digits: it reads alike in every country, and can be typed back in. */
const GAP = "\u202f";

/** Nobody counts the zeros of a smaller number, or of a smaller percentage. */
const SMALLEST = { number: 1e-9, percent: 1e-3 };

/** Only units that nobody uses lead outside these sizes, and there an exponent is the lesser evil. */
const WRITTEN_OUT = { from: 1e-18, to: 1e21 };

/** A number for a sentence or a screen: `digits` significant digits, but never fewer than its whole part has. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && size < SMALLEST.number) return nextToNothing(value, SMALLEST.number);
  const isWhole = size >= 10 ** digits && size < 1e12;
  return formatInFull(isWhole ? Math.round(value) : Number(value.toPrecision(digits)));
}

function nextToNothing(value: number, smallest: number): string {
  return `${value < 0 ? ">-" : "<"}${formatInFull(smallest)}`;
}

/** A number that is already rounded, with every digit that it has. */
export function formatInFull(value: number): string {
  if (value === Infinity) return INFINITY;
  const size = Math.abs(value);
  const text = String(value);
  if (size < WRITTEN_OUT.from || size >= WRITTEN_OUT.to) return text;
  return text
    .replace(
      /(\d)\.?(\d*)e-(\d+)/,
      (_, first: string, rest: string, power: string) => `0.${"0".repeat(Number(power) - 1)}${first}${rest}`,
    )
    .replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, GAP));
}

/** An amount to the cent: whole from 1 000, and to four digits below 10. A half rounds up, as in Excel. */
export function formatMoney(amount: number): string {
  const size = Math.abs(amount);
  if (size < SMALLEST.number || size >= 1e3) return formatNumber(amount);
  return formatMoneyInFull(Number((amount * (1 + ROUNDING)).toPrecision(moneyDigits(amount))));
}

/** An amount that is already rounded, with every digit that it has, and with its cents if it is under 1 000. */
export function formatMoneyInFull(amount: number): string {
  const hasCents = Number.isInteger(amount) ? amount !== 0 && Math.abs(amount) < 1e3 : true;
  const text = formatInFull(amount);
  return hasCents
    ? text.replace(/^([^.e]+)(?:\.(\d))?$/, (_, whole: string, tenths?: string) => `${whole}.${tenths ?? 0}0`)
    : text;
}

/** A lower limit, rounded up so that typing it back in meets the limit. `within` is the most that it may move. */
export function formatAtLeast(limit: number, digits = 6, within?: number): string {
  const isNegligible = limit > 0 && limit < WRITTEN_OUT.from && within === undefined;
  return formatInFull(isNegligible ? SMALLEST.number : roundUp(limit, digits, within));
}

/** An upper limit, rounded down so that typing it back in meets the limit. `within` is the most that it may move. */
export function formatAtMost(limit: number, digits = 6, within?: number): string {
  return formatInFull(roundDown(limit, digits, within));
}

export function formatMoneyAtMost(limit: number): string {
  return formatMoneyInFull(roundDown(limit, moneyDigits(limit)));
}

export function formatPercentAtMost(share: number, digits = 3): string {
  return `${formatAtMost(100 * share, digits)}%`;
}

/** A share as a percentage, with as many digits as it takes not to round to 100%. */
export function formatPercent(share: number, digits = 3): string {
  if (share !== 0 && Math.abs(100 * share) < SMALLEST.percent)
    return `${nextToNothing(share, SMALLEST.percent)}%`;
  const text = formatNumber(100 * share, digits);
  return text === "100" && share !== 1 && digits < 12 ? formatPercent(share, digits + 1) : `${text}%`;
}

export function formatValue(value: Value, format: (value: number) => string = formatNumber): string {
  if (value instanceof Unavailable) return NOTHING;
  return typeof value === "number" ? format(value) : value;
}
