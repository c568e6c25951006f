// The results of the paper's closed form, as values or as calls of its own functions, such as QP.PRICE.
import { stress } from "../../assessment/stress.ts";
import { NOTHING } from "../../format/numbers.ts";
import { type Table, Unavailable, type Value } from "../../format/value.ts";
import type { PaperInputName } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { compare, frontiersOf } from "../../model/paper/comparison.ts";
import { isSale, solve } from "../../model/paper/optimum.ts";
import { REGIMES } from "../../model/paper/regimes.ts";
import { IS_EXACT } from "../../portable/checks.ts";
import { GAIN_SOURCES, GAIN_STEP } from "../../portable/optimum-steps.ts";
import { type FormulaStep, literal } from "../../portable/step.ts";
import { whileStable } from "../../portable/stress-steps.ts";
import {
  PAPER_RESULT_NAMES,
  type PaperResultName,
  type ResultDescription,
  type ResultName,
  RESULTS,
} from "../../report/plan/results.ts";
import type { WhatIf } from "../../report/plan/what-if.ts";
import { breakpointsTable } from "../../report/pricing/tables.ts";
import { sweepTable } from "../../report/pricing/sweep-table.ts";
import { NEEDS_SIMULATION, whyNoSale } from "../../report/reasons.ts";
import type { Area, Formula, Position } from "../description.ts";
import { sentenceIf } from "../priced/headline.ts";
import { ResultTable } from "../priced/result-table.ts";
import { axisCells, unlessBroken } from "../priced/two-way-table.ts";
import { gainCells, policyCells } from "../sweep/columns.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { bothPolicies, type PolicyScopes, Scope } from "../tools/scope.ts";
import { COLOURS } from "../tools/theme.ts";
import { type FilledWhatIf, ResultProvider, type SweepFrame, type WhatIfBody } from "./provider.ts";

const MARKET: readonly PaperInputName[] = ["lp", "mu", "a", "b", "c"];

type Solved = PaperResultName | "profit";

/** In place of a unit. With a cost, the shadow price is that of the profit. */
const GLOSSES: Partial<Record<Solved, string>> = {
  rate: "new customers per time unit",
  revenue: "per time unit",
  profit: "per time unit",
  secondaryWait: "mean, in time units",
  primaryWait: "mean, in time units",
  beta: "0: current customers first; ∞: new ones first",
  shadowPrice: "extra profit for each time unit added to the promise",
  regime: "who goes first, and whether the promise binds",
};

/** Several pre-emptive servers have no formula for β, but it is below 1 just where new customers wait longer. */
const BETA_OR_ITS_SIDE =
  'IF(AND(servers>1,regime="dynamic"),IFERROR(beta,IF(secondaryWait>Sp,"below 1","above 1")),beta)';

/** An estimate that is off. Its `row` names the inputs as they turn out to be, and the spare capacity. */
export interface StressCase {
  readonly label: string;
  readonly input: "lp" | "mu";
  readonly change: number;
  readonly row: Scope;
}

/** It writes calls for single results, of which a sheet of values keeps only what they give. */
export class ClosedForm extends ResultProvider<Solved> {
  /** The paper's functions take no cost, so their profit is the revenue. */
  readonly takesCost: boolean = false;

  /** Has the scopes name every result. Formulas also work out `moreSteps`. */
  solve(_moreSteps?: readonly FormulaStep[]): void;
  solve(): void {
    const comparison = compare(this.sheet.inputs);
    for (const policy of POLICIES) {
      for (const name of PAPER_RESULT_NAMES) {
        const { id, of } = RESULTS[name].paper;
        const cell = call(this.sheet.inputCells, id, parametersFor(policy), of(comparison[policy]));
        for (const alias of this.namesOf(name)) this.scopes[policy].alias(alias, cell);
      }
    }
  }

  protected result(name: Solved, policy: Policy): Formula {
    const formula = name === "beta" && policy === "PR" ? BETA_OR_ITS_SIDE : name;
    return this.ifCovered(policy, this.scopes[policy].formula(formula));
  }

  protected namesOf(name: Solved): readonly string[] {
    return name === "revenue" ? [name, "profit"] : [name];
  }

  protected override describe(name: Solved): ResultDescription {
    return { ...RESULTS[name], ...(GLOSSES[name] && { unit: GLOSSES[name] }) };
  }

  covers(policy: Policy): boolean {
    return policy === "NP" || this.sheet.inputs.scv === 1;
  }

  ifCovered(policy: Policy, cell: Formula): Formula {
    if (policy === "NP") return cell;
    return this.sheet.inputCells.inner().alias("result", cell).formula('IF(IFERROR(scv=1,1),result,"")');
  }

  addGain(table: ResultTable): void {
    this.addGainRow(table, this.ifCovered("PR", gainOf(this.scopes)));
  }

  lowestPromise(): Formula {
    const { inputCells, inputs } = this.sheet;
    return call(inputCells, "MIN_SP", ["lp", "mu", "scv", "servers"], frontiersOf(inputs).NP.lowest);
  }

  /** For each regime, the promises at which it starts and ends. */
  regimeBounds(policy: Policy): Formula[][] {
    const [header = [], ...rows] = breakpointsTable({ ...this.sheet.inputs, policy });
    const spill = this.spillBreakpoints(policy, header) ?? area(0, 0);
    return rows.slice(0, REGIMES.length).map((row, down) =>
      row.slice(1, 3).map((value, across) => {
        const cell = new Scope();
        cell.name("bound", area(spill.row + 1 + down, spill.column + 1 + across), value);
        // After a bad input nothing spills, and an empty cell would read as 0.
        return cell.formula(orDash(`IF(bound="","${NOTHING}",bound)`));
      }),
    );
  }

