// The customers of a replay, timed from the log's first arrival and on the log's scale.
import { randomExponential } from "d3-random";
import type { Queue } from "../../model/inputs.ts";
import type { ClassName, CustomerStream } from "../line.ts";
import { randomWork } from "../sources.ts";
import { type History, spanOf } from "./history.ts";
import type { Shift } from "./schedule.ts";
import { scatteredGaps } from "./totals.ts";

/** All that every replay of one log shares. */
export interface ReplayInputs {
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
  cast: ReplayInputs,
  shifts: readonly Shift[],
  nextStream: () => Uniform,
): Record<ClassName, CustomerStream> {
  const { patience, scale } = cast;
  const drawnPatience = (uniform: Uniform): CustomerStream["patience"] =>
    patience ? randomExponential.source(uniform)(1 / (patience * scale)) : undefined;
  const secondary = {
    gap: poissonGaps(shifts, scale, nextStream()),
    work: serviceTimes(cast, nextStream()),
    patience: drawnPatience(nextStream()),
  };
  const uniform = nextStream();
  return { primary: currentCustomers(cast, uniform, drawnPatience(nextStream())), secondary };
}

/** A service time for one that the log has, or else drawn from those. In totals each is a mean, to vary about. */
function serviceTimes(
  { history, known, queue, scale }: ReplayInputs,
  uniform: Uniform,
): (logged?: number) => number {
  const varied = randomWork(uniform, queue.scv);
  if (known.length === 0) return () => (varied() * scale) / queue.mu;
  return (logged = NaN) => {
    const time = logged >= 0 ? logged : (known[Math.floor(uniform() * known.length)] as number);
    return history.intervals ? time * varied() : time;
  };
}

function currentCustomers(
  cast: ReplayInputs,
  uniform: Uniform,
  patience: CustomerStream["patience"],
): CustomerStream {
  const { arrivals, services, waits, gaveUp, intervals } = cast.history;
  const work = serviceTimes(cast, uniform);
  const scattered = intervals && scatteredGaps(intervals, uniform);
  const start = spanOf(cast.history).from;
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
      if (scattered) return scattered();
      // From the sum of the gaps so far, so that their rounding does not build up.
      const gap = (arrivals[index] as number) - start - time;
      time += gap;
      return gap;
    },
    work: () => work(services[index]),
    patience: patience || gaveUp?.includes(1) ? patienceShown : undefined,
  };
}

/** Each gap uses up one exponential amount of expected arrivals, so a lower rate only spreads the same ones out. */
function poissonGaps(shifts: readonly Shift[], scale: number, uniform: Uniform): CustomerStream["gap"] {
  const selling = shifts.filter(({ rate }) => rate > 0);
  const amount = randomExponential.source(uniform)(1 / scale);
  let [index, time] = [0, 0];
  return () => {
    const before = time;
    for (let left = amount(); index < selling.length; index++) {
      const { from, to, rate } = selling[index] as Shift;
      const start = Math.max(before, from);
      time = start + left / rate;
      if (time < to) return time - before;
      left -= rate * (to - start);
    }
    return Infinity;
  };
}
