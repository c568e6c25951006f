// Written files, in Microsoft's validator and in LibreOffice. One run of LibreOffice serves most of the tests.
import { beforeAll, describe, expect, it } from "vitest";
import { QUANTITIES } from "../../src/report/pricing/quantities.ts";
import { whatIfTable } from "../../src/report/pricing/what-if.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { expectCase, expectValue, REFERENCE_CASES } from "../portable/reference.ts";
import { PAPER } from "../support/cases.ts";
import { recalculate, render, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { beside, CALL_CENTRE, CASE_1, expectToShow, formulasOf, rowsOf, typing, valuesIn } from "./cells.ts";

const WHAT_IF = {
  situation: CASE_1,
  result: "gain",
  policy: "PR",
  down: { input: "Sp", values: [0.3, 0.45, 1, 15] },
  across: { input: "lp", values: [6, 8, 11] },
};
const WORKBOOK = pricingWorkbook(CASE_1, undefined, "portable");
/** Looks change no result, and LibreOffice would spend most of its time on those of so many copies. */
const plain = (sheet) => ({ ...sheet, styling: [], highlights: [], validations: [], charts: [] });
const PLAIN_SCENARIO = plain(scenarioSheet(CASE_1, "portable", { dataTables: false }));
const LISTED = sweepSheet(CASE_1, [0.41, 0.45, 1], "portable");
const [WHAT_IF_TABLE, WHAT_IF_ROWS] = [true, false].map((dataTables) =>
  whatIfSheet(WHAT_IF, "portable", { dataTables }),
);
const PORTABLE = [...WORKBOOK, LISTED, WHAT_IF_TABLE, WHAT_IF_ROWS];

/** The second is infeasible at its own promise, so that a Data Table leads through steps that the sheet itself skips. */
const CHANGES = [
  { ...PAPER.case2, Sp: 1.5 },
  { ...PAPER.gamma, Sp: 0.1 },
  { ...PAPER.case1, lp: 5, scv: 4, Sp: 0.3 },
];

const BAD_INPUTS = [
  [{ lp: 12 }, /below servers × mu/],
  [{ mu: null }, /\(mu\) must be a number above 0/],
  [{ a: "100" }, /\(a\) must be a number/],
  [{ c: "=1/0" }, /\(c\) must be a number above 0/],
  [{ Sp: -1 }, /\(Sp\) must be a number, 0 or more/],
  [{ scv: null }, /\(scv\) must be a number, 0 or more/],
  [{ servers: 2 }, /one server only/],
];

describe("generated files", () => {
  it.each([
    ["portable", PORTABLE],
    [
      "values",
      [
        ...pricingWorkbook(CALL_CENTRE, undefined, "values"),
        ...pricingWorkbook({ ...CASE_1, scv: 4 }, [0.1], "values"),
        whatIfSheet(WHAT_IF, "values", { dataTables: true }),
      ],
    ],
  ])("of %s sheets pass the OOXML validator", async (_, sheets) => {
    expect(await ooxmlErrors(await writeWorkbook(sheets))).toEqual([]);
  });

  it("use only functions that Excel 2010, LibreOffice and Google Sheets share, within Excel's length", () => {
    const formulas = PORTABLE.flatMap(formulasOf);
    const used = new Set(
      formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []),
    );
    expect([...used].sort().join(" ")).toBe(
      "ABS ACOS ACOSH AND ASINH CHOOSE COS COSH COUNT IF IFERROR INT ISNUMBER LN LOG10 MAX MIN NA OR ROUND SQRT TODAY",
    );
    expect(formulas.filter(({ length }) => length > 2000)).toEqual([]);
  });
});

