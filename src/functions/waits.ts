// The functions that give waits at a rate and priority that the user chose.
import { formatAtLeast } from "../format/numbers.ts";
import { Unavailable, type Value } from "../format/value.ts";
import { ARGUMENTS } from "../input/arguments.ts";
import { CLASS_LISTS, readClasses } from "../input/classes.ts";
import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { requireStable } from "../input/paper-inputs.ts";
import { isOutsideModel, type OperatingPoint, type ScheduledQueue } from "../model/inputs.ts";
import { hasShareFormula, lateShare } from "../model/queue/late-share.ts";
import { loadAt } from "../model/queue/load.ts";
import { largestPriority } from "../model/queue/priority.ts";
import { lowestPromise, primaryFirst, type Waits, waitsAt } from "../model/queue/waits.ts";
import { betaValue } from "../report/plan/results.ts";
import { NEEDS_SIMULATION, PR_NEEDS_EXPONENTIAL } from "../report/reasons.ts";
import { broadcasting } from "./broadcast.ts";
import { content, singleValues, widthOf } from "./cells.ts";
import { classWaitValues } from "./class-waits.ts";
import type { Declaration, Outcomes, Range } from "./declaration.ts";

const { lp, ls, mu, beta, t, Sp, policy, scv, servers } = ARGUMENTS;

function waitFunction(id: string, customers: keyof Waits, who: string): Declaration {
  return {
    id,
    description: `The mean wait of ${who} customers at any arrival rates and priority ratio.`,
    details:
      "With several pre-emptive servers there is a formula only at a beta of 0, 1 or ∞; QP.SIMULATE covers the rest.",
    example: '8,1,10,0.5,"NP"',
    ...broadcasting([lp, ls, mu, beta, policy, scv, servers], (lp, ls, mu, beta, policy, scv, servers) =>
      waitValue(requireStable({ lp, ls, mu, beta, policy, scv, servers }, ls), customers),
    ),
  };
}

function withinFunction(id: string, customers: keyof Waits, who: string): Declaration {
  return {
    id,
    description: `The share of ${who} customers who wait at most t, at any arrival rates and priority ratio.`,
    details:
      "Under PR, several servers need a beta of 0, 1 or ∞, and an scv other than 1 needs a beta of 0; the new customers' share is then within 2 points. Constant service gives about three digits.",
    example: '0.5,0.3,1,0.2,4,"NP"',
    ...broadcasting(
      [lp, ls, mu, beta, t, policy, scv, servers],
      (lp, ls, mu, beta, t, policy, scv, servers) =>
        withinValue(requireStable({ lp, ls, mu, beta, policy, scv, servers }, ls), customers, t),
    ),
  };
}

export const WAIT_FUNCTIONS: readonly Declaration[] = [
  waitFunction("WAIT_P", "primary", "current (primary)"),
  waitFunction("WAIT_S", "secondary", "new (secondary)"),
  withinFunction("WITHIN_P", "primary", "current (primary)"),
  withinFunction("WITHIN_S", "secondary", "new (secondary)"),
  {
    id: "BETA_FOR",
    description: "The highest priority ratio that new customers can have while current ones wait at most Sp.",
    details: "∞ if even strict priority keeps the promise, and #N/A if no priority does.",
    example: '8,1,10,0.825,"NP"',
    ...broadcasting([lp, ls, mu, Sp, policy, scv, servers], (lp, ls, mu, Sp, policy, scv, servers) =>
      largestBetaValue(requireStable({ lp, mu, policy, scv, servers }, ls), ls, Sp),
    ),
  },
  {
    id: "CLASS_WAITS",
    description: "The mean wait of each of several classes, where priority grows as weight × time waited.",
    details:
      "Give the classes in any order, as rows or columns; a single value stands for all of them. The waits come in the same order, laid out like the first list. Classes of equal weight are served first come, first served. Several servers need one service rate and scv 1 for all classes; under PR, classes with different weights between 0 and ∞ are then #N/A.",
    example: '{0.2;0.6;1.2},3,{4;2;1},"NP"',
    parameters: [CLASS_LISTS.rates, CLASS_LISTS.mus, CLASS_LISTS.weights, policy, CLASS_LISTS.scvs, servers],
    evaluate: classWaitCells,
  },
];

function classWaitCells([
  rates = [],
  mus = [],
  weights = [],
  policyCell = [],
  scvs = [],
  serversCell = [],
]: readonly Range[]): Outcomes {
  const raw = singleValues([policy, servers], [policyCell, serversCell]);
  const count = servers.read(raw.servers);
  const classes = readClasses(
    {
      rates: listIn("rates", rates),
      mus: listIn("mus", mus),
      weights: listIn("weights", weights),
      scvs: listIn("scvs", scvs),
    },
    count,
  );
  const waits = classWaitValues(classes, policy.read(raw.policy), count);
  const isRow = [rates, mus, weights, scvs].find((range) => range.flat().length > 1)?.length === 1;
  return isRow ? [waits] : waits.map((wait) => [wait]);
}

function listIn(argument: string, range: Range): unknown[] {
  if (range.length > 1 && widthOf(range) > 1) {
    throw new InputError(
      argument,
      `${argument} must be one row or one column, but it is ${range.length} by ${widthOf(range)}.`,
    );
  }
  requireAtMost(LIMITS.classes, "classes", argument, range.length * widthOf(range));
  return range.flat().map(content);
}

function waitValue(point: OperatingPoint, customers: keyof Waits): Value {
  if (isOutsideModel(point)) return PR_NEEDS_EXPONENTIAL;
  return waitsAt(point, loadAt(point, point.ls), point.beta)?.[customers] ?? NEEDS_SIMULATION;
}

const NO_SHARE_FORMULA = new Unavailable(
  "Pre-emption (PR) with scv other than 1 has a formula only at β = 0. QP.SIMULATE covers the rest.",
);

function withinValue(point: OperatingPoint, customers: keyof Waits, t: number): Value {
  if (!hasShareFormula(point, point.beta)) return isOutsideModel(point) ? NO_SHARE_FORMULA : NEEDS_SIMULATION;
  return 1 - lateShare(point, loadAt(point, point.ls), point.beta, customers, t);
}

function largestBetaValue(queue: ScheduledQueue, ls: number, promise: number): Value {
  if (isOutsideModel(queue)) return PR_NEEDS_EXPONENTIAL;
  const load = loadAt(queue, ls);
  const priority = largestPriority(queue, load, promise);
  if (priority) return betaValue(priority.beta);
  const least = Math.max(primaryFirst(queue, load).primary, lowestPromise(queue));
  return new Unavailable(
    `No β keeps the promise: even when served first, current customers wait ${formatAtLeast(least)}.`,
  );
}
