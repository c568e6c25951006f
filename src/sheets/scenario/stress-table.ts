import { STRESS_CHANGES } from "../../assessment/stress.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { HEADROOM, STRESSED_SPARE, STRESSED_WAIT, VERDICT } from "../../portable/stress-steps.ts";
import { displayChange } from "../../report/plan/outlook.ts";
import type { Area, Formula, Position } from "../description.ts";
import { ClosedForm } from "../results/closed-form.ts";
import { address, area } from "../tools/address.ts";
import { figureFormat } from "../tools/figure-format.ts";
import { formatFor } from "../tools/number-format.ts";
import { COLOURS, policyHeader, STYLES } from "../tools/theme.ts";

const STRESS_CASES = (["lp", "mu"] as const).flatMap((input) =>
  STRESS_CHANGES.map((change) => ({
    input,
    change,
    label: `${TERMS[input].label} ${displayChange(change)}`,
  })),
);

const IS_ON_PROMISE = 'AND(servers>1,regime="dynamic",stressedSpare>0)';

const HEADINGS = ["spare", "wait", "promise"];

/** What becomes of the promise if an estimate is off, while each policy's rate and β are held. */
export function putStressTable(results: ClosedForm, at: Position): void {
  const { layout } = results.sheet;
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
    putPolicy(results, policy, area(at.row + 1, header.column));
  });
}

function putPolicy(results: ClosedForm, policy: Policy, first: Position): void {
  const { layout, inputs } = results.sheet;
  const scope = results.scopes[policy].inner().alias("spare", results.spare(policy));
  const cases = STRESS_CASES.map((one, down) => {
    const stressed = (name: string): Formula =>
      scope.formula(name === one.input ? `(${name}*${1 + one.change})` : name);
    const row = scope.inner().alias("stressedLp", stressed("lp")).alias("stressedMu", stressed("mu"));
    return { ...one, row, left: row.place(STRESSED_SPARE, area(first.row + down, first.column)) };
  });
  const waits = results.stressedWaits(policy, cases);
  const rows = cases.map(({ row, left, input, change }, down) => {
    // Where no formula gives the wait, it starts on the promise itself, so the way that it moves decides the verdict.
    const [trend, outcome] = (input === "lp" ? change > 0 : change < 0)
      ? ["longer", "broken"]
      : ["shorter", "kept"];
    const wait = row
      .alias("worked", waits[down] as Formula)
      .formula(`IFERROR(worked,IF(${IS_ON_PROMISE},"${trend}",NA()))`);
    row.name(STRESSED_WAIT.name, area(first.row + down, first.column + 1), wait);
    return [
      left,
      wait,
      row.formula(`IF(IFERROR(${STRESSED_WAIT.name}="${trend}",0),"${outcome}",${VERDICT.formula})`),
    ];
  });
  const headroom = HEADROOM.map(({ formula }) => [null, null, scope.formula(formula)]);
  const shown = [...rows, ...headroom].map((row) =>
    row.map((cell) => cell && results.ifCovered(policy, cell)),
  );
  const table = layout.put(first, shown, STYLES.body, STYLES.right);
  const column = (index: number): Area => area(first.row, first.column + index, rows.length);
  (["rate", "time"] as const).forEach((unit, index) =>
    layout.style(column(index), {
      numberFormat: figureFormat(
        { kind: unit },
        rows.map((row) => row[index] ?? null),
        inputs.units,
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
