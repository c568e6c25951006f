// One server and nobody leaving, with a gamma service time for each class: Stanford, Taylor and Ziedins (2014).
import type { Complex } from "../../complex.ts";
import { STEADY_SCV } from "../late-share.ts";
import type { ClassName, CustomerClass, Performance, QueueMethod, SharedQueue } from "../queue.ts";
import { otherClassDelay, residual, serviceTail } from "../transforms.ts";
import { ofSum, tailAt } from "./tails.ts";
import { allServed, aloneIn, loadOf, nobodyLeaves, overloaded, ranking, spareServers } from "./work.ts";

export const ONE_SERVER: QueueMethod = {
  covers: (queue) =>
    queue.servers === 1 &&
    queue.reserve === 0 &&
    nobodyLeaves(queue) &&
    (queue.policy === "NP" || queue.beta === 0),

  evaluate(queue): Performance {
    if (queue.spare <= 0) return overloaded(queue);
    const { primary, secondary } = queue;
    const preempts = queue.policy === "PR";
    const ofClass = (seen: SharedQueue, name: ClassName): Performance[ClassName] =>
      allServed(queue[name], meanWait(seen, name), (time) => lateShare(seen, name, time));
    const isSteady = [primary, secondary].some(({ rate, scv }) => rate > 0 && scv < STEADY_SCV);
    return {
      isStable: true,
      utilization: loadOf(primary) + loadOf(secondary),
      interruptions: preempts ? primary.rate * loadOf(secondary) : 0,
      approximations: isSteady ? ["constant service"] : [],
      primary: ofClass(preempts ? aloneIn(queue, "primary") : queue, "primary"),
      secondary: ofClass(queue, "secondary"),
    };
  },
};

/** What an arrival finds left of the service in progress, on account of one class. */
function residualWork(customers: CustomerClass): number {
  return (loadOf(customers) * (1 + customers.scv)) / (2 * customers.mu);
}

/** Kleinrock's formulas. Under PR, each current customer who arrives during a service adds a busy period to it. */
function meanWait(queue: SharedQueue, name: ClassName): number {
  const { favoured, other, ratio } = ranking(queue);
  const [first, second, spare] = [queue[favoured], queue[other], spareServers(queue)];
  const inOrder = (residualWork(first) + residualWork(second)) / spare;
  const room = spare + loadOf(second) + loadOf(first) * ratio;
  if (name === favoured) return (inOrder * (spare + (loadOf(first) + loadOf(second)) * ratio)) / room;
  return (inOrder + (queue.policy === "PR" ? loadOf(first) / second.mu : 0)) / room;
}

/** Below this, r·s would underflow. */
const STRICT = 1e-60;

/** Time is counted in the favoured class's mean service times. */
function lateShare(queue: SharedQueue, name: ClassName, time: number): number {
  const { favoured, other, ratio } = ranking(queue);
  const [first, second, spare] = [queue[favoured], queue[other], spareServers(queue)];
  const [firstLoad, secondLoad, length] = [loadOf(first), loadOf(second), first.mu / second.mu];
  const loads = { favoured: firstLoad, other: secondLoad, spare, ratio };
  const secondResidual = (s: Complex): Complex => residual(s.scaled(length), second.scv);

  // The other class waits for the work that it finds, and for those who overtake it meanwhile.
  const otherTail = (s: Complex): Complex => {
    const overtaken = otherClassDelay(s, loads, first.scv).busyPeriod.scaled(firstLoad * (1 - ratio));
    const z = s.plus(overtaken);
    const found = residual(z, first.scv).scaled(firstLoad).plus(secondResidual(z).scaled(secondLoad));
    const toStart = found.over(found.scaled(1, spare));
    if (queue.policy === "NP") return toStart;
    return ofSum(toStart, serviceTail(overtaken.scaled(length), second.scv));
  };

  const favouredTail = (s: Complex): Complex => {
    const own = residual(s, first.scv).scaled(firstLoad);
    const ahead = secondResidual(s);
    const held = ratio < STRICT ? ahead : ofSum(ahead, otherTail(s.scaled(ratio)));
    return own.plus(held.scaled(secondLoad)).over(own.scaled(1, spare + secondLoad));
  };

  return tailAt(name === favoured ? favouredTail : otherTail, time * first.mu);
}
