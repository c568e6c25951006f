import { moneyDigits, roundDown, roundUp } from "./rounding.ts";
import { INFINITY, Unavailable, type Value } from "./value.ts";

const NOTHING = "–";

/** A number for a sentence or a screen: `digits` significant digits, but never fewer than its whole part has. */
export function formatNumber(value: number, digits = 4): string {
  if (value === Infinity) return INFINITY;
  const size = Math.abs(value);
  const significant = Number(value.toPrecision(digits));
  if (size !== 0 && (size < 1e-5 || size >= 1e12)) return significant.toExponential();
  const text = String(size >= 10 ** digits ? Math.round(value) : significant);
  // A narrow space groups the digits: it reads alike in every country, and can be typed back in.
  return text.replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"));
}

/** An amount to the cent, unless that would be too few digits or too many. */
export function formatMoney(amount: number): string {
  const size = Math.abs(amount);
  return size >= 10 && size < 1e4 ? amount.toFixed(2) : formatNumber(amount);
}

/** A number that is already rounded, with every digit that it has. */
export function formatInFull(value: number): string {
  return formatNumber(value, 17);
}

/** An amount that is already rounded, with every digit that it has, and its cents where `formatMoney` shows them. */
export function formatMoneyInFull(amount: number): string {
  const usual = formatMoney(amount);
  return Number(usual) === amount ? usual : formatInFull(amount);
}

/** A lower limit, rounded up so that typing it back in meets the limit. `within` is the most that it may move. */
export function formatAtLeast(limit: number, digits = 6, within?: number): string {
  return formatInFull(roundUp(limit, digits, within));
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
  const text = formatNumber(100 * share, digits);
  return text === "100" && share !== 1 && digits < 12 ? formatPercent(share, digits + 1) : `${text}%`;
}

export function formatValue(value: Value, format: (value: number) => string = formatNumber): string {
  if (value instanceof Unavailable) return NOTHING;
  return typeof value === "number" ? format(value) : value;
}
