import { type Demand, type PaperInputs, surplus } from "../inputs.ts";
import { isNear } from "../tolerance.ts";
import type { Curve } from "./demand.ts";

/** The rules that any phone system or scheduler can follow, each with its β. The kindest to current customers is first. */
export const ORDERS = { "current first": 0, "in order": 1, "new first": Infinity } as const;

export type Order = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as Order[];

export const RULES = ["best", ...ORDER_NAMES] as const;

/** A number is a β between the orders. */
export type Rule = "best" | Order | number;

/** The mean time after which a customer who has not started gives up. */
export type Patience = number | "never";

/** What a business adds to the paper's problem. An undefined term does not apply. */
export interface Terms {
  /** The share of current customers who must wait at most Sp. Without it, Sp is their mean wait. */
  readonly level: number | undefined;
  /** Of serving one new customer. Read it through `costPerCustomer`, which adds `costPerTime`. */
  readonly cost: number;
  /** Of one pre-emption, of either class. */
  readonly interruptionCost: number;
  readonly curve: Curve;
  readonly maxUtilization: number | undefined;
  /** The longest mean wait to offer new customers. */
  readonly maxWait: number | undefined;
  /** The queue must stay stable, and the promise hold, with λp this share higher. */
  readonly margin: number;
  readonly rule: Rule;
  /** Fixed by the user. */
  readonly price: number | undefined;
  readonly patience: Patience | undefined;
  /** Like `newServiceTime` and `newScv`, it is the current customers' unless given. */
  readonly newPatience: Patience | undefined;
  readonly maxAbandon: number | undefined;
  readonly newMaxAbandon: number | undefined;
  /** Of each current customer who gives up, beyond those who do today. */
  readonly abandonCost: number;
  readonly newServiceTime: number | undefined;
  readonly newScv: number | undefined;
  /** A promise to new customers, as Sp and level are to current ones. */
  readonly newSp: number | undefined;
  readonly newLevel: number | undefined;
  /** A new customer starts only while more than this many servers are free. */
  readonly reserve: number;
  /** A fixed rate of new customers, which makes the plan a quote. The demand curve then plays no part. */
  readonly volume: number | undefined;
  /** Of one paid server per time unit. Without it, no server can be added. */
  readonly serverCost: number | undefined;
  /** The share of paid time in which a server is not available. */
  readonly shrinkage: number;
  /** Of each time unit spent serving a new customer. */
  readonly costPerTime: number;
  /** Servers that a quote adds beyond the fewest that keep its promises. */
  readonly extraServers: number;
}

/** All rates and times share one time unit. */
export interface PlanInputs extends PaperInputs, Terms {}

/** The terms of the paper's problem. */
export const NO_TERMS: Terms = {
  level: undefined,
  cost: 0,
  interruptionCost: 0,
  curve: "linear",
  maxUtilization: undefined,
  maxWait: undefined,
  margin: 0,
  rule: "best",
  price: undefined,
  patience: undefined,
  newPatience: undefined,
  maxAbandon: undefined,
  newMaxAbandon: undefined,
  abandonCost: 0,
  newServiceTime: undefined,
  newScv: undefined,
  newSp: undefined,
  newLevel: undefined,
  reserve: 0,
  volume: undefined,
  serverCost: undefined,
  shrinkage: 0,
  costPerTime: 0,
  extraServers: 0,
};

/** What inputs without a demand curve hold in its place: nobody comes at any price. */
export const NO_DEMAND: Demand = { a: 0, b: 1, c: 1 };

const UNUSED = Object.entries(NO_TERMS) as [keyof Terms, unknown][];

/** The terms in which the inputs depart from the paper's problem. */
export function termsInUse(inputs: Terms): (keyof Terms)[] {
  return UNUSED.filter((unused) => inputs[unused[0]] !== unused[1]).map(([term]) => term);
}

export function isQuote<Inputs extends PlanInputs>(inputs: Inputs): inputs is Inputs & { volume: number } {
  return inputs.volume !== undefined;
}

/** Infinity for customers who never give up. */
export function patienceOf({ patience, newPatience }: Terms, who: "primary" | "secondary"): number {
  const own = who === "primary" ? patience : (newPatience ?? patience);
  return typeof own === "number" ? own : Infinity;
}

export function hasPatience({ patience, newPatience }: Terms): boolean {
  return typeof patience === "number" || typeof newPatience === "number";
}

/** The new customers' service rate. Two times that differ by rounding alone are one, which has exact formulas. */
export function newMu({ mu, newServiceTime }: PlanInputs): number {
  return newServiceTime === undefined || isNear(newServiceTime * mu, 1) ? mu : 1 / newServiceTime;
}

/** The rate of new customers that would fill the servers if nobody gave up. */
export function rateThatFits(inputs: PlanInputs): number {
  return surplus(inputs) * (newMu(inputs) / inputs.mu);
}

export function hasOwnService(inputs: PlanInputs): boolean {
  return newMu(inputs) !== inputs.mu || (inputs.newScv ?? inputs.scv) !== inputs.scv;
}

export function costPerCustomer(inputs: PlanInputs): number {
  return inputs.cost + inputs.costPerTime / newMu(inputs);
}

/** Of keeping one more server available, per time unit. */
export function costPerServer({ serverCost = 0, shrinkage }: Terms): number {
  return serverCost / (1 - shrinkage);
}

export function paysForInterruptions({ policy, interruptionCost }: PlanInputs): boolean {
  return policy === "PR" && interruptionCost > 0;
}
