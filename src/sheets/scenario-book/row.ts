import type { Value } from "../../format/value.ts";
import type { Cell, Formula } from "../description.ts";
import { Scope } from "../tools/scope.ts";
import { type Columns, type FormulaColumn, RESULT_COLUMNS } from "./columns.ts";
import type { NamedScenario } from "./format.ts";
import { inputCells } from "./inputs.ts";
import { type Standing, UNRANKED } from "./ranking.ts";
import { GAP, SAVED_RESULTS, savedResults } from "./results.ts";

/** A row's cells from column A, under whichever headings the book has, and null under the user's own. */
export function scenarioRow(
  scenario: NamedScenario | undefined,
  row: number,
  columns: Columns,
  standing: Standing = UNRANKED,
): Cell[] {
  const cells: Cell[] = [];
  const put = (name: string, cell: Cell | undefined): void => {
    const column = columns.find(name);
    if (column !== undefined) cells[column] = cell === "" ? null : (cell ?? null);
  };
  // The evaluator cannot read visible cells or other rows, so it is given the results of those formulas.
  const known: Record<string, Value> = {
    ...standing,
    typed_name: scenario?.name ?? "",
    place: row + 1,
    seesFormats: 1,
    dated: "",
    source: scenario ? row + 1 : 0,
  };

  put("input_name", scenario?.name);
  put("saved_name", scenario?.name);
  put("input_note", scenario?.note);
  const typedCells = scenario && inputCells(scenario.inputs);
  for (const name of columns.inputs) {
    put(`input_${name}`, typedCells?.[name]);
    put(`saved_${name}`, typedCells?.[name]);
    known[`typed_${name}`] = typedCells?.[name] ?? "";
  }
  const results = scenario && savedResults(scenario.inputs);
  for (const name of SAVED_RESULTS) {
    put(`solved_${name}`, results && (results[name] ?? GAP));
    known[`kept_${name}`] = results?.[name] ?? GAP;
  }

  const values = new Scope();
  const putFormula = ({ name, formula }: FormulaColumn, cached: Value): void => {
    const cell: Formula = { formula: columns.addresses(formula, row), cached };
    values.alias(name, cell);
    put(name, cell);
  };
  for (const column of columns.working)
    putFormula(column, known[column.name] ?? values.value(column.formula));
  for (const column of RESULT_COLUMNS)
    putFormula(column, values.value(column.name.replace("result_", "shown_")));
  return Array.from(cells, (cell) => cell ?? null);
}
