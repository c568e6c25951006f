// Every column of a book, under the name by which formulas know it.
// A visible cell is reached by its column and ROW(), never by its address. An address would follow a cell that is
// cut and pasted, and leave the row pricing inputs other than those that it shows.
import { type FormulaStep, literal, replaceNames, step, stepsFor } from "../../portable/step.ts";
import { ANY_SERVERS, BAD_INPUT } from "../../portable/table.ts";
import type { Formula } from "../description.ts";
import { absoluteAddress, area, areaAddress, columnName } from "../tools/address.ts";
import { differs, readsAlike } from "../tools/out-of-date.ts";
import {
  AS_READ,
  AS_SAVED,
  BOOK_LIMITS,
  type Headings,
  inputHeading,
  type InputName,
  NAME,
  NOTE,
  ROW_NUMBER,
} from "./format.ts";
import { AS_TYPED, firstOf, inputSteps } from "./input-steps.ts";
import { takesNumber, termFor } from "./inputs.ts";
import { rankSteps } from "./ranking.ts";
import { FIGURES, GAP, RESULT_HEADINGS, resultSteps, SAVED_RESULTS, SHOWN_NAMES } from "./results.ts";

export interface Column {
  readonly name: string;
  readonly heading: string;
  /** The input that this column holds or copies, if any. */
  readonly input?: InputName;
}

export interface FormulaColumn extends Column {
  readonly formula: string;
}

export const onThisRow = (name: string): string => `INDEX(all_${name},ROW())`;

export const HAS_WORKING = `ISNUMBER(${onThisRow("place")})`;

const NO_WORKING =
  "This row has no formulas behind it. Copy a whole row over it (click the row’s number), or use an empty yellow row.";

export const RESULT_COLUMNS: readonly FormulaColumn[] = SHOWN_NAMES.map((name) => ({
  name: `result_${name}`,
  heading: RESULT_HEADINGS[name],
  formula: `IF(${HAS_WORKING},${onThisRow(`shown_${name}`)},${literal(name === "status" ? NO_WORKING : GAP)})`,
}));

/** Each input has three columns: the one to type in, and the folded copies as saved and as read. */
const HEADING_STARTS = { input: "", saved: AS_SAVED, typed: AS_READ };

function columnFor(role: keyof typeof HEADING_STARTS, input: InputName): Column {
  return { name: `${role}_${input}`, heading: HEADING_STARTS[role] + inputHeading(input), input };
}

/** A column that was deleted reads as blank. An error becomes text, which is refused like any other. */
function readColumn(input: InputName): FormulaColumn {
  const cell = onThisRow(`input_${input}`);
  const formula = `IF(ISREF(all_input_${input}),IFERROR(IF(${cell}="","",${cell}),"#"),"")`;
  return { ...columnFor("typed", input), formula };
}

/** It must not read the whole column of names: the warning at the top of that depends on this cell. */
const READ_NAME: FormulaColumn = {
  name: "typed_name",
  heading: AS_READ + NAME,
  formula: 'IFERROR(INDEX(table_input_name,ROW()-ROW(head_place)+1)&"","")',
};

/** Whether a number that was not saved could be a date of these decades, or a time of up to 72:00. */
function mayBeDated(name: InputName): string {
  const cell = `typed_${name}`;
  const asTime = termFor(name).measure === "time" ? `+(${cell}<3)*MOD(${cell},1)` : "";
  return `AND(${cell}<>saved_${name},(ABS(${cell}-47000)<7000)${asTime}>0)`;
}

/** Excel stores a typed 3:30 as 0.146. Only the cell's format shows that, and Excel on the web hides it from formulas. */
function isDated(name: InputName): string {
  const hasDateFormat = `LEFT(CELL("format",${onThisRow(`input_${name}`)}),1)="D"`;
  return `IF(ISNUMBER(typed_${name}),IFERROR(${hasDateFormat},${mayBeDated(name)}),0)`;
}

