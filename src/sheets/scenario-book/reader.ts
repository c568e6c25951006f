import { SITUATION_INPUTS } from "../../input/arguments.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { grouped } from "../../input/numbers.ts";
import { readSituation } from "../../input/scenario.ts";
import { columnName } from "../tools/address.ts";
import {
  BOOK_LIMITS,
  BOOK_MARK,
  Headings,
  INPUT_HEADINGS,
  LAYOUT_VERSION,
  NAME,
  type NamedScenario,
  NOTE,
  RANK,
} from "./format.ts";

/** A sheet's values, from A1. */
export type Grid = readonly (readonly unknown[])[];

export interface BookScenario extends NamedScenario {
  /** From 0. */
  readonly row: number;
}

export interface Book {
  readonly scenarios: readonly BookScenario[];
  /** The rows that cannot be loaded, each in a sentence that says why. */
  readonly problems: readonly string[];
  readonly headings: Headings;
  /** The row under the last scenario. */
  readonly nextRow: number;
}

const MARK = new RegExp(`^\\s*${BOOK_MARK} (\\d+)\\s*$`, "i");
const REQUIRED = [NAME, ...Object.values(INPUT_HEADINGS)];

/** The layout version that marks these cells as a scenario book, if they have one. */
export function layoutVersion(grid: Grid): number | undefined {
  for (const cells of grid) {
    const mark = cells.find((cell) => typeof cell === "string" && MARK.test(cell));
    if (typeof mark === "string") return Number(MARK.exec(mark)?.[1]);
  }
  return undefined;
}

/** Reads a marked sheet by its headings, wherever its rows and columns have moved. Throws an InputError. */
export function readBook(sheetName: string, grid: Grid): Book {
  const refuse = (reason: string): InputError => new InputError("book", `The sheet “${sheetName}” ${reason}`);
  if ((layoutVersion(grid) ?? 0) > LAYOUT_VERSION) {
    throw refuse("is a scenario book from a newer Queue Pricing. Update the add-in to load it.");
  }
  const headerRow = likeliestHeader(grid);
  const headings = new Headings(grid[headerRow] ?? []);
  for (const heading of REQUIRED) {
    const columns = headings.all(heading).map(columnName);
    if (columns.length === 0) throw refuse(`has no column headed “${heading}”. Put that heading back.`);
    if (columns.length > 1)
      throw refuse(`has “${heading}” over columns ${columns.join(" and ")}. Rename all but one.`);
  }

  const columns = new Map(
    [...REQUIRED, NOTE, RANK].map((heading) => [heading, headings.find(heading) ?? -1]),
  );
  const scenarios: BookScenario[] = [];
  const problems: string[] = [];
  let nextRow = headerRow + 1;
  for (let row = headerRow + 1; row < grid.length; row++) {
    const under = (heading: string): unknown => grid[row]?.[columns.get(heading) ?? -1];
    const inputs = SITUATION_INPUTS.map((input) => [input, under(INPUT_HEADINGS[input])] as const);
    // A remark or a subtotal that somebody typed between the scenarios is not one.
    const filled = inputs.filter(([, cell]) => !isBlank(cell)).length;
    if (filled < inputs.length / 2 && under(RANK) !== "#N/A") continue;
    nextRow = row + 1;
    const name = asText(under(NAME)) || `Row ${row + 1}`;
    const situation = orInputError(() => readSituation(Object.fromEntries(inputs)));
    if (situation instanceof InputError) problems.push(`“${name}” in row ${row + 1}: ${situation.message}`);
    else scenarios.push({ name, note: asText(under(NOTE)), situation, row });
  }
  if (scenarios.length + problems.length > BOOK_LIMITS.scenarios) {
    throw refuse(`has more scenarios than the limit of ${grouped(BOOK_LIMITS.scenarios)}.`);
  }
  return { scenarios, problems, headings, nextRow };
}

/** The first row with the most of the required headings. */
function likeliestHeader(grid: Grid): number {
  let [header, most] = [0, 0];
  for (let row = 0; row < grid.length && most < REQUIRED.length; row++) {
    const headings = new Headings(grid[row] ?? []);
    const count = REQUIRED.filter((heading) => headings.all(heading).length > 0).length;
    if (count > most) [header, most] = [row, count];
  }
  return header;
}

function asText(cell: unknown): string {
  return isBlank(cell) ? "" : String(cell);
}
