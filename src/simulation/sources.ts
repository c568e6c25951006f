import { randomExponential, randomGamma } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { OperatingPoint } from "../model/inputs.ts";
import type { ClassName, CustomerStream } from "./line.ts";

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

/** Gamma service times with a mean of 1. */
export function randomWork(uniform: () => number, scv: number): () => number {
  return scv > CONSTANT_SCV ? randomGamma.source(uniform)(1 / scv, scv) : () => 1;
}

/**
 * Poisson arrivals and gamma service, timed in mean service times so that the user's time unit changes nothing.
 * Each class, and its patience, has a stream of its own: one seed brings the same customers whatever else changes.
 */
export function randomSources(
  { lp, ls, mu, scv }: OperatingPoint,
  seed: number,
  patience?: number,
): Record<ClassName, CustomerStream> {
  const nextStream = streamsOf(seed);
  const source = (rate: number, uniform: () => number): CustomerStream => ({
    gap: rate > 0 ? randomExponential.source(uniform)(rate) : () => Infinity,
    work: randomWork(uniform, scv),
    patience: patience ? randomExponential.source(nextStream())(1 / (patience * mu)) : undefined,
  });
  const [first, second] = [nextStream(), nextStream()];
  return { primary: source(lp / mu, first), secondary: source(ls / mu, second) };
}
