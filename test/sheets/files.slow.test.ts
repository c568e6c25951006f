// Written files, in Microsoft's validator and in LibreOffice. One run of LibreOffice serves most of the tests.
import { beforeAll, describe, expect, it } from "vitest";
import { PAPER_INPUT_NAMES } from "../../src/input/arguments.ts";
import { evenGrid } from "../../src/model/grid.ts";
import { solve } from "../../src/model/paper/optimum.ts";
import { fewestServers } from "../../src/model/plan/staffing.ts";
import { ANY_SERVERS } from "../../src/portable/table.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../../src/report/plan/results.ts";
import { whatIfCells } from "../../src/report/plan/what-if.ts";
import { shownValues } from "../../src/sheets/priced/two-way-table.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { portableRow, workingFor } from "../../src/sheets/results/formulas.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { area, rowAddress } from "../../src/sheets/tools/address.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import {
  COVERED_PLANS,
  expectCase,
  expectPlan,
  expectValue,
  LARGE_POOLS,
  REFERENCE_CASES,
} from "../portable/reference.ts";
import { PAPER } from "../support/cases.ts";
import { goalSeek, recalculate, withInputs } from "../support/libreoffice.ts";
import { expectNear } from "../support/near.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import {
  beside,
  CALL_CENTRE,
  CASE_1,
  expectToShow,
  formulasOf,
  rowsOf,
  stated,
  typing,
  valuesIn,
} from "./cells.ts";

const WHAT_IF = {
  inputs: CASE_1,
  result: "gain",
  down: { input: "Sp", values: [0.3, 0.45, 1, 15] },
  across: { input: "lp", values: [6, 8, 11] },
};
const WORKBOOK = pricingWorkbook(CASE_1, undefined, "portable");
const [, SWEEP, SCENARIO] = WORKBOOK;
/** Looks change no result, and LibreOffice would spend most of its time on those of so many copies. */
const plain = (sheet) => ({ ...sheet, styling: [], highlights: [], validations: [], charts: [] });
const PLAIN_SCENARIO = plain(scenarioSheet(CASE_1, "portable", { dataTables: false }));
const LISTED = sweepSheet(CASE_1, [0.41, 0.45, 1], "portable");
const [WHAT_IF_TABLE, WHAT_IF_ROWS] = [true, false].map((dataTables) =>
  whatIfSheet(WHAT_IF, "portable", { dataTables }),
);
const AGAINST_SERVERS = {
  ...WHAT_IF,
  inputs: CALL_CENTRE,
  result: "price",
  down: { input: "Sp", values: [0.002, 0.01, 0.1] },
  across: { input: "servers", values: [1, 12, 14, 200] },
};
const LONG = sweepSheet(CASE_1, evenGrid(0.3, 15, 101), "portable");

const ROW_INPUTS = [...PAPER_INPUT_NAMES, "cost", "maxUtilization", "rule"];
const ROW_RESULTS = ["regime", "rate", "price", "profit"];

/** A row for each plan: its inputs, with a blank for a term that it lacks, its results, and the working. */
const PLAN_ROWS = {
  name: "Plans",
  styling: [],
  columnWidths: [],
  blocks: COVERED_PLANS.map((plan, row) => {
    const { working, result } = portableRow(
      (name) => ({ formula: rowAddress(area(row, ROW_INPUTS.indexOf(name))), cached: plan[name] ?? "" }),
      area(row, ROW_INPUTS.length + ROW_RESULTS.length),
      workingFor(ANY_SERVERS, { [plan.policy]: ROW_RESULTS }),
    );
    const results = ROW_RESULTS.map((name) => result(plan.policy, name));
    return {
      at: area(row, 0),
      cells: [[...ROW_INPUTS.map((name) => plan[name] ?? null), ...results, ...working]],
    };
  }),
};

const PORTABLE = [...WORKBOOK, LISTED, WHAT_IF_TABLE, WHAT_IF_ROWS];
const SEVERAL = [
  ...pricingWorkbook(CALL_CENTRE, undefined, "portable"),
  ...[true, false].map((dataTables) => whatIfSheet(AGAINST_SERVERS, "portable", { dataTables })),
];

/** Whether a trial missed by 1e-16 or by 0 is rounding, so only the columns in view must agree. */
const inView = (sheet) => ({
  ...sheet,
  blocks: sheet.blocks.filter(({ at }) => at.column < sheet.folded.column),
});

/** The second is infeasible at its own promise, so that a Data Table leads through steps that the sheet itself skips. */
const CHANGES = [
  { ...PAPER.case2, Sp: 1.5 },
  { ...PAPER.gamma, Sp: 0.1 },
  { ...PAPER.case1, lp: 5, scv: 4, Sp: 0.3 },
  { ...CASE_1, mu: 3, servers: 3, Sp: 1 },
  { ...CALL_CENTRE, Sp: 0.1 },
  { ...CALL_CENTRE, Sp: 0.003 },
].map(stated);

