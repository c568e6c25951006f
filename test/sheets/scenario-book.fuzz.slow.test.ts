import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, orInputError } from "../../src/input/input-error.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { describeChanges } from "../../src/sheets/scenario-book/changes.ts";
import { termsOf } from "../../src/sheets/scenario-book/inputs.ts";
import { columnsRead, findMark, readBook } from "../../src/sheets/scenario-book/reader.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { area } from "../../src/sheets/tools/address.ts";
import { readWorkbook } from "../../src/xlsx/read-workbook.ts";
import { MIGRATED, SCENARIOS, toTwelveDigits } from "../support/excel/scenarios.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { job, JOBS } from "../support/jobs.ts";
import { HEADER_ROW, openBook } from "./book-cells.ts";
import { rowsOf } from "./cells.ts";

/** The table without its empty rows, and without the columns of working that the reader passes over. */
function trimmed(rows, headerRow, count) {
  const width = columnsRead(rows);
  const filled = (row) => Array.from({ length: width }, (_, column) => row[column] ?? "");
  return rows.slice(0, headerRow + 1 + count).map(filled);
}

const gridOf = (scenarios) => trimmed(rowsOf(scenarioBook(scenarios)), HEADER_ROW, scenarios.length);

const [first] = await readWorkbook(
  readFileSync(new URL("../fixtures/scenario-book-1.xlsx", import.meta.url)),
  area(0, 0, 20, 30),
  () => true,
);

const LAYOUTS = [
  { layout: 1, headerRow: 4, written: MIGRATED, original: trimmed(first.rows, 4, MIGRATED.length) },
  { layout: 2, headerRow: HEADER_ROW, written: SCENARIOS, original: gridOf(SCENARIOS) },
];

const anyCell = fc.oneof(
  // A smaller time would vanish when its unit is converted.
  fc.double().filter((value) => !(value !== 0 && Math.abs(value) < 1e-300)),
  fc.string({ unit: "binary" }),
  fc.constantFrom(null, true, "", "#REF!", "#N/A", "1,234", "Servers", "20 s", "3:30", "€5", "day", "NP"),
);
const remark = fc.oneof(fc.integer(), fc.lorem({ maxCount: 3 }));
const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((name) => name.trim() !== "");
const size = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
const share = fc.double({ min: 0.01, max: 0.99, noNaN: true });
const terms = fc.record(
  {
    lp: size,
    Sp: size,
    level: share,
    cost: size,
    interruptionCost: size,
    maxUtilization: share,
    maxWait: size,
    margin: share,
    price: fc.oneof(fc.constant(0), size),
    policy: fc.constantFrom("PR", "NP"),
    curve: fc.constantFrom("linear", "exponential"),
    rule: fc.constantFrom("best", "current first"),
    per: fc.constantFrom("s", "min", "h", "day"),
    currency: fc.constantFrom("€", "CHF", "zł"),
  },
  { requiredKeys: [] },
);
const inputs = fc
  .tuple(fc.constantFrom(...Object.keys(JOBS)), terms)
  .map(([name, changes]) => job(name, { hoursPerDay: 7.5, ...changes }));
const scenarios = fc.array(fc.record({ name: text, note: fc.oneof(fc.constant(""), text), inputs }), {
  minLength: 1,
  maxLength: 3,
});

/** What users do to a table without meaning to change it. */
const harmlessEdit = (width) =>
  fc.oneof(
    fc.tuple(fc.nat(), fc.nat(), remark).map(([row, column, cell]) => (grid) => {
      const cells = grid[0].map((_, index) => (index === column % grid[0].length ? cell : ""));
      grid.splice(row % (grid.length + 1), 0, cells);
    }),
    fc.tuple(fc.nat(width), remark).map(
      ([column, cell]) =>
        (grid) =>
          grid.forEach((cells) => cells.splice(column, 0, cell)),
    ),
    fc.tuple(fc.nat(width - 1), fc.nat(width - 1)).map(([from, to]) => (grid) => {
      for (const cells of grid) cells.splice(to, 0, ...cells.splice(from, 1));
    }),
  );

