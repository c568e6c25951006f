// Every column of a book, under the name by which formulas know it.
// A cell in view is reached by its column and ROW(), never by its address. An address would follow a cell that is
// cut and pasted, and leave the row pricing inputs other than those that it shows.
import { literal, replaceNames, type FormulaStep, step, stepsFor } from "../../portable/step.ts";
import { ANY_SERVERS } from "../../portable/table.ts";
import { absoluteAddress, area, areaAddress, columnName } from "../tools/address.ts";
import {
  AS_READ,
  AS_SAVED,
  BOOK_LIMITS,
  type Headings,
  INPUT_NAMES,
  inputHeading,
  type InputName,
  NAME,
  NOTE,
} from "./format.ts";
import { AS_TYPED, firstOf, INPUT_STEPS, NUMBER_INPUTS, termFor } from "./input-steps.ts";
import { RANK_STEPS } from "./rank-steps.ts";
import { FIGURES, GAP, RESULT_HEADINGS, RESULT_STEPS, SAVED_RESULTS, SHOWN_NAMES } from "./results.ts";

export interface Column {
  readonly name: string;
  readonly heading: string;
}

export interface FormulaColumn extends Column {
  readonly formula: string;
}

export const onThisRow = (name: string): string => `INDEX(all_${name},ROW())`;

export const HAS_WORKING = `ISNUMBER(${onThisRow("place")})`;

const NO_WORKING =
  "This row has no formulas behind it. Copy a whole row over it (click the row’s number), or use an empty yellow row.";

const NAME_COLUMN: Column = { name: "input_name", heading: NAME };

export const RESULT_COLUMNS: readonly FormulaColumn[] = SHOWN_NAMES.map((name) => ({
  name: `result_${name}`,
  heading: RESULT_HEADINGS[name],
  formula: `IF(${HAS_WORKING},${onThisRow(`shown_${name}`)},${literal(name === "status" ? NO_WORKING : GAP)})`,
}));

const INPUT_COLUMNS: readonly Column[] = [
  ...INPUT_NAMES.map((name) => ({ name: `input_${name}`, heading: inputHeading(name) })),
  { name: "input_note", heading: NOTE },
];

export const SAVED_COLUMNS: readonly Column[] = [
  { name: "saved_name", heading: AS_SAVED + NAME },
  ...INPUT_NAMES.map((name) => ({ name: `saved_${name}`, heading: AS_SAVED + inputHeading(name) })),
  ...SAVED_RESULTS.map((name) => ({ name: `solved_${name}`, heading: AS_SAVED + RESULT_HEADINGS[name] })),
];

/** A column that was deleted is blank. An error becomes text, which is refused like any other. */
const READ_COLUMNS: readonly FormulaColumn[] = [
  // The whole column would take in the notice at its top, which rests on this.
  {
    name: "typed_name",
    heading: AS_READ + NAME,
    formula: 'IFERROR(INDEX(table_input_name,ROW()-ROW(head_place)+1)&"","")',
  },
  ...INPUT_NAMES.map((name) => {
    const cell = onThisRow(`input_${name}`);
    return {
      name: `typed_${name}`,
      heading: AS_READ + inputHeading(name),
      formula: `IF(ISREF(all_input_${name}),IFERROR(IF(${cell}="","",${cell}),"#"),"")`,
    };
  }),
];

/** Whether a number that was not saved could be a date of these decades, or a time of up to 72:00. */
function mayBeDated(name: InputName): string {
  const cell = `typed_${name}`;
  const asTime = termFor(name).measure === "time" ? `+(${cell}<3)*MOD(${cell},1)` : "";
  return `AND(${cell}<>saved_${name},(ABS(${cell}-47000)<7000)${asTime}>0)`;
}

/** 3:30 is typed as a time and kept as 0.146. Only its format betrays that, and Excel on the web does not tell it. */
const DATED = firstOf(
  NUMBER_INPUTS.map((name) => [
    `IF(ISNUMBER(typed_${name}),IFERROR(LEFT(CELL("format",${onThisRow(`input_${name}`)}),1)="D",${mayBeDated(name)}),0)`,
    literal(inputHeading(name)),
  ]),
);

