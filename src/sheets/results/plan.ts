// The results of a plan under any terms, as values or as calls of QP.PLAN and QP.PLAN_SWEEP.
import type { Table, Value } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import type { Policy } from "../../model/inputs.ts";
import { bothPlans, type Plans } from "../../model/plan/comparison.ts";
import { planGrid } from "../../model/plan/grid.ts";
import { hasOwnService, isQuote } from "../../model/plan/inputs.ts";
import { literal } from "../../portable/step.ts";
import { EXACT } from "../../report/plan/accuracy.ts";
import { type ResultName, RESULTS } from "../../report/plan/results.ts";
import {
  aboutBaseServers,
  approximationsInBoth,
  planSweepRow,
  profitGain,
  sweepColumnsFor,
  sweptResults,
  whyOnlyNp,
} from "../../report/plan/sweep.ts";
import { STILL_KNOWN, type WhatIf } from "../../report/plan/what-if.ts";
import type { Cell, Formula } from "../description.ts";
import { FRAGILITY, putHeadline, sentenceIf } from "../priced/headline.ts";
import { copyOf } from "../priced/input-block.ts";
import { ResultTable } from "../priced/result-table.ts";
import { ROWS } from "../priced/source.ts";
import { hasFurtherTerms } from "../priced/terms.ts";
import { axisCells, BROKEN } from "../priced/two-way-table.ts";
import { cellsOf, isStandardSweep, policyCells, type SweepTable } from "../sweep/columns.ts";
import { absoluteAddress, address, area, areaAddress } from "../tools/address.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { longestOf } from "../tools/working.ts";
import {
  type FilledWhatIf,
  PLAN_GAIN,
  ResultProvider,
  type SweepFrame,
  type WhatIfBody,
} from "./provider.ts";

const CAVEAT_ROWS = { short: 2, long: 5 };

/** In characters. */
const CAVEAT_LINE = 115;

const NO_RESULTS = "There are no results for these inputs. Point at an error to see why.";

const BLANK: Formula = { formula: '""', cached: "" };

const ONLY_CURRENT_FIRST = "Where scv is not 1, pre-emption (PR) always serves current customers first.";

/** A formula for what there is to say about the columns of pre-emption. */
function aboutPreemption(inputs: PlanInputsWithUnits): string {
  const unlike =
    hasOwnService(inputs) &&
    "Where handling times differ, pre-emption (PR) always serves current customers first.";
  const sentence = whyOnlyNp(inputs) ?? unlike;
  return sentence ? literal(`${sentence} `) : sentenceIf("scv<>1", ONLY_CURRENT_FIRST);
}

export class PlanValues extends ResultProvider<ResultName> {
  private solved: Plans | undefined;

  protected get plans(): Plans {
    return (this.solved ??= bothPlans(this.sheet.inputs));
  }

  /** A sheet of values keeps only what a formula gives. */
  protected result(name: ResultName, policy: Policy): Formula {
    const best = this.plans[policy];
    return best
      ? { formula: "NA()", cached: RESULTS[name].of({ ...this.sheet.inputs, policy }, best) }
      : BLANK;
  }

  decision(policy: Policy): Formula {
    return this.result("decision", policy);
  }

  protected namesOf(name: ResultName): readonly string[] {
    return [name === "status" ? "regime" : name];
  }

  covers(policy: Policy): boolean {
    return this.sheet.policies.includes(policy);
  }

  ifCovered(policy: Policy, cell: Formula): Formula {
    return this.covers(policy) ? cell : BLANK;
  }

  putSweep(frame: SweepFrame, promises: readonly number[] = planGrid(this.sheet.inputs)): Table {
    const { inputs } = this.sheet;
    const columns = sweepColumnsFor(inputs);
    return this.putRows(
      frame,
      promises.map((Sp) => planSweepRow(inputs, Sp, columns)),
    );
  }

  /** What is approximate in each row of the sweep, which is in the column after its last. */
  sweepNotes(table: SweepTable): Formula[] {
    const { row, column } = cellsOf(table, table.columns.length);
    return table.rows.map((cells, down) => ({
      formula: address(area(row + down, column)),
      cached: cells.at(-1) ?? "",
    }));
  }

