// What a scenario book stores. Books are found and read by these texts, so none of them may ever change.
import type { SituationInput } from "../../input/arguments.ts";
import type { Policy, Situation } from "../../model/scenario.ts";
import type { QuantityName } from "../../report/pricing/quantities.ts";

export interface NamedScenario {
  readonly name: string;
  readonly note: string;
  readonly situation: Situation;
}

export const LAYOUT_VERSION = 1;

/** With the version after it, in a cell above the table. */
export const BOOK_MARK = "Queue Pricing scenario book, layout";

export const BOOK_LIMITS = {
  scenarios: 1_000,
  nameLength: 100,
  noteLength: 1_000,
  /** How much of a sheet is read. */
  rows: 10_000,
  columns: 300,
} as const;

export const NAME = "Scenario";
export const NOTE = "Note";
export const RANK = "Rank";
export const GAIN_HEADING = "Gain of PR";
export const STATUS = "Status";

export const INPUT_HEADINGS: Readonly<Record<SituationInput, string>> = {
  lp: "Current arrivals (lp)",
  mu: "Service rate (mu)",
  a: "Potential demand (a)",
  b: "Price sensitivity (b)",
  c: "Wait sensitivity (c)",
  Sp: "Promised wait (Sp)",
  scv: "Service variability (scv)",
  servers: "Servers",
};

const RESULT_WORDS = {
  revenue: "revenue",
  price: "price",
  rate: "admission rate",
  beta: "priority ratio β",
  secondaryWait: "wait, new customers",
  regime: "regime",
} as const satisfies Partial<Record<QuantityName, string>>;

type BookResult = keyof typeof RESULT_WORDS;

export const BOOK_RESULTS = Object.keys(RESULT_WORDS) as BookResult[];

export function resultHeading(policy: Policy, result: BookResult): string {
  return `${policy} ${RESULT_WORDS[result]}`;
}

/** The folded columns that put the scenarios in order for the chart. */
export const RANKING = {
  best: "Ranking: best revenue",
  order: "Ranking: rank, ties by row",
  source: "Chart: row to show here",
  name: "Chart: scenario",
  PR: "Chart: PR revenue",
  NP: "Chart: NP revenue",
} as const;

/** The text of a book's header row, from column A. Users move, add and delete columns. */
export class Headings {
  private readonly columns = new Map<string, number[]>();

  constructor(cells: readonly unknown[]) {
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

  /** The first of a run of columns with these headings, if they still stand together. */
  findRun(headings: readonly string[]): number | undefined {
    return this.all(headings[0] ?? "").find((first) =>
      headings.every((heading, offset) => this.all(heading).includes(first + offset)),
    );
  }
}

function plain(heading: string): string {
  return heading.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}
