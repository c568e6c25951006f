import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, orInputError } from "../../src/input/input-error.ts";
import { readSituation } from "../../src/input/scenario.ts";
import { readBook } from "../../src/sheets/scenario-book/reader.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { SCENARIOS } from "../support/excel/scenarios.ts";
import { fuzzRuns } from "../support/fuzz.ts";

const HEADER_ROW = 4;
/** Only the columns in view, which are all that the reader needs. */
const WIDTH = 25;

function gridOf(scenarios) {
  const grid = Array.from({ length: HEADER_ROW + 1 + scenarios.length }, () => Array(WIDTH).fill(""));
  for (const { at, cells } of scenarioBook(scenarios).blocks) {
    cells.forEach((row, down) =>
      row.slice(0, WIDTH).forEach((cell, across) => {
        grid[at.row + down][at.column + across] = cell?.cached?.reason
          ? "#N/A"
          : (cell?.cached ?? cell ?? "");
      }),
    );
  }
  return grid;
}

const anyCell = fc.oneof(
  fc.double(),
  fc.string({ unit: "binary" }),
  fc.constantFrom(null, true, "", "#REF!", "#N/A", "1,234", "Servers"),
);
const remark = fc.oneof(fc.integer(), fc.lorem({ maxCount: 3 }));
const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((name) => name.trim() !== "");
const scenarios = fc.array(
  fc.record(
    {
      name: text,
      note: fc.oneof(fc.constant(""), text),
      situation: fc.constantFrom(...SCENARIOS.map(({ situation }) => situation)),
    },
    { noNullPrototype: true },
  ),
  { minLength: 1, maxLength: 4 },
);

/** What users do to a table without meaning to change it. */
const harmlessEdit = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(), remark).map(([row, column, cell]) => (grid) => {
    const cells = grid[0].map((_, index) => (index === column % grid[0].length ? cell : ""));
    grid.splice(row % (grid.length + 1), 0, cells);
  }),
  fc.tuple(fc.nat(WIDTH), remark).map(
    ([column, cell]) =>
      (grid) =>
        grid.forEach((cells) => cells.splice(column, 0, cell)),
  ),
  fc.tuple(fc.nat(WIDTH - 1), fc.nat(WIDTH - 1)).map(([from, to]) => (grid) => {
    for (const cells of grid) cells.splice(to, 0, ...cells.splice(from, 1));
  }),
);

describe("the scenario book's reader, fuzzed", () => {
  it("finds every scenario after rows are sorted or inserted and columns inserted or moved", () => {
    const property = fc.property(
      scenarios,
      fc.boolean(),
      fc.array(harmlessEdit, { maxLength: 6 }),
      (written, reverses, edits) => {
        const grid = gridOf(written);
        if (reverses) grid.push(...grid.splice(HEADER_ROW + 1).reverse());
        for (const edit of edits) edit(grid);
        const book = readBook("Renamed", grid);
        expect(book.scenarios).toMatchObject(reverses ? written.toReversed() : written);
        expect(book.problems).toEqual([]);
      },
    );
    fc.assert(property, fuzzRuns(200));
  });

  it("gives valid scenarios, problems or a clear error, whatever is typed over the cells", () => {
    const original = gridOf(SCENARIOS);
    const typo = fc.tuple(fc.nat(original.length - 1), fc.nat(10), anyCell);
    const property = fc.property(fc.array(typo, { maxLength: 4 }), (typos) => {
      const grid = structuredClone(original);
      for (const [row, column, cell] of typos) grid[row][column] = cell;
      const book = orInputError(() => readBook("Book", grid));
      if (book instanceof InputError)
        return void expect(typos.some(([row]) => row === HEADER_ROW)).toBe(true);
      expect(book.scenarios.length + book.problems.length).toBe(SCENARIOS.length);
      for (const { situation } of book.scenarios) expect(readSituation(situation)).toEqual(situation);
    });
    fc.assert(property, fuzzRuns(1000));
  });

  it("reads 1,000 scenarios, and names the limit at 1,001", () => {
    const grid = gridOf([SCENARIOS[0]]);
    const holding = (count) => [...grid, ...Array(count - 1).fill(grid.at(-1))];
    expect(readBook("Book", holding(1000)).scenarios).toHaveLength(1000);
    expect(() => readBook("Book", holding(1001))).toThrow("limit of 1,000");
  });
});