const BAD_INPUTS = [
  [{ lp: 12 }, /need 120% of the capacity.*keep 1.2 servers busy/],
  [{ mu: null }, /\(mu\) must be a number above 0/],
  [{ a: "100" }, /\(a\) must be a number/],
  [{ c: "=1/0" }, /\(c\) must be a number above 0/],
  [{ Sp: -1 }, /\(Sp\) must be a number, 0 or more/],
  [{ scv: null }, /\(scv\) must be a number, 0 or more/],
  [{ servers: 2, scv: 0.5 }, /^Out of date: .* several servers only where/],
  [{ servers: 2.5 }, /\(servers\) must be a whole number/],
];

function resultOn({ rows }, policy, name) {
  const results = rows.slice(14).map((row) => row.slice(0, 3));
  const result = beside(results, RESULTS[name].label)[policy === "PR" ? 0 : 1];
  // Where β has no formula, the sheet gives its side of 1.
  return ["below 1", "above 1"].includes(result) ? "#N/A" : result;
}

describe("generated files", () => {
  it.each([
    ["portable", [...PORTABLE, LONG]],
    ["several servers'", [...SEVERAL, PLAN_ROWS]],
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
    const formulas = [...PORTABLE, ...SEVERAL].flatMap(formulasOf);
    const used = new Set(
      formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []),
    );
    expect([...used].sort().join(" ")).toBe(
      "ABS ACOS ACOSH AND ASINH CHOOSE COS COSH COUNT COUNTIF EXP IF IFERROR INDEX INT ISNUMBER LN LOG10 MATCH MAX MEDIAN MIN NA OR POISSON ROUND SQRT TODAY",
    );
    expect(formulas.filter(({ length }) => length > 2000)).toEqual([]);
  });
});

