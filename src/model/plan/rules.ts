// Which priority rules a plan may choose among, and which combinations of terms have no formula.
import { POLICIES, type Policy } from "../inputs.ts";
import { hasOwnService, hasPatience, type Order, ORDER_NAMES, ORDERS, type PlanInputs } from "./inputs.ts";

/** Pre-emption has formulas at other β only for one exponential service time. */
function preemptsOnlyForCurrent(inputs: PlanInputs): boolean {
  return inputs.policy === "PR" && (inputs.scv !== 1 || hasOwnService(inputs));
}

/** The one β that the inputs allow, or undefined if the plan may choose. */
export function fixedBeta(inputs: PlanInputs): number | undefined {
  const { rule, reserve } = inputs;
  if (rule !== "best") return typeof rule === "number" ? rule : ORDERS[rule];
  return reserve > 0 || preemptsOnlyForCurrent(inputs) ? 0 : undefined;
}

/** The plan may choose any β, and not only one of the three orders. */
export function allowsAnyBeta(inputs: PlanInputs): boolean {
  return fixedBeta(inputs) === undefined && !hasPatience(inputs);
}

export function orderOf(beta: number): Order | undefined {
  return ORDER_NAMES.find((order) => ORDERS[order] === beta);
}

/** The best rule was asked for, but only current first can be priced. */
export function isRuleOverruled(inputs: PlanInputs): boolean {
  return inputs.rule === "best" && preemptsOnlyForCurrent(inputs);
}

export type Unpriceable =
  | "pre-emption with patience"
  | "pre-emption with reserve"
  | "reserve with another rule"
  | "beta with patience"
  | "pre-emption with another rule";

/** Undefined if the inputs can be priced. */
export function whyUnpriceable(inputs: PlanInputs): Unpriceable | undefined {
  const { policy, reserve, rule } = inputs;
  const isCurrentFirst = rule === "best" || rule === "current first";
  if (policy === "PR" && hasPatience(inputs)) return "pre-emption with patience";
  if (reserve > 0 && policy === "PR") return "pre-emption with reserve";
  if (reserve > 0 && !isCurrentFirst) return "reserve with another rule";
  if (typeof rule === "number" && hasPatience(inputs)) return "beta with patience";
  return preemptsOnlyForCurrent(inputs) && !isCurrentFirst ? "pre-emption with another rule" : undefined;
}

/** The policies under which the other inputs can be priced. NP is always among them. */
export function priceablePolicies(inputs: PlanInputs): Policy[] {
  return POLICIES.filter((policy) => !whyUnpriceable({ ...inputs, policy }));
}
