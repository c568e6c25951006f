// Why a plan sells nothing: the term that fails, and what would mend it.
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { paysForInterruptions } from "../../model/plan/contract.ts";
import { leastRate, type Limit, type NoPlan } from "../../model/plan/outcome.ts";
import { atMargin, fewestServers, promiseKeptAt } from "../../model/plan/promise.ts";
import { firstOffer } from "../../model/plan/search.ts";
import { loadAt } from "../../model/queue/load.ts";
import { capacity, isStable } from "../../model/scenario.ts";
import { formatAtLeast, formatMoneyAtMost, formatPercent } from "../format.ts";
import { Unavailable } from "../value.ts";
import { formatAmount, formatTime } from "./amounts.ts";
import { countOfServers } from "./inputs.ts";

export const NO_STAFFING = new Unavailable(
  `No number of servers up to ${grouped(LIMITS.servers)} keeps this promise.`,
);

export function whyNoPlan(contract: StatedContract, { status, limit }: NoPlan): Unavailable {
  return new Unavailable(
    status === "infeasible" ? whyInfeasible(contract) : `Admit nobody: ${NO_ADMISSION[limit](contract)}`,
  );
}

const timeAtLeast = (time: number, { units }: StatedContract): string =>
  formatTime(time, units, (value) => formatAtLeast(value, 4));

function whyInfeasible(contract: StatedContract): string {
  const strained = atMargin(contract);
  const fewest = fewestServers(contract, LIMITS.servers);
  const margin = contract.margin > 0 ? ` with current arrivals ${formatPercent(contract.margin)} higher` : "";
  const staffing = fewest ? `; ${grouped(fewest)} can.` : `. ${NO_STAFFING.reason}`;
  const failure = `${countOfServers(contract.servers)} cannot keep the promise${margin}${staffing}`;
  if (!isStable(strained)) {
    return `${failure} Current customers need ${formatPercent(strained.lp / capacity(strained))} of the capacity, so the queue grows without end.`;
  }
  const lowest = timeAtLeast(promiseKeptAt(strained, loadAt(strained, 0), 0), contract);
  const kept = contract.level
    ? `${formatPercent(contract.level, 9)} within ${lowest}`
    : `a mean wait of ${lowest}`;
  return `${failure} With nobody new, the lowest promise that holds is ${kept}.`;
}

const NEGLIGIBLE_DEMAND = "demand is under a millionth of the spare capacity.";

const NO_ADMISSION: Readonly<Record<Limit, (contract: StatedContract) => string>> = {
  promise: () => "the promise leaves no room that new customers would pay for. Loosen it, or add a server.",
  utilization(contract) {
    const { lp, mu, maxUtilization = 1 } = contract;
    const servers = Math.floor((lp + 2 * leastRate(contract)) / (mu * maxUtilization)) + 1;
    const used = formatPercent(lp / capacity(contract), 4);
    return `current customers alone use ${used} of the capacity, and the highest utilization allowed is ${formatPercent(maxUtilization, 9)}. Raise that, or use ${countOfServers(servers)}.`;
  },
  wait(contract) {
    const least = timeAtLeast(firstOffer(contract)?.waits.secondary ?? 0, contract);
    return `even the first new customers would wait ${least}, and the longest wait offered is ${formatTime(contract.maxWait ?? 0, contract.units)}. Raise that above ${least}, or add servers.`;
  },
  demand(contract) {
    const { price, cost, units } = contract;
    const highest = contract.a > 0 ? (firstOffer(contract)?.price ?? 0) : 0;
    const most = formatAmount(highest, units, formatMoneyAtMost);
    const costs = `the cost of ${formatAmount(cost, units)}`;
    if (price !== undefined && price <= cost) {
      return `the fixed price of ${formatAmount(price, units)} leaves nothing over ${costs}. Raise it, or leave it blank for the best price.`;
    }
    if (contract.a > 0 && contract.a <= leastRate(contract) && contract.curve !== "power")
      return NEGLIGIBLE_DEMAND;
    if (highest <= 0) return "no new customer would pay a positive price for the wait that they would get.";
    if (highest <= cost) return `new customers would pay at most ${most}, which does not cover ${costs}.`;
    if (price !== undefined && price >= highest)
      return `nobody buys at the fixed price. Demand ends at ${most}.`;
    return paysForInterruptions(contract)
      ? "what new customers would pay does not cover the interruptions that they cause. Try without pre-emption."
      : NEGLIGIBLE_DEMAND;
  },
};
