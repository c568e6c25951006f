// A figure that someone will act on is rounded to the side on which acting on it is safe.
import { ROUNDING } from "../model/tolerance.ts";

/** Beyond this, a double has no digits left to round. */
const MOST_DIGITS = 15;

/** Down to `digits` significant digits, or to as many more as keep its whole part and move it by at most `within`. */
export function roundDown(value: number, digits = 4, within = Infinity): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  // 3.9999999999999996 stands for 4.
  const noise = Math.min(ROUNDING * Math.abs(value), within);
  for (let kept = wholeDigits > 12 ? digits : Math.max(digits, wholeDigits); kept <= MOST_DIGITS; kept++) {
    const nearest = Number(value.toPrecision(kept));
    const lastPlace = 10 ** (wholeDigits - kept);
    const below = nearest - value <= noise ? nearest : Number((nearest - lastPlace).toPrecision(kept));
    if (value - below <= within) return below;
  }
  return value;
}

/** As `roundDown`, but up. */
export function roundUp(value: number, digits = 4, within = Infinity): number {
  return 0 - roundDown(-value, digits, within);
}

/** The significant digits that show an amount to the cent, unless that would be too few or too many. */
export function moneyDigits(amount: number): number {
  const size = Math.abs(amount);
  return size >= 10 && size < 1e3 ? Math.floor(Math.log10(size)) + 3 : 4;
}
