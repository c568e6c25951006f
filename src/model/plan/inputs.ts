import { isOutsideModel, type PaperInputs } from "../inputs.ts";
import type { Curve } from "./demand.ts";

export const RULES = ["best", "current first"] as const;

export type Rule = (typeof RULES)[number];

/** What a business adds to the paper's problem. An undefined term does not apply. */
export interface Terms {
  /** The share of current customers who must wait at most Sp. Without it, Sp is their mean wait. */
  readonly level: number | undefined;
  /** Of serving one new customer. */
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
};

const OPTIONAL_TERMS = Object.keys(NO_TERMS) as (keyof Terms)[];

/** The terms in which a contract departs from the paper's problem. */
export function termsInUse(inputs: Terms): (keyof Terms)[] {
  return OPTIONAL_TERMS.filter((term) => inputs[term] !== NO_TERMS[term]);
}

/** Pre-emption of service that is not exponential has formulas only at β = 0. */
export function isCurrentFirst(inputs: PlanInputs): boolean {
  return inputs.rule === "current first" || isOutsideModel(inputs);
}

/** The best rule was asked for, but only that one can be priced. */
export function isRuleOverruled(inputs: PlanInputs): boolean {
  return inputs.rule === "best" && isOutsideModel(inputs);
}

export function paysForInterruptions({ policy, interruptionCost }: PlanInputs): boolean {
  return policy === "PR" && interruptionCost > 0;
}
