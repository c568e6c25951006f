// The closed form as portable formulas, which need no add-in.
import type { Table } from "../../format/value.ts";
import { PAPER_INPUT_NAMES, type PaperInputName } from "../../input/arguments.ts";
import { GRID_ROWS } from "../../model/grid.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { REGIMES } from "../../model/paper/regimes.ts";
import { inputCheck, PORTABLE_TERMS, type PortableTerm } from "../../portable/checks.ts";
import { LOWEST, preempts } from "../../portable/frontier-steps.ts";
import { GRID_ROW_STEPS, GRID_SOURCES, GRID_STEPS, PROMISE_IN_ROW } from "../../portable/grid-steps.ts";
import { INTERVAL_FORMULAS } from "../../portable/interval-formulas.ts";
import { GAIN_SOURCES } from "../../portable/optimum-steps.ts";
import { type FormulaStep, step, stepsFor } from "../../portable/step.ts";
import { STRESSED_TRAFFIC, STRESSED_WAIT } from "../../portable/stress-steps.ts";
import { PORTABLE_RESULTS, type StepTable, underPolicy } from "../../portable/table.ts";
import type { WhatIf } from "../../report/plan/what-if.ts";
import { axesOf } from "../cell-kinds.ts";
import type { Area, Formula, Position } from "../description.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { inputLabel } from "../priced/terms.ts";
import { asDataTable, putResults, scopeAt, unlessBroken } from "../priced/two-way-table.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import { bothPolicies, type PolicyScopes, Scope } from "../tools/scope.ts";
import { ClosedForm, gainOf, orDash, type StressCase } from "./closed-form.ts";
import type { FilledWhatIf, SweepFrame, WhatIfBody } from "./provider.ts";

/** A row's promise is a cell of its own, which the check of the inputs does not see. */
const CHECKED_PROMISE = step("Sp", "Sp, if it is allowed", `IF(${inputCheck("Sp").holds},Sp,NA())`);

export class PortableFormulas extends ClosedForm {
  override readonly takesCost = true;

  override solve(moreSteps: readonly FormulaStep[] = []): void {
    const {
      scopes,
      sheet: { table, working },
    } = this;
    for (const policy of POLICIES) scopes[policy].constant("preempts", preempts(policy));
    const flag = step("preempts", "Is service interrupted?", "preempts");
    const wanted = [...PORTABLE_RESULTS, ...moreSteps.map(({ name }) => name)];
    const needed = stepsFor(wanted, [...table.frontier, ...table.optimum, ...moreSteps]);
    const steps = working.list("Working", [flag, ...needed], scopes);
    POLICIES.forEach((policy, index) =>
      restOnAll(scopes[policy], area(steps.row, steps.column + index, steps.rows)),
    );
  }

  /** The working already holds each result once. */
  protected override namesOf(): readonly string[] {
    return [];
  }

  override lowestPromise(): Formula {
    return this.scopes.NP.formula(LOWEST.name);
  }

  override regimeBounds(policy: Policy): Formula[][] {
    return REGIMES.map((regime) =>
      INTERVAL_FORMULAS[regime].map((bound) => this.scopes[policy].formula(orDash(bound))),
    );
  }

  override spare(policy: Policy): Formula {
    return this.scopes[policy].formula("spare");
  }

  /** The Erlang formulas behind each case's wait take a row of the working. */
  override stressedWaits(policy: Policy, cases: readonly StressCase[]): Formula[] {
    const { layout, working } = this.sheet;
    const first = working.columns(["Stress table", ...STRESSED_TRAFFIC.map(({ label }) => label)]);
    const rows = cases.map(({ label, row }, down) => [
      `${policy}: ${label}`,
      ...STRESSED_TRAFFIC.map((step, across) =>
        row.place(step, area(first.row + down, first.column + 1 + across)),
      ),
    ]);
    layout.put(first, rows);
    return cases.map(({ row }) => row.formula(STRESSED_WAIT.formula));
  }

