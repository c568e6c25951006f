import { describe, expect, it } from "vitest";
import { inputsInCells } from "../../src/input/labelled-cells.ts";

describe("inputs in selected cells", () => {
  it("are found beside their labels, in any order and spelling, past symbols and units", () => {
    const cells = [
      ["My plan", "", ""],
      ["Service rate", "μ", 10],
      ["Promised wait (Sp):", "0,45", "hours"],
      ["LAMBDA_P", "", 8],
      ["\u00b5", "per hour", 10],
    ];
    expect(inputsInCells(cells)).toEqual({ mu: 10, Sp: "0,45 h", lp: 8 });
  });

  it("are found under a header, or in pairs along a row", () => {
    expect(
      inputsInCells([
        ["b", "a", "c"],
        [0.2, 100, 0.1],
      ]),
    ).toEqual({ a: 100, b: 0.2, c: 0.1 });
    expect(inputsInCells([["lp", 8, "mu", 10]])).toEqual({ lp: 8, mu: 10 });
  });

  it("are not taken from above a label, or from beyond the next one", () => {
    expect(
      inputsInCells([
        [2024, 2025],
        ["lp", "mu"],
        [8, 10],
      ]),
    ).toEqual({ lp: 8, mu: 10 });
    expect(() => inputsInCells([["lp", "mu", 10]])).toThrow('no number beside or under "lp"');
  });

  it("are read in the functions' order when a bare row or column", () => {
    const expected = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1 };
    expect(inputsInCells([[8, 10, 100, 0.2, 0.1]])).toStrictEqual(expected);
    const column = [8, 10, 100, 0.2, 0.1, 0.45, 2, 3].map((value) => [value]);
    expect(inputsInCells(column)).toEqual({ ...expected, Sp: 0.45, scv: 2, servers: 3 });
  });

  it("are any of a plan's terms, with the units that their values, labels and formats give", () => {
    const cells = [
      ["Current arrivals (per hour)", 600.125],
      ["Service rate", ""],
      ["Handling time", 210 / 86_400],
      ["Sp", "20 s"],
      ["Service level (%)", 80],
      ["Cost per customer", "€3.50"],
      ["Policy", "NP", "PR or NP"],
      ["Time unit", "h"],
      ["Safety margin", "", "share of current arrivals"],
      ["Price", 9.26],
    ];
    const numberFormats = cells.map((_, row) => ["General", row === 2 ? "h:mm:ss" : "General"]);
    expect(inputsInCells(cells, { numberFormats, decimalMark: "," })).toEqual({
      lp: "600,125/h",
      mu: "",
      serviceTime: "210 s",
      Sp: "20 s",
      level: "80%",
      cost: "€3.50",
      policy: "NP",
      per: "h",
      margin: "",
    });
  });

  it.each([
    ["a unit that is not known", [["Sp (weeks)", 2]], "has a unit that is not known"],
    [
      "a label without a number",
      [
        ["lp", "#N/A"],
        ["mu", 10],
      ],
      'no number beside or under "lp"',
    ],
    [
      "two scenarios",
      [
        ["lp", "mu"],
        [8, 10],
        [7, 10],
      ],
      'more than one value for "lp"',
    ],
    [
      "a label given twice",
      [
        ["lp", 8],
        ["λp", 7],
      ],
      "more than one value",
    ],
    ["too few bare values", [[8, 10, 100, 0.2]], "No inputs were recognised"],
    ["too many bare values", [[1, 2, 3, 4, 5, 6, 7, 8, 9]], "No inputs were recognised"],
    ["a gap in bare values", [[8, 10, "", 0.2, 0.1, 1]], "No inputs were recognised"],
    [
      "a bare block",
      [
        [8, 10, 100],
        [0.2, 0.1, 1],
      ],
      "No inputs were recognised",
    ],
  ])("are not guessed from %s", (_, cells, message) => {
    expect(() => inputsInCells(cells)).toThrow(message);
  });
});
