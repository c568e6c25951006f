// What a scenario book stores. Books are found and read by these texts, so none of them may ever change.
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";

export interface NamedScenario {
  readonly name: string;
  readonly note: string;
  readonly inputs: PlanInputsWithUnits;
  /** What it was before somebody changed it, if anybody has. */
  readonly original?: Pick<NamedScenario, "name" | "inputs"> | undefined;
}

/** The newest layout that can be read. A book is marked with the oldest one that can express its scenarios. */
export const LAYOUT_VERSION = 3;

/** This text, and then the layout's number, stands in a cell above the table. */
export const BOOK_MARK = "Queue Pricing scenario book, layout";

export const BOOK_LIMITS = {
  scenarios: 1_000,
  nameLength: 100,
  noteLength: 1_000,
  /** How much of a sheet is read. */
  rows: 10_000,
  columns: 600,
} as const;

export const NAME = "Scenario";
export const NOTE = "Note";
export const RANK = "Rank";
export const STATUS = "Status";

/** A column to type in. `timesIn` is the unit of a row's times, so that 20 s need not be 0.005556 h. */
export type InputName = TermName | "timesIn";

/** Every book since layout 2 has these columns: first what most scenarios use, each time and rate beside its unit. */
export const STANDARD_INPUTS = (
  "servers lp per serviceTime Sp timesIn level mu policy a b c cost currency " +
  "scv interruptionCost curve maxUtilization maxWait margin rule price hoursPerDay"
).split(" ") as readonly InputName[];

/** Any other term gets its columns only once a scenario uses it, which makes the book one of layout 3. */
export const INPUT_NAMES: readonly InputName[] = [...new Set([...STANDARD_INPUTS, ...TERM_NAMES])];

export const isStandard = (name: InputName): boolean => STANDARD_INPUTS.includes(name);

/** The choices that layout 2 knows. A term's declaration may offer more, which the formulas do not price. */
export const STANDARD_CHOICES: Partial<Record<InputName, readonly string[]>> = {
  per: ["s", "min", "h", "day"],
  timesIn: ["s", "min", "h", "day"],
  policy: ["PR", "NP"],
  curve: ["linear", "exponential", "power"],
  rule: ["best", "current first"],
};

/** The formulas need all of these, and a sheet that lacks the heading of one is not a book. */
export const REQUIRED_INPUTS: readonly InputName[] = ["lp", "Sp", "a", "b", "c"];

/** The paper's inputs have their names too, as in layout 1. */
const WITH_NAME: readonly string[] = PAPER_INPUT_NAMES.filter((name) => name !== "servers");

export function inputHeading(name: InputName): string {
  if (name === "timesIn") return "Times in";
  return WITH_NAME.includes(name) ? `${TERMS[name].label} (${name})` : TERMS[name].label;
}

/** Starts the heading of a folded column that holds what Queue Pricing wrote. */
export const AS_SAVED = "As saved: ";
/** Starts the heading of a folded column that holds what the row's formulas now find in an input's cell. */
export const AS_READ = "As read: ";
/** The folded column in which each row that has the formulas holds its own number. */
export const ROW_NUMBER = "Working: Row";

/** The text of a book's header row, from column A. Users move, add and delete columns. */
export class Headings {
  private readonly columns = new Map<string, number[]>();
  readonly cells: readonly unknown[];

  constructor(cells: readonly unknown[]) {
    this.cells = cells;
    cells.forEach((cell, column) => {
      if (typeof cell === "string" && cell !== "") this.columns.set(plain(cell), [...this.all(cell), column]);
    });
  }

  /** The columns that have this heading, whatever its case and spacing. */
  all(heading: string): readonly number[] {
    return this.columns.get(plain(heading)) ?? [];
  }

  /** The column with this heading, if there is just one. */
  find(heading: string): number | undefined {
    const [column, another] = this.all(heading);
    return another === undefined ? column : undefined;
  }

  /** What follows `prefix` in each heading that starts with it, and that heading's column. */
  after(prefix: string): [rest: string, column: number][] {
    return this.cells.flatMap((cell, column) =>
      typeof cell === "string" && plain(cell).startsWith(plain(prefix))
        ? [[tidy(cell).slice(prefix.length), column]]
        : [],
    );
  }
}

export function isSameHeading(one: string, other: string): boolean {
  return plain(one) === plain(other);
}

function tidy(heading: string): string {
  return heading.normalize("NFKC").replace(/\s+/g, " ").trim();
}

function plain(heading: string): string {
  return tidy(heading).toLowerCase();
}
