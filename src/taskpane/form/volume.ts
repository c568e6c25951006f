// A volume is shown in the unit that it was typed in: who is asked about 9,000 a month does not think in hours.
import { perTime } from "../../format/amounts.ts";
import { lengthOf, nameOfUnit, type RateUnit, type Units } from "../../input/plan/units.ts";

export interface VolumePeriod {
  /** "per month" */
  readonly per: string;
  /** In the plan's time unit. */
  readonly length: number;
}

export function volumePeriod(unit: RateUnit | undefined, units: Units): VolumePeriod {
  const length = unit && lengthOf(unit, units);
  return length ? { per: `per ${nameOfUnit(unit)}`, length } : { per: perTime(units), length: 1 };
}
