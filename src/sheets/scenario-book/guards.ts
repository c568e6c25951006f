// A row whose formulas are missing, or were pasted over, cannot report that itself. Conditional formats and the
// warning above the table survive a paste, so they compare each visible cell with its copy in the working.
import { literal } from "../../portable/step.ts";
import type { Formula } from "../description.ts";
import { differs } from "../tools/out-of-date.ts";
import { type Columns, onThisRow } from "./columns.ts";
import { SHOWN_NAMES } from "./results.ts";

const copiesIn = ({ inputs }: Columns): (readonly [visible: string, copy: string])[] => [
  ...inputs.map((name) => [`input_${name}`, `typed_${name}`] as const),
  ...SHOWN_NAMES.map((name) => [`result_${name}`, `shown_${name}`] as const),
];

/** Holds for a scenario's row, and not for a remark or a total. `cell` reads a column. */
function isScenario(cell: (name: string) => string): string {
  return `(${cell("place")}<>"")+(${cell("input_lp")}<>"")*(${cell("input_Sp")}<>"")>0`;
}

/** A condition for a conditional format: this row differs from its working. */
export function isOutOfDate(columns: Columns): string {
  const tests = copiesIn(columns).map(
    ([visible, copy]) =>
      `IFERROR(${differs({ reference: onThisRow(visible), copy: onThisRow(copy) })},FALSE)`,
  );
  return `AND(${isScenario(onThisRow)},OR(${tests.join()}))`;
}

/** The number of the last such row, or 0. */
export function lastOutOfDate(columns: Columns): Formula {
  const tests = copiesIn(columns).map(([visible, copy]) => {
    const reference = `IF(ISREF(table_${visible}),table_${visible},table_${copy})`;
    return `(${differs({ reference, copy: `table_${copy}` })})`;
  });
  const isWrong = `(${isScenario((name) => `table_${name}`)})*(${tests.join("+")}>0)`;
  const formula = `SUMPRODUCT(MAX(${isWrong}*(ROW(table_place)>ROW(head_place))*ROW(table_place)))`;
  return { formula: columns.addresses(formula, 0), cached: 0 };
}

const NOT_PRICED =
  " is not priced: its formulas are gone. Put its inputs in an empty yellow row, then delete it.";
const HAS_ERROR = "A cell of the table holds an error, or a folded column is gone. Correct it, or undo.";

/** `row` is the address of the cell that holds `lastOutOfDate`. */
export function warning(row: string): Formula {
  return {
    formula: `IFERROR(IF(${row}>0,"Row "&${row}&${literal(NOT_PRICED)},""),${literal(HAS_ERROR)})`,
    cached: "",
  };
}