  override putSweep(frame: SweepFrame, promises: readonly number[] | undefined): Table {
    const [{ first, columns }, { sheet, scopes }] = [frame, this];
    this.putRows(frame, []);
    const { layout, working, inputCells, table } = sheet;
    const cells = promises ?? liveGrid(sheet, scopes);
    const column = cells.map((cell) => [cell]);
    if (promises) sheet.allowTyping(layout.put(first, column), "Sp");
    else layout.fillDown(first, column);

    const rows = cells.map((cell, down) => {
      const row = inputCells.inner(rowAddress);
      row.name("Sp", area(first.row + down, first.column), cell);
      return row;
    });
    if (promises) working.rows([CHECKED_PROMISE], rows);
    const solved = rows.map((row) => {
      const under = (policy: Policy): Scope =>
        scopes[policy].inner(rowAddress).alias("Sp", row.formula("Sp"));
      return { PR: under("PR"), NP: under("NP") };
    });
    for (const policy of POLICIES) {
      working.rows(
        stepsFor(
          [...columns.flatMap(({ result }) => result?.name ?? []), ...GAIN_SOURCES],
          underPolicy(policy, table.optimum),
        ),
        solved.map((row) => row[policy]),
        `${policy}: `,
      );
    }
    const results = solved.map((row) =>
      columns
        .slice(1)
        .map(({ result }) =>
          result
            ? this.ifCovered(result.policy, row[result.policy].formula(result.name))
            : this.ifCovered("PR", gainOf(row)),
        ),
    );
    layout.fillDown({ ...first, column: first.column + 1 }, results);
    return results.map((row, down) => [rows[down]?.value("Sp") ?? "", ...row.map(({ cached }) => cached)]);
  }

  override putWhatIf(whatIf: WhatIf, { body, values }: WhatIfBody): FilledWhatIf {
    const { sheet, scopes } = this;
    const caveat = this.liveCaveat(whatIf, body);
    if (!sheet.hasDataTables) {
      putRowPerCell(sheet, whatIf, body);
      return { caveat };
    }
    this.solve();
    putResults(sheet, values, body);
    const shown = whatIfResult(sheet.inputCells, scopes, whatIf, "NP");
    return { caveat, dataTables: [asDataTable(sheet, whatIf, body, shown)] };
  }
}

/**
 * After trying a value in a Data Table, LibreOffice restores only the cells that the result then reads. A step
 * that IF skips would keep the tried value and spoil other results, so every result first reads them all.
 */
function restOnAll(scope: Scope, steps: Area): void {
  for (const name of PORTABLE_RESULTS) {
    const { formula, cached } = scope.formula(name);
    scope.alias(name, {
      formula: `IF(COUNT(${areaAddress(steps, absoluteAddress)})>0,${formula},NA())`,
      cached,
    });
  }
}

function liveGrid({ inputCells, layout, working }: PricedSheet, scopes: PolicyScopes): Formula[] {
  const grid = bothPolicies(inputCells, scopes, GRID_SOURCES);
  working.list("Grid of promises", GRID_STEPS, { Value: grid });
  const numbers = working.columns(["Row of the grid"]);
  const rows = Array.from({ length: GRID_ROWS }, () => grid.inner(rowAddress));
  layout.put(
    numbers,
    rows.map((row, down) => [row.name("row", area(numbers.row + down, numbers.column), down + 1)]),
  );
  working.rows(GRID_ROW_STEPS, rows);
  return rows.map((row) => row.formula(PROMISE_IN_ROW));
}

/** The table's result, unless the regime of the policy `judged` says that the promise is broken. */
function whatIfResult(
  inputCells: Scope,
  scopes: PolicyScopes,
  { result, inputs }: WhatIf,
  judged: Policy,
): Formula {
  return inputCells
    .inner()
    .alias("verdict", scopes[judged].formula("regime"))
    .alias("result", result === "gain" ? gainOf(scopes) : scopes[inputs.policy].formula(result))
    .formula(unlessBroken("verdict", "result"));
}

