// Why a plan sells nothing: the term that fails, and what would mend it.
import { type Obstacle, obstacleTo } from "../../assessment/recommendation.ts";
import { formatAmount, formatTime } from "../../format/amounts.ts";
import { formatAtLeast, formatMoneyAtMost, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { paysForInterruptions } from "../../model/plan/inputs.ts";
import type { NoPlan } from "../../model/plan/outcome.ts";
import { countOfServers } from "./inputs.ts";

export const NO_STAFFING = new Unavailable(
  `No number of servers up to ${grouped(LIMITS.servers)} keeps this promise.`,
);

export function whyNoPlan(inputs: PlanInputsWithUnits, noPlan: NoPlan): Unavailable {
  return new Unavailable(describeObstacle(inputs, obstacleTo(inputs, noPlan)));
}

export function describeObstacle(inputs: PlanInputsWithUnits, obstacle: Obstacle): string {
  const { maxUtilization = 1, maxWait = 0, units } = inputs;
  switch (obstacle.cause) {
    case "infeasible":
      return whyInfeasible(inputs, obstacle);
    case "promise":
      return "Admit nobody: the promise leaves no room that new customers would pay for. Loosen it, or add a server.";
    case "utilization":
      return `Admit nobody: current customers alone use ${formatPercent(obstacle.utilization, 4)} of the capacity, and the highest utilization allowed is ${formatPercent(maxUtilization, 9)}. Raise that, or use ${countOfServers(obstacle.serversNeeded)}.`;
    case "wait": {
      const least = timeAtLeast(obstacle.leastWait, units);
      return `Admit nobody: even the first new customers would wait ${least}, and the longest wait offered is ${formatTime(maxWait, units)}. Raise that above ${least}, or add servers.`;
    }
    case "demand":
      return `Admit nobody: ${whyNoDemand(inputs, obstacle)}`;
  }
}

type CausedBy<Cause> = Extract<Obstacle, { cause: Cause }>;

const timeAtLeast = (time: number, units: Units): string =>
  formatTime(time, units, (value) => formatAtLeast(value, 4));

function whyInfeasible(
  { servers, level, margin, units }: PlanInputsWithUnits,
  { fewestServers, tightest, utilization }: CausedBy<"infeasible">,
): string {
  const busier = margin > 0 ? ` with current arrivals ${formatPercent(margin)} higher` : "";
  const staffing = fewestServers ? `; ${grouped(fewestServers)} can.` : `. ${NO_STAFFING.reason}`;
  const failure = `${countOfServers(servers)} cannot keep the promise${busier}${staffing}`;
  if (tightest === undefined)
    return `${failure} Current customers need ${formatPercent(utilization)} of the capacity, so the queue grows without end.`;
  const kind = level ? `${formatPercent(level, 9)} within` : "a mean wait of";
  return `${failure} With nobody new, the lowest promise that holds is ${kind} ${timeAtLeast(tightest, units)}.`;
}

const NEGLIGIBLE_DEMAND = "demand is under a millionth of the spare capacity.";

function whyNoDemand(
  inputs: PlanInputsWithUnits,
  { highestPrice, isNegligible }: CausedBy<"demand">,
): string {
  const { price, cost, units } = inputs;
  const most = formatAmount(highestPrice, units, formatMoneyAtMost);
  const costs = `the cost of ${formatAmount(cost, units)}`;
  if (price !== undefined && price <= cost)
    return `the fixed price of ${formatAmount(price, units)} leaves nothing over ${costs}. Raise it, or leave it blank for the best price.`;
  if (isNegligible) return NEGLIGIBLE_DEMAND;
  if (highestPrice <= 0)
    return "no new customer would pay a positive price for the wait that they would get.";
  if (highestPrice <= cost) return `new customers would pay at most ${most}, which does not cover ${costs}.`;
  if (price !== undefined && price >= highestPrice)
    return `nobody buys at the fixed price. Demand ends at ${most}.`;
  return paysForInterruptions(inputs)
    ? "what new customers would pay does not cover the interruptions that they cause. Try without pre-emption."
    : NEGLIGIBLE_DEMAND;
}
