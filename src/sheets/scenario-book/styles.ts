// How the columns in view look. Rows differ in size and units, and more are added later, so no format is fitted to them.
import { type Cell, isFormula, type CellStyle } from "../description.ts";
import { STYLES } from "../tools/theme.ts";
import { type Column, type Columns, VISIBLE_COLUMNS } from "./columns.ts";
import { INPUT_NAMES, type InputName } from "./format.ts";
import { termFor } from "./input-steps.ts";

interface ColumnLook {
  readonly width: number;
  readonly header: CellStyle;
  readonly cells: CellStyle;
}

const MONEY = "[>=10000000]0.000E+00;[>=1]#,##0.00;0.00######";
const NUMBER = "[>=1000000]0.000E+00;[>=0.01]#,##0.000;0.0######";

function figure(width: number, numberFormat: string, bold = false): ColumnLook {
  return { width, header: STYLES.right, cells: { ...STYLES.right, numberFormat, bold } };
}

function words(width: number, style: CellStyle): ColumnLook {
  return { width, header: STYLES.indented, cells: { ...STYLES.indented, ...style } };
}

function sentences(width: number, style: CellStyle): ColumnLook {
  return { width, header: { align: "left" }, cells: { wrap: true, ...style } };
}

const TYPED_TEXT: CellStyle = { fill: STYLES.input.fill };

const COLUMN_LOOKS: Readonly<Record<string, ColumnLook>> = {
  input_name: sentences(20, { ...TYPED_TEXT, bold: true }),
  result_rank: figure(5, "0"),
  result_price: figure(12, MONEY),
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

/** General shows as many digits as fit, and changes when a time or a date is typed, which the row then notices. */
export function inputFormat(name: InputName): string {
  return termFor(name).measure === "share" ? "0.0###%" : "General";
}

export function lookOf({ name, heading }: Column): ColumnLook {
  const style = COLUMN_LOOKS[name];
  if (style) return style;
  const input = INPUT_NAMES.find((other) => name === `input_${other}`) ?? "lp";
  const longest = Math.max(
    ...[...heading.split(" "), ...(termFor(input).choices ?? [])].map(({ length }) => length),
  );
  return {
    width: Math.max(termFor(input).measure === "text" ? 5 : 8, longest + 1),
    header: STYLES.right,
    cells: { ...STYLES.input, numberFormat: inputFormat(input) },
  };
}

/** In points. Excel allows no taller row. */
const [LINE_HEIGHT, TALLEST] = [15, 409];

/** Any status that a later change brings fits in two lines. A row does not grow by itself for a formula's text. */
export function heightOf(cells: readonly Cell[], columns: Columns): number {
  const lines = VISIBLE_COLUMNS.map((column) => {
    const { width, cells: style } = lookOf(column);
    const cell = cells[columns.find(column.name) ?? -1] ?? null;
    const text = isFormula(cell) ? cell.cached : cell;
    if (!style.wrap || typeof text !== "string") return 1;
    const perLine = style.bold ? 0.8 * width : width;
    return text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / perLine)), 0);
  });
  return Math.min(TALLEST, LINE_HEIGHT * Math.max(2, ...lines));
}