/** Without a Data Table, each cell of a what-if table has a row of working, which starts with its own inputs. */
function putRowPerCell(sheet: PricedSheet, whatIf: WhatIf, body: Area): void {
  const { inputCells, layout, table, working, source } = sheet;
  const { result, inputs } = whatIf;
  const policy = result === "gain" ? "NP" : inputs.policy;
  const steps = workingFor(
    table,
    result === "gain" ? { PR: GAIN_SOURCES, NP: GAIN_SOURCES } : { [policy]: [result, "regime"] },
  );
  const varied = axesOf(whatIf).map(({ input }) => (input === "serviceTime" ? "mu" : input));
  const firstOwn = working.columns(varied.map(inputLabel));
  const first = working.columns(labelsOf(steps));
  const cells = Array.from({ length: body.rows }, (_, down) =>
    Array.from({ length: body.columns }, (_, across) => {
      const line = first.row + down * body.columns + across;
      const [given, scope] = [scopeAt(sheet, whatIf, body, down, across), inputCells.inner(rowAddress)];
      const own = varied.map((input, index) =>
        scope.name(input, area(line, firstOwn.column + index), given.formula(input)),
      );
      const worked = portableRow((input) => scope.formula(input), area(line, first.column), steps);
      scope.alias("shown", whatIfResult(scope, worked.scopes, whatIf, policy));
      // A row checks its own inputs, but not that they are still those of the source.
      return { own, worked, shown: scope.formula(source ? 'IF(problem="",shown,NA())' : "shown") };
    }),
  );
  layout.put(
    firstOwn,
    cells.flat().map(({ own }) => own),
  );
  layout.fillDown(
    first,
    cells.flat().map(({ worked }) => worked.working),
  );
  layout.put(
    body,
    cells.map((row) => row.map(({ shown }) => shown)),
  );
}

/** Gives the address and the present value of each input. A blank term has the value "". */
export type RowInputs = (input: PaperInputName | PortableTerm) => Formula;

/** The steps that a row holds. */
export interface RowWorking {
  readonly problem: FormulaStep;
  readonly steps: Readonly<Record<Policy, readonly FormulaStep[]>>;
}

/** Just the steps that the results wanted of each policy rest on. */
export function workingFor(table: StepTable, wanted: Partial<Record<Policy, readonly string[]>>): RowWorking {
  const under = (policy: Policy): FormulaStep[] =>
    stepsFor(wanted[policy] ?? [], underPolicy(policy, [...table.frontier, ...table.optimum]));
  return { problem: table.problem, steps: { PR: under("PR"), NP: under("NP") } };
}

/** The headings of a row's working. */
export function labelsOf({ problem, steps }: RowWorking): string[] {
  return [
    problem.label,
    ...POLICIES.flatMap((policy) => steps[policy].map(({ label }) => `${policy}: ${label}`)),
  ];
}

export interface PortableRow {
  /** The cells to write from `at` rightwards. */
  readonly working: readonly Formula[];
  /** The reason why the inputs are refused, or "". */
  readonly problem: Formula;
  /** Name each policy's steps. */
  readonly scopes: PolicyScopes;
  /** `name` is one of PORTABLE_RESULTS. */
  readonly result: (policy: Policy, name: string) => Formula;
}

/** One set of inputs worked out along one row. */
export function portableRow(
  inputCells: RowInputs,
  at: Position,
  { problem, steps }: RowWorking,
): PortableRow {
  const shared = new Scope(rowAddress);
  for (const input of [...PAPER_INPUT_NAMES, ...PORTABLE_TERMS]) shared.alias(input, inputCells(input));
  const working: Formula[] = [];
  const append = (scope: Scope, step: FormulaStep): void => {
    working.push(scope.place(step, { row: at.row, column: at.column + working.length }));
  };
  append(shared, problem);
  const scopes = { PR: shared.inner(), NP: shared.inner() };
  for (const policy of POLICIES) {
    scopes[policy].constant("preempts", preempts(policy));
    for (const step of steps[policy]) append(scopes[policy], step);
  }
  return {
    working,
    problem: shared.formula(problem.name),
    scopes,
    result: (policy, name) => scopes[policy].formula(name),
  };
}
