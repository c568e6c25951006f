import type { ScheduledMarket } from "../../model/paper/margins.ts";
import { promiseForRevenue } from "../../model/paper/revenue-target.ts";
import { isOutsideModel } from "../../model/scenario.ts";
import { formatNumber } from "../format.ts";
import { PR_NEEDS_EXPONENTIAL } from "../reasons.ts";
import { Unavailable, type Value } from "../value.ts";

export function promiseForRevenueValue(market: ScheduledMarket, target: number): Value {
  if (isOutsideModel(market)) return PR_NEEDS_EXPONENTIAL;
  const answer = promiseForRevenue(market, target);
  if ("promise" in answer) return answer.promise;
  return new Unavailable(
    `No promise earns that much: the ceiling on revenue is ${formatNumber(answer.ceiling, 7)}.`,
  );
}