  /**
   * Compares the policies, and says under the table and the inputs what to bear in mind. The table must hold the
   * results that the headline reads. Returns the next row.
   */
  conclude(table: ResultTable, columns: number, notes: readonly Formula[] = [], remark = BLANK): number {
    const { sheet } = this;
    const scope = putHeadline(sheet, this.scopes, this.fewestServers());
    const { inputs } = sheet;
    // Quotes are compared by their floors.
    if (this.covers("PR") && !isQuote(inputs)) {
      this.addGainRow(table, { formula: scope.addresses(PLAN_GAIN), cached: profitGain(inputs, this.plans) });
      table.add(RESULTS.breakEven, [this.result("breakEven", "PR")]);
    }
    scope.alias("caveat", this.caveat(notes)).alias("remark", remark);
    const base = aboutBaseServers(inputs);
    const caveats = [
      "remark",
      aboutPreemption(inputs),
      ...(base ? [literal(`${base} `)] : []),
      FRAGILITY,
      "caveat",
    ].join("&");
    const cell = scope.formula(`IF(IFERROR(npRegime<>"",0),${caveats},${literal(NO_RESULTS)})`);
    const rows = Math.max(
      CAVEAT_ROWS[sheet.method.isLive || scope.value("caveat") !== "" ? "long" : "short"],
      Math.ceil((cell.cached as string).length / CAVEAT_LINE),
    );
    const where = area(Math.max(table.end, sheet.inputsEnd), 0, rows, columns);
    sheet.layout.paragraph(where, cell, STYLES.note, STYLES.warning, { verticalAlign: "center" });
    return where.row + rows;
  }

  protected fewestServers(): Formula {
    return this.result("fewestServers", "NP");
  }

  /** What is approximate, here or in the rest of the sheet, whose `notes` say so. */
  protected caveat(notes: readonly Formula[]): Formula {
    const own = approximationsInBoth(this.sheet.inputs, this.plans).join(" ");
    return { formula: '""', cached: longestOf([own, ...notes.map(({ cached }) => cached as string)]) };
  }
}

export class PlanCalls extends PlanValues {
  private readonly copies: Partial<Record<Policy, string>> = {};

  /** The inputs in view. Further terms may need the units and the policy too, which only a copy has. */
  private get block(): string {
    const { inputs, cells } = this.sheet;
    if (hasFurtherTerms(inputs)) return this.copy(inputs.policy);
    return areaAddress(area(ROWS.tables + 1, 0, cells.size, 2), absoluteAddress);
  }

  /** A copy of the inputs in the working, with a policy and the units, so that a call is free to vary two others. */
  private copy(policy: Policy): string {
    const { cells, inputs, layout, working } = this.sheet;
    const units = Object.entries(inputs.units).filter(
      ([name, value]) => name in TERMS && value !== undefined,
    );
    const rows: Cell[][] = [
      ...[...cells].map(([name, { reference, value }]) => [name, copyOf(reference, value)]),
      ["policy", policy],
      ...(units as [string, string | number][]),
    ];
    return (this.copies[policy] ??= areaAddress(
      layout.put(working.columns([`Inputs, ${policy}`, "Value"]), rows),
      absoluteAddress,
    ));
  }

  protected override result(name: ResultName, policy: Policy): Formula {
    if (!this.covers(policy)) return BLANK;
    // The decision's words need the units.
    const block = name === "decision" ? this.copy(policy) : this.block;
    return {
      ...super.result(name, policy),
      formula: `QP.PLAN(${block},${literal(name)},"policy",${literal(policy)})`,
    };
  }

  /** The call gets a cell of its own, so that the headline holds none. */
  protected override fewestServers(): Formula {
    const [{ layout, working }, call] = [this.sheet, super.fewestServers()];
    return {
      ...call,
      formula: absoluteAddress(layout.put(working.columns([RESULTS.fewestServers.label]), [[call]])),
    };
  }

  protected override caveat(notes: readonly Formula[]): Formula {
    const { layout, working } = this.sheet;
    const calls = this.sheet.policies.map((policy) => this.result("accuracy", policy));
    const { row, column } = layout.put(
      working.columns(["Accuracy"]),
      calls.map((call) => [call]),
    );
    const own = calls.map(({ cached }, down) =>
      unlessExact(absoluteAddress(area(row + down, column)), cached),
    );
    return working.longest("What is approximate", [...own, ...notes]);
  }

