import type { CurvedDemand } from "../../model/plan/demand.ts";
import type { Demand } from "../../model/inputs.ts";

/** The same demand in a time unit `length` times as long. Only a straight line has the rate's unit in b and c. */
export function rescaledDemand({ curve, a, b, c }: CurvedDemand, length: number): Demand {
  const ofRate = curve === "linear" ? length : 1;
  return { a: a * length, b: b * ofRate, c: c * length * ofRate };
}
