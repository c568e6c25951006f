// The customers of a replay, timed from the log's first arrival and on the log's scale.
import { randomExponential } from "d3-random";
import type { ClassName, SharedQueue } from "../../model/queue/queue.ts";
import type { Interval } from "../../data/reading/totals.ts";
import type { CustomerStream } from "../line.ts";
import { randomPatience, randomWork } from "../sources.ts";
import { type History, spanOf } from "./history.ts";
import type { Shift } from "./schedule.ts";

/** All that every replay of one log shares. */
export interface ReplayInputs {
  readonly history: History;
  /** How much of the log's scale one of the plan's time units is. */
  readonly scale: number;
  /** The service times that the log knows. Without any, they are drawn as `queue` has them. */
  readonly known: Float64Array;
  /** For its discipline, service and patience. The log and the shifts give the arrivals, β and the servers. */
  readonly queue: SharedQueue;
}

type Uniform = () => number;

export function replaySources(
  inputs: ReplayInputs,
  shifts: readonly Shift[],
  nextStream: () => Uniform,
): Record<ClassName, CustomerStream> {
  const { scale, queue } = inputs;
  const { mu, scv, patience } = queue.secondary;
  const hasOwnService = mu !== queue.primary.mu || scv !== queue.primary.scv;
  const secondary = {
    gap: poissonGaps(shifts, scale, nextStream()),
    work: hasOwnService ? randomWork(nextStream(), scv, scale / mu) : loggedServices(inputs, nextStream()),
    patience: randomPatience(nextStream(), patience * scale),
  };
  return { primary: currentCustomers(inputs, nextStream), secondary };
}

/** Gives the logged service time, or draws one of the log's if there is none. Totals give means, so those are varied. */
function loggedServices(
  { history, known, queue, scale }: ReplayInputs,
  uniform: Uniform,
): (logged?: number) => number {
  const varied = randomWork(uniform, queue.primary.scv);
  if (known.length === 0) return () => (varied() * scale) / queue.primary.mu;
  return (logged = NaN) => {
    const time = logged >= 0 ? logged : (known[Math.floor(uniform() * known.length)] as number);
    return history.intervals ? time * varied() : time;
  };
}

function currentCustomers(inputs: ReplayInputs, nextStream: () => Uniform): CustomerStream {
  const { arrivals, services, waits, gaveUp, intervals } = inputs.history;
  const uniform = nextStream();
  const work = loggedServices(inputs, uniform);
  const patience = randomPatience(nextStream(), inputs.queue.primary.patience * inputs.scale);
  const scattered = intervals && scatteredGaps(intervals, uniform);
  const start = spanOf(inputs.history).from;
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

/** Uniform times within each interval, drawn in order: the first of k lies 1 − U^(1/k) of the way to the end. */
function scatteredGaps(intervals: readonly Interval[], uniform: Uniform): CustomerStream["gap"] {
  let [next, left, end] = [0, 0, NaN];
  let time = intervals[0]?.from ?? 0;
  return () => {
    const before = time;
    if (left === 0) {
      const interval = intervals[next++];
      if (!interval) return Infinity;
      [time, end, left] = [Math.max(time, interval.from), interval.to, interval.count];
    }
    time += (end - time) * (1 - uniform() ** (1 / left--));
    return time - before;
  };
}
