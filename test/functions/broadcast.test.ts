import { describe, expect, it } from "vitest";
import { cell, CellError, column, spill } from "../support/functions.ts";

const MARKET = [8, 10, 100, 0.2, 0.1];
const rounded = (rows) => rows.map((row) => row.map((value) => value.code ?? Number(value.toFixed(2))));

describe("ranges", () => {
  it("stretch a column against a row into a two-way table", () => {
    const table = spill("REVENUE", ...MARKET, column(0.41, 0.45, 1), [["NP", "PR"]]);
    expect(rounded(table)).toEqual([
      [99.57, 884.6],
      [492.75, 884.76],
      [886.96, 886.96],
    ]);
  });

  it("pair up cell by cell, with #N/A past the end of the shorter", () => {
    expect(rounded(spill("MIN_SP", column(8, 6, 5), column(10, 10)))).toEqual([[0.4], [0.15], ["#N/A"]]);
    expect(
      rounded(
        spill(
          "MIN_SP",
          [
            [8, 6],
            [5, 2],
          ],
          [[10, 10, 10]],
        ),
      ),
    ).toEqual([
      [0.4, 0.15, "#N/A"],
      [0.1, 0.03, "#N/A"],
    ]);
  });

  it("let a bad value spoil only its own cell", () => {
    const [row] = spill("MIN_SP", [[8, "x", null, true, 12, "6"]], 10);
    expect(rounded([row])).toEqual([[0.4, "#VALUE!", "#VALUE!", "#VALUE!", "#VALUE!", 0.15]]);
    expect(row[1].message).toBe('lp must be a number above 0, but it is "x".');
    expect(row[4].message).toMatch(/^lp must be below mu \(10\), but it is 12/);
  });

  it("are refused at once beyond 1,000,000 cells, in an argument or the result", () => {
    const tall = (rows) => Array(rows).fill([8]);
    expect(spill("MIN_SP", tall(1_000_001), 10)).toEqual([
      [new CellError("#VALUE!", "lp has 1,000,001 cells, and the limit is 1,000,000.")],
    ]);
    expect(cell("MIN_SP", tall(1001), [Array(1000).fill(10)]).message).toBe(
      "The result has 1,001,000 cells, and the limit is 1,000,000.",
    );
    expect(spill("MIN_SP", tall(1000), [Array(1000).fill(10)])[999][999]).toBe(0.4);
  });
});

describe("a cell as Excel sends it", () => {
  it("passes its error on, in that cell only, in either form", () => {
    const errors = [
      new CellError("#DIV/0!"),
      { type: "Error", basicValue: "#NUM!" },
      { type: "Error", basicValue: "#N/A" },
    ];
    expect(rounded(spill("MIN_SP", [[...errors, 8]], 10))).toEqual([["#DIV/0!", "#NUM!", "#N/A", 0.4]]);
  });

  it.each(["#SPILL!", "#REF!", "#NAME?"])("names %s, which a function cannot return", (error) => {
    expect(cell("MIN_SP", { type: "Error", basicValue: error }, 10)).toEqual(
      new CellError("#VALUE!", `An argument holds the error ${error}`),
    );
  });

  it("may be a formatted number or an empty value, but not a linked record", () => {
    expect(
      cell("MIN_SP", { type: "FormattedNumber", basicValue: 8 }, 10, { type: "Empty", basicValue: "" }),
    ).toBe(0.4);
    expect(cell("MIN_SP", { type: "Entity", basicValue: "#VALUE!" }, 10).message).toMatch(
      /neither a number nor text/,
    );
  });
});
