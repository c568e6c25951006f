// Figures within sentences that are formulas. TEXT would need a format in the reader's own language.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { literal } from "../../portable/step.ts";
import { readableUnit, tidied } from "../../format/amounts.ts";
import { currencyPrefix } from "../tools/figure-format.ts";

/** Just short of half the last digit, so that a figure which needs no rounding stays as it is. */
const NUDGES = { nearest: "", up: "+0.499999", down: "-0.499999" } as const;

type Side = keyof typeof NUDGES;

/** To `digits` significant digits, or to `fewestDecimals` where that keeps more. */
export function rounded(name: string, side: Side, digits: number, fewestDecimals = 0): string {
  const decimals = `MAX(${fewestDecimals},${digits - 1}-INT(LOG10(ABS(${name}))))`;
  const nudge = NUDGES[side] && `${NUDGES[side]}/10^${decimals}`;
  return `IF(${name}=0,0,ROUND(${name}${nudge},${decimals}))`;
}

/** Cents, and at least four digits. */
export function roundedAmount(name: string, side: Side = "nearest"): string {
  return rounded(name, side, 4, 2);
}

export function numberInWords(formula: string, digits = 4): string {
  return rounded(`(${formula})`, "nearest", digits);
}

/** "80%" */
export function shareInWords(formula: string, digits = 3): string {
  return `${numberInWords(`100*(${formula})`, digits)}&"%"`;
}

export interface ReadableTime {
  /** What a time in the plan's unit is multiplied by. */
  readonly factor: number;
  /** The plan's own, with that unit as `per`. */
  readonly units: Units;
}

/** The unit in which a time of this size, by default the promise, reads best. */
export function readableTime({ Sp, mu, units }: PlanInputsWithUnits, time = Sp || 1 / mu): ReadableTime {
  const { unit, length } = readableUnit(time, units);
  return { factor: tidied(1 / length), units: { ...units, per: unit } };
}

export function scaled(name: string, { factor }: ReadableTime): string {
  return factor === 1 ? name : `(${name}*${literal(factor)})`;
}

/** What follows a number of that unit in a formula. */
export function unitInWords({ units: { per } }: ReadableTime): string {
  return per ? `&" ${per === "day" ? "days" : per}"` : "";
}

/** "20 s", in the unit that suits a time of `size`. */
export function timeInWords(
  name: string,
  inputs: PlanInputsWithUnits,
  side: Side = "nearest",
  size?: number,
): string {
  const readable = readableTime(inputs, size);
  return rounded(scaled(name, readable), side, 5) + unitInWords(readable);
}

/** "€13.35" or "€0.90" */
export function amountInWords(name: string, units: Units): string {
  const amount = roundedAmount(name);
  const cents = `${amount}&IF(AND(${amount}<>INT(${amount}),${amount}=ROUND(${name},1)),"0","")`;
  return units.currency ? `${literal(currencyPrefix(units))}&${cents}` : cents;
}