  protected spillBreakpoints(policy: Policy, header: Table[number]): Position | undefined;
  protected spillBreakpoints(): undefined {
    return undefined;
  }

  /** The capacity that the policy's optimum leaves unused. */
  spare(policy: Policy): Formula {
    const optimum = solve({ ...this.sheet.inputs, policy });
    const formula = this.scopes[policy].addresses("IF(ISNUMBER(price),servers*mu-lp-rate,NA())");
    return { formula, cached: isSale(optimum) ? optimum.spare : whyNoSale(optimum) };
  }

  /** The current customers' wait in each case, while the optimum's rate and β are held. */
  stressedWaits(policy: Policy, cases: readonly StressCase[]): Formula[] {
    const inputs = { ...this.sheet.inputs, policy };
    const optimum = solve(inputs);
    const waitIn = ({ input, change }: StressCase): Value => {
      if (!isSale(optimum)) return whyNoSale(optimum);
      if (optimum.beta === undefined) return NEEDS_SIMULATION;
      const { verdict, figure } = stress(inputs, { ...optimum, beta: optimum.beta }, input, change);
      return verdict === "overloaded" ? new Unavailable("The queue grows without end.") : figure;
    };
    const wait = whileStable(`QP.WAIT_P(stressedLp,rate,stressedMu,beta,${literal(policy)},scv,servers)`);
    return cases.map((one) => ({ formula: one.row.addresses(wait), cached: waitIn(one) }));
  }

  putSweep(frame: SweepFrame, promises: readonly number[] | undefined): Table {
    return this.putRows(frame, this.sweepRows(frame, promises));
  }

  protected sweepRows({ columns }: SweepFrame, promises: readonly number[] | undefined): Table {
    const rows = sweepTable(this.sheet.inputs, promises).slice(1);
    if (this.covers("PR")) return rows;
    return rows.map((row) =>
      row.map((value, at) => (at === 0 || columns[at]?.result?.policy === "NP" ? value : "")),
    );
  }

  /** Says why some cells of a what-if table have no result, once an edit takes them beyond the closed form. */
  protected liveCaveat(whatIf: WhatIf, body: Area): Formula {
    const { inputCells } = this.sheet;
    const scope = inputCells.inner();
    for (const name of ["least", "most"]) scope.alias(name, inputCells.formula("scv"));
    for (const { input, values, cells } of axisCells(whatIf, body)) {
      const [range, numbers] = [areaAddress(cells, absoluteAddress), values.map(Number)];
      const most = { formula: `MAX(${range})`, cached: Math.max(...numbers) };
      if (input === "servers") scope.alias("servers", most);
      if (input !== "scv") continue;
      scope.alias("most", most).alias("least", { formula: `MIN(${range})`, cached: Math.min(...numbers) });
    }
    return scope.formula(sentenceIf("AND(servers>1,OR(least<>1,most<>1))", IS_EXACT.otherwise));
  }
}

export class ClosedFormCalls extends ClosedForm {
  protected override spillBreakpoints(policy: Policy, header: Table[number]): Position {
    const { inputCells, layout, working } = this.sheet;
    const parameters = [...MARKET, literal(policy), "scv", "servers"];
    return layout.put(working.take(header.length), [
      [call(inputCells, "BREAKPOINTS", parameters, header[0] ?? "")],
    ]);
  }

  override putSweep(frame: SweepFrame, promises: readonly number[] | undefined): Table {
    const { inputCells, layout } = this.sheet;
    const table = { ...frame, rows: this.sweepRows(frame, promises) };
    const parameters = [...MARKET, promises ? this.putPromises(frame, promises) : '""', "scv", "servers"];
    layout.put(area(frame.first.row - 1, frame.first.column), [
      [call(inputCells, "SWEEP", parameters, "Sp")],
    ]);
    // QP.SWEEP fills PR's columns with errors where it does not apply, so they are hidden.
    for (const cells of [policyCells(table, "PR"), gainCells(table)])
      layout.highlight(cells, inputCells.addresses("scv<>1"), { colour: COLOURS.white });
    return table.rows;
  }

  override putWhatIf(whatIf: WhatIf, table: WhatIfBody): FilledWhatIf {
    // The column of values broadcasts against the row.
    const axes = this.sheet.inputCells.inner();
    for (const { input, cells } of axisCells(whatIf, table.body))
      axes.alias(input, { formula: areaAddress(cells, absoluteAddress), cached: "" });
    const callOf = (name: ResultName, policy: Policy): string => {
      const own = name === "status" ? "regime" : name === "profit" ? "revenue" : (name as PaperResultName);
      return call(axes, RESULTS[own].paper.id, parametersFor(policy), "").formula;
    };
    this.putSpills(whatIf, table, callOf, (scope, found) =>
      scope.addresses(`IF(${IS_EXACT.holds},${unlessBroken("status", found)},NA())`),
    );
    return { caveat: this.liveCaveat(whatIf, table.body) };
  }
}

/** A call of the add-in on named cells, with the result that it will give. */
function call(scope: Scope, id: string, parameters: readonly string[], cached: Value): Formula {
  return { formula: `QP.${id}(${scope.addresses(parameters.join(","))})`, cached };
}

function parametersFor(policy: Policy): string[] {
  return [...MARKET, "Sp", literal(policy), "scv", "servers"];
}

export function gainOf(scopes: PolicyScopes): Formula {
  return bothPolicies(scopes.NP, scopes, GAIN_SOURCES).formula(GAIN_STEP.formula);
}

export const orDash = (formula: string): string => `IFERROR(${formula},"${NOTHING}")`;
