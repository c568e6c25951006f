import { capacity, isOutsideModel, type PaperInputs } from "../inputs.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { bestPriority, type Priority } from "../queue/priority.ts";
import { estimatedWaits, primaryFirst, secondaryFirst } from "../queue/waits.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { type Frontier, frontierOf } from "./frontier.ts";
import { demandNeededBound, demandNeededUnbound, primaryFirstSlope, secondaryFirstSlope } from "./margins.ts";

export interface Sale extends Priority, Load {
  readonly regime: "primary-first" | "dynamic" | "secondary-first" | "slack";
  readonly price: number;
  readonly revenue: number;
  readonly utilization: number;
  /** dRevenue/dSp, from the right. */
  readonly shadowPrice: number;
}

export type NoSale =
  | { readonly regime: "infeasible"; readonly lowestPromise: number }
  | { readonly regime: "no-admission"; readonly cause: "promise" | "demand" };

/** PR with service that is not exponential. */
export interface OutsideModel {
  readonly regime: "outside-model";
}

export type Optimum = Sale | NoSale | OutsideModel;

export type Regime = (Sale | NoSale)["regime"];

export function isSale(optimum: Optimum): optimum is Sale {
  return "price" in optimum;
}

/** The rate, priority and price that earn most while the promise is kept. */
export function solve(inputs: PaperInputs): Optimum {
  return optimumOn(frontierOf(inputs), inputs.Sp);
}

/** The paper's algorithm (section 3.2) and its NP twin: the promise falls in one interval, which names the load. */
export function optimumOn(frontier: Frontier, promise: number): Optimum {
  const { market, lowest, dynamic, slack } = frontier;
  if (isOutsideModel(market)) return { regime: "outside-model" };
  if (promise < lowest * (1 - INPUT_TOLERANCE)) return { regime: "infeasible", lowestPromise: lowest };
  if (!frontier.sells) return { regime: "no-admission", cause: "demand" };
  if (!exceeds(promise, lowest, INPUT_TOLERANCE)) return atLowestPromise(frontier);
  if (dynamic && !exceeds(promise, dynamic.from)) return primaryFirstSale(frontier, dynamic.load, promise);
  if (dynamic && exceeds(dynamic.to, promise)) {
    const priority = bestPriority(market, dynamic.load, promise);
    return sale("dynamic", frontier, dynamic.load, priority, waitTransferValue(frontier));
  }
  if (slack && exceeds(promise, slack.from)) {
    return sale("slack", frontier, slack.load, { beta: Infinity, waits: slack.waits }, 0);
  }
  return secondaryFirstSale(frontier, promise);
}

/** Theorem 2: only pre-emption can add customers without delaying the primary class at all. */
function atLowestPromise(frontier: Frontier): Optimum {
  const { market, dynamic } = frontier;
  if (market.policy === "NP" || !dynamic) return { regime: "no-admission", cause: "promise" };
  const priority = { beta: 0, waits: primaryFirst(market, dynamic.load) };
  return sale("primary-first", frontier, dynamic.load, priority, waitTransferValue(frontier));
}

function primaryFirstSale(frontier: Frontier, wanted: Load, promise: number): Sale {
  const { market, candidates } = frontier;
  const most = candidates.mostPrimaryFirst(market, promise);
  const load = most.spare < wanted.spare ? wanted : most;
  const waits = { primary: promise, secondary: primaryFirst(market, load).secondary };
  const marginalRevenue = Math.max(market.a - demandNeededBound(market, load), 0) / market.b;
  const shadowPrice = waitTransferValue(frontier) + marginalRevenue / primaryFirstSlope(market, load);
  return sale("primary-first", frontier, load, { beta: 0, waits }, shadowPrice);
}

/** Theorem 4. */
function secondaryFirstSale(frontier: Frontier, promise: number): Sale {
  const { market, candidates } = frontier;
  const load = candidates.mostSecondaryFirst(market, promise);
  const waits = { primary: promise, secondary: secondaryFirst(market, load).secondary };
  const marginalRevenue = Math.max(market.a - demandNeededUnbound(market, load), 0) / market.b;
  const shadowPrice = marginalRevenue / secondaryFirstSlope(market, load);
  return sale("secondary-first", frontier, load, { beta: Infinity, waits }, shadowPrice);
}

/** What it earns to move one time unit of waiting onto each primary customer: Theorem 1's multiplier, c·λp/b. */
function waitTransferValue({ market }: Frontier): number {
  return (market.c * market.lp) / market.b;
}

function sale(
  regime: Sale["regime"],
  { market }: Frontier,
  { rate, spare }: Load,
  { beta, waits }: Priority,
  shadowPrice: number,
): Sale {
  const price = (market.a - rate - market.c * waits.secondary) / market.b;
  const utilization = (market.lp + rate) / capacity(market);
  return { regime, rate, spare, beta, waits, price, revenue: price * rate, utilization, shadowPrice };
}

/** The new customers' mean wait as the paper's functions have it, which for several servers scales it by the scv. */
export function paperWait(queue: PaperInputs, rate: number, beta: number): number {
  return estimatedWaits(queue, loadAt(queue, rate), beta).secondary;
}
