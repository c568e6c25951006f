// The one price that earns most over several steady periods. Each drops out at a price of its own, so there can be
// as many peaks as periods.
import { highestPoint, type Sample } from "../peak.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { idealRate } from "./demand.ts";
import { costPerCustomer, paysForInterruptions, type PlanInputs } from "./inputs.ts";
import { type Plan, profitOf } from "./outcome.ts";
import { plan } from "./plan.ts";

export interface SteadyPeriod {
  readonly inputs: PlanInputs;
  /** In the plan's time unit. */
  readonly length: number;
  /** At its own best price. */
  readonly plan: Plan;
}

export interface FlatPrice {
  readonly price: number;
  /** Over all the periods, each of which admits whom it can at that price. */
  readonly profit: number;
}

/** At x = ln(price − cost). */
interface Trial extends Sample {
  readonly price: number;
  /** The most that each period could serve at this price. */
  readonly mostRates: readonly number[];
}

/** In x: how far the search goes beyond the periods' own prices, and how close it samples where the top may lie. */
const [BEYOND, FINEST] = [Math.log(8), 0.01];

/** Yields the share that is done, roughly. Undefined if no period sells anything. */
export function* flatPriceSteps(
  periods: readonly SteadyPeriod[],
): Generator<number, FlatPrice | undefined, void> {
  const selling = periods.flatMap(({ inputs, length, plan: best }) =>
    best.status === "sale" ? [{ inputs, length, best }] : [],
  );
  if (selling.length === 0) return undefined;
  const cost = Math.min(...selling.map(({ inputs }) => costPerCustomer(inputs)));

  let [highest, trials] = [0, 0];
  const total = (profit: (period: (typeof selling)[number], index: number) => number): number =>
    selling.reduce((sum, period, index) => sum + period.length * profit(period, index), 0);
  const at = (x: number): Trial => {
    const price = cost + Math.exp(x);
    const plans = selling.map(({ inputs }) => plan({ ...inputs, price }));
    const height = total((_, index) => profitOf(plans[index] as Plan));
    highest = Math.max(highest, height);
    const mostRates = selling.map(({ inputs }, index) => {
      // A higher price can pay for more servers, and then only demand bounds the rate.
      if (inputs.serverCost !== undefined) return Math.max(idealRate(inputs, cost, price), 0);
      const isHeldBack =
        paysForInterruptions(inputs) || inputs.abandonCost > 0 || costPerCustomer(inputs) > cost;
      const costless = { interruptionCost: 0, abandonCost: 0, cost: 0, costPerTime: 0 };
      const fullest = isHeldBack ? plan({ ...inputs, ...costless, price }) : plans[index];
      return fullest?.status === "sale" ? fullest.served : 0;
    });
    return { x, height, price, mostRates };
  };
  // Between two prices a period earns no more than all whom it could admit at the lower would pay at the higher.
  const mayContainMaximum = (left: Trial, right: Trial): boolean => {
    const most = total(({ best }, index) => {
      return Math.min(best.profit, (left.mostRates[index] as number) * (right.price - cost));
    });
    return exceeds(most, highest, INPUT_TOLERANCE);
  };

  const own = selling.map(({ best }) => Math.log(best.price - cost));
  const [least, most] = [Math.min(...own), Math.max(...own)];
  let samples = [...new Set([least - BEYOND, least, most, most + BEYOND])].map(at);
  for (let count = 0; count < samples.length;) {
    count = samples.length;
    const finer: Trial[] = [];
    for (const [index, left] of samples.entries()) {
      finer.push(left);
      const right = samples[index + 1];
      if (!right || right.x - left.x <= FINEST || !mayContainMaximum(left, right)) continue;
      finer.push(at((left.x + right.x) / 2));
      yield Math.tanh(++trials / 50);
    }
    samples = finer;
  }
  const { price, height } = highestPoint(at, samples, mayContainMaximum);
  return { price, profit: height };
}