  override putSweep(frame: SweepFrame, promises?: readonly number[]): Table {
    const [{ layout, inputs }, { first, columns }] = [this.sheet, frame];
    const rows = likelyRows(inputs, promises ?? planGrid(inputs));
    if (!isStandardSweep(inputs)) return this.putOwnColumns({ ...frame, rows });
    const list = promises ? `,${this.putPromises(frame, promises)}` : "";
    layout.put(area(first.row - 1, first.column), [
      [{ formula: `QP.PLAN_SWEEP(${this.block}${list})`, cached: "Sp" }],
    ]);
    // The overview gives the note once.
    layout.style(area(first.row - 1, first.column + columns.length, rows.length + 1), {
      colour: COLOURS.white,
    });
    return rows;
  }

  /** QP.PLAN_SWEEP cannot gain columns, so the promises are typed, and QP.PLAN spills each policy's results at them. */
  private putOwnColumns(table: SweepTable): Table {
    const { layout, working, inputs, policies } = this.sheet;
    this.putRows(table, []);
    const promises = table.rows.map((row) => row.slice(0, 1));
    this.sheet.allowTyping(layout.put(table.first, promises), "Sp");
    const names = sweptResults(inputs);
    const { row, column } = working.columns(names);
    const wanted = areaAddress(area(row - 1, column, 1, names.length), absoluteAddress);
    for (const policy of policies)
      layout.put(policyCells(table, policy), [[this.atPromises(table, policy, wanted)]]);
    return table.rows;
  }

  private atPromises(table: SweepTable, policy: Policy, results: string): Formula {
    const promises = areaAddress(cellsOf(table, 0), absoluteAddress);
    return { formula: `QP.PLAN(${this.copy(policy)},${results},"Sp",${promises})`, cached: "" };
  }

  override sweepNotes(table: SweepTable): Formula[] {
    const { layout, working, inputs } = this.sheet;
    if (isStandardSweep(inputs)) return super.sweepNotes(table);
    // PR's plan has every approximation that NP's has.
    const call = this.atPromises(table, this.covers("PR") ? "PR" : "NP", literal("accuracy"));
    const { row, column } = layout.put(working.columns(["Accuracy at each promise"]), [[call]]);
    return table.rows.map((_, down) => unlessExact(absoluteAddress(area(row + down, column)), ""));
  }

  override putWhatIf(whatIf: WhatIf, table: WhatIfBody): FilledWhatIf {
    const { result, inputs } = whatIf;
    const axes = axisCells(whatIf, table.body).map(
      ({ input, cells }) => `${literal(input)},${areaAddress(cells, absoluteAddress)}`,
    );
    const isStillKnown = STILL_KNOWN.some((name) => name === result);
    const spill = this.putSpills(
      whatIf,
      table,
      (name, policy) => `QP.PLAN(${this.copy(policy)},${literal(name)},${axes.join()})`,
      (scope, found) =>
        scope.addresses(isStillKnown ? found : `IF(status="infeasible",${literal(BROKEN)},${found})`),
    );
    // PR's plan has every approximation that NP's has.
    const accuracy = spill("accuracy", result === "gain" ? "PR" : inputs.policy);
    const notes = table.values.flatMap((row, down) =>
      row.map((_, across) => unlessExact(accuracy(down, across), "")),
    );
    return { caveat: this.sheet.working.longest("What is approximate", notes) };
  }
}

function unlessExact(reference: string, accuracy: Value): Formula {
  return {
    formula: `IF(${reference}=${literal(EXACT)},"",${reference})`,
    cached: accuracy === EXACT ? "" : accuracy,
  };
}

const SAMPLES = 12;

/** The add-in works the rows out itself. A few of them are enough to choose the number formats and the legends. */
function likelyRows(inputs: PlanInputsWithUnits, promises: readonly number[]): Table {
  const stride = Math.ceil(promises.length / SAMPLES);
  const columns = sweepColumnsFor(inputs);
  let results: Table[number] = [];
  return promises.map((Sp, index) => {
    if (index < 3 || index % stride === 0 || index === promises.length - 1) {
      results = planSweepRow(inputs, Sp, columns).slice(1);
    }
    return [Sp, ...results];
  });
}