/** Saved results are found by their inputs, so they follow a copy, or a sort that leaves the folded columns out. */
function savedSteps(inputs: readonly InputName[]): FormulaStep[] {
  const joined = (prefix: string): string => inputs.map((name) => prefix + name).join('&"|"&');
  const isSavedIn = (prefix: string): string =>
    readsAlike({ reference: joined(prefix), copy: joined("typed_") });
  return [
    step(
      "source",
      "Row that was saved with these inputs",
      `IF(isEmpty=1,0,IF(${isSavedIn("saved_")},ROW(),
        IFERROR(SUMPRODUCT(MAX((${isSavedIn("table_saved_")})*ROW(table_place))),0)))`,
    ),
    ...SAVED_RESULTS.map((name) =>
      step(
        `kept_${name}`,
        `${RESULT_HEADINGS[name]}, from that row`,
        `IF(source>0,INDEX(all_solved_${name},source)${name === "status" ? '&""' : ""},"${GAP}")`,
      ),
    ),
  ];
}

const PORTABLE_STEPS = [
  BAD_INPUT,
  ...stepsFor(FIGURES, [...ANY_SERVERS.frontier, ...ANY_SERVERS.optimum]),
].map((line) => ({
  ...line,
  formula: replaceNames(line.formula, (name) =>
    AS_TYPED.some((typed) => typed === name) ? `typed_${name}` : name,
  ),
}));

/** These formulas are the same in every row, even an empty one. */
function workingColumns(inputs: readonly InputName[]): FormulaColumn[] {
  const dated = inputs
    .filter(takesNumber)
    .map((name) => [isDated(name), literal(inputHeading(name))] as const);
  const steps = [
    step("seesFormats", "Can formulas read a format?", 'IF(ISERROR(CELL("format",place)),0,1)'),
    step("dated", "Input that is or may be a date or time", firstOf(dated)),
    ...inputSteps(inputs),
    ...savedSteps(inputs),
    ...PORTABLE_STEPS,
    ...resultSteps(inputs),
    ...rankSteps(inputs),
  ];
  return [
    READ_NAME,
    ...inputs.map(readColumn),
    { name: "place", heading: ROW_NUMBER, formula: "ROW()" },
    ...steps.map(({ name, label, formula }) => ({ name, heading: `Working: ${label}`, formula })),
  ];
}

/** Formulas that compare every row look this far down: a full book, and rows of the user's own. */
const TABLE_ROWS = BOOK_LIMITS.scenarios + 100;

const ANY_ROW = "\0";

/** The columns of a book that has these inputs, and where they stand: under its `headings`, or else as in a new book. */
export class Columns {
  readonly inputs: readonly InputName[];
  readonly visible: readonly Column[];
  readonly saved: readonly Column[];
  readonly working: readonly FormulaColumn[];
  readonly all: readonly Column[];
  private readonly places: ReadonlyMap<string, number | undefined>;
  private readonly headerRow: number;
  /** Each formula, split at its row numbers, since a book repeats it up to a thousand times. */
  private readonly pieces = new Map<string, string[]>();

  constructor(inputs: readonly InputName[], headerRow: number, headings?: Headings) {
    this.inputs = inputs;
    this.headerRow = headerRow;
    this.visible = [
      { name: "input_name", heading: NAME },
      ...RESULT_COLUMNS,
      ...inputs.map((name) => columnFor("input", name)),
      { name: "input_note", heading: NOTE },
    ];
    this.saved = [
      { name: "saved_name", heading: AS_SAVED + NAME },
      ...inputs.map((name) => columnFor("saved", name)),
      ...SAVED_RESULTS.map((name) => ({ name: `solved_${name}`, heading: AS_SAVED + RESULT_HEADINGS[name] })),
    ];
    this.working = workingColumns(inputs);
    this.all = [...this.visible, ...this.saved, ...this.working];
    this.places = new Map(
      this.all.map(({ name, heading }, index) => [name, headings ? headings.find(heading) : index]),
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

// A row whose formulas are missing, or were pasted over, cannot report that itself. Conditional formats and the
// warning above the table survive a paste, so they compare each visible cell with its copy in the working.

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
