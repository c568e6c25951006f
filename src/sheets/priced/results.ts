// The results of the paper's closed form: as portable formulas, as calls of the add-in, or as their values.
import type { Value } from "../../format/value.ts";
import type { PaperInputName } from "../../input/arguments.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { compare } from "../../model/paper/comparison.ts";
import { preempts } from "../../portable/frontier-steps.ts";
import { GAIN_SOURCES, GAIN_STEP, PROFIT } from "../../portable/optimum-steps.ts";
import { type FormulaStep, literal, step, stepsFor } from "../../portable/step.ts";
import { RESULT_NAMES } from "../../portable/table.ts";
import { PAPER_RESULT_NAMES, type PaperResultName, RESULTS } from "../../report/plan/results.ts";
import { GAIN } from "../../report/pricing/gain.ts";
import type { Area, Formula } from "../description.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { SIGNED_SHARE } from "../tools/figure-format.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import type { Figure, ResultTable } from "./result-table.ts";

export const MARKET: readonly PaperInputName[] = ["lp", "mu", "a", "b", "c"];

/** A call of the add-in on named cells, with the result that it will give. */
export function call(scope: Scope, id: string, parameters: readonly string[], cached: Value): Formula {
  return { formula: `QP.${id}(${scope.addresses(parameters.join(","))})`, cached };
}

export function scenarioParameters(policy: Policy): string[] {
  return [...MARKET, "Sp", literal(policy), "scv", "servers"];
}

/** For each policy, a scope that names every one of the RESULT_NAMES. A portable sheet also gets `moreSteps`. */
export function solveInCells(sheet: PricedSheet, moreSteps: readonly FormulaStep[] = []): PolicyScopes {
  const { inputCells, inputs, table, working } = sheet;
  const scopes = { PR: inputCells.inner(), NP: inputCells.inner() };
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
  const comparison = compare(inputs);
  for (const policy of POLICIES) {
    for (const name of PAPER_RESULT_NAMES) {
      const { id, of } = RESULTS[name].paper;
      scopes[policy].alias(name, call(inputCells, id, scenarioParameters(policy), of(comparison[policy])));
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

export function gainOf(scopes: PolicyScopes): Formula {
  return bothPolicies(scopes.NP, scopes, GAIN_SOURCES).formula(GAIN_STEP.formula);
}

export type Solved = PaperResultName | "profit";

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

export function figureOf(name: Solved): Figure {
  return { ...RESULTS[name], ...(GLOSSES[name] && { unit: GLOSSES[name] }) };
}

/** Blank where PR does not apply, which the sheet says once. */
export function ifPreemptible({ inputCells }: PricedSheet, cell: Formula): Formula {
  return inputCells.inner().alias("result", cell).formula('IF(IFERROR(scv=1,1),result,"")');
}

export function ifItApplies(sheet: PricedSheet, policy: Policy, cell: Formula): Formula {
  return policy === "PR" ? ifPreemptible(sheet, cell) : cell;
}

/** Several pre-emptive servers have no formula for β, but it is below 1 just where new customers wait longer. */
const BETA_OR_ITS_SIDE =
  'IF(AND(servers>1,regime="dynamic"),IFERROR(beta,IF(secondaryWait>Sp,"below 1","above 1")),beta)';

/** From here on the scopes name these cells of the add-in's results, so that what follows asks it nothing again. */
export function addResults(table: ResultTable, scopes: PolicyScopes, names: readonly Solved[]): void {
  const { sheet } = table;
  const cellsOf = (name: Solved): Record<Policy, Formula> => ({
    PR: ifPreemptible(sheet, scopes.PR.formula(name === "beta" ? BETA_OR_ITS_SIDE : name)),
    NP: scopes.NP.formula(name),
  });
  for (const [name, cells] of names.map((name) => [name, cellsOf(name)] as const)) {
    const { row, column } = table.add(figureOf(name), [cells.PR, cells.NP]);
    if (sheet.kind === "portable") continue;
    POLICIES.forEach((policy, index) => scopes[policy].name(name, area(row, column + index), cells[policy]));
    if (name === "revenue") Object.values(scopes).forEach(nameProfit);
  }
}

export function putGain(table: ResultTable, gain: Formula): void {
  const { row, column } = table.add({ ...GAIN, unit: "PR profit over NP" }, [gain]);
  table.sheet.layout.style(area(row, column), { numberFormat: SIGNED_SHARE });
}

export function addGain(table: ResultTable, scopes: PolicyScopes): void {
  putGain(table, ifPreemptible(table.sheet, gainOf(scopes)));
}
