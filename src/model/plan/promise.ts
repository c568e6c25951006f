// The promise to current customers: a mean or a level, to be kept with their arrivals raised by the margin.
import { lateShare } from "../queue/late-share.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { estimatedWaits } from "../queue/waits.ts";
import { firstNonNegative, lastWithSlack } from "../root.ts";
import { capacity, isStable } from "../scenario.ts";
import { NEGLIGIBLE, TYPED } from "../tolerance.ts";
import type { Contract } from "./contract.ts";

/** The contract as the promise sees it. The other functions here take this, and loads that split its surplus. */
export function atMargin(contract: Contract): Contract {
  return contract.margin === 0
    ? contract
    : { ...contract, lp: contract.lp * (1 + contract.margin), margin: 0 };
}

/** ln(allowed ÷ actual), of the mean wait or the late share: negative where the promise is broken. */
export function promiseSlack(strained: Contract, load: Load, beta: number): number {
  const { level, Sp } = strained;
  const actual =
    level === undefined
      ? estimatedWaits(strained, load, beta).primary
      : lateShare(strained, load, beta, "primary", Sp);
  return Math.log((level === undefined ? Sp : 1 - level) / Math.max(actual, NEGLIGIBLE));
}

/** How far rounding moves the slack. */
export function slackNoise({ level }: Contract): number {
  return level === undefined ? 1e-13 : 1e-10;
}

/** The slack with nobody new. Within TYPED of 0, the promise is the lowest that can be kept. */
export function slackToday(strained: Contract): number {
  return isStable(strained) ? promiseSlack(strained, loadAt(strained, 0), 0) : -Infinity;
}

/** The largest β that keeps the promise at a load that β = 0 can carry, sought first between `least` and `most`. */
export function largestBeta(strained: Contract, load: Load, least = 0, most = Infinity): number {
  if (least === Infinity) return least;
  const slack = (beta: number): number => promiseSlack(strained, load, beta);
  const isAboveOne = least >= 1 || (most > 1 && slack(1) >= 0);
  const [from, to] = isAboveOne ? [-1 / Math.max(least, 1), -1 / most] : [least, Math.min(most, 1)];
  // −1/β runs from −1 to 0 as β runs from 1 to ∞.
  const betaAt = (x: number): number => (isAboveOne ? 1 / Math.abs(x) : x);
  const last = lastWithSlack((x) => slack(betaAt(x)), from, to, slackNoise(strained));
  if (last !== undefined) return betaAt(last);
  return least > 0 ? largestBeta(strained, load) : 0;
}

/** The least Sp that is kept at this load and β: a mean, or the level's percentile. */
export function promiseKeptAt(strained: Contract, load: Load, beta: number): number {
  if (strained.level === undefined) return Math.max(estimatedWaits(strained, load, beta).primary, NEGLIGIBLE);
  const slack = (Sp: number): number => promiseSlack({ ...strained, Sp }, load, beta);
  if (slack(0) >= 0) return 0;
  const timeAt = (logTime: number): number => Math.exp(logTime) / capacity(strained);
  return timeAt(firstNonNegative((logTime) => slack(timeAt(logTime))));
}

/** Erlang C staffing: the fewest servers, up to `most`, that keep the promise with nobody new. */
export function fewestServers(contract: Contract, most: number): number | undefined {
  const strained = atMargin(contract);
  const keeps = (servers: number): boolean => slackToday({ ...strained, servers }) >= -TYPED;
  if (!keeps(most)) return undefined;
  let [tooFew, enough] = [0, most];
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (keeps(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
