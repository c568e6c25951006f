// The promise to current customers, to be kept with their arrivals raised by the safety margin.
import { capacity } from "../inputs.ts";
import type { Load } from "../queue/load.ts";
import type { Performance } from "../queue/queue.ts";
import { firstNonNegative, lastWithSlack } from "../root.ts";
import { INPUT_TOLERANCE, NEGLIGIBLE } from "../tolerance.ts";
import type { PlanInputs } from "./inputs.ts";
import { type Admission, NOBODY_NEW, performanceOf } from "./performance.ts";
import { leastSlack, promisesToCurrent, slackIn, slackNoise } from "./requirements.ts";

/** The inputs as the promise sees them. A parameter named `busier` takes these. */
export function addSafetyMargin(inputs: PlanInputs): PlanInputs {
  return inputs.margin === 0 ? inputs : { ...inputs, lp: inputs.lp * (1 + inputs.margin), margin: 0 };
}

/** Negative where the promise is broken. */
export function slackOf(inputs: PlanInputs, performance: Performance): number {
  return leastSlack(promisesToCurrent(inputs), inputs, performance);
}

function promiseSlack(busier: PlanInputs, { rate, spare }: Load, beta: number): number {
  return slackOf(busier, performanceOf(busier, { rate, spare, beta }));
}

/** The slack with nobody new. Within INPUT_TOLERANCE of 0, the promise is the tightest that can be kept. */
export function slackToday(busier: PlanInputs): number {
  return slackOf(busier, performanceOf(busier, NOBODY_NEW));
}

/** The largest β that keeps the promise at a load that β = 0 can carry, sought first between `least` and `most`. */
export function largestBeta(busier: PlanInputs, load: Load, least = 0, most = Infinity): number {
  if (least === Infinity) return least;
  const slack = (beta: number): number => promiseSlack(busier, load, beta);
  const isAboveOne = least >= 1 || (most > 1 && slack(1) >= 0);
  const [low, high] = isAboveOne ? [Math.max(least, 1), most] : [least, Math.min(most, 1)];
  // Above 1 the search is over −1/β. Below, it is over a logarithm, since a nearly full queue feels even a tiny β.
  const idle = load.spare / capacity(busier);
  const xOf = (beta: number): number => (isAboveOne ? -1 / beta : Math.log1p(beta / idle));
  const [from, to] = [xOf(low), xOf(high)];
  const betaAt = (x: number): number =>
    x === to ? high : x === from ? low : isAboveOne ? -1 / x : idle * Math.expm1(x);
  const last = lastWithSlack((x) => slack(betaAt(x)), from, to, slackNoise(busier));
  if (last !== undefined) return betaAt(last);
  return least > 0 ? largestBeta(busier, load) : 0;
}

/** The least Sp that is kept: a mean, or the level's percentile. Undefined if no Sp is long enough. */
export function promiseKeptAt(busier: PlanInputs, admission: Admission): number | undefined {
  const performance = performanceOf(busier, admission);
  const { meanWait, abandoned } = performance.primary;
  const { level, maxAbandon = 1 } = busier;
  // Whoever gives up is late, however long the promised wait.
  const isHopeless = abandoned > maxAbandon || abandoned >= (1 - (level ?? 0)) * (1 - 1e3 * INPUT_TOLERANCE);
  if (!performance.isStable || isHopeless) return undefined;
  if (level === undefined) return Math.max(meanWait, NEGLIGIBLE);
  const slack = (Sp: number): number => slackIn("Sp", { ...busier, Sp }, performance);
  if (slack(0) >= 0) return 0;
  const timeAt = (logTime: number): number => Math.exp(logTime) / capacity(busier);
  return timeAt(firstNonNegative((logTime) => slack(timeAt(logTime))));
}

/** The least Sp that holds with nobody new, at the safety margin. */
export function tightestPromise(inputs: PlanInputs): number | undefined {
  return promiseKeptAt(addSafetyMargin(inputs), NOBODY_NEW);
}
