// How the visible columns are formatted. Rows differ in size and units, and more are added later, so no number
// format is fitted to them.
import { type Area, type Cell, type CellStyle, isFormula, type Validation } from "../description.ts";
import { address } from "../tools/address.ts";
import { STYLES } from "../tools/theme.ts";
import type { Column, Columns } from "./columns.ts";
import { isStandard } from "./format.ts";
import { howToFill } from "./input-steps.ts";
import { takesNumber, termFor } from "./inputs.ts";

interface ColumnStyle {
  readonly width: number;
  readonly header: CellStyle;
  readonly cells: CellStyle;
}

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
