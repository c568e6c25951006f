// The one evaluation of a queue, which every plan, advice and risk goes through.
import { checkpoint } from "../checkpoint.ts";
import { IN_ORDER } from "./abandonment/in-order.ts";
import { STRICT_ORDER } from "./abandonment/strict-order.ts";
import { ACCUMULATING_PRIORITY } from "./accumulating-priority.ts";
import type { Performance, QueueMethod, SharedQueue } from "./queue.ts";

/** The first that covers a queue is used, so exact methods come first. */
const METHODS: readonly QueueMethod[] = [ACCUMULATING_PRIORITY, STRICT_ORDER, IN_ORDER];

export function canEvaluate(queue: SharedQueue): boolean {
  return METHODS.some((method) => method.covers(queue));
}

/** A queue that no method covers is refused, and never taken for a simpler one. */
export function evaluate(queue: SharedQueue): Performance {
  for (const method of METHODS) {
    if (method.covers(queue)) return checkpoint(() => method.evaluate(queue), keyOf(queue));
  }
  throw new RangeError("No formula covers this combination of priority rule, service and patience.");
}

function keyOf({
  servers,
  policy,
  beta,
  reserve,
  spare,
  primary: one,
  secondary: two,
}: SharedQueue): (number | string)[] {
  // prettier-ignore
  return [
    servers, policy, beta, reserve, spare,
    one.rate, one.mu, one.scv, one.patience, two.rate, two.mu, two.scv, two.patience,
  ];
}
