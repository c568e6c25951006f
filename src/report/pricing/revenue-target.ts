import { formatAtMost } from "../../format/numbers.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { isOutsideModel } from "../../model/inputs.ts";
import type { ScheduledMarket } from "../../model/paper/margins.ts";
import { promiseForRevenue } from "../../model/paper/revenue-target.ts";
import { INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { PR_NEEDS_EXPONENTIAL } from "../reasons.ts";

export function promiseForRevenueValue(market: ScheduledMarket, target: number): Value {
  if (isOutsideModel(market)) return PR_NEEDS_EXPONENTIAL;
  const answer = promiseForRevenue(market, target);
  if ("promise" in answer) return answer.promise;
  // Revenue may only approach its ceiling, and the figure named must be one that a promise earns.
  const isReached = "promise" in promiseForRevenue(market, answer.ceiling);
  const most = isReached ? answer.ceiling : answer.ceiling * (1 - INPUT_TOLERANCE);
  return new Unavailable(`No promise earns that much: the ceiling on revenue is ${formatAtMost(most, 7)}.`);
}
