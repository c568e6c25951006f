// The results of a plan under any terms: as calls of QP.PLAN, or as their values.
import type { Value } from "../../format/value.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { bothPlans, type Plans, SAME_PROFIT } from "../../model/plan/comparison.ts";
import { literal } from "../../portable/step.ts";
import { accuracyOf, EXACT } from "../../report/plan/accuracy.ts";
import { type ResultName, RESULTS } from "../../report/plan/results.ts";
import { approximationsInBoth, profitGain } from "../../report/plan/sweep.ts";
import type { Cell, Formula } from "../description.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import type { PolicyScopes, Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { FRAGILITY, putHeadline, sentenceIf } from "./headline.ts";
import { copyOf } from "./input-block.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import type { ResultTable } from "./result-table.ts";
import { putGain } from "./results.ts";
import { ROWS } from "./source.ts";
import { hasFurtherTerms } from "./terms.ts";

/** The block of inputs for a call. Further terms may need the units and the policy, which are not in view. */
export function inputsAddress(sheet: PricedSheet): string {
  if (sheet.kind === "qp" && hasFurtherTerms(sheet.inputs)) return planBlock(sheet, sheet.inputs.policy);
  return areaAddress(area(ROWS.tables + 1, 0, sheet.cells.size, 2), absoluteAddress);
}

/** A copy of the inputs in the working, with a policy and the units, so that a call is free to vary two others. */
export function planBlock({ cells, inputs, layout, working }: PricedSheet, policy: Policy): string {
  const units = Object.entries(inputs.units).filter(([name, value]) => name in TERMS && value !== undefined);
  const rows: Cell[][] = [
    ...[...cells].map(([name, { reference, value }]) => [name, copyOf(reference, value)]),
    ["policy", policy],
    ...(units as [string, string | number][]),
  ];
  return areaAddress(layout.put(working.columns([`Inputs, ${policy}`, "Value"]), rows), absoluteAddress);
}

/** The share of NP's profit that PR adds, as `profitGain` has it. */
export const PLAN_GAIN = `IF(npProfit>0,IF(ABS(prProfit-npProfit)>${literal(SAME_PROFIT)}*MAX(prProfit,npProfit),(prProfit-npProfit)/npProfit,0),NA())`;

/** Both policies' plans at the promised wait, in a table. */
export class PlanResults {
  readonly plans: Plans;
  readonly table: ResultTable;
  /** Name the cells that have been added. */
  readonly scopes: PolicyScopes;

  private block: string | undefined;

  constructor(table: ResultTable) {
    const { inputs, inputCells } = table.sheet;
    this.table = table;
    this.plans = bothPlans(inputs);
    this.scopes = { PR: inputCells.inner(), NP: inputCells.inner() };
  }

  add(names: readonly ResultName[]): void {
    for (const name of names) {
      const cells = POLICIES.map((policy) => this.call(name, policy));
      const { row, column } = this.table.add(RESULTS[name], cells);
      POLICIES.forEach((policy, index) =>
        this.scopes[policy].name(
          name === "status" ? "regime" : name,
          area(row, column + index),
          cells[index] ?? "",
        ),
      );
    }
  }

  /** The gain, the break-even and the headline. They rest on the status, β, revenue, profit and utilization. */
  private compare(): Scope {
    const { table, scopes, plans } = this;
    const both = putHeadline(table.sheet, scopes, this.fewestServers());
    putGain(table, { formula: both.addresses(PLAN_GAIN), cached: profitGain(plans) });
    table.add(RESULTS.breakEven, [this.call("breakEven", "PR")]);
    return both;
  }

  /** Compares the policies, and says under the table and the inputs what to bear in mind. Returns the next row. */
  conclude(columns: number, more: { notes?: readonly Formula[]; remark?: Formula } = {}): number {
    const { sheet } = this.table;
    const scope = this.compare()
      .alias("caveat", this.caveat(more.notes ?? []))
      .alias("remark", more.remark ?? { formula: '""', cached: "" });
    const cell = scope.formula(`IF(ISNUMBER(npProfit),${PLAN_CAVEATS},${literal(NO_RESULTS)})`);
    const row = Math.max(this.table.end, sheet.inputsEnd);
    const rows = CAVEAT_ROWS[sheet.kind === "qp" || scope.value("caveat") !== "" ? "long" : "short"];
    sheet.layout.paragraph(area(row, 0, rows, columns), cell, STYLES.note, STYLES.warning, {
      verticalAlign: "center",
    });
    return row + rows;
  }

  call(name: ResultName, policy: Policy, block = (this.block ??= inputsAddress(this.table.sheet))): Formula {
    const cached: Value = RESULTS[name].of({ ...this.table.sheet.inputs, policy }, this.plans[policy]);
    return { formula: `QP.PLAN(${block},${literal(name)},"policy",${literal(policy)})`, cached };
  }

  /** The call gets a cell of its own, so that the headline holds none. */
  private fewestServers(): Formula {
    const { kind, layout, working } = this.table.sheet;
    const call = this.call("fewestServers", "NP");
    if (kind === "values") return call;
    const at = layout.put(working.columns([RESULTS.fewestServers.label]), [[call]]);
    return { ...call, formula: absoluteAddress(at) };
  }

  /** What is approximate, here or in the rest of the sheet, whose `notes` say so. */
  private caveat(notes: readonly Formula[]): Formula {
    const { sheet } = this.table;
    const { inputs, kind, working, layout } = sheet;
    if (kind === "values") {
      const texts = [
        approximationsInBoth(inputs, this.plans).join(" "),
        ...notes.map(({ cached }) => cached as string),
      ];
      return {
        formula: '""',
        cached: texts.reduce((most, text) => (text.length > most.length ? text : most)),
      };
    }
    const at = working.columns(["Accuracy"]);
    layout.put(
      at,
      POLICIES.map((policy) => [this.call("accuracy", policy)]),
    );
    const own = POLICIES.map((policy, down) =>
      unlessExact(
        absoluteAddress(area(at.row + down, at.column)),
        accuracyOf({ ...inputs, policy }, this.plans[policy]),
      ),
    );
    return working.longest("What is approximate", [...own, ...notes]);
  }
}

export function unlessExact(reference: string, accuracy: string): Formula {
  return {
    formula: `IF(${reference}=${literal(EXACT)},"",${reference})`,
    cached: accuracy === EXACT ? "" : accuracy,
  };
}

const CAVEAT_ROWS = { short: 2, long: 5 };

const NO_RESULTS = "There are no results for these inputs. Point at an error to see why.";

const PLAN_CAVEATS = [
  "remark",
  sentenceIf("scv<>1", "Where scv is not 1, pre-emption (PR) always serves current customers first."),
  FRAGILITY,
  "caveat",
].join("&");