describe("the scenario book's reader, fuzzed", () => {
  it("gives back any contract that was written, as unchanged", () => {
    const property = fc.property(scenarios, (written) => {
      const book = readBook("Book", gridOf(written));
      expect(book.problems).toEqual([]);
      const expected = written.map(({ name, note, inputs }) => ({
        name,
        note,
        inputs: Object.fromEntries(
          Object.entries(termsOf(inputs)).map(([term, value]) => [
            term,
            typeof value === "number" && value > 0 ? expect.closeTo(value, 12 - Math.log10(value)) : value,
          ]),
        ),
        original: undefined,
      }));
      const found = book.scenarios.map(({ name, note, inputs, original }) => ({
        name,
        note,
        inputs: termsOf(inputs),
        original,
      }));
      expect(found).toEqual(expected);
    });
    fc.assert(property, fuzzRuns(50));
  });

  it("loads a file whole or refuses it, whichever bit is flipped", async () => {
    const file = readFileSync(new URL("../fixtures/scenario-book-2.xlsx", import.meta.url));
    const property = fc.asyncProperty(fc.noBias(fc.nat(8 * file.length - 1)), async (bit) => {
      const bytes = Uint8Array.from(file);
      bytes[bit >> 3] ^= 1 << (bit % 8);
      const book = await openBook(bytes).catch((error) => error);
      if (book instanceof Error) return void expect(book).toBeInstanceOf(InputError);
      expect([toTwelveDigits(book.scenarios), book.problems]).toEqual([toTwelveDigits(SCENARIOS), []]);
    });
    await fc.assert(property, fuzzRuns(50));
  });
});

describe.each(LAYOUTS)("the reader of layout $layout, fuzzed", ({ layout, headerRow, written, original }) => {
  const width = original[0].length;

  it("finds every scenario after rows are sorted or inserted and columns inserted or moved", () => {
    const property = fc.property(
      fc.boolean(),
      fc.array(harmlessEdit(width), { maxLength: 6 }),
      (reverses, edits) => {
        const grid = structuredClone(original);
        if (reverses) grid.push(...grid.splice(headerRow + 1).reverse());
        for (const edit of edits) edit(grid);
        const book = readBook("Renamed", grid);
        expect(toTwelveDigits(book.scenarios)).toEqual(
          toTwelveDigits(reverses ? written.toReversed() : written),
        );
        expect(book.problems).toEqual([]);
      },
    );
    fc.assert(property, fuzzRuns(200));
  });

  it("loads each row as it was written or names it, whatever is typed over others or deleted", () => {
    const index = (count) => fc.noBias(fc.nat(count - 1));
    const typo = fc.tuple(index(original.length), index(width), anyCell);
    const seen = new Set();
    const damage = [fc.array(typo, { minLength: 1, maxLength: 6 }), fc.option(index(width), { freq: 2 })];
    const property = fc.property(...damage, (typos, deleted) => {
      const grid = structuredClone(original);
      for (const [row, column, cell] of typos) grid[row][column] = cell;
      if (deleted !== null) for (const cells of grid) cells.splice(deleted, 1);
      const lostHeadings = typos.filter(([row]) => row === headerRow).length + Number(deleted !== null);
      // Without its mark it is no book, and without a heading and its folded twin it never had that term.
      fc.pre(findMark(grid)?.version === layout && lostHeadings < 2);

      const book = orInputError(() => readBook("Book", grid));
      if (book instanceof InputError) return void (seen.add("refused"), expect(lostHeadings).toBe(1));
      expect(book.scenarios.length + book.problems.length).toBe(written.length);
      if (book.problems.length > 0) seen.add("named");
      for (const scenario of book.scenarios) {
        expect(readPlanInputs(termsOf(scenario.inputs))).toEqual(scenario.inputs);
        expect(describeChanges(scenario) ?? "").not.toMatch(/undefined|NaN|: \.$/);
        const [found, wanted] = toTwelveDigits([scenario, written[scenario.row - headerRow - 1]]);
        if (typos.every(([row]) => row !== scenario.row)) expect(found.inputs).toEqual(wanted.inputs);
        else if (!isDeepStrictEqual(found.inputs, wanted.inputs)) seen.add("changed");
      }
    });
    fc.assert(property, fuzzRuns(1000));
    expect([...seen].sort()).toEqual(["changed", "named", "refused"]);
  });

  it("reads 1,000 scenarios, and names the limit at 1,001", () => {
    const holding = (count) => [...original.slice(0, headerRow + 1), ...Array(count).fill(original.at(-1))];
    expect(readBook("Book", holding(1000)).scenarios).toHaveLength(1000);
    expect(() => readBook("Book", holding(1001))).toThrow("limit of 1,000");
  });
});
