// A row whose formulas were never there, or were pasted over, cannot speak for itself. Conditional formats and the
// notice above the table survive that, so they compare each cell in view with its twin in the working.
import { literal } from "../../portable/step.ts";
import type { Formula } from "../description.ts";
import { type Columns, onThisRow } from "./columns.ts";
import { INPUT_NAMES } from "./format.ts";
import { SHOWN_NAMES } from "./results.ts";

const TWINS = [
  ...INPUT_NAMES.map((name) => [`input_${name}`, `typed_${name}`] as const),
  ...SHOWN_NAMES.map((name) => [`result_${name}`, `shown_${name}`] as const),
];

/** Above 0 for a scenario's row, and not for a remark or a total. `cell` reads a column. */
function isScenario(cell: (name: string) => string): string {
  return `(${cell("place")}<>"")+(${cell("input_lp")}<>"")*(${cell("input_a")}<>"")`;
}

/** For a conditional format. */
export const IS_OUT_OF_STEP = `AND(${isScenario(onThisRow)}>0,OR(${TWINS.map(
  ([seen, twin]) => `IFERROR(${onThisRow(seen)}&""<>${onThisRow(twin)}&"",FALSE)`,
).join()}))`;

const DIFFERENCES = TWINS.map(
  ([seen, twin]) => `(IF(ISREF(table_${seen}),table_${seen},table_${twin})&""<>table_${twin}&"")`,
).join("+");

/** The number of the last such row, or 0. */
const LAST_OUT_OF_STEP = `SUMPRODUCT(MAX((${isScenario((name) => `table_${name}`)}>0)*(${DIFFERENCES}>0)
  *(ROW(table_place)>ROW(head_place))*ROW(table_place)))`.replace(/\s+/g, "");

const OUT_OF_STEP =
  " is not priced: its formulas are gone. Put its inputs in an empty yellow row, then delete it.";
const HAS_ERROR = "A cell of the table holds an error, or a folded column is gone. Correct it, or undo.";

export function outOfStep(columns: Columns): Formula {
  return { formula: columns.addresses(LAST_OUT_OF_STEP, 0), cached: 0 };
}

/** `row` is the address of the cell that holds `outOfStep`. */
export function warning(row: string): Formula {
  return {
    formula: `IFERROR(IF(${row}>0,"Row "&${row}&${literal(OUT_OF_STEP)},""),${literal(HAS_ERROR)})`,
    cached: "",
  };
}
