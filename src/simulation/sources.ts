import { randomExponential, randomGamma } from "d3-random";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { OperatingPoint } from "../model/scenario.ts";
import type { ClassName, Source } from "./line.ts";

/** Below this, service times differ by less than a double can show. */
const CONSTANT_SCV = Number.EPSILON ** 2;

/**
 * Poisson arrivals and gamma service, timed in mean service times so that the user's time unit changes nothing.
 * Each class has a stream of its own: one seed brings the same customers under every β and policy.
 */
export function randomSources(point: OperatingPoint, seed: number): Record<ClassName, Source> {
  const { lp, ls, mu, scv } = point;
  const streams = xoroshiro128plus(seed);
  const source = (rate: number): Source => {
    streams.jump();
    const stream = streams.clone();
    const uniform = (): number => uniformFloat64(stream);
    return {
      gap: rate > 0 ? randomExponential.source(uniform)(rate) : () => Infinity,
      work: scv > CONSTANT_SCV ? randomGamma.source(uniform)(1 / scv, scv) : () => 1,
    };
  };
  return { primary: source(lp / mu), secondary: source(ls / mu) };
}
