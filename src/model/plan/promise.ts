// The promise to current customers: a mean or a level, to be kept with their arrivals raised by the margin.
import { capacity, isStable } from "../inputs.ts";
import { type Load, loadAt } from "../queue/load.ts";
import type { Performance } from "../queue/queue.ts";
import { firstNonNegative, lastWithSlack } from "../root.ts";
import { INPUT_TOLERANCE, NEGLIGIBLE } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { performanceOf } from "./performance.ts";

/** The contract as the promise sees it. The other functions here take this, and loads that split its surplus. */
export function addSafetyMargin(inputs: PlanInputs): PlanInputs {
  return inputs.margin === 0 ? inputs : { ...inputs, lp: inputs.lp * (1 + inputs.margin), margin: 0 };
}

/** ln(allowed ÷ actual), of the mean wait or the late share: negative where the promise is broken. */
export function promiseSlack(inputs: PlanInputs, { rate, spare }: Load, beta: number): number {
  return slackOf(inputs, performanceOf(inputs, { rate, spare, beta }));
}

export function slackOf({ level, Sp }: PlanInputs, { primary }: Performance): number {
  const actual = level === undefined ? primary.meanWait : primary.lateShare(Sp);
  return Math.log((level === undefined ? Sp : 1 - level) / Math.max(actual, NEGLIGIBLE));
}

/** How far rounding moves the slack. */
export function slackNoise({ level }: PlanInputs): number {
  return level === undefined ? 1e-13 : 1e-10;
}

/** The slack with nobody new. Within TYPED of 0, the promise is the lowest that can be kept. */
export function slackToday(withSafetyMargin: PlanInputs): number {
  return isStable(withSafetyMargin)
    ? promiseSlack(withSafetyMargin, loadAt(withSafetyMargin, 0), 0)
    : -Infinity;
}

/** The largest β that keeps the promise at a load that β = 0 can carry, sought first between `least` and `most`. */
export function largestBeta(withSafetyMargin: PlanInputs, load: Load, least = 0, most = Infinity): number {
  if (least === Infinity) return least;
  const slack = (beta: number): number => promiseSlack(withSafetyMargin, load, beta);
  const isAboveOne = least >= 1 || (most > 1 && slack(1) >= 0);
  const [from, to] = isAboveOne ? [-1 / Math.max(least, 1), -1 / most] : [least, Math.min(most, 1)];
  // −1/β runs from −1 to 0 as β runs from 1 to ∞.
  const betaAt = (x: number): number => (isAboveOne ? 1 / Math.abs(x) : x);
  const last = lastWithSlack((x) => slack(betaAt(x)), from, to, slackNoise(withSafetyMargin));
  if (last !== undefined) return betaAt(last);
  return least > 0 ? largestBeta(withSafetyMargin, load) : 0;
}

/** The least Sp that is kept at this load and β: a mean, or the level's percentile. */
export function promiseKeptAt(withSafetyMargin: PlanInputs, load: Load, beta: number): number {
  if (withSafetyMargin.level === undefined)
    return Math.max(performanceOf(withSafetyMargin, { ...load, beta }).primary.meanWait, NEGLIGIBLE);
  const slack = (Sp: number): number => promiseSlack({ ...withSafetyMargin, Sp }, load, beta);
  if (slack(0) >= 0) return 0;
  const timeAt = (logTime: number): number => Math.exp(logTime) / capacity(withSafetyMargin);
  return timeAt(firstNonNegative((logTime) => slack(timeAt(logTime))));
}

/** The least Sp that holds with nobody new, at the safety margin. Undefined if the queue grows without end. */
export function tightestPromise(inputs: PlanInputs): number | undefined {
  const busier = addSafetyMargin(inputs);
  return isStable(busier) ? promiseKeptAt(busier, loadAt(busier, 0), 0) : undefined;
}

/** Erlang C staffing: the fewest servers, up to `most`, that keep the promise with nobody new. */
export function fewestServers(inputs: PlanInputs, most: number): number | undefined {
  const withSafetyMargin = addSafetyMargin(inputs);
  const keeps = (servers: number): boolean =>
    slackToday({ ...withSafetyMargin, servers }) >= -INPUT_TOLERANCE;
  if (!keeps(most)) return undefined;
  let [tooFew, enough] = [0, most];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (keeps(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
