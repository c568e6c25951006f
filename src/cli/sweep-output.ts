import { perTime, timeUnits } from "../format/amounts.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { isApproximate, POLICIES } from "../model/inputs.ts";
import { type Comparison, sweep } from "../model/paper/comparison.ts";
import { bothPlans, type Plans } from "../model/plan/comparison.ts";
import { isQuote, termsInUse } from "../model/plan/inputs.ts";
import { isRuleOverruled } from "../model/plan/rules.ts";
import { overruledBy } from "../report/plan/decision.ts";
import { breakEvenValue, PAPER_RESULT_NAMES, RESULT_NAMES, RESULTS } from "../report/plan/results.ts";
import {
  aboutBaseServers,
  approximationsInBoth,
  betterPolicy,
  profitGain,
  sweepColumnsFor,
  whyOnlyNp,
} from "../report/plan/sweep.ts";
import { display, GAIN } from "../report/pricing/gain.ts";
import { SWEEP_COLUMNS } from "../report/pricing/sweep-table.ts";
import { approximationsIn, NEEDS_SIMULATION, PR_NEEDS_EXPONENTIAL } from "../report/reasons.ts";
import { asJson, resultsByName } from "./json.ts";
import { textTable } from "./text-table.ts";

interface Sweep {
  readonly columns: readonly { readonly label: string; readonly kind: string }[];
  readonly lines: () => string[][];
  /** Every result of both policies, unrounded. */
  readonly objects: () => object[];
  /** What the numbers alone do not tell. */
  readonly notes: readonly string[];
}

const KEY =
  "PR is with pre-emption, NP without. β is the new customers' priority ratio. A dash has no value.";

const PLANS_DIFFER =
  "These are the paper's figures. qp plan, and the workbook that --out writes, use a closer approximation, so theirs differ.";

/** The paper's problem has its own columns, with its regimes. */
export function sweepOutput(
  inputs: PlanInputsWithUnits,
  promises: readonly number[],
  isJson: boolean,
): string {
  const terms = termsInUse(inputs);
  const { columns, lines, objects, notes } = (terms.length === 0 ? paperSweep : planSweep)(inputs, promises);
  const { lp, mu, scv, servers, a, b, c, units } = inputs;
  if (isJson) {
    const given = Object.fromEntries(terms.map((term) => [term, inputs[term]]));
    return asJson({
      inputs: { lp, mu, scv, servers, ...(!isQuote(inputs) && { a, b, c }), ...given, ...units },
      rows: objects(),
      notes,
    });
  }
  const header = columns.map(({ label }) => label);
  const table = textTable([header, ...lines()], (column) => columns[column]?.kind === "text");
  const inUnits = [
    units.per && `Times are in ${timeUnits(units)}, and rates and earnings ${perTime(units)}.`,
    units.currency && `Money is in ${units.currency}.`,
  ];
  return [table, "", KEY, ...inUnits.filter(Boolean), ...notes].join("\n");
}

function paperSweep(inputs: PlanInputsWithUnits, promises: readonly number[]): Sweep {
  const rows = sweep(inputs, promises);
  const gaps = [PR_NEEDS_EXPONENTIAL, NEEDS_SIMULATION].filter((gap) =>
    rows.some(({ PR }) => RESULTS.beta.paper.of(PR) === gap),
  );
  const described = (row: Comparison): object => {
    const results = POLICIES.map((policy) => {
      const values = PAPER_RESULT_NAMES.map((name) => [name, RESULTS[name].paper.of(row[policy])] as const);
      return [policy, Object.fromEntries(values)] as const;
    });
    return { Sp: row.promise, ...Object.fromEntries(results), gain: GAIN.of(row) };
  };
  return {
    columns: SWEEP_COLUMNS,
    lines: () => rows.map((row) => SWEEP_COLUMNS.map((column) => display(column, column.of(row)))),
    objects: () => rows.map(described),
    notes: [
      ...gaps.map(({ reason }) => reason),
      ...approximationsIn(inputs),
      ...(isApproximate(inputs) ? [PLANS_DIFFER] : []),
    ],
  };
}

interface PlanRow {
  readonly promised: PlanInputsWithUnits;
  readonly plans: Plans;
}

function planSweep(inputs: PlanInputsWithUnits, promises: readonly number[]): Sweep {
  const rows = promises.map((Sp): PlanRow => {
    const promised = { ...inputs, Sp };
    const plans = bothPlans(promised);
    return { promised, plans };
  });
  const columns = sweepColumnsFor(inputs);
  // A note is too long for a line, so a mark points to it.
  const line = ({ promised, plans }: PlanRow): string[] =>
    columns.map(({ label, kind, of }) => {
      const value = of(promised, plans);
      if (label === "Note") return value === "" ? "" : "*";
      return display({ kind }, value);
    });
  const described = ({ promised, plans }: PlanRow): object => {
    const names = RESULT_NAMES.filter((name) => name !== "breakEven");
    const results = POLICIES.map(
      (policy) =>
        [
          policy,
          plans[policy] ? resultsByName({ ...promised, policy }, plans[policy], names) : null,
        ] as const,
    );
    return {
      Sp: promised.Sp,
      ...Object.fromEntries(results),
      gain: profitGain(promised, plans),
      earnsMore: betterPolicy(plans) ?? null,
      breakEven: breakEvenValue(promised, plans),
    };
  };
  const overruled = isRuleOverruled({ ...inputs, policy: "PR" }) ? overruledBy(inputs) : undefined;
  const aboutPreemption = whyOnlyNp(inputs) ?? overruled;
  const losses = rows.filter(({ plans }) => betterPolicy(plans) === "NP").length;
  const where = rows.length === 1 ? "this promise" : `${losses} of the ${rows.length} promises`;
  const estimates = new Set(rows.flatMap(({ promised, plans }) => approximationsInBoth(promised, plans)));
  return {
    columns,
    lines: () => rows.map(line),
    objects: () => rows.map(described),
    notes: [
      ...(losses > 0 ? [`Pre-emption ${isQuote(inputs) ? "costs more" : "earns less"} at ${where}.`] : []),
      ...[aboutPreemption, aboutBaseServers(inputs)].filter((note) => note !== undefined),
      ...[...estimates].map((sentence) => `* ${sentence}`),
    ],
  };
}
