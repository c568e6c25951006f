// Why a plan sells nothing: the term that fails, and what would mend it.
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { paysForInterruptions } from "../../model/plan/inputs.ts";
import { leastRate, type Limit, type NoPlan } from "../../model/plan/outcome.ts";
import { addSafetyMargin, fewestServers, promiseKeptAt } from "../../model/plan/promise.ts";
import { firstOffer } from "../../model/plan/search.ts";
import { loadAt } from "../../model/queue/load.ts";
import { capacity, isStable } from "../../model/inputs.ts";
import { formatAtLeast, formatMoneyAtMost, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import { countOfServers } from "./inputs.ts";

export const NO_STAFFING = new Unavailable(
  `No number of servers up to ${grouped(LIMITS.servers)} keeps this promise.`,
);

export function whyNoPlan(inputs: PlanInputsWithUnits, { status, limit }: NoPlan): Unavailable {
  return new Unavailable(
    status === "infeasible" ? whyInfeasible(inputs) : `Admit nobody: ${NO_ADMISSION[limit](inputs)}`,
  );
}

const timeAtLeast = (time: number, { units }: PlanInputsWithUnits): string =>
  formatTime(time, units, (value) => formatAtLeast(value, 4));

function whyInfeasible(inputs: PlanInputsWithUnits): string {
  const withSafetyMargin = addSafetyMargin(inputs);
  const fewest = fewestServers(inputs, LIMITS.servers);
  const margin = inputs.margin > 0 ? ` with current arrivals ${formatPercent(inputs.margin)} higher` : "";
  const staffing = fewest ? `; ${grouped(fewest)} can.` : `. ${NO_STAFFING.reason}`;
  const failure = `${countOfServers(inputs.servers)} cannot keep the promise${margin}${staffing}`;
  if (!isStable(withSafetyMargin)) {
    return `${failure} Current customers need ${formatPercent(withSafetyMargin.lp / capacity(withSafetyMargin))} of the capacity, so the queue grows without end.`;
  }
  const lowest = timeAtLeast(promiseKeptAt(withSafetyMargin, loadAt(withSafetyMargin, 0), 0), inputs);
  const kept = inputs.level
    ? `${formatPercent(inputs.level, 9)} within ${lowest}`
    : `a mean wait of ${lowest}`;
  return `${failure} With nobody new, the lowest promise that holds is ${kept}.`;
}

const NEGLIGIBLE_DEMAND = "demand is under a millionth of the spare capacity.";

const NO_ADMISSION: Readonly<Record<Limit, (inputs: PlanInputsWithUnits) => string>> = {
  promise: () => "the promise leaves no room that new customers would pay for. Loosen it, or add a server.",
  utilization(inputs) {
    const { lp, mu, maxUtilization = 1 } = inputs;
    const servers = Math.floor((lp + 2 * leastRate(inputs)) / (mu * maxUtilization)) + 1;
    const used = formatPercent(lp / capacity(inputs), 4);
    return `current customers alone use ${used} of the capacity, and the highest utilization allowed is ${formatPercent(maxUtilization, 9)}. Raise that, or use ${countOfServers(servers)}.`;
  },
  wait(inputs) {
    const least = timeAtLeast(firstOffer(inputs)?.waits.secondary ?? 0, inputs);
    return `even the first new customers would wait ${least}, and the longest wait offered is ${formatTime(inputs.maxWait ?? 0, inputs.units)}. Raise that above ${least}, or add servers.`;
  },
  demand(inputs) {
    const { price, cost, units } = inputs;
    const highest = inputs.a > 0 ? (firstOffer(inputs)?.price ?? 0) : 0;
    const most = formatAmount(highest, units, formatMoneyAtMost);
    const costs = `the cost of ${formatAmount(cost, units)}`;
    if (price !== undefined && price <= cost) {
      return `the fixed price of ${formatAmount(price, units)} leaves nothing over ${costs}. Raise it, or leave it blank for the best price.`;
    }
    if (inputs.a > 0 && inputs.a <= leastRate(inputs) && inputs.curve !== "power") return NEGLIGIBLE_DEMAND;
    if (highest <= 0) return "no new customer would pay a positive price for the wait that they would get.";
    if (highest <= cost) return `new customers would pay at most ${most}, which does not cover ${costs}.`;
    if (price !== undefined && price >= highest)
      return `nobody buys at the fixed price. Demand ends at ${most}.`;
    return paysForInterruptions(inputs)
      ? "what new customers would pay does not cover the interruptions that they cause. Try without pre-emption."
      : NEGLIGIBLE_DEMAND;
  },
};
