// Both policies' plans over a list of promises.
import { formatAmount, perTime } from "../../format/amounts.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { bothPlans, breakEvenCost, earnsMore, extraProfit, type Plans } from "../../model/plan/comparison.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { approximations, type Wording } from "./accuracy.ts";
import { breakEvenValue, noPreemption, type PlanResult, type ResultName, RESULTS } from "./results.ts";

export interface PlanSweepColumn extends Pick<PlanResult, "label" | "kind" | "unit"> {
  /** Missing in the columns that are about both policies. */
  readonly result?: { readonly policy: Policy; readonly name: ResultName };
  readonly of: (inputs: PlanInputsWithUnits, plans: Plans) => Value;
}

const PER_POLICY: readonly (readonly [ResultName, string])[] = [
  ["status", "status"],
  ["beta", "β"],
  ["rate", "rate"],
  ["price", "price"],
  ["secondaryWait", "new wait"],
  ["revenue", "revenue"],
  ["profit", "profit"],
];

const NO_BASE = new Unavailable("Without pre-emption there is no profit here, so a gain has no percentage.");

/** (PR − NP)/NP profit. Negative where pre-emption earns less. */
export function profitGain(inputs: PlanInputsWithUnits, { PR, NP }: Plans): Value {
  if (!PR) return noPreemption(inputs) as Unavailable;
  return profitOf(NP) > 0 ? extraProfit(PR, NP) / profitOf(NP) : NO_BASE;
}

/** Undefined where only NP can be priced. */
export function betterPolicy({ PR, NP }: Plans): Policy | "same" | "neither" | undefined {
  if (!PR) return undefined;
  if (earnsMore(PR, NP)) return "PR";
  if (earnsMore(NP, PR)) return "NP";
  return NP.status === "sale" ? "same" : "neither";
}

/** The columns of QP.PLAN_SWEEP. Workbooks refer to them by position, so a new one goes last. */
export const PLAN_SWEEP_COLUMNS: readonly PlanSweepColumn[] = [
  { label: "Sp", kind: "time", of: ({ Sp }) => Sp },
  ...POLICIES.flatMap((policy) =>
    PER_POLICY.map(([name, label]): PlanSweepColumn => ({
      ...RESULTS[name],
      label: `${policy} ${label}`,
      result: { policy, name },
      of(inputs, { [policy]: best }) {
        return best ? RESULTS[name].of({ ...inputs, policy }, best) : (noPreemption(inputs) as Unavailable);
      },
    })),
  ),
  { label: "Gain", kind: "share", of: profitGain },
  {
    label: "Earns more",
    kind: "text",
    of: (inputs, plans) => betterPolicy(plans) ?? (noPreemption(inputs) as Unavailable),
  },
  { ...RESULTS.breakEven, of: breakEvenValue },
  { label: "Note", kind: "text", of: (inputs, plans) => approximationsInBoth(inputs, plans).join(" ") },
];

export function approximationsInBoth(inputs: PlanInputsWithUnits, plans: Plans, wording?: Wording): string[] {
  return [
    ...new Set(
      POLICIES.flatMap((policy) =>
        plans[policy] ? approximations({ ...inputs, policy }, plans[policy], wording) : [],
      ),
    ),
  ];
}

export function planSweepRow(inputs: PlanInputsWithUnits, Sp: number): Value[] {
  const promised = { ...inputs, Sp };
  const plans = bothPlans(promised);
  return PLAN_SWEEP_COLUMNS.map(({ of }) => of(promised, plans));
}

/** What pre-emption is worth under this contract, in a sentence or two. */
export function describePreemption(inputs: PlanInputsWithUnits, plans = bothPlans(inputs)): string {
  const { units } = inputs;
  const better = betterPolicy(plans);
  if (!plans.PR)
    return "Pre-emption has no formula under these terms, so only the plan without it is priced.";
  if (better === "neither") return "Neither policy can sell anything here.";
  if (better === "same") return "Both policies earn the same here, so there is no need to interrupt anyone.";
  if (isQuote(inputs) && plans.PR.status !== plans.NP.status)
    return `Only ${better === "PR" ? "with" : "without"} pre-emption can this volume be taken as it is.`;
  const gap = `${formatAmount(Math.abs(extraProfit(plans.PR, plans.NP)), units)} ${perTime(units)}`;
  const cost = breakEvenCost(inputs, plans);
  const lead = `Pre-emption earns ${gap} ${better === "PR" ? "more" : "less"} here`;
  if (cost === undefined) return `${lead}, and would earn less even if interruptions cost nothing.`;
  if (cost === 0) return `${lead}, and at best the same if interruptions cost nothing.`;
  return `${lead}. The two break even when an interruption costs ${formatAmount(cost, units)}.`;
}
