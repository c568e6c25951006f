// One scenario's row: its cells, and how each of the visible ones is formatted.
import type { Value } from "../../format/value.ts";
import {
  type Area,
  type Cell,
  type CellStyle,
  type Formula,
  isFormula,
  type Validation,
} from "../description.ts";
import { address } from "../tools/address.ts";
import { Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { type Column, type Columns, type FormulaColumn, RESULT_COLUMNS } from "./columns.ts";
import { isStandard, type NamedScenario } from "./format.ts";
import { howToFill } from "./input-steps.ts";
import { inputCells, takesNumber, termFor } from "./inputs.ts";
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

interface ColumnStyle {
  readonly width: number;
  readonly header: CellStyle;
  readonly cells: CellStyle;
}

// Rows differ in size and units, and more are added later, so no number format is fitted to them.
const MONEY = "[>=10000000]0.000E+00;[>=1]#,##0.00;0.00######";
/** A price is already rounded, and shows every digit that it has. */
const PRICE = "[>=10000000]0.000E+00;[>=1]#,##0.00####;0.00######";
const NUMBER = "[>=1000000]0.000E+00;[>=0.01]#,##0.000;0.0######";

function figure(width: number, numberFormat: string, bold = false): ColumnStyle {
  return { width, header: STYLES.right, cells: { ...STYLES.right, numberFormat, bold } };
}

function words(width: number, style: CellStyle): ColumnStyle {
  return { width, header: STYLES.indented, cells: { ...STYLES.indented, ...style } };
}

function sentences(width: number, style: CellStyle): ColumnStyle {
  return { width, header: { align: "left" }, cells: { wrap: true, ...style } };
}

const TYPED_TEXT: CellStyle = { fill: STYLES.input.fill };

const COLUMN_STYLES: Readonly<Record<string, ColumnStyle>> = {
  input_name: sentences(20, { ...TYPED_TEXT, bold: true }),
  result_rank: figure(5, "0"),
  result_price: figure(12, PRICE),
  result_profit: figure(12, MONEY, true),
  result_profitIn: words(19, STYLES.note),
  result_status: sentences(50, STYLES.note),
  result_rate: figure(11, NUMBER),
  result_secondaryWait: figure(11, NUMBER),
  result_waitIn: words(7, STYLES.note),
  result_beta: figure(11, NUMBER),
  result_utilization: figure(10, "[=0]0%;[>0.9999]0.0000%;0.00%"),
  input_note: sentences(26, { ...STYLES.note, ...TYPED_TEXT }),
};

export function styleOf({ name, heading, input }: Column): ColumnStyle {
  if (!input) return COLUMN_STYLES[name] ?? figure(8, "General");
  const { choices = [], measure } = termFor(input);
  const longest = Math.max(...[...heading.split(" "), ...choices].map(({ length }) => length));
  return {
    width: Math.max(measure === "text" ? 5 : 8, longest + 1),
    header: STYLES.right,
    // Excel replaces General when a time or a date is typed, which is how the row notices one.
    cells: { ...STYLES.input, numberFormat: measure === "share" ? "0.0###%" : "General" },
  };
}

/** A list for an input that takes only choices, and a number for a standard one that takes only that. */
export function validationsOf({ input }: Column, area: Area): Validation[] {
  if (!input) return [];
  const { choices } = termFor(input);
  const rule = takesNumber(input)
    ? !choices && isStandard(input) && { formula: `ISNUMBER(${address(area)})` }
    : choices && { choices };
  return rule ? [{ area, rule, message: howToFill(input) }] : [];
}

/** In points. Excel allows no taller row. */
const [LINE_HEIGHT, TALLEST] = [15, 409];

/** Any status that a later change brings fits in two lines. A row does not grow by itself for a formula's text. */
export function heightOf(cells: readonly Cell[], columns: Columns): number {
  const lines = columns.visible.map((column) => {
    const { width, cells: style } = styleOf(column);
    const cell = cells[columns.find(column.name) ?? -1] ?? null;
    const text = isFormula(cell) ? cell.cached : cell;
    if (!style.wrap || typeof text !== "string") return 1;
    const perLine = style.bold ? 0.8 * width : width;
    return text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / perLine)), 0);
  });
  return Math.min(TALLEST, LINE_HEIGHT * Math.max(2, ...lines));
}
