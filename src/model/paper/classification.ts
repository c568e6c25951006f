// Where a one-server situation falls in the paper's comparison of the policies (sections 4 and 5).
import { compareOn, frontiersOf } from "./comparison.ts";
import type { Frontier } from "./frontier.ts";
import { isSale } from "./optimum.ts";
import type { Policy, ComparisonInputs } from "../inputs.ts";
import { exceeds, isNear } from "../tolerance.ts";
import { secondaryFirst } from "../queue/waits.ts";

export interface Classification {
  readonly name?:
    "range 4.1" | "range 4.2" | "scenario α" | "scenario β" | "scenario γ" | "Case 1" | "Case 2";
  readonly interval?: "A" | "B" | "C" | "D";
  /** Cl, the promise at which PR admits as many as NP ever does. */
  readonly crossover?: number;
  /** The sign of the bracket in the paper's equation 47. */
  readonly condition?: "C" | "C′";
}

export function classify(inputs: ComparisonInputs): Classification {
  const frontiers = frontiersOf(inputs);
  const { slack } = frontiers.NP;
  const crossover = slack && secondaryFirst(frontiers.PR.market, slack.load).primary;
  const { PR, NP } = compareOn(frontiers, inputs.Sp);

  if (!isSale(PR)) return { crossover };
  if (PR.regime === "primary-first") return { name: "range 4.1", crossover };
  if (!isSale(NP)) return { name: "range 4.2" };
  if (frontiers.PR.dynamic) return { name: frontiers.PR.slack ? "Case 2" : "Case 1", crossover };

  // NP − PR revenue is (NP − PR rate) × the bracket, and it is negative: so the rates give the bracket's sign.
  const condition = isNear(NP.rate, PR.rate) ? undefined : NP.rate > PR.rate ? "C" : "C′";
  if (crossover === undefined) return { name: "scenario α", condition };
  const name = frontiers.PR.slack ? "scenario γ" : "scenario β";
  return { name, interval: intervalOf(inputs.Sp, frontiers, crossover), crossover, condition };
}

function intervalOf(
  promise: number,
  frontiers: Record<Policy, Frontier>,
  crossover: number,
): "A" | "B" | "C" | "D" {
  const isPast = (bound = Infinity): boolean => exceeds(promise, bound);
  if (isPast(frontiers.PR.slack?.from)) return "D";
  if (isPast(crossover)) return "C";
  return isPast(frontiers.NP.slack?.from) ? "B" : "A";
}
