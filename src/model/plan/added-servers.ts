// With a demand curve and a cost per server: the number of servers to add, chosen together with the price.
import { MOST_SERVERS } from "../inputs.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { idealProfit, idealRate } from "./demand.ts";
import { costPerCustomer, costPerServer, newMu, type PlanInputs } from "./inputs.ts";
import { payingForServers } from "./offer.ts";
import { type Plan, profitOf } from "./outcome.ts";

/** Numbers of added servers that have not been tried. */
interface Untried {
  readonly from: number;
  readonly to: number;
  /** None of them earns more than this before its wages. */
  readonly most: number;
}

/**
 * Profit after wages can rise and fall more than once, but before wages it never falls as servers are added. So each
 * plan bounds those on fewer servers, and branch and bound finds the best from a few plans. `planOn` sells only
 * if it can earn more than `toBeat`.
 */
export function bestStaffed(base: PlanInputs, planOn: (servers: number, toBeat: number) => Plan): Plan {
  const wage = costPerServer(base);
  const cost = costPerCustomer(base);
  const ideal = idealRate(base, cost, base.price);
  /** The profit before wages if nobody waited and the new customers had every server. */
  const ceiling = (added: number): number =>
    idealProfit(base, cost, base.price, Math.min(ideal, (base.servers + added) * newMu(base)));
  const bound = ({ from, to, most }: Untried): number =>
    from > to ? 0 : Math.min(most, ceiling(to)) - from * wage;

  let best = planOn(base.servers, 0);
  const beatsBest = (profit: number): boolean => exceeds(profit, profitOf(best), INPUT_TOLERANCE);
  const untried: Untried[] = [{ from: 1, to: MOST_SERVERS - base.servers, most: Infinity }];
  for (;;) {
    const next = untried.sort((one, other) => bound(one) - bound(other)).pop() as Untried;
    if (!beatsBest(bound(next))) return best;
    const { from, to, most } = next;
    const affordable = from + Math.floor((bound(next) - profitOf(best)) / wage);
    // The first tries double, since a plan on very many servers is slow and seldom the best.
    const added = Math.min((from + Math.min(to, affordable)) >> 1, most === Infinity ? 2 * from : to);
    let gross = ceiling(added);
    if (beatsBest(gross - added * wage)) {
      // Earning no more than this rules out all the fewer servers too, so by how much does not matter.
      const toBeat = profitOf(best) + from * wage;
      const tried = planOn(base.servers + added, toBeat);
      gross = Math.max(profitOf(tried), toBeat);
      if (tried.status === "sale" && beatsBest(tried.profit - added * wage))
        best = payingForServers(tried, base);
    }
    untried.push({ from, to: added - 1, most: Math.min(most, gross) }, { from: added + 1, to, most });
  }
}
