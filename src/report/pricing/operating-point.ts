// Results at a rate that the user chose, optimal or not.
import { hasShareFormula, lateShare } from "../../model/queue/late-share.ts";
import { loadAt } from "../../model/queue/load.ts";
import { largestPriority } from "../../model/queue/priority.ts";
import { isOutsideModel, type OperatingPoint, type ScheduledQueue } from "../../model/inputs.ts";
import { lowestPromise, primaryFirst, type Waits, waitsAt } from "../../model/queue/waits.ts";
import { formatAtLeast } from "../../format/numbers.ts";
import { betaValue } from "./quantities.ts";
import { NEEDS_SIMULATION, PR_NEEDS_EXPONENTIAL } from "../reasons.ts";
import { Unavailable, type Value } from "../../format/value.ts";

export function waitValue(point: OperatingPoint, customers: keyof Waits): Value {
  if (isOutsideModel(point)) return PR_NEEDS_EXPONENTIAL;
  return waitsAt(point, loadAt(point, point.ls), point.beta)?.[customers] ?? NEEDS_SIMULATION;
}

const NO_SHARE_FORMULA = new Unavailable(
  "Pre-emption (PR) with scv other than 1 has a formula only at β = 0. QP.SIMULATE covers the rest.",
);

export function withinValue(point: OperatingPoint, customers: keyof Waits, t: number): Value {
  if (!hasShareFormula(point, point.beta)) return isOutsideModel(point) ? NO_SHARE_FORMULA : NEEDS_SIMULATION;
  return 1 - lateShare(point, loadAt(point, point.ls), point.beta, customers, t);
}

export function largestBetaValue(queue: ScheduledQueue, ls: number, promise: number): Value {
  if (isOutsideModel(queue)) return PR_NEEDS_EXPONENTIAL;
  const load = loadAt(queue, ls);
  const priority = largestPriority(queue, load, promise);
  if (priority) return betaValue(priority.beta);
  const least = Math.max(primaryFirst(queue, load).primary, lowestPromise(queue));
  return new Unavailable(
    `No β keeps the promise: even when served first, current customers wait ${formatAtLeast(least)}.`,
  );
}
