// Both policies' plans over a list of promises.
import { formatAmount, perTime } from "../../format/amounts.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { bothPlans, breakEvenCost, earnsMore, extraProfit, type Plans } from "../../model/plan/comparison.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { priceablePolicies } from "../../model/plan/rules.ts";
import { approximations, type Wording } from "./accuracy.ts";
import {
  breakEvenValue,
  noPreemption,
  type PlanResult,
  type ResultName,
  RESULTS,
  resultsWorthShowing,
} from "./results.ts";

export interface PlanSweepColumn extends Pick<PlanResult, "label" | "kind" | "unit"> {
  /** Missing in the columns that are about both policies. */
  readonly result?: { readonly policy: Policy; readonly name: ResultName };
  readonly of: (inputs: PlanInputsWithUnits, plans: Plans) => Value;
}

/** What follows the policy in a column's heading. */
const HEADINGS = {
  status: "status",
  beta: "β",
  rate: "rate",
  price: "price",
  secondaryWait: "new wait",
  revenue: "revenue",
  profit: "profit",
  fewestServers: "fewest servers",
  addedServers: "added servers",
  floorPrice: "floor",
  secondaryWithin: "new in time",
  primaryAbandon: "current give up",
  secondaryAbandon: "new give up",
} as const satisfies Partial<Record<ResultName, string>>;

type Swept = keyof typeof HEADINGS;

const OF_A_SALE: readonly Swept[] = ["status", "beta", "rate", "price", "secondaryWait", "revenue", "profit"];

function columnsOf(policies: readonly Policy[], names: readonly Swept[]): PlanSweepColumn[] {
  return policies.flatMap((policy) =>
    names.map((name): PlanSweepColumn => ({
      ...RESULTS[name],
      label: `${policy} ${HEADINGS[name]}`,
      result: { policy, name },
      of(inputs, { [policy]: best }) {
        return best ? RESULTS[name].of({ ...inputs, policy }, best) : (noPreemption(inputs) as Unavailable);
      },
    })),
  );
}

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

const PROMISE: PlanSweepColumn = { label: "Sp", kind: "time", of: ({ Sp }) => Sp };

const NOTE: PlanSweepColumn = {
  label: "Note",
  kind: "text",
  of: (inputs, plans) => approximationsInBoth(inputs, plans).join(" "),
};

/** The columns of QP.PLAN_SWEEP. Workbooks refer to them by position, and have cells in use right beside them. */
export const PLAN_SWEEP_COLUMNS: readonly PlanSweepColumn[] = [
  PROMISE,
  ...columnsOf(POLICIES, OF_A_SALE),
  { label: "Gain", kind: "share", of: profitGain },
  {
    label: "Earns more",
    kind: "text",
    of: (inputs, plans) => betterPolicy(plans) ?? (noPreemption(inputs) as Unavailable),
  },
  { ...RESULTS.breakEven, of: breakEvenValue },
  NOTE,
];

/** The results that tell one promise from another. A quote at its floor earns nothing, so it has no profit here. */
export function sweptResults(inputs: PlanInputsWithUnits): Swept[] {
  const shown = resultsWorthShowing(inputs);
  const base: Swept[] = inputs.serverCost === undefined ? [] : ["fewestServers"];
  const profit: Swept[] = inputs.price === undefined ? [] : ["profit"];
  const names: Swept[] = isQuote(inputs)
    ? ["status", ...base, "addedServers", "floorPrice", ...profit, "beta", "secondaryWait"]
    : [...OF_A_SALE, ...base, "addedServers"];
  return [...names, "secondaryWithin", "primaryAbandon", "secondaryAbandon"].filter((name): name is Swept =>
    shown.some((other) => other === name),
  );
}

/** Those of QP.PLAN_SWEEP, unless these terms have other results, or leave it no policies to compare. */
export function sweepColumnsFor(inputs: PlanInputsWithUnits): readonly PlanSweepColumn[] {
  const [policies, names] = [priceablePolicies(inputs), sweptResults(inputs)];
  const isStandard = policies.length === POLICIES.length && names.join() === OF_A_SALE.join();
  return isStandard ? PLAN_SWEEP_COLUMNS : [PROMISE, ...columnsOf(policies, names), NOTE];
}

/** Why a table of both policies shows only NP, if it does. The cure in the refusal is for one who asked for PR. */
export function whyOnlyNp(inputs: PlanInputsWithUnits): string | undefined {
  const [cause] = noPreemption(inputs)?.reason.split(". ") ?? [];
  return cause && `${cause}. Only the plan without pre-emption (NP) is shown.`;
}

/** What a table of plans must say if its rows may start from more servers than the user has. */
export function aboutBaseServers({ serverCost }: PlanInputsWithUnits): string | undefined {
  if (serverCost === undefined) return undefined;
  return "Where current customers alone need more servers than you have, the figures assume those, and do not charge them to the new customers.";
}

export function approximationsInBoth(inputs: PlanInputsWithUnits, plans: Plans, wording?: Wording): string[] {
  return [
    ...new Set(
      POLICIES.flatMap((policy) =>
        plans[policy] ? approximations({ ...inputs, policy }, plans[policy], wording) : [],
      ),
    ),
  ];
}

export function planSweepRow(inputs: PlanInputsWithUnits, Sp: number, columns = PLAN_SWEEP_COLUMNS): Value[] {
  const promised = { ...inputs, Sp };
  const plans = bothPlans(promised);
  return columns.map(({ of }) => of(promised, plans));
}

/** What pre-emption is worth under these terms, in a sentence or two. */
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
