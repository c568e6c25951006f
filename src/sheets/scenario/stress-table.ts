import { stress, STRESS_CHANGES } from "../../assessment/stress.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { isSale, solve } from "../../model/paper/optimum.ts";
import { literal } from "../../portable/step.ts";
import {
  HEADROOM,
  STRESSED_SPARE,
  STRESSED_TRAFFIC,
  STRESSED_WAIT,
  VERDICT,
  whileStable,
} from "../../portable/stress-steps.ts";
import { displayChange } from "../../report/plan/outlook.ts";
import { NEEDS_SIMULATION, whyNoSale } from "../../report/reasons.ts";
import type { Area, Formula, Position } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { call, ifItApplies } from "../priced/results.ts";
import { address, area } from "../tools/address.ts";
import { figureFormat } from "../tools/figure-format.ts";
import { formatFor } from "../tools/number-format.ts";
import type { PolicyScopes, Scope } from "../tools/scope.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";

const STRESS_CASES = (["lp", "mu"] as const).flatMap((input) =>
  STRESS_CHANGES.map((change) => ({
    input,
    change,
    label: `${TERMS[input].label} ${displayChange(change)}`,
  })),
);

const HEADINGS = ["spare", "wait", "promise"];

/** What becomes of the promise if an estimate is off, while each policy's rate and β are held. */
export function putStressTable(sheet: PricedSheet, scopes: PolicyScopes, at: Position): void {
  const { layout } = sheet;
  const labels = [...STRESS_CASES, ...HEADROOM].map(({ label }) => [label]);
  layout.put(at, [["If an estimate is off"]], STYLES.header);
  layout.put(area(at.row + 1, at.column), labels, STYLES.body);
  layout.put(
    area(at.row + 1 + labels.length, at.column),
    [
      [
        "The admission rate and β are held. Spare is unused capacity, and the wait is that of current customers.",
      ],
    ],
    STYLES.note,
  );
  POLICIES.forEach((policy, index) => {
    const header = area(at.row, at.column + 1 + index * HEADINGS.length);
    layout.put(
      header,
      [HEADINGS.map((heading) => `${policy} ${heading}`)],
      policyHeader(policy),
      STYLES.right,
    );
    putPolicy(sheet, scopes[policy], policy, area(at.row + 1, header.column));
  });
}

function putPolicy(sheet: PricedSheet, scope: Scope, policy: Policy, first: Position): void {
  const { layout, kind } = sheet;
  const { spare, waits } = fromModel(sheet, policy);
  if (kind !== "portable") {
    const formula = scope.addresses("IF(ISNUMBER(price),servers*mu-lp-rate,NA())");
    scope.alias("spare", { formula, cached: spare });
  }
  const cases = STRESS_CASES.map((stressCase, down) => {
    const { label, input, change } = stressCase;
    const row = scope.inner();
    const stressed = (name: string): Formula =>
      scope.formula(name === input ? `(${name}*${1 + change})` : name);
    row.alias("stressedLp", stressed("lp")).alias("stressedMu", stressed("mu"));
    return {
      label,
      row,
      trend: trendOf(stressCase),
      left: row.place(STRESSED_SPARE, area(first.row + down, first.column)),
    };
  });
  if (kind === "portable") putTraffic(sheet, policy, cases);
  const rows = cases.map(({ row, left, trend }, down) => {
    const worked =
      kind === "portable"
        ? row.formula(STRESSED_WAIT.formula)
        : waitByCall(row, policy, waits[down] ?? spare);
    const wait = row
      .alias("worked", worked)
      .formula(`IFERROR(worked,IF(${IS_ON_PROMISE},${trend.wait},NA()))`);
    row.name(STRESSED_WAIT.name, area(first.row + down, first.column + 1), wait);
    const verdict = `IF(IFERROR(${STRESSED_WAIT.name}=${trend.wait},0),${trend.verdict},${VERDICT.formula})`;
    return [left, wait, row.formula(verdict)];
  });
  const headroom = HEADROOM.map(({ formula }) => [null, null, scope.formula(formula)]);
  const shown = [...rows, ...headroom].map((row) =>
    row.map((cell) => cell && ifItApplies(sheet, policy, cell)),
  );
  const table = layout.put(first, shown, STYLES.body, STYLES.right);
  const column = (index: number): Area => area(first.row, first.column + index, rows.length);
  (["rate", "time"] as const).forEach((unit, index) =>
    layout.style(column(index), {
      numberFormat: figureFormat(
        { kind: unit },
        rows.map((row) => row[index] ?? null),
        sheet.inputs.units,
      ),
    }),
  );
  const shares = area(first.row + rows.length, first.column + 2, headroom.length);
  layout.style(shares, { numberFormat: formatFor("share", headroom.flat()) });

  const verdict = address(column(2));
  layout.fadeGaps(table);
  layout.highlight(column(2), `${verdict}="kept"`, { colour: COLOURS.good });
  layout.highlight(column(2), `${verdict}="broken"`, { colour: COLOURS.bad });
  layout.highlight(column(2), `${verdict}="unstable"`, { colour: COLOURS.bad, fill: COLOURS.badFill });
}

const IS_ON_PROMISE = 'AND(servers>1,regime="dynamic",stressedSpare>0)';

/** Where no formula gives the wait, it starts on the promise itself, so the way that it moves decides the verdict. */
function trendOf({ input, change }: (typeof STRESS_CASES)[number]): { wait: string; verdict: string } {
  const isHeavier = input === "lp" ? change > 0 : change < 0;
  return isHeavier ? { wait: '"longer"', verdict: '"broken"' } : { wait: '"shorter"', verdict: '"kept"' };
}

/** The Erlang formulas behind each case's wait, in a row of the working. */
function putTraffic(
  { layout, working }: PricedSheet,
  policy: Policy,
  cases: readonly { label: string; row: Scope }[],
): void {
  const first = working.columns(["Stress table", ...STRESSED_TRAFFIC.map(({ label }) => label)]);
  const rows = cases.map(({ label, row }, down) => [
    `${policy}: ${label}`,
    ...STRESSED_TRAFFIC.map((step, across) =>
      row.place(step, area(first.row + down, first.column + 1 + across)),
    ),
  ]);
  layout.put(first, rows);
}

function fromModel({ inputs }: PricedSheet, policy: Policy): { spare: Value; waits: Value[] } {
  const scenario = { ...inputs, policy };
  const optimum = solve(scenario);
  if (!isSale(optimum)) return { spare: whyNoSale(optimum), waits: [] };
  const { rate, spare, beta } = optimum;
  const waits = STRESS_CASES.map(({ input, change }) => {
    if (beta === undefined) return NEEDS_SIMULATION;
    const { verdict, figure } = stress(scenario, { rate, spare, beta }, input, change);
    return verdict === "overloaded" ? new Unavailable("The queue grows without end.") : figure;
  });
  return { spare, waits };
}

function waitByCall(row: Scope, policy: Policy, cached: Value): Formula {
  const parameters = ["stressedLp", "rate", "stressedMu", "beta", literal(policy), "scv", "servers"];
  return { formula: row.addresses(whileStable(call(row, "WAIT_P", parameters, cached).formula)), cached };
}
