import { randomExponential, randomGamma } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { ClassName, CustomerClass, SharedQueue } from "../model/queue/queue.ts";
import type { CustomerStream } from "./line.ts";

/** Below this, service times differ by less than a double can show. */
const CONSTANT_SCV = Number.EPSILON ** 2;

/** Each call gives a new stream of uniform numbers, which never runs into the others. */
export function streamsOf(seed: number): () => () => number {
  const streams = xoroshiro128plus(seed);
  return () => {
    streams.jump();
    const stream = streams.clone();
    return () => uniformFloat64(stream);
  };
}

/** Gamma service times. */
export function randomWork(uniform: () => number, scv: number, mean = 1): () => number {
  return scv > CONSTANT_SCV ? randomGamma.source(uniform)(1 / scv, scv * mean) : () => mean;
}

export function randomPatience(uniform: () => number, mean: number): CustomerStream["patience"] {
  return mean < Infinity ? randomExponential.source(uniform)(1 / mean) : undefined;
}

export function canGiveUp({ primary, secondary }: SharedQueue): boolean {
  return Math.min(primary.patience, secondary.patience) < Infinity;
}

/** A run can try a patience on a queue that has none. A queue's own patience is never replaced. */
export function withPatience(queue: SharedQueue, patience: number | undefined): SharedQueue {
  if (!patience || canGiveUp(queue)) return queue;
  return { ...queue, primary: { ...queue.primary, patience }, secondary: { ...queue.secondary, patience } };
}

/**
 * Poisson arrivals and gamma service, timed in the current customers' mean service times so that the user's time
 * unit changes nothing. Each class, and its patience, has its own stream, so a seed always brings the same customers.
 */
export function randomSources(
  { primary, secondary }: SharedQueue,
  seed: number,
): Record<ClassName, CustomerStream> {
  const nextStream = streamsOf(seed);
  const source = ({ rate, mu, scv, patience }: CustomerClass, uniform: () => number): CustomerStream => ({
    gap: rate > 0 ? randomExponential.source(uniform)(rate / primary.mu) : () => Infinity,
    work: randomWork(uniform, scv, primary.mu / mu),
    patience: randomPatience(nextStream(), patience * primary.mu),
  });
  const [first, second] = [nextStream(), nextStream()];
  return { primary: source(primary, first), secondary: source(secondary, second) };
}
