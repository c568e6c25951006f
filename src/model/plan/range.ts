// The rates that the terms allow, cut into pieces on each of which profit is smooth.
import { type Load, loadAtOdds } from "../queue/load.ts";
import { lastWithSlack } from "../root.ts";
import { surplus } from "../inputs.ts";
import { INPUT_TOLERANCE } from "../tolerance.ts";
import { type PlanInputs, isCurrentFirst, paysForInterruptions } from "./inputs.ts";
import { hasWaitCap, waitSlack } from "./offer.ts";
import { leastRate, type Limit, rateCap } from "./outcome.ts";
import { addSafetyMargin, largestBeta, promiseSlack, slackNoise, slackToday } from "./promise.ts";

/** A rate is given as x = ln(rate ÷ the capacity left at the margin), in which both keep their digits. */
export interface RateRange {
  /** The ends of the pieces, rising. */
  readonly cuts: readonly number[];
  /** What ends the last piece. "wait" is either cap on the wait. */
  readonly endedBy: Limit;
  readonly loadAt: (x: number) => Load;
  /** The largest β that the promise and the rule allow. */
  readonly largestBetaAt: (x: number) => number;
  /** Whether a looser promise would allow a larger β, here or just beyond. */
  readonly isPromiseBinding: (x: number) => boolean;
}

/** Stability has no last rate, so the range stops where a billionth of the surplus is left. */
const FULLEST = Math.log(1e9);

/** The range of a contract whose promise holds with nobody new, or else the term that leaves no rate. */
export function rateRange(inputs: PlanInputs): RateRange | Limit {
  const withSafetyMargin = addSafetyMargin(inputs);
  const whole = surplus(withSafetyMargin);
  const noise = slackNoise(withSafetyMargin);
  const xOf = (rate: number): number =>
    rate < whole ? Math.log(Math.max(rate, 0) / (whole - rate)) : Infinity;
  const loadAt = (x: number): Load => {
    const { rate, spare } = loadAtOdds(whole, x);
    return { rate, spare: spare + (withSafetyMargin.lp - inputs.lp) };
  };

  const from = xOf(leastRate(inputs));
  const capped = xOf(rateCap(inputs));
  let to = Math.min(capped, FULLEST);
  let endedBy: Limit = to === capped || inputs.margin === 0 ? "utilization" : "promise";
  if (to <= from) return from < FULLEST ? endedBy : "promise";
  const lastKeeping = (beta: number): number | undefined =>
    lastWithSlack((x) => promiseSlack(withSafetyMargin, loadAtOdds(whole, x), beta), from, to, noise);

  // Where each of these β stops keeping the promise. Under PR, β = 0 never does.
  const kinks = new Map<number, number>();
  const isTight = slackToday(withSafetyMargin) <= INPUT_TOLERANCE;
  const isStrict = isTight || isCurrentFirst(inputs);
  if (inputs.policy === "NP") {
    const last = lastKeeping(0);
    if (last === undefined) return "promise";
    if (last < to) [to, endedBy] = [last, "promise"];
    // A level with Sp = 0 holds for every β or for none.
    if (endedBy === "promise" && last < FULLEST && inputs.Sp > 0) kinks.set(last, 0);
  }
  const known = new Map<number, number>();
  for (const beta of isStrict ? [] : [1, Infinity]) {
    const last = lastKeeping(beta);
    if (last !== undefined && last < to) kinks.set(last, beta);
    else if (last === to && beta === Infinity) known.set(to, beta);
  }
  const largestBetaAt = isStrict
    ? (): number => 0
    : falling(new Map([...kinks, ...known]), (x, least, most) =>
        largestBeta(withSafetyMargin, loadAtOdds(whole, x), least, most),
      );

  const cuts = [from, ...kinks.keys()];
  if (hasWaitCap(inputs)) {
    const lastWithin = (betaAt: (x: number) => number): number | undefined =>
      lastWithSlack((x) => waitSlack(inputs, loadAt(x), betaAt(x)), from, to, noise);
    const last = lastWithin(largestBetaAt);
    if (last === undefined) return "wait";
    if (last < to) [to, endedBy] = [last, "wait"];
    // Past this rate the cap forces interruptions.
    if (paysForInterruptions(inputs) && !isStrict) cuts.push(lastWithin(() => 1) ?? to);
  }

  return {
    cuts: [...new Set([...cuts.filter((x) => x < to), to])].sort((first, second) => first - second),
    endedBy,
    loadAt,
    largestBetaAt,
    isPromiseBinding: (x) => !isCurrentFirst(inputs) && (kinks.has(x) || largestBetaAt(x) < Infinity),
  };
}

/** The largest β falls as the rate grows, so the values found so far bracket the next one. */
function falling(
  known: Map<number, number>,
  find: (x: number, least: number, most: number) => number,
): (x: number) => number {
  return (x) => {
    let [least, most] = [0, Infinity];
    known.forEach((beta, at) => {
      if (at > x) least = Math.max(least, beta);
      else most = Math.min(most, beta);
    });
    const beta = known.get(x) ?? find(x, least, Math.max(least, most));
    known.set(x, beta);
    return beta;
  };
}
