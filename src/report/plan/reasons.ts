// Why a plan sells nothing: the term that fails, and what would mend it.
import { type Obstacle, obstacleTo } from "../../assessment/recommendation.ts";
import { formatAmount, formatTime, perTime } from "../../format/amounts.ts";
import {
  formatAtLeast,
  formatMoneyAtMost,
  formatMoneyInFull,
  formatPercent,
  formatPercentAtMost,
} from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import { costPerCustomer, hasPatience, paysForInterruptions } from "../../model/plan/inputs.ts";
import type { NoPlan } from "../../model/plan/outcome.ts";
import { countOfServers, describeRequirement } from "./inputs.ts";

export const NO_STAFFING = new Unavailable(
  `No number of servers up to ${grouped(LIMITS.servers)} keeps this promise.`,
);

export function whyNoPlan(inputs: PlanInputsWithUnits, noPlan: NoPlan): Unavailable {
  return new Unavailable(describeObstacle(inputs, obstacleTo(inputs, noPlan)));
}

export function describeObstacle(inputs: PlanInputsWithUnits, obstacle: Obstacle): string {
  const { maxUtilization = 1, price = 0, serverCost, units } = inputs;
  const orMore = (words: string): string =>
    serverCost === undefined ? `, or ${words}.` : ". More servers would cost more than they earn.";
  switch (obstacle.cause) {
    case "infeasible":
      return whyInfeasible(inputs, obstacle);
    case "promise":
      return `Admit nobody: the promise leaves no room that new customers would pay for. Loosen it${orMore("add a server")}`;
    case "utilization": {
      const { utilization, serversNeeded } = obstacle;
      return `Admit nobody: current customers alone use ${formatPercent(utilization, 4)} of the capacity, and the highest utilization allowed is ${formatPercent(maxUtilization, 9)}. Raise that${serversNeeded ? orMore(`use ${countOfServers(serversNeeded)}`) : "."}`;
    }
    case "wait":
      return `Admit nobody: ${whyNewGetTooLittle(inputs, obstacle)}${orMore("add servers")}`;
    case "demand":
      return `Admit nobody: ${whyNoDemand(inputs, obstacle)}`;
    case "floor": {
      const { offer, floor } = obstacle;
      const staff = offer.addedServers > 0 ? `, with ${countOfServers(offer.addedServers)} added` : "";
      return `Decline at this price: ${formatAmount(price, units)} loses ${formatAmount(-offer.profit, units)} ${perTime(units)}. The floor is ${formatAmount(floor, units, formatMoneyInFull)} for each new customer served${staff}.`;
    }
    case "servers": {
      const kept = describeRequirement(obstacle.unkept, inputs);
      return obstacle.offer
        ? `This volume needs ${countOfServers(obstacle.offer.addedServers)} more to keep ${kept}. Give the cost per server to get a floor price.`
        : `No number of servers up to ${grouped(LIMITS.servers)} can take this volume and keep ${kept}.`;
    }
  }
}

function whyNewGetTooLittle(inputs: PlanInputsWithUnits, { unkept, figure }: CausedBy<"wait">): string {
  const { maxWait = 0, newSp = 0, newLevel, newMaxAbandon = 0, units } = inputs;
  const first = "even of the first new customers";
  if (unkept === "newMaxAbandon")
    return `${first} ${formatPercent(figure)} would give up, and at most ${formatPercent(newMaxAbandon, 9)} may. Allow more`;
  if (unkept === "newSp" && newLevel !== undefined)
    return `${first} only ${formatPercentAtMost(figure)} would be served within ${formatTime(newSp, units)}, and ${formatPercent(newLevel, 9)} are promised. Promise them less`;
  const least = timeAtLeast(figure, units);
  const [cap, time] =
    unkept === "newSp" ? ["mean wait promised to them", newSp] : ["longest wait offered", maxWait];
  return `even the first new customers would wait ${least}, and the ${cap} is ${formatTime(time, units)}. Raise that above ${least}`;
}

type CausedBy<Cause> = Extract<Obstacle, { cause: Cause }>;

const timeAtLeast = (time: number, units: Units): string =>
  formatTime(time, units, (value) => formatAtLeast(value, 4));

function whyInfeasible(
  { servers, level, margin, maxUtilization, units }: PlanInputsWithUnits,
  { fewestServers, tightest, isOverloaded, utilization, abandoned }: CausedBy<"infeasible">,
): string {
  const busier = margin > 0 ? ` with current arrivals ${formatPercent(margin)} higher` : "";
  const capped = maxUtilization ? `, at a utilization of at most ${formatPercent(maxUtilization)}` : "";
  const staffing = fewestServers ? `; ${grouped(fewestServers)} can${capped}.` : `. ${NO_STAFFING.reason}`;
  const failure = `${countOfServers(servers)} cannot keep the promise${busier}${staffing}`;
  if (isOverloaded)
    return `${failure} Current customers need ${formatPercent(utilization)} of the capacity, so the queue grows without end.`;
  if (tightest === undefined)
    return `${failure} With nobody new, ${formatPercent(abandoned)} of current customers give up, so no longer wait would mend it.`;
  const kind = level ? `${formatPercent(level, 9)} within` : "a mean wait of";
  return `${failure} With nobody new, the lowest promise that holds is ${kind} ${timeAtLeast(tightest, units)}.`;
}

const NEGLIGIBLE_DEMAND = "demand is under a millionth of the spare capacity.";

function whyNoDemand(
  inputs: PlanInputsWithUnits,
  { highestPrice, isNegligible }: CausedBy<"demand">,
): string {
  const { price, units } = inputs;
  const cost = costPerCustomer(inputs);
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
  if (paysForInterruptions(inputs))
    return "what new customers would pay does not cover the interruptions that they cause. Try without pre-emption.";
  return inputs.abandonCost > 0 && hasPatience(inputs)
    ? "what new customers would pay does not cover the current customers who would be lost because of them."
    : NEGLIGIBLE_DEMAND;
}
