import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readXlsx } from "hucre/xlsx";
import { expect, it } from "vitest";
import { flagFor } from "../../src/cli/flags.ts";
import { columnName } from "../../src/sheets/tools/address.ts";
import { columnOf, HEADER_ROW } from "../sheets/book-cells.ts";
import { withInputs } from "../support/libreoffice.ts";
import { qp, ROOT, scratchFolder } from "../support/qp.ts";

const fixture = (layout) => join(ROOT, `test/fixtures/scenario-book-${layout}.xlsx`);

const [{ rows }] = (await readXlsx(readFileSync(fixture(2)))).sheets;

/** The stored book with one row edited. Its columns need not be where a new book has them. */
function returned(row, edits) {
  const cells = Object.fromEntries(
    Object.entries(edits).map(([heading, value]) => [
      columnName(columnOf(heading, rows[HEADER_ROW])) + row,
      value,
    ]),
  );
  const path = join(scratchFolder(), "returned.xlsx");
  writeFileSync(path, withInputs(readFileSync(fixture(2)), { 0: cells }));
  return path;
}

it("lists a book by profit, a table for each unit", () => {
  const { stdout, stderr, status } = qp(["book", returned(8, { Scenario: "Two\nlines", Promised: 28 })]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^ +1 +=1\+1 +PR +€\S+ +\S+ per hour +€884\.76 per hour$/m);
  expect(stdout).toMatch(/^ +1 +Zürich 東京 +PR +\$4\.875 +6\.875 per hour +\$9\.453 per hour$/m);
  expect(stdout).toMatch(/^ +– +Too tight +PR +– +– +–$/m);
  expect(stdout).toContain("Two lines: Changed from “-5%”: promise 27 → 28 min.");
  expect(stdout).toMatch(/^Too tight: .*cannot keep the promise/m);
  expect(stdout.match(/^Rank/gm)).toHaveLength(4);
});

it("prints JSON whose inputs give qp plan the same results", () => {
  const book = JSON.parse(qp(["book", fixture(2), "--json"]).stdout);
  expect(Object.keys(book)).toEqual(["scenarios"]);
  expect(book.scenarios[2]).toEqual({
    name: "3/4",
    note: 'Calls <&> "quoted"',
    inputs: expect.objectContaining({
      lp: 600,
      servers: 40,
      level: 0.8,
      policy: "NP",
      per: "h",
      currency: "€",
    }),
    results: expect.objectContaining({ status: "sale", profit: expect.closeTo(13.3475, 4) }),
  });
  for (const { inputs, results } of book.scenarios.slice(4)) {
    const flags = Object.entries(inputs).flatMap(([name, value]) => [flagFor(name), String(value)]);
    expect(results).toEqual(JSON.parse(qp(["plan", ...flags, "--json"]).stdout));
  }
});

it("lists the quotes without a price by their floors, in a book of layout 3", () => {
  const { stdout } = qp(["book", fixture(3)]);
  expect(stdout).toMatch(
    /Floor price +Admission rate +Servers to add\n +1 +Quote +NP +€1\.40 +120 per hour +4\n +2 +Dearer/,
  );
  expect(stdout).toMatch(/^ +2 +Patience +NP .* €213\.91 per hour$/m);
  expect(stdout).toMatch(/^At 2: .*The floor is €1\.40\. Add 4 servers/m);
});

it("prices a book of layout 1", () => {
  const { scenarios } = JSON.parse(qp(["book", fixture(1), "--json"]).stdout);
  expect(scenarios.map(({ inputs }) => inputs.policy)).toEqual(["PR", "PR", "NP", "PR", "PR"]);
  expect(scenarios[1].results.profit).toBeCloseTo(884.76, 2);
});

it("names a row that it leaves out, and prices the rest", () => {
  const { stdout, stderr } = qp(["book", returned(7, { Servers: "many" }), "--json"]);
  expect(stderr).toMatch(/^qp: Left out: “=1\+1” in row 7: Servers must be/);
  expect(JSON.parse(stdout)).toMatchObject({ scenarios: { length: 6 }, problems: { length: 1 } });
});

it.each([
  ["missing.xlsx", "there is no such file"],
  ["test", "it is a folder"],
  ["package.json", "cannot be read. Save it as an Excel workbook"],
])("refuses %s in a line", (path, message) => {
  const { stdout, stderr, status } = qp(["book", path], { cwd: ROOT });
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});
