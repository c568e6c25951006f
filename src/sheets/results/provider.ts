// A page asks its provider for a result, and does not know whether it gets a call, a formula or a value.
// To add a kind of cell, extend a provider and enter it in choose.ts.
import type { Table, Value } from "../../format/value.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { SAME_PROFIT } from "../../model/plan/comparison.ts";
import { literal } from "../../portable/step.ts";
import { type ResultDescription, type ResultName, RESULTS } from "../../report/plan/results.ts";
import type { WhatIf } from "../../report/plan/what-if.ts";
import { GAIN } from "../../report/pricing/gain.ts";
import type { Area, Cell, DataTable, Formula } from "../description.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { ResultTable } from "../priced/result-table.ts";
import { putResults, scopeAt } from "../priced/two-way-table.ts";
import { type SweepTable } from "../sweep/columns.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { SIGNED_SHARE } from "../tools/figure-format.ts";
import { type PolicyScopes, Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";

export type AnyResult = keyof typeof RESULTS;

/** Where a sweep's table goes, and what it holds. */
export type SweepFrame = Omit<SweepTable, "rows">;

export interface WhatIfBody {
  readonly body: Area;
  readonly values: Table;
  /** What is approximate in those values. */
  readonly caveats: readonly string[];
}

export interface FilledWhatIf {
  readonly caveat: Cell;
  readonly dataTables?: readonly DataTable[];
}

/** What it does unless a subclass knows better is to write values. */
export abstract class ResultProvider<Name extends AnyResult = AnyResult> {
  readonly sheet: PricedSheet;
  /** These name each policy's results at the sheet's own inputs. */
  readonly scopes: PolicyScopes;

  constructor(sheet: PricedSheet) {
    this.sheet = sheet;
    this.scopes = { PR: sheet.inputCells.inner(), NP: sheet.inputCells.inner() };
  }

  protected abstract result(name: Name, policy: Policy): Formula;

  /** The names by which later formulas read a result's cell, so that the add-in is not asked for it twice. */
  protected abstract namesOf(name: Name): readonly string[];

  /** Whether it has results for the policy at the present inputs. */
  abstract covers(policy: Policy): boolean;

  /** The cell, made blank for as long as it has no results for the policy. */
  abstract ifCovered(policy: Policy, cell: Formula): Formula;

  /** Both policies at each promise, by default on the automatic grid. Returns the rows as they are today. */
  abstract putSweep(frame: SweepFrame, promises: readonly number[] | undefined): Table;

  putWhatIf(_: WhatIf, { body, values, caveats }: WhatIfBody): FilledWhatIf {
    putResults(this.sheet, values, body);
    return { caveat: caveats.join(" ") || null };
  }

  protected describe(name: Name): ResultDescription {
    return RESULTS[name];
  }

  /** Adds a row to the table for each result. */
  addResults(table: ResultTable, names: readonly Name[]): void {
    const rows = names.map((name) => ({ name, cells: POLICIES.map((policy) => this.result(name, policy)) }));
    for (const { name, cells } of rows) {
      const { row, column } = table.add(this.describe(name), cells);
      for (const alias of this.namesOf(name))
        POLICIES.forEach((policy, across) =>
          this.scopes[policy].name(alias, area(row, column + across), cells[across] ?? ""),
        );
    }
  }

  protected addGainRow(table: ResultTable, gain: Formula): void {
    const { row, column } = table.add({ ...GAIN, unit: "PR profit over NP" }, [gain]);
    this.sheet.layout.style(area(row, column), { numberFormat: SIGNED_SHARE });
  }

  protected putRows({ first, columns }: SweepFrame, rows: Table): Table {
    const shown = rows.map((row) => row.slice(0, columns.length));
    this.sheet.layout.put(area(first.row - 1, first.column), [columns.map(({ label }) => label), ...shown]);
    return rows;
  }

  /** Writes a list for a call to read, to the left of the sweep's table, and returns its address. */
  protected putPromises({ first: { row, column } }: SweepFrame, promises: readonly number[]): string {
    const { layout } = this.sheet;
    layout.put(area(row - 2, column - 1), [[null], ["Sp to try"]], STYLES.header, STYLES.right);
    const list = layout.put(
      area(row, column - 1),
      promises.map((promise) => [promise]),
      STYLES.body,
    );
    this.sheet.allowTyping(list, "Sp");
    return areaAddress(list, absoluteAddress);
  }

  /**
   * Fills a what-if table from calls that spill in the working. `shown` gives a cell's formula from its result.
   * Returns a function that spills one more result.
   */
  protected putSpills(
    whatIf: WhatIf,
    { body, values }: WhatIfBody,
    callOf: (name: ResultName, policy: Policy) => string,
    shown: (scope: Scope, found: string) => string,
  ): (name: ResultName, policy: Policy) => Spill {
    const { layout, working } = this.sheet;
    const spill = (name: ResultName, policy: Policy): Spill => {
      const at = working.columns([`${policy} ${name}`, ...Array<string>(body.columns - 1).fill("")]);
      layout.put(at, [[{ formula: callOf(name, policy), cached: "" }]]);
      return (down, across) => absoluteAddress(area(at.row + down, at.column + across));
    };
    const {
      result,
      inputs: { policy },
    } = whatIf;
    const spills: Record<string, Spill> =
      result === "gain"
        ? { status: spill("status", "NP"), prProfit: spill("profit", "PR"), npProfit: spill("profit", "NP") }
        : { status: spill("status", policy), found: spill(result, policy) };
    const cellAt = (down: number, across: number, cached: Value): Formula => {
      const scope = scopeAt(this.sheet, whatIf, body, down, across);
      for (const [name, cells] of Object.entries(spills))
        scope.alias(name, { formula: cells(down, across), cached: "" });
      // After a bad input nothing spills, and an empty cell would read as 0.
      return {
        formula: shown(scope, `IF(status="",NA(),${result === "gain" ? PLAN_GAIN : "found"})`),
        cached,
      };
    };
    layout.put(
      body,
      values.map((row, down) => row.map((cached, across) => cellAt(down, across, cached))),
    );
    return spill;
  }
}

/** The address of a spilled cell, by its place in the table. */
type Spill = (down: number, across: number) => string;

/** The share of NP's profit that PR adds, as `profitGain` has it. */
export const PLAN_GAIN = `IF(npProfit>0,IF(ABS(prProfit-npProfit)>${literal(SAME_PROFIT)}*MAX(prProfit,npProfit),(prProfit-npProfit)/npProfit,0),NA())`;
