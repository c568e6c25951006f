// The terms that every interval shares, as the labelled block that QP.PLAN reads.
import type { VariedTerm } from "../../assessment/varied.ts";
import { readableUnit, tidied } from "../../format/amounts.ts";
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Measure, type TermName, TERMS } from "../../input/plan/terms.ts";
import { isRound } from "../../input/plan/typed.ts";
import { PORTABLE_TERMS } from "../../portable/checks.ts";
import { literal } from "../../portable/step.ts";
import type { Area, Cell, Formula, Position } from "../description.ts";
import { cellValue, inputsShown, inputUnit, inputValidation } from "../priced/terms.ts";
import { absoluteAddress, address, area, areaAddress } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { differs } from "../tools/out-of-date.ts";
import { STYLES } from "../tools/theme.ts";
import { COLUMNS, numberFormat, WIDTHS, widthsFor } from "./frame.ts";

/** One call can vary only two inputs, so each row puts its own in place of these words. */
export const BY_ROW = { a: "by interval", serviceTime: "in each row" } as const;

/** These give every other figure its meaning, so they are not for typing in. */
const isFixed = (name: TermName): boolean => name in BY_ROW || TERMS[name].subject === "units";

const NOTES: Partial<Record<TermName, string>> = {
  a: "from each interval's row",
  Sp: "a mean, unless there is a service level",
  serviceTime: "mean, from each interval's row",
  maxWait: "mean",
  patience: "mean, or never",
  newPatience: "mean, or never",
  newServiceTime: "mean",
  newSp: "a mean, unless they have a service level",
  policy: "PR interrupts a service, NP never does",
  price: "best, or one that you have fixed",
  per: "of the demand and its sensitivities",
  hoursPerDay: "in that unit's day",
  daysPerWeek: "open days",
};

export function sharedTerms(inputs: PlanInputsWithUnits): TermName[] {
  const absent: TermName[] = ["lp", "mu", "servers", "currency"];
  if (inputs.units.hoursPerDay === undefined) absent.push("hoursPerDay");
  return inputsShown(inputs).filter((name) => !absent.includes(name));
}

/** The terms that portable formulas read. A change to any other is beyond their reach. */
const FOLLOWED: readonly TermName[] = [
  ...PAPER_INPUT_NAMES.filter((name) => !isFixed(name)),
  ...PORTABLE_TERMS,
];

export interface TermBlock {
  /** Labels, then values. */
  readonly block: Area;
  /** A time comes in the plan's unit, and a blank as "". */
  readonly valueOf: (name: TermName) => Formula;
  /** Cells that are 1 while all the terms are as they were priced, and while all but the followed ones are. */
  readonly areSame: Formula;
  readonly withinReach: Formula;
}

/** The heading goes in `row`. */
export function putTerms(layout: Layout, inputs: PlanInputsWithUnits, row: number): TermBlock {
  const names = sharedTerms(inputs);
  const rows = names.map((name) => termRow(name, inputs)).map(({ label, value }) => [label, value]);
  layout.put(area(row, 0), [["Terms for the whole day"]], STYLES.section);
  const block = layout.put(area(row + 1, COLUMNS.results - 1), rows, STYLES.right);
  layout.style(area(block.row, 0, block.rows, WIDTHS.length), STYLES.body);
  const cellOf = (name: TermName): Position => area(block.row + names.indexOf(name), block.column + 1);
  layout.put(
    area(block.row, block.column + 2),
    names.map((name) => [NOTES[name] ?? inputUnit(inputs, name as VariedTerm)]),
    STYLES.note,
    STYLES.indented,
  );
  for (const [index, name] of names.entries()) {
    const cell = area(block.row + index, block.column + 1);
    const { label, measure } = TERMS[name];
    if (isFixed(name)) {
      const rule = { formula: `${address(cell)}=${JSON.stringify(rows[index]?.[1])}` };
      layout.validate({ area: cell, rule, message: `${label} cannot be changed here.` });
      continue;
    }
    layout.style(cell, STYLES.input, { numberFormat: formatOf(measure, rows[index]?.[1]) });
    layout.validate(inputValidation(cell, name as VariedTerm, {}, rows[index]?.[1]));
  }
  const valueOf = (name: TermName): Formula => {
    const [reference, { value, length }] = [absoluteAddress(cellOf(name)), termRow(name, inputs)];
    return length === undefined
      ? { formula: reference, cached: value ?? "" }
      : { formula: `(${reference}*${literal(length)})`, cached: Number(value) * length };
  };
  return { block, valueOf, ...putCopy(layout, block, names, rows, widthsFor(inputs).length) };
}

/** Keeps the terms as they were priced in the working, and compares them. */
function putCopy(
  layout: Layout,
  block: Area,
  names: readonly TermName[],
  rows: readonly Cell[][],
  column: number,
): Pick<TermBlock, "areSame" | "withinReach"> {
  const headings = ["Terms as priced", null, "Beyond formulas?", "All the same?", "Within reach?"];
  layout.put(area(block.row - 1, column), [headings], STYLES.header);
  layout.put(
    area(block.row, column),
    rows.map((row, index) => [...row, FOLLOWED.includes(names[index] as TermName) ? 0 : 1]),
  );
  const range = (from: number): string => areaAddress(area(block.row, from, block.rows), absoluteAddress);
  const [label, value] = [0, 1].map(
    (side) => `(${differs({ reference: range(block.column + side), copy: range(column + side) })})`,
  );
  const flag = (at: number, differences: string): Formula => {
    const formula = `IFERROR(IF(SUMPRODUCT(${differences})=0,1,0),0)`;
    return {
      formula: absoluteAddress(layout.put(area(block.row, at), [[{ formula, cached: 1 }]])),
      cached: 1,
    };
  };
  return {
    areSame: flag(column + 3, `${label}+${value}`),
    withinReach: flag(column + 4, `${label}+${value}*${range(column + 2)}`),
  };
}

/** A figure that was worked out has more digits than anyone reads. */
function formatOf(measure: Measure, value: Cell | undefined): string {
  if (measure === "share") return "0.0##%";
  return typeof value === "number" && !isRound(value) ? numberFormat([value]) : "General";
}

interface TermRow {
  readonly label: string;
  readonly value: number | string | null;
  /** Of a time's unit, in the plan's own. */
  readonly length?: number;
}

/** A time is in the unit that suits it, which its label names. */
function termRow(name: TermName, inputs: PlanInputsWithUnits): TermRow {
  const { units, mu } = inputs;
  const { label, measure } = TERMS[name];
  const fixed: Partial<Record<TermName, number | string | undefined>> = { ...units, ...BY_ROW };
  const given = fixed[name] ?? cellValue(inputs, name as VariedTerm);
  const value = given === "" ? null : given;
  if (measure === "money" && units.currency) return { label: `${label} (${units.currency})`, value };
  if (measure !== "time") return { label, value };
  const { unit, length } = readableUnit(typeof value === "number" ? value : 1 / mu, units);
  return {
    label: `${label} (${unit})`,
    value: typeof value === "number" ? tidied(value / length) : value,
    length,
  };
}
