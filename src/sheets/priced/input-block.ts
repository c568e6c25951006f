import type { VariedTerm } from "../../assessment/varied.ts";
import { timeUnits } from "../../format/amounts.ts";
import { PAPER_INPUT_NAMES, type PaperInputName } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { termsInUse } from "../../model/plan/inputs.ts";
import { PORTABLE_RULES } from "../../portable/checks.ts";
import { literal } from "../../portable/step.ts";
import { isPaperInput, type Method } from "../cell-kinds.ts";
import type { Area, Cell, Formula, Position } from "../description.ts";
import { absoluteAddress, area } from "../tools/address.ts";
import { inputFormat } from "../tools/figure-format.ts";
import type { Layout } from "../tools/layout.ts";
import { Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { type InputSheet, ROWS } from "./source.ts";
import {
  cellValue,
  hasFurtherTerms,
  inputLabel,
  inputUnit,
  inputValidation,
  paperInputsOf,
  termsRead,
} from "./terms.ts";
import { readableTime, timeInWords } from "./wording.ts";

export function inputPosition(input: PaperInputName): Position {
  return { row: ROWS.tables + 1 + PAPER_INPUT_NAMES.indexOf(input), column: 1 };
}

/** The row under the paper's inputs. */
export const TERMS_ROW = ROWS.tables + 1 + PAPER_INPUT_NAMES.length;

export interface InputLayout {
  /** How many columns the table of inputs spans. */
  readonly inputColumns: number;
  /** The row of a header for the terms, where the rows under the paper's inputs are taken. */
  readonly termsRow?: number | undefined;
  /** The sheet that holds the inputs, which this one then only shows. */
  readonly source?: InputSheet | undefined;
}

export interface InputCell {
  readonly at: Area;
  readonly reference: string;
  readonly value: number | string;
}

/** Writes a label, a value and a unit for each input. Also returns the formulas among them. */
export function putInputs(
  layout: Layout,
  inputs: PlanInputsWithUnits,
  method: Method,
  { inputColumns: columns, termsRow, source }: InputLayout,
): { cells: Map<VariedTerm, InputCell>; formulas: Cell[] } {
  const own = method.isLive ? termsRead(inputs, method) : termsInUse(inputs);
  const terms = source ? [...source.inputCells.keys()].filter((name) => !isPaperInput(name)) : own;
  // Any other rule needs calls that state the policy.
  const rules = method.isPlanned && hasFurtherTerms(inputs) ? undefined : PORTABLE_RULES;
  const putHeader = (row: number, title: string): void => {
    layout.put(area(row, 0), [[source ? `${title}, from ${source.sheetName}` : title, "Value", "Unit"]]);
    layout.style(area(row, 0, 1, columns), STYLES.header, { wrap: false });
    layout.style(area(row, 1), STYLES.right);
    layout.style(area(row, 2), STYLES.indented);
  };
  putHeader(ROWS.tables, "Input");
  if (termsRow !== undefined && terms.length > 0) putHeader(termsRow, "Term");

  const cells = new Map<VariedTerm, InputCell>();
  const formulas: Cell[] = [];
  const putRow = (name: VariedTerm, row: number): void => {
    const [at, value, original] = [area(row, 1), cellValue(inputs, name), source?.inputCells.get(name)];
    const cell = { at, reference: absoluteAddress(at), value };
    const content = original ? copyOf(original, value) : value === "" ? null : value;
    layout.put(area(row, 0), [[inputLabel(name), content, unitOf(inputs, name, cell)]]);
    layout.style(area(row, 0, 1, columns), STYLES.body);
    layout.style(at, STYLES.right, { numberFormat: inputFormat(TERMS[name].measure, value, inputs.units) });
    layout.style(area(row, 2), STYLES.note, STYLES.indented);
    cells.set(name, cell);
    if (source) {
      formulas.push(content);
      layout.style(at, STYLES.copiedInput);
      const message = `This cell only shows an input. Change it on the sheet “${source.sheetName}”.`;
      layout.validate({ area: at, rule: { formula: "1=0" }, message });
    } else if (method.isLive) {
      layout.style(at, STYLES.input);
      layout.validate(inputValidation(at, name, inputs.units, value, name === "rule" ? rules : undefined));
    }
  };
  paperInputsOf(inputs).forEach((input, index) => putRow(input, ROWS.tables + 1 + index));
  const first = termsRow === undefined ? ROWS.tables + 1 + cells.size : termsRow + 1;
  terms.forEach((term, index) => putRow(term, first + index));
  return { cells, formulas };
}

/** A bare reference would show a blank as 0. */
export function copyOf(reference: string, cached: number | string): Formula {
  return { formula: `IF(${reference}="","",${reference})`, cached };
}

/** Beside 0.005556 h it says "20 s", and beside a service rate the handling time. */
function unitOf(inputs: PlanInputsWithUnits, name: VariedTerm, { reference, value }: InputCell): Cell {
  const unit = inputUnit(inputs, name);
  const following = (words: string): Formula =>
    new Scope()
      .alias("given", { formula: reference, cached: value })
      .formula(`IFERROR(IF(ISNUMBER(given),${words},NA()),${literal(unit)})`);
  if (name === "mu" && inputs.units.per)
    return following(
      `"per server, so "&${timeInWords("(1/given)", inputs, "nearest", 1 / inputs.mu)}&" each"`,
    );
  const size = Number(value) || undefined;
  if (TERMS[name].measure !== "time" || readableTime(inputs, size).factor === 1) return unit;
  const [what] = unit.split(",");
  return following(
    `"${what} "&${timeInWords("given", inputs, "nearest", size)}&", entered in ${timeUnits(inputs.units)}"`,
  );
}
