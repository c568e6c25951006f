// Any service times, read from exponential queues that carry the same loads. time-scale.ts gives their service times.
import type {
  Approximation,
  ClassName,
  ClassPerformance,
  CustomerClass,
  Performance,
  QueueMethod,
  SharedQueue,
} from "../queue.ts";
import { preempted } from "./preempted.ts";
import { type Mix, scaleInOrder, scaleOfHarm, scaleOfLast, withoutSecond } from "./time-scale.ts";
import { aloneIn, loadOf, nobodyLeaves, overloaded, ranking, spareServers } from "./work.ts";

/** The method that extends `exponential`, which is exact for one exponential service time, to any others. */
export function approximatedBy(exponential: QueueMethod): QueueMethod {
  return {
    covers: (queue) =>
      queue.policy === "NP"
        ? exponential.covers(standIn(queue, 1))
        : queue.beta === 0 && queue.reserve === 0 && nobodyLeaves(queue),

    evaluate(queue): Performance {
      const preempts = queue.policy === "PR";
      if (preempts && queue.spare <= 0) return overloaded(queue);
      const primary = readClass(exponential, preempts ? aloneIn(queue, "primary") : queue, "primary");
      const { secondary, interruptions } = preempts
        ? preempted(queue, scaleInOrder(mixOf(queue)))
        : { secondary: readClass(exponential, queue, "secondary"), interruptions: 0 };
      if (!primary || !secondary) return overloaded(queue);
      const busy = primary.throughput / queue.primary.mu + secondary.throughput / queue.secondary.mu;
      // Each class's losses are estimated apart, so in overload the work served can sum to a little too much.
      const utilization = Math.min(busy / queue.servers, 1);
      const approximations = approximationsIn(queue);
      return { isStable: true, utilization, interruptions, approximations, primary, secondary };
    },
  };
}

/** The queue with the same loads in which every service is exponential with the mean `scale`. */
function standIn(queue: SharedQueue, scale: number): SharedQueue {
  const rescaled = (customers: CustomerClass): CustomerClass => ({
    rate: loadOf(customers) / scale,
    mu: 1 / scale,
    scv: 1,
    patience: customers.patience,
  });
  const [primary, secondary] = [rescaled(queue.primary), rescaled(queue.secondary)];
  return { ...queue, policy: "NP", primary, secondary, spare: spareServers(queue) / scale };
}

function mixOf(queue: SharedQueue): Mix {
  const { favoured, other } = ranking(queue);
  const { servers, reserve } = queue;
  return { first: queue[favoured], second: queue[other], servers, reserve, spare: spareServers(queue) };
}

/** Undefined if the queue grows without end. */
function readClass(
  exponential: QueueMethod,
  queue: SharedQueue,
  name: ClassName,
): ClassPerformance | undefined {
  const read = (from: SharedQueue, scale: number): ClassPerformance | undefined => {
    const performance = exponential.evaluate(standIn(from, scale));
    return performance.isStable ? performance[name] : undefined;
  };
  const { favoured, other, ratio } = ranking(queue);
  const [own, mix] = [queue[name], mixOf(queue)];
  const isAlone = queue[name === favoured ? other : favoured].rate === 0;
  if (ratio === 1 || isAlone) return combine(own, [read(queue, scaleInOrder(mix))], ([figure]) => figure);

  if (ratio > 0) {
    // A figure lies as far from strict priority's towards that in order of arrival as it does in an exponential queue.
    const [strict, scale] = [{ ...queue, beta: queue.beta < 1 ? 0 : Infinity }, scaleInOrder(mix)];
    return combine(
      own,
      [
        readClass(exponential, strict, name),
        read(strict, scale),
        read(queue, scale),
        read({ ...queue, beta: 1 }, scale),
      ],
      ([atStrict, from, here, to]) => atStrict + (to - atStrict) * fraction(here - from, to - from),
    );
  }
  if (name === other) return combine(own, [read(queue, scaleOfLast(mix))], ([figure]) => figure);

  // What the class would meet alone, and the harm on top. Pooled, short new jobs would seem to shorten its waits.
  const [alone, scale] = [aloneIn(queue, name), scaleOfHarm(mix)];
  return combine(
    own,
    [read(alone, scaleInOrder(withoutSecond(mix))), read(alone, scale), read(queue, scale)],
    ([base, before, after], most) =>
      base +
      (most === Infinity
        ? Math.max(after - before, 0)
        : (most - base) * fraction(after - before, most - before)),
  );
}

/** `part` ÷ `whole`, kept from 0 to 1 where both are only rounding. */
function fraction(part: number, whole: number): number {
  return Math.min(Math.max(part / whole, 0), 1) || 0;
}

/** A class whose every figure is `formula` of the same figure of each part. `most` is that figure's upper bound. */
function combine<const Parts extends readonly (ClassPerformance | undefined)[]>(
  { rate, patience }: CustomerClass,
  parts: Parts,
  formula: (figures: { [At in keyof Parts]: number }, most: number) => number,
): ClassPerformance | undefined {
  if (parts.includes(undefined)) return undefined;
  const figures = (of: (part: ClassPerformance) => number): { [At in keyof Parts]: number } =>
    (parts as readonly ClassPerformance[]).map(of) as { [At in keyof Parts]: number };
  const meanWait = formula(
    figures((part) => part.meanWait),
    patience,
  );
  const abandoned = patience === Infinity ? 0 : Math.min(meanWait / patience, 1);
  const lateShare = (time: number): number =>
    Math.max(
      formula(
        figures((part) => part.lateShare(time)),
        1,
      ),
      abandoned,
    );
  return { meanWait, abandoned, throughput: rate * (1 - abandoned), lateShare };
}

/** Below this scv, waits bunch together in a way that no exponential queue shows. */
const STEADY_SCV = 0.25;

function approximationsIn({ primary, secondary, reserve, policy }: SharedQueue): Approximation[] {
  // A class that never comes delays nobody, but under PR its own length still decides what it would meet.
  const present = [primary, secondary].filter(
    (own) => own.rate > 0 || (policy === "PR" && own === secondary),
  );
  const isUnequal = present.length === 2 && primary.mu !== secondary.mu;
  if (!isUnequal && present.every(({ scv }) => scv === 1)) return [];
  const found: Approximation[] = ["service times"];
  if (present.some(({ scv }) => scv < STEADY_SCV)) found.push("steady service");
  if (reserve > 0 && secondary.rate > 0) found.push("reserve");
  return found;
}
