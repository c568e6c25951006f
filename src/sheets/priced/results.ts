import type { SituationInput } from "../../input/arguments.ts";
import { compare } from "../../model/paper/comparison.ts";
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { preempts } from "../../portable/frontier-steps.ts";
import { GAIN_SOURCES, GAIN_STEP, PROFIT } from "../../portable/optimum-steps.ts";
import { literal, type Step, step, stepsFor } from "../../portable/step.ts";
import { RESULT_NAMES } from "../../portable/table.ts";
import { type Described, GAIN, QUANTITIES, type QuantityName } from "../../report/pricing/quantities.ts";
import type { Value } from "../../report/value.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import type { Area, Cell, Formula, Position } from "../description.ts";
import { formatFor } from "../tools/number-format.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import { LOOKS, policyHeader } from "../tools/theme.ts";

export const MARKET: readonly SituationInput[] = ["lp", "mu", "a", "b", "c"];

/** A call of the add-in on named cells, with the result that it will give. */
export function call(scope: Scope, id: string, parameters: readonly string[], cached: Value): Formula {
  return { formula: `QP.${id}(${scope.addresses(parameters.join(","))})`, cached };
}

export function scenarioParameters(policy: Policy): string[] {
  return [...MARKET, "Sp", literal(policy), "scv", "servers"];
}

/** For each policy, a scope that names every one of the RESULT_NAMES. A portable sheet also gets `moreSteps`. */
export function solveInCells(sheet: PricedSheet, moreSteps: readonly Step[] = []): PolicyScopes {
  const { inputs, situation, table, working } = sheet;
  const scopes = { PR: inputs.inner(), NP: inputs.inner() };
  if (sheet.kind === "portable") {
    for (const policy of POLICIES) scopes[policy].constant("preempts", preempts(policy));
    const flag = step("preempts", "Is service interrupted?", "preempts");
    const wanted = [...RESULT_NAMES, ...moreSteps.map(({ name }) => name)];
    const needed = stepsFor(wanted, [...table.frontier, ...table.optimum, ...moreSteps]);
    const steps = working.list("Working", [flag, ...needed], scopes);
    POLICIES.forEach((policy, index) =>
      restOnAll(scopes[policy], area(steps.row, steps.column + index, steps.rows)),
    );
    return scopes;
  }
  const comparison = compare(situation);
  for (const policy of POLICIES) {
    for (const [name, { id, of }] of Object.entries(QUANTITIES)) {
      scopes[policy].alias(name, call(inputs, id, scenarioParameters(policy), of(comparison[policy])));
    }
    nameProfit(scopes[policy]);
  }
  return scopes;
}

/** The add-in's functions take no cost, so their profit is the revenue. */
function nameProfit(scope: Scope): void {
  scope.alias(PROFIT.name, scope.formula("revenue"));
}

/**
 * After trying a value in a Data Table, LibreOffice restores only the cells that the result then reads. A step
 * that IF skips would keep the tried value and spoil other results, so every result first reads them all.
 */
function restOnAll(scope: Scope, steps: Area): void {
  for (const name of RESULT_NAMES) {
    const { formula, cached } = scope.formula(name);
    scope.alias(name, {
      formula: `IF(COUNT(${areaAddress(steps, absoluteAddress)})>0,${formula},NA())`,
      cached,
    });
  }
}

export function gainOf(outer: Scope, scopes: PolicyScopes): Formula {
  return bothPolicies(outer, scopes, GAIN_SOURCES).formula(GAIN_STEP.formula);
}

/** A table of both policies' results and the gain: labels from `at`, figures from `figures` columns further on. */
export class ResultTable {
  private readonly sheet: PricedSheet;
  private readonly at: Position;
  private readonly figures: number;
  /** What each row holds, from the first under the header. */
  readonly described: Described[] = [];

  constructor(sheet: PricedSheet, at: Position, figures: number, heading: string) {
    this.sheet = sheet;
    this.at = at;
    this.figures = figures;
    sheet.layout.put(at, [[heading]]);
    sheet.layout.style(area(at.row, at.column, 1, figures), LOOKS.header, { wrap: false });
    POLICIES.forEach((policy, index) =>
      sheet.layout.put(
        area(at.row, at.column + figures + index),
        [[policy]],
        policyHeader(policy),
        LOOKS.right,
      ),
    );
  }

  /** From here on the scopes name these cells, so that nothing is worked out twice. */
  addResults(scopes: PolicyScopes, names: readonly QuantityName[]): void {
    for (const name of names) {
      const cells = POLICIES.map((policy) => scopes[policy].formula(name));
      const { row, column } = this.add(QUANTITIES[name], cells);
      POLICIES.forEach((policy, index) =>
        scopes[policy].name(name, area(row, column + index), scopes[policy].formula(name)),
      );
    }
    if (this.sheet.kind !== "portable") Object.values(scopes).forEach(nameProfit);
    this.add(GAIN, [gainOf(this.sheet.inputs, scopes)]);
  }

  /** Returns the place of the row's first figure. */
  add(described: Described, cells: readonly Cell[]): Position {
    const { layout } = this.sheet;
    const row = this.at.row + this.described.push(described);
    layout.put(area(row, this.at.column), [[described.label]]);
    layout.style(area(row, this.at.column, 1, this.figures + POLICIES.length), LOOKS.body);
    const numberFormat = formatFor(described.kind, cells);
    const figures = layout.put(area(row, this.at.column + this.figures), [cells], LOOKS.right, {
      numberFormat,
    });
    layout.fadeGaps(figures);
    return figures;
  }

  /** The cell of a result that has been added. */
  positionOf(policy: Policy, name: QuantityName): Position {
    const row = this.at.row + 1 + this.described.indexOf(QUANTITIES[name]);
    return { row, column: this.at.column + this.figures + POLICIES.indexOf(policy) };
  }
}
