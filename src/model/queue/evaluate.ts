// The one evaluation of a queue, which every plan, advice and risk goes through.
import { checkpoint } from "../checkpoint.ts";
import { IN_ORDER } from "./abandonment/in-order.ts";
import { STRICT_ORDER } from "./abandonment/strict-order.ts";
import { ACCUMULATING_PRIORITY } from "./accumulating-priority.ts";
import type { Performance, QueueMethod, SharedQueue } from "./queue.ts";
import { approximatedBy } from "./unequal-service/approximation.ts";
import { ONE_SERVER } from "./unequal-service/one-server.ts";

const EXACT = firstOf([ACCUMULATING_PRIORITY, STRICT_ORDER, IN_ORDER, ONE_SERVER]);
const ANY = firstOf([EXACT, approximatedBy(EXACT)]);

/** A queue that no method covers is refused, and never taken for a simpler one. */
export function evaluate(queue: SharedQueue): Performance {
  // These means take less time to work out than to record.
  if (ACCUMULATING_PRIORITY.covers(queue)) return ACCUMULATING_PRIORITY.evaluate(queue);
  return checkpoint(() => ANY.evaluate(queue), keyOf(queue));
}

function firstOf(methods: readonly QueueMethod[]): QueueMethod {
  return {
    covers: (queue) => methods.some((method) => method.covers(queue)),
    evaluate(queue) {
      for (const method of methods) if (method.covers(queue)) return method.evaluate(queue);
      throw new RangeError("No formula covers this combination of priority rule, service and patience.");
    },
  };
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