describeWithLibreOffice("portable files, recalculated", () => {
  let cases, large, several, plans, long, untouched, changed, bad, retyped;
  beforeAll(async () => {
    const copies = async (sheets, changes) => withInputs(await writeWorkbook(sheets), changes.map(typing));
    const files = await Promise.all([
      copies(
        REFERENCE_CASES.map(() => PLAIN_SCENARIO),
        REFERENCE_CASES,
      ),
      copies(
        LARGE_POOLS.map(() => PLAIN_SCENARIO),
        LARGE_POOLS,
      ),
      writeWorkbook(SEVERAL.map(plain)),
      writeWorkbook([PLAN_ROWS]),
      copies([plain(LONG)], [{ servers: 2 }]),
      writeWorkbook(PORTABLE),
      copies(
        BAD_INPUTS.map(() => plain(SWEEP)),
        BAD_INPUTS.map(([change]) => change),
      ),
      writeWorkbook([LISTED]).then((bytes) => withInputs(bytes, [{ J5: "soon", J6: null, J7: 0.45 }])),
      ...CHANGES.map((change) => copies([...WORKBOOK, WHAT_IF_TABLE], [{}, change, {}, change])),
    ]);
    [cases, large, several, [plans], [long], untouched, bad, [retyped], ...changed] =
      await recalculate(files);
  });

  it("match the high-precision cases and the boundary Sp = Ŝ to 1e-9", () => {
    REFERENCE_CASES.forEach((reference, index) =>
      expectCase(reference, (name) => resultOn(cases[index], reference.policy, name)),
    );
  });

  it("price up to 10,000 servers, full or so idle that Erlang C underflows", () => {
    LARGE_POOLS.forEach((scenario, index) => {
      for (const name of PAPER_RESULT_NAMES) {
        const { of } = RESULTS[name].paper;
        const what = `${name} of ${JSON.stringify(scenario)}`;
        expectValue(resultOn(large[index], scenario.policy, name), of(solve(scenario)), what);
      }
    });
  });

  it("name the model's fewest servers for a promise that cannot be kept", () => {
    const sheets = [...cases, ...large];
    const broken = [...REFERENCE_CASES, ...LARGE_POOLS].flatMap((scenario, index) =>
      solve({ ...scenario, policy: "NP" }).regime === "infeasible"
        ? [[scenario, sheets[index].at("A3")]]
        : [],
    );
    expect(broken.some(([{ servers }]) => servers > 100)).toBe(true);
    for (const [scenario, headline] of broken) {
      const named = /It takes (\d+) servers/.exec(headline)?.[1];
      expect(named && Number(named), JSON.stringify(scenario)).toBe(fewestServers(stated(scenario), 10_000));
    }
  });

  it("match the plans that have a cost or a cap, in a row each", () => {
    COVERED_PLANS.forEach((plan, row) =>
      expectPlan(plan, (name) => plans.at(area(row, ROW_INPUTS.length + ROW_RESULTS.indexOf(name)))),
    );
  });

  it("give the values that they carry for several servers, with Servers as an axis too", () => {
    SEVERAL.forEach((sheet, index) => expectToShow(several[index].rows, inView(sheet)));
  });

  it("say what to do when Servers is changed on a long sheet for one server, and show not one number", () => {
    expect(long.at("A4")).toMatch(/made for one server\. Set Servers back to 1, or write it again/);
    const results = long.rows.flatMap((row) => row.slice(10, LONG.folded.column));
    expect(results.filter((value) => typeof value === "number")).toEqual([]);
  });

  it("give the values that they carry, in the working too", () => {
    PORTABLE.forEach((sheet, index) => expectToShow(untouched[index].rows, sheet));
  });

  it("follow new inputs with the grid, the breakpoints, the results and the stress table", () => {
    CHANGES.forEach((change, index) => {
      expectToShow(changed[index][1].rows, sweepSheet(change, undefined, "values"));
      const [scenario, header] = [changed[index][2].rows, changed[index][2].rows[4]];
      expectToShow(
        scenario.with(4, header.with(0, "Input")),
        scenarioSheet(change, "values", { dataTables: false }),
      );
    });
  });

  it("hold the new inputs' numbers in their Data Tables", () => {
    const [revenues, prices, twoWay] = SCENARIO.dataTables.map(({ area }) => area);
    const before = rowsOf(SCENARIO);
    const down = {
      input: "Sp",
      values: valuesIn(before, { ...revenues, column: revenues.column - 1, columns: 1 }).flat(),
    };
    const demands = valuesIn(before, { ...twoWay, row: twoWay.row - 1, rows: 1 }).flat();
    const expectTable = (sheet, area, whatIf) => {
      const actual = valuesIn(sheet.rows, area).flat();
      const isModelled =
        whatIf.inputs.scv === 1 || (whatIf.result !== "gain" && whatIf.inputs.policy === "NP");
      if (!isModelled) return expect(actual.filter((value) => typeof value === "number")).toEqual([]);
      shownValues(whatIfCells(whatIf))
        .flat()
        .forEach((value, index) => expectValue(actual[index], value, JSON.stringify(whatIf)));
    };
    CHANGES.forEach((situation, index) => {
      const [, , scenario, whatIf] = changed[index];
      const table = (result, policy, values) => ({
        inputs: { ...situation, policy },
        result,
        down,
        across: { input: "a", values },
      });
      ["PR", "NP"].forEach((policy, across) => {
        const columnOf = (area) => ({ ...area, column: area.column + across, columns: 1 });
        expectTable(scenario, columnOf(revenues), table("revenue", policy, [situation.a]));
        expectTable(scenario, columnOf(prices), table("price", policy, [situation.a]));
      });
      expectTable(scenario, twoWay, table("revenue", "PR", demands));
      expectTable(whatIf, WHAT_IF_TABLE.dataTables[0].area, { ...WHAT_IF, inputs: situation });
    });
  });

  it("show the reason for a bad input, and not one number", () => {
    BAD_INPUTS.forEach(([, reason], index) => {
      const { rows, at } = bad[index];
      expect(at("A4")).toMatch(reason);
      const results = rows.flatMap((row) => row.slice(2, SWEEP.folded.column));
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

describeWithLibreOffice("Goal Seek on a portable sheet", () => {
  it("finds the promise that earns a target, for one server and for several", async () => {
    const goals = [
      [CASE_1, 700],
      [{ ...CALL_CENTRE, Sp: 0.005 }, 300],
    ];
    const sheets = goals.map(([situation]) => scenarioSheet(situation, "portable", { dataTables: true }));
    const outcomes = await goalSeek(
      await writeWorkbook(sheets),
      goals.map(([, to], sheet) => ({ sheet, set: "C17", to, byChanging: "B11" })),
    );
    goals.forEach(([situation, target], index) => {
      const { found, reached } = outcomes[index];
      expectNear(reached, target, 1e-6);
      expectNear(solve({ ...situation, policy: "NP", Sp: found }).revenue, target, 1e-6);
    });
  });
});

describeWithLibreOffice("a portable file, only opened", () => {
  it("shows full Data Tables, even if it has only one", async () => {
    const sheets = [scenarioSheet(CASE_1, "portable", { dataTables: true }), WHAT_IF_TABLE];
    const opened = await recalculate(await Promise.all(sheets.map((sheet) => writeWorkbook([sheet]))), {
      asInstalled: true,
    });
    sheets.forEach((sheet, index) => expectToShow(opened[index][0].rows, sheet));
  });
});
