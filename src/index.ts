// The library. Every function checks its input as the QP functions do, and throws an InputError if it is bad.
import { Unavailable } from "./format/value.ts";
import { classWaitValues } from "./functions/class-waits.ts";
import { ARGUMENTS } from "./input/arguments.ts";
import { readClasses } from "./input/classes.ts";
import { InputError } from "./input/input-error.ts";
import {
  readComparisonInputs,
  readMarket,
  readOperatingPoint,
  readPaperInputs,
  readQueue,
} from "./input/paper-inputs.ts";
import { statementOf } from "./input/plan/inputs.ts";
import type { TermName } from "./input/plan/terms.ts";
import { isOutsideModel } from "./model/inputs.ts";
import { frontierOf } from "./model/paper/frontier.ts";
import { automaticGrid } from "./model/paper/grid.ts";
import { type Interval, regimeIntervals } from "./model/paper/regimes.ts";
import { loadAt } from "./model/queue/load.ts";
import { type PlanResults, planResults, StatedPlan } from "./report/plan/stated-plan.ts";
import { PR_NEEDS_EXPONENTIAL } from "./report/reasons.ts";
import type * as classes from "./model/queue/class-waits.ts";
import * as comparison from "./model/paper/comparison.ts";
import * as optimum from "./model/paper/optimum.ts";
import * as quotes from "./model/paper/quote.ts";
import * as targets from "./model/paper/revenue-target.ts";
import type * as model from "./model/inputs.ts";
import * as waits from "./model/queue/waits.ts";
import * as words from "./report/pricing/explain.ts";

export { InputError, Unavailable };
export { isSale } from "./model/paper/optimum.ts";
export type { NoSale, Optimum, OutsideModel, Regime, Sale } from "./model/paper/optimum.ts";
export type { SaleAtPrice as Admission, Quote } from "./model/paper/quote.ts";
export type { Interval } from "./model/paper/regimes.ts";
export type { PlanResults };
export type { Policy } from "./model/inputs.ts";
export type { Waits } from "./model/queue/waits.ts";
export { Question } from "./data/reading/table-header.ts";
export {
  type Data,
  type DataChoices,
  type DataFit,
  fitData,
  readTraffic,
} from "./data/findings/table-fit.ts";
export type { Traffic } from "./data/fitting/traffic.ts";
export { type DemandFit, type DemandTrials, fitDemand } from "./data/findings/demand.ts";
export { fitQueue, type QueueFit, type QueueLog } from "./data/findings/queue.ts";
export { findBeta, type FoundBeta } from "./simulation/find-beta.ts";
export { simulate, type Simulation } from "./simulation/simulate.ts";

/** `policy` is "PR", and `scv` and `servers` are 1, unless given. */
type WithDefaults<Shape> = Omit<Shape, "policy" | "scv" | "servers"> &
  Partial<Pick<Shape, Extract<keyof Shape, "policy" | "scv" | "servers">>>;

export type Queue = WithDefaults<model.Queue>;
export type Market = WithDefaults<model.Market>;
export type Situation = WithDefaults<model.ComparisonInputs>;
export type Scenario = WithDefaults<model.PaperInputs>;
export type OperatingPoint = WithDefaults<model.OperatingPoint>;
export type CustomerClass = WithDefaults<classes.WeightedClass>;

export interface Comparison extends comparison.Comparison {
  /** (PR − NP)/NP revenue. Undefined where NP earns nothing or PR has no model. */
  readonly gain: number | undefined;
}

/** QP.PLAN's inputs by name. A rate, a time or an amount may be text with its unit, such as "20 s". */
export type PlanInputs = { readonly [Name in TermName]?: number | string | undefined };

/** The most profitable rate, priority and price under these terms, or a quote for a volume: QP.PLAN's results by name. */
export function plan(inputs: PlanInputs): PlanResults {
  return planResults(new StatedPlan(statementOf(inputs)));
}

/** The rate, priority and price that earn most while the promise is kept. */
export function solve(scenario: Scenario): optimum.Optimum {
  return optimum.solve(readPaperInputs(scenario));
}

/** The decision in a sentence or two. */
export function explain(scenario: Scenario): string {
  return words.explain(readPaperInputs(scenario), solve(scenario));
}

export function compare(situation: Situation): Comparison {
  return withGain(comparison.compare(readComparisonInputs(situation)));
}

/** Both policies at each promise, or on a grid that shows every regime. */
export function sweep(market: Market, promises?: readonly number[]): Comparison[] {
  const checked = readMarket(market);
  return comparison.sweep(checked, promises?.map(ARGUMENTS.Sp.read) ?? automaticGrid(checked)).map(withGain);
}

/** The promises that each regime covers. A regime that never occurs is missing. */
export function breakpoints(
  market: Market,
  policy?: model.Policy,
): Partial<Record<optimum.Regime, Interval>> {
  return regimeIntervals(frontierOf(scheduled(readMarket(market), policy)));
}

export function lowestPromise(queue: Queue): number {
  return waits.lowestPromise(readQueue(queue));
}

/** What can be sold at a given price, beside the optimum. */
export function quote(scenario: Scenario, price: number): quotes.Quote {
  return quotes.quote(readPaperInputs(scenario), ARGUMENTS.price.read(price));
}

/** The tightest promise that earns `revenue`, or else the revenue that no promise exceeds. */
export function promiseForRevenue(
  market: Market,
  revenue: number,
  policy?: model.Policy,
): { promise: number } | { ceiling: number } {
  return targets.promiseForRevenue(scheduled(readMarket(market), policy), ARGUMENTS.revenue.read(revenue));
}

/** Undefined for several pre-emptive servers unless β is 0, 1 or Infinity. */
export function meanWaits(point: OperatingPoint): waits.Waits | undefined {
  const checked = scheduled(readOperatingPoint(point), point.policy);
  return waits.waitsAt(checked, loadAt(checked, checked.ls), checked.beta);
}

/** The mean wait of each class, in the order given. Throws where `servers` leaves one without an exact formula. */
export function classWaits(
  list: readonly CustomerClass[],
  policy?: model.Policy,
  servers?: number,
): number[] {
  const count = ARGUMENTS.servers.read(servers);
  const column = (key: keyof CustomerClass): unknown[] => list.map((member) => member[key]);
  const checked = readClasses(
    {
      rates: column("rate"),
      mus: column("mu"),
      weights: column("weight"),
      scvs: column("scv"),
    },
    count,
  );
  for (const member of checked) scheduled(member, policy);
  return classWaitValues(checked, ARGUMENTS.policy.read(policy), count).map((wait) => {
    if (wait instanceof Unavailable) throw new InputError("servers", wait.reason);
    return wait;
  });
}

function withGain(row: comparison.Comparison): Comparison {
  return { ...row, gain: comparison.gain(row) };
}

function scheduled<Shape extends { scv: number }>(
  shape: Shape,
  policy: unknown,
): Shape & { policy: model.Policy } {
  const result = { ...shape, policy: ARGUMENTS.policy.read(policy) };
  if (isOutsideModel(result)) throw new InputError("scv", PR_NEEDS_EXPONENTIAL.reason);
  return result;
}
