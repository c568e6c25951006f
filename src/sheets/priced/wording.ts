// Figures within sentences that are formulas. TEXT would need a format in the reader's own language.
import type { StatedContract } from "../../input/plan/contract.ts";
import type { Units } from "../../input/plan/units.ts";
import { literal } from "../../portable/step.ts";
import { readableUnit } from "../../report/plan/amounts.ts";
import { currencyPrefix } from "../tools/figure-format.ts";

/** Just short of half the last digit, so that a figure which needs no rounding stays as it is. */
const NUDGES = { nearest: "", up: "+0.499999", down: "-0.499999" } as const;

type Side = keyof typeof NUDGES;

/** Five digits. */
function rounded(name: string, side: Side): string {
  const decimals = `4-INT(LOG10(${name}))`;
  const nudge = NUDGES[side] && `${NUDGES[side]}/10^(${decimals})`;
  return `IF(${name}=0,0,ROUND(${name}${nudge},${decimals}))`;
}

export interface ReadableTime {
  /** What a time in the contract's unit is multiplied by. */
  readonly factor: number;
  /** The contract's own, with that unit as `per`. */
  readonly units: Units;
}

/** The unit in which a time of this size, by default the promise, reads best. */
export function readableTime({ Sp, mu, units }: StatedContract, time = Sp || 1 / mu): ReadableTime {
  const { unit, length } = readableUnit(time, units);
  return { factor: Number((1 / length).toPrecision(14)), units: { ...units, per: unit } };
}

export function scaled(name: string, { factor }: ReadableTime): string {
  return factor === 1 ? name : `(${name}*${literal(factor)})`;
}

/** "20 s" */
export function timeInWords(name: string, contract: StatedContract, side: Side = "nearest"): string {
  const readable = readableTime(contract);
  const { per } = readable.units;
  return rounded(scaled(name, readable), side) + (per ? `&" ${per === "day" ? "days" : per}"` : "");
}

/** "€13.35": cents, and at least four digits. */
export function amountInWords(name: string, units: Units): string {
  const amount = `IF(${name}=0,0,ROUND(${name},MAX(2,3-INT(LOG10(${name})))))`;
  return units.currency ? `${literal(currencyPrefix(units))}&${amount}` : amount;
}
