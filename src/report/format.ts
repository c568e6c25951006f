import { INFINITY, Unavailable, type Value } from "./value.ts";

const NOTHING = "–";

/** A number for a sentence or a screen: `digits` significant digits, but never fewer than its whole part has. */
export function formatNumber(value: number, digits = 4): string {
  if (value === Infinity) return INFINITY;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e12)) return Number(value.toPrecision(digits)).toExponential();
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return rounded.toLocaleString("en-US", { maximumFractionDigits: 20, useGrouping: size >= 1e4 });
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