const joined = (prefix: string): string => INPUT_NAMES.map((name) => prefix + name).join('&"|"&');

/** Saved results are found by their inputs, so they follow a copy, or a sort that leaves the folded columns out. */
const SAVED_STEPS: readonly FormulaStep[] = [
  step(
    "source",
    "Row that was saved with these inputs",
    `IF(isEmpty=1,0,IF(${joined("typed_")}=${joined("saved_")},ROW(),
      IFERROR(SUMPRODUCT(MAX((${joined("table_saved_")}=${joined("typed_")})*ROW(table_place))),0)))`,
  ),
  ...SAVED_RESULTS.map((name) =>
    step(
      `kept_${name}`,
      `${RESULT_HEADINGS[name]}, from that row`,
      `IF(source>0,INDEX(all_solved_${name},source)${name === "status" ? '&""' : ""},"${GAP}")`,
    ),
  ),
];

const PORTABLE_STEPS = [
  ANY_SERVERS.problem,
  ...stepsFor(FIGURES, [...ANY_SERVERS.frontier, ...ANY_SERVERS.optimum]),
].map((line) => ({
  ...line,
  formula: replaceNames(line.formula, (name) =>
    AS_TYPED.some((typed) => typed === name) ? `typed_${name}` : name,
  ),
}));

/** The same in every row, an empty one too. */
export const WORKING_COLUMNS: readonly FormulaColumn[] = [
  ...READ_COLUMNS,
  ...[
    step("place", "Row", "ROW()"),
    step("seesFormats", "Can formulas read a format?", 'IF(ISERROR(CELL("format",place)),0,1)'),
    step("dated", "Input that is or may be a date or time", DATED),
    ...INPUT_STEPS,
    ...SAVED_STEPS,
    ...PORTABLE_STEPS,
    ...RESULT_STEPS,
    ...RANK_STEPS,
  ].map(({ name, label, formula }) => ({ name, heading: `Working: ${label}`, formula })),
];

export const VISIBLE_COLUMNS = [NAME_COLUMN, ...RESULT_COLUMNS, ...INPUT_COLUMNS];
export const FOLDED_COLUMNS = [...SAVED_COLUMNS, ...WORKING_COLUMNS];

/** Formulas that compare every row look this far down: a full book, and rows of the user's own. */
const TABLE_ROWS = BOOK_LIMITS.scenarios + 100;

const ANY_ROW = "\0";

/** Where the columns stand on one sheet. */
export class Columns {
  private readonly places: ReadonlyMap<string, number | undefined>;
  private readonly headerRow: number;
  /** Each formula in the pieces between its row's number, since a book repeats it up to a thousand times. */
  private readonly pieces = new Map<string, string[]>();

  constructor(headings: Headings, headerRow: number) {
    this.headerRow = headerRow;
    this.places = new Map(
      [...VISIBLE_COLUMNS, ...FOLDED_COLUMNS].map(({ name, heading }) => [name, headings.find(heading)]),
    );
  }

  find(name: string): number | undefined {
    return this.places.get(name);
  }

  /**
   * A formula on names, as one for `row`. A bare name is that row's cell, `all_` its whole column, `head_` its
   * heading and `table_` the cells from the heading down.
   */
  addresses(formula: string, row: number): string {
    const pieces = this.pieces.get(formula) ?? this.onAnyRow(formula).split(ANY_ROW);
    this.pieces.set(formula, pieces);
    return pieces.join(String(row + 1));
  }

  private onAnyRow(formula: string): string {
    return replaceNames(formula, (word) => {
      const part = this.places.has(word) ? "" : word.slice(0, word.indexOf("_") + 1);
      const name = word.slice(part.length);
      if (!this.places.has(name)) throw new ReferenceError(`No column is named ${word}.`);
      const column = this.places.get(name);
      if (column === undefined) return "NA()";
      if (part === "") return `$${columnName(column)}${ANY_ROW}`;
      if (part === "all_") return `$${columnName(column)}:$${columnName(column)}`;
      return areaAddress(area(this.headerRow, column, part === "head_" ? 1 : TABLE_ROWS), absoluteAddress);
    });
  }
}
