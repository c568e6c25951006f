// The customers of a replay, timed from the log's first arrival and on the log's scale.
import { randomExponential } from "d3-random";
import type { Queue } from "../../model/scenario.ts";
import type { ClassName, Source } from "../line.ts";
import { randomWork } from "../sources.ts";
import { type History, spanOf } from "./history.ts";
import type { Stretch } from "./schedule.ts";

/** All that every replay of one log shares. */
export interface Cast {
  readonly history: History;
  /** How much of the log's scale one of the plan's time units is. */
  readonly scale: number;
  /** The service times that the log knows. Without any, they are drawn as `queue` has them. */
  readonly known: Float64Array;
  readonly queue: Pick<Queue, "mu" | "scv">;
  /** In the plan's time unit. */
  readonly patience: number | undefined;
}

type Uniform = () => number;

export function replaySources(
  cast: Cast,
  stretches: readonly Stretch[],
  nextStream: () => Uniform,
): Record<ClassName, Source> {
  const { patience, scale } = cast;
  const drawnPatience = (uniform: Uniform): Source["patience"] =>
    patience ? randomExponential.source(uniform)(1 / (patience * scale)) : undefined;
  return {
    primary: loggedCustomers(cast.history, drawnWork(cast, nextStream()), drawnPatience(nextStream())),
    secondary: {
      gap: poissonGaps(stretches, scale, nextStream()),
      work: drawnWork(cast, nextStream()),
      patience: drawnPatience(nextStream()),
    },
  };
}

function drawnWork({ known, queue, scale }: Cast, uniform: Uniform): Source["work"] {
  if (known.length > 0) return () => known[Math.floor(uniform() * known.length)] as number;
  const work = randomWork(uniform, queue.scv);
  return () => (work() * scale) / queue.mu;
}

function loggedCustomers(history: History, work: Source["work"], patience: Source["patience"]): Source {
  const { arrivals, services, waits, gaveUp } = history;
  const start = spanOf(history).from;
  let [index, time] = [-1, 0];

  /** One who gave up does so after the same wait. One who did not has shown that much patience, and may have more. */
  function patienceShown(): number {
    const waited = waits?.[index] ?? NaN;
    if (gaveUp?.[index] && waited >= 0) return waited;
    return (waited || 0) + (patience?.() ?? Infinity);
  }

  return {
    gap() {
      if (++index >= arrivals.length) return Infinity;
      // From the sum of the gaps so far, so that their rounding does not build up.
      const gap = (arrivals[index] as number) - start - time;
      time += gap;
      return gap;
    },
    work() {
      const logged = index < services.length ? (services[index] as number) : NaN;
      return logged >= 0 ? logged : work();
    },
    patience: patience || (gaveUp && waits) ? patienceShown : undefined,
  };
}

/** Each gap uses up one exponential amount of expected arrivals, so a lower rate only spreads the same ones out. */
function poissonGaps(stretches: readonly Stretch[], scale: number, uniform: Uniform): Source["gap"] {
  const selling = stretches.filter(({ rate }) => rate > 0);
  const amount = randomExponential.source(uniform)(1 / scale);
  let [index, time] = [0, 0];
  return () => {
    const before = time;
    for (let left = amount(); index < selling.length; index++) {
      const { from, to, rate } = selling[index] as Stretch;
      const start = Math.max(before, from);
      time = start + left / rate;
      if (time < to) return time - before;
      left -= rate * (to - start);
    }
    return Infinity;
  };
}