describeWithLibreOffice("portable files, recalculated", () => {
  let cases, untouched, changed, bad, retyped;
  beforeAll(async () => {
    const copies = async (sheets, changes) => withInputs(await writeWorkbook(sheets), changes.map(typing));
    const files = await Promise.all([
      copies(
        REFERENCE_CASES.map(() => PLAIN_SCENARIO),
        REFERENCE_CASES,
      ),
      writeWorkbook(PORTABLE),
      copies(
        BAD_INPUTS.map(() => plain(WORKBOOK[0])),
        BAD_INPUTS.map(([change]) => change),
      ),
      writeWorkbook([LISTED]).then((bytes) => withInputs(bytes, [{ J5: "soon", J6: null, J7: 0.45 }])),
      ...CHANGES.map((change) => copies([...WORKBOOK, WHAT_IF_TABLE], [change, change, change])),
    ]);
    [cases, untouched, bad, [retyped], ...changed] = await recalculate(files);
  });

  it("match the high-precision cases and the boundary Sp = Ŝ to 1e-9", () => {
    REFERENCE_CASES.forEach((reference, index) => {
      const results = cases[index].rows.slice(14).map((row) => row.slice(0, 3));
      expectCase(
        reference,
        (name) => beside(results, QUANTITIES[name].label)[reference.policy === "PR" ? 0 : 1],
      );
    });
  });

  it("give the values that they carry, in the working too", () => {
    PORTABLE.forEach((sheet, index) => expectToShow(untouched[index].rows, sheet));
  });

  it("follow new inputs with the grid, the breakpoints, the results and the stress table", () => {
    CHANGES.forEach((change, index) => {
      expectToShow(changed[index][0].rows, sweepSheet(change, undefined, "values"));
      expectToShow(changed[index][1].rows, scenarioSheet(change, "values", { dataTables: false }));
    });
  });

  it("hold the new inputs' numbers in their Data Tables", () => {
    const [revenues, prices, twoWay] = WORKBOOK[1].dataTables.map(({ area }) => area);
    const before = rowsOf(WORKBOOK[1]);
    const down = {
      input: "Sp",
      values: valuesIn(before, { ...revenues, column: revenues.column - 1, columns: 1 }).flat(),
    };
    const demands = valuesIn(before, { ...twoWay, row: twoWay.row - 1, rows: 1 }).flat();
    const expectTable = (sheet, area, whatIf) => {
      const actual = valuesIn(sheet.rows, area).flat();
      whatIfTable(whatIf)
        .flat()
        .forEach((value, index) => expectValue(actual[index], value, JSON.stringify(whatIf)));
    };
    CHANGES.forEach((situation, index) => {
      const [, scenario, whatIf] = changed[index];
      const table = (result, policy, values) => ({
        situation,
        result,
        policy,
        down,
        across: { input: "a", values },
      });
      ["PR", "NP"].forEach((policy, across) => {
        const columnOf = (area) => ({ ...area, column: area.column + across, columns: 1 });
        expectTable(scenario, columnOf(revenues), table("revenue", policy, [situation.a]));
        expectTable(scenario, columnOf(prices), table("price", policy, [situation.a]));
      });
      expectTable(scenario, twoWay, table("revenue", "PR", demands));
      expectTable(whatIf, WHAT_IF_TABLE.dataTables[0].area, { ...WHAT_IF, situation });
    });
  });

  it("show the reason for a bad input, and not one number", () => {
    BAD_INPUTS.forEach(([, reason], index) => {
      const { rows, at } = bad[index];
      expect(at("A4")).toMatch(reason);
      const results = rows.flatMap((row) => row.slice(2, WORKBOOK[0].folded.column));
      expect(results.filter((value) => typeof value === "number")).toEqual([]);
    });
  });

  it("spoil only the row of a bad promise", () => {
    expect(["Q5", "V5", "Q6", "V6", "V7"].map(retyped.at)).toEqual([
      ...Array(4).fill("#N/A"),
      expect.closeTo(492.75, 9),
    ]);
  });
});

describeWithLibreOffice("a portable file, only opened", () => {
  it("shows full Data Tables, even if it has only one", async () => {
    const sheets = [WORKBOOK[1], WHAT_IF_TABLE];
    const opened = await recalculate(await Promise.all(sheets.map((sheet) => writeWorkbook([sheet]))), {
      asInstalled: true,
    });
    sheets.forEach((sheet, index) => expectToShow(opened[index][0].rows, sheet));
  });

  it("prints each sheet on one page", async () => {
    const [pages] = await render([await writeWorkbook(WORKBOOK)], 30);
    expect(pages).toHaveLength(2);
  });
});
