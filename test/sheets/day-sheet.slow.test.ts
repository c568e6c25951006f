import { describe, expect, it } from "vitest";
import { applyRewrite } from "../../src/excel/apply-rewrite.ts";
import { planRewrite } from "../../src/excel/plan-rewrite.ts";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { readRoster } from "../../src/input/plan/day.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { lateShare } from "../../src/model/queue/late-share.ts";
import { loadAt } from "../../src/model/queue/load.ts";
import { estimatedWaits } from "../../src/model/queue/waits.ts";
import { displayListed } from "../../src/report/day/columns.ts";
import { LONG_SERVICES } from "../../src/report/day/words.ts";
import { daySheet } from "../../src/sheets/day/sheet.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { OFFICE } from "../simulation/histories.ts";
import { dayOf, OFFICE_REPORT, reportText } from "../support/days.ts";
import { KNOWN_REFUSALS } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";
import { printed, recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { expectToShow, formulasOf, rowsOf } from "./cells.ts";

const office = await dayOf(OFFICE_REPORT);
/** Round the clock in half hours, with a mean promise, pre-emption, large sums and days as the unit. */
const cloud = await dayOf(reportText({ days: 3, minutes: 30, countAt: (hour) => 20 + Math.round(hour) }), {
  ...{ level: undefined, policy: "PR", per: "day", hoursPerDay: 24, currency: "CHF" },
  ...{ a: 2400, b: 0.5, c: 50_000, cost: 300, maxWait: "20 min" },
});

const [LP, HANDLING, SERVERS, DEMAND, PRICE, PROFIT, NEEDED] = [1, 2, 3, 4, 5, 10, 11];
const ROWS = rowsOf(daySheet(office, "file", []));
const rowOf = (label) => ROWS.findIndex((row) => row.includes(label));
const cell = (label, column) => address({ row: rowOf(label), column });
const term = (label) => cell(label, PRICE);
const [FIRST, PEAK, TOTAL, WEEKDAYS, SATURDAY] = [
  "08:00–09:00",
  "11:00–12:00",
  "Day's total",
  "Monday to Friday",
  "Saturday",
].map(rowOf);
const VERDICT = rowOf("The whole schedule, replayed on your log") + 1;
const planned = (changes) => plan(readPlanInputs({ ...OFFICE, ...changes }));
const inView = (rows) => rows.map((row) => row.slice(0, 12));

/** Follows a row of the office to the letter: its price, its limit, its quoted wait and its β. */
function expectSafe(row, terms = {}, { hours, waitUnit } = { hours: 1, waitUnit: 3600 }) {
  const [arrivals, minutes, servers, a, price, admitted, quoted, shownBeta] = row.slice(LP);
  const [lp, rate] = [arrivals / hours, admitted / hours];
  const inputs = readPlanInputs({ ...OFFICE, ...terms, lp, serviceTime: minutes / 60, servers, a });
  const best = plan(inputs);
  // Portable formulas leave out a β that is an estimate.
  const [load, beta] = [
    loadAt(inputs, rate),
    { "New first": Infinity, "Current first": 0, "–": best.beta }[shownBeta] ?? shownBeta,
  ];
  const waits = estimatedWaits(inputs, load, beta);
  if (inputs.level) expect(lateShare(inputs, load, beta, "primary", inputs.Sp)).toBeLessThanOrEqual(0.2);
  else expect(waits.primary).toBeLessThanOrEqual(inputs.Sp);
  expect(waitUnit * waits.secondary).toBeLessThanOrEqual(quoted);
  const demand = a - inputs.b * price - (inputs.c * quoted) / waitUnit;
  expect(demand).toBeLessThanOrEqual(best.rate * (1 + 1e-9));
  expect((price - inputs.cost) * Math.min(rate, demand)).toBeGreaterThan(0.99 * best.profit);
}

describe("the price list", () => {
  it.each([{}, { level: undefined, policy: "PR" }, { b: 37, cost: 1 }, { b: 2e-5 }])(
    "is safe to follow as it is printed, and reads as in the pane: %o",
    async (terms) => {
      const day = await dayOf(OFFICE_REPORT, terms);
      const sheet = daySheet(day, "file", []);
      const rows = rowsOf(sheet);
      for (const [down, interval] of day.profiles[0].intervals.entries()) {
        if (interval.plan.status !== "sale") continue;
        const row = rows[FIRST + down];
        expectSafe(row, terms);
        const inPane = (name) => Number(displayListed(name, interval).replace(/[€\s]/g, ""));
        expect(row.slice(PRICE, PRICE + 2)).toEqual([inPane("price"), inPane("rate")]);
        // No format rounds a figure again.
        for (const column of [PRICE, PRICE + 1, PRICE + 2, PRICE + 3].filter(
          (at) => typeof row[at] === "number",
        )) {
          const { style } = sheet.styling.findLast(
            ({ area, style }) => area.row === FIRST && area.column === column && style.numberFormat,
          );
          const decimals = /#0\.(0+)/.exec(style.numberFormat)?.[1].length ?? 0;
          expect(Number(row[column].toFixed(decimals))).toBe(row[column]);
        }
      }
    },
  );
});

it("has formulas in a file even if the steady arrivals, which no row uses, would overload the queue", async () => {
  const day = await dayOf(OFFICE_REPORT, { level: undefined, lp: 500 });
  expect(formulasOf(daySheet(day, "file", [])).join()).toContain("POISSON");
});

it.each([{}, { patience: "4 min", serverCost: 30 }])(
  "charts each interval's price at its hour: %j",
  async (terms) => {
    const sheet = daySheet(await dayOf(OFFICE_REPORT, { ...terms, price: 30 }), "file", []);
    const [{ x, y }] = sheet.charts[0].series;
    expect([x, y].map(({ row, column }) => rowsOf(sheet)[row][column])).toEqual([8.5, 30]);
  },
);

describe("in Excel", () => {
  async function written(day = office) {
    const host = await startExcel();
    host.refuses = ({ Name }) => KNOWN_REFUSALS.includes(Name);
    await writeSheet(daySheet(day, "qp", []));
    return { workbook: host.workbook, sheet: host.workbook.activeSheet };
  }

  it.each([office, cloud])("has one QP.PLAN call a row, which gives what was priced (%#)", async (day) => {
    const described = daySheet(day, "qp", []);
    const calls = formulasOf(described).filter((formula) => formula.includes("QP."));
    expect(calls).toHaveLength(day.profiles.flatMap(({ intervals }) => intervals).length);
    expectToShow(await (await written(day)).sheet.values(), described);
  });

  it.each([
    {
      patience: "4 min",
      newPatience: "never",
      maxAbandon: "9%",
      abandonCost: 2,
      cost: "12/h",
      daysPerWeek: 6,
    },
    {
      patience: "4 min",
      newServiceTime: "9 min",
      newLevel: "60/300",
      reserve: 1,
      serverCost: 30,
      shrinkage: 0.3,
    },
  ])("has the columns and the terms of %j, and follows an edit under them", async (terms) => {
    const day = await dayOf(OFFICE_REPORT, { ...terms, price: 30 });
    const { sheet } = await written(day);
    const rows = await sheet.values();
    expectToShow(rows, daySheet(day, "qp", []));
    const row = rows.findIndex(([label]) => label === "10:00–11:00");
    const edited = await sheet.enter(address({ row, column: LP }), [[50]]).values();
    const best = planned({ ...terms, price: 30, lp: 50 });
    const lost = edited[row][rows[row - 3].indexOf("Current give up")];
    expect([edited[row][PROFIT], lost]).toEqual(
      [best.profit, best.abandoned.primary].map((x) => expect.closeTo(x, 6)),
    );
  });

  it("holds values where a reserve takes all of an interval's servers", async () => {
    const day = await dayOf(OFFICE_REPORT, { reserve: 6, price: 30 }, { roster: readRoster("8-9=6", "") });
    const rows = await (await written(day)).sheet.values();
    expect(rows.find(([label]) => label === "08:00–09:00")[PRICE]).toBe("No sale");
  });

  it("follows a row's three inputs, while the flat price and the verdict go stale", async () => {
    const { sheet } = await written();
    expect(ROWS[PEAK].slice(PRICE, 12)).toEqual(["Cannot keep", 0, "–", "–", expect.any(Number), 0, 12]);
    sheet.enter(cell("11:00–12:00", LP), [[80, 6, 13, 150]]);
    const rows = await sheet.values();
    const { profit } = planned({ lp: 80, servers: 13, a: 150 });
    expectSafe(rows[PEAK]);
    expect([rows[PEAK][PROFIT], rows[PEAK][NEEDED]]).toEqual([expect.closeTo(profit, 6), 11]);
    expect(rows[TOTAL][PROFIT]).toBeCloseTo(ROWS[TOTAL][PROFIT] + profit, 6);
    expect([3, 5, 6, 9].map((column) => rows[WEEKDAYS][column])).toEqual([
      rows[TOTAL][PROFIT],
      "Out of date",
      "Out of date",
      0,
    ]);
    expect(rows[SATURDAY][PRICE]).toBeCloseTo(ROWS[SATURDAY][PRICE], 9);
    expect(rows[VERDICT][0]).toMatch(/^Out of date/);
  });

  it("gives each half hour its own handling time, and its own count to admit", async () => {
    const countAt = (hour) => (hour >= 8 && hour < 12 ? 25 : undefined);
    const handlingAt = (hour) => (hour < 10 ? 300 : 420);
    const day = await dayOf(reportText({ minutes: 30, countAt, handlingAt }));
    const { sheet } = await written(day);
    const rows = await sheet.values();
    expectToShow(rows, daySheet(day, "qp", []));
    const [first, last] = ["08:00–08:30", "11:30–12:00"].map((label) =>
      rows.findIndex((row) => row[0] === label),
    );
    expect(rows[0][0]).toBe("A price for each half hour");
    expect(rows[last].slice(LP, SERVERS)).toEqual([25, expect.closeTo(7, 4)]);
    expect(rows[first - 1][PRICE + 2]).toMatch(/\(min\)$/);
    const scale = { hours: 0.5, waitUnit: 60 };
    expectSafe(rows[last], {}, scale);
    const edited = await sheet.enter(address({ row: first, column: LP }), [[30, 6.5]]).values();
    expectSafe(edited[first], {}, scale);
    expect(edited[first][PROFIT]).toBeCloseTo(planned({ lp: 60, serviceTime: "6.5 min" }).profit / 2, 6);
    expect(edited[last + 1][LP]).toBe(7 * 25 + 30);
  });

  it.each([PRICE, PRICE + 1, PRICE + 3])(
    "lets no verdict stand on a figure typed over the advice (%i)",
    async (at) => {
      const { sheet } = await written();
      const rows = await sheet.enter(cell("09:00–10:00", at), 60).values();
      expect([rows[WEEKDAYS][PRICE], rows[VERDICT][0]]).toEqual(
        Array(2).fill(expect.stringMatching(/^Out of date/)),
      );
    },
  );

  it("follows the shared terms, reads a cleared one as its default, and shows a wrong one as an error", async () => {
    const { sheet } = await written();
    sheet.enter(cell("08:00–09:00", HANDLING), 13).enter(term("Your price (€)"), [[null]]);
    sheet.enter(term("Service variability"), [[null]]).enter(term("Safety margin"), 0.05);
    const rows = await sheet.values();
    expect(rows[FIRST][PROFIT]).toBeCloseTo(
      planned({ lp: 30, serviceTime: "13 min", margin: 0.05 }).profit,
      6,
    );
    expect([rows[VERDICT + 1][0], rows[PEAK][PRICE]]).toEqual([LONG_SERVICES, "Too tight"]);
    const wrong = await sheet.enter(term("Policy"), "FIFO").values();
    expect([wrong[FIRST][PRICE], wrong[FIRST][PROFIT], wrong[WEEKDAYS][3], wrong[WEEKDAYS][9]]).toEqual([
      ...Array(3).fill("#VALUE!"),
      "–",
    ]);
  });

  it("is left by Make shareable with no QP call and the same numbers, which then go stale", async () => {
    const { workbook, sheet } = await written();
    const before = inView(await sheet.values());
    expect((await applyRewrite(await planRewrite("QPX"))).leftAlone).toEqual([]);
    const formulas = workbook.sheets.flatMap(({ cells }) =>
      [...cells.values()].map(({ formula }) => formula),
    );
    expect(formulas.filter((formula) => /\bQP\./.test(formula))).toEqual([]);
    const after = inView(await sheet.values());
    expect(after[1][0]).toContain("kept values");
    expect(after.slice(2)).toEqual(before.slice(2));
    const edited = await sheet.enter(cell("08:00–09:00", DEMAND), 150).values();
    expect([edited[FIRST][PRICE], edited[TOTAL][PROFIT]]).toEqual(["#N/A", "#N/A"]);
    expect([edited[WEEKDAYS][PRICE], edited[VERDICT][0]]).toEqual(
      Array(2).fill(expect.stringMatching(/^Out of date/)),
    );
  });
});

describeWithLibreOffice("as a file", () => {
  const sheets = [office, cloud].map((day) => daySheet(day, "file", ["The log is calls.csv."]));
  const files = () => Promise.all(sheets.map((sheet) => writeWorkbook([sheet])));

  it("is valid, calls no add-in, and recalculates to what it carries", async () => {
    const bytes = await files();
    for (const [index, [{ rows }]] of (await recalculate(bytes)).entries()) {
      expect(await ooxmlErrors(bytes[index])).toEqual([]);
      expect(formulasOf(sheets[index]).filter((formula) => formula.includes("QP"))).toEqual([]);
      expectToShow(rows, sheets[index]);
      expect(
        inView(rows)
          .flat()
          .filter((shown) => /^#/.test(shown)),
      ).toEqual([]);
    }
  });

  it("shows no figure that an edit has outdated, and keeps the others", async () => {
    const [bytes] = await files();
    const edits = [
      { [cell("11:00–12:00", SERVERS)]: 12 },
      { [term("Highest utilization")]: 0.9 },
      { [term("Service variability")]: null },
    ];
    const [[one], ...all] = await recalculate(edits.map((edit) => withInputs(bytes, { 0: edit })));
    expect(one.rows[PEAK].slice(PRICE, 12)).toEqual(["Out of date", ...Array(6).fill("–")]);
    expect(one.rows[FIRST][PRICE]).toBeCloseTo(ROWS[FIRST][PRICE], 9);
    expect([one.rows[TOTAL][PROFIT], one.rows[WEEKDAYS][3], one.rows[SATURDAY + 1][3]]).toEqual([
      "–",
      "Out of date",
      "Out of date",
    ]);
    expect(one.rows[SATURDAY][3]).toBeCloseTo(ROWS[SATURDAY][3], 6);
    for (const [{ rows }] of all) {
      expect([rows[FIRST][PRICE], rows[SATURDAY][3], rows[SATURDAY][PRICE]]).toEqual(
        Array(3).fill("Out of date"),
      );
      expect(rows[VERDICT][0]).toMatch(/^Out of date/);
    }
  });

  it.each(["PR", "NP"])(
    "follows edits under a mean promise and %s, as far as formulas reach",
    async (policy) => {
      const terms = { level: undefined, policy, cost: 5, maxUtilization: 0.9 };
      const sheet = daySheet(await dayOf(OFFICE_REPORT, terms), "file", []);
      const rows = rowsOf(sheet);
      const place = (label) => rows.findIndex((row) => row.slice(0, 12).includes(label));
      const typing = (label, column, value) => ({ [address({ row: place(label), column })]: value });
      const edits = [
        {
          ...typing("11:00–12:00", SERVERS, 13),
          ...typing("08:00–09:00", LP, 100),
          ...typing("09:00–10:00", DEMAND, 9),
        },
        { ...typing("Promised wait (s)", PRICE, 90), ...typing("11:00–12:00", HANDLING, 5) },
        typing("Safety margin", PRICE, 0.05),
        typing("Price sensitivity", PRICE, -1),
        {},
        typing("Priority rule", PRICE, "current first"),
      ];
      const bytes = await writeWorkbook([sheet]);
      const [own, shared, beyond, wrong, unchanged, strict] = (
        await recalculate(edits.map((edit) => withInputs(bytes, { 0: edit })))
      ).map(([one]) => one.rows);
      const [first, peak] = ["08:00–09:00", "11:00–12:00"].map(place);
      const expectPlan = (row, changes) => {
        expectSafe(row, { ...terms, ...changes });
        expect(row[PROFIT]).toBeCloseTo(planned({ ...terms, ...changes }).profit, 6);
      };
      expectPlan(own[peak], { lp: 85, servers: 13 });
      expect([own[first][PRICE], own[first][PROFIT], own[first][NEEDED]]).toEqual(["Cannot keep", 0, "–"]);
      expect([own[first + 1][PRICE], own[peak][NEEDED]]).toEqual(["No sale", rows[peak][NEEDED]]);
      const total = own.slice(first, first + 10).reduce((sum, row) => sum + row[PROFIT], 0);
      expect([3, 5, 9].map((column) => own[WEEKDAYS][column])).toEqual([
        expect.closeTo(total, 6),
        "Out of date",
        1,
      ]);
      expectPlan(shared[peak], { lp: 85, Sp: "90 s", serviceTime: "5 min" });
      expectPlan(strict[first], { lp: 30, rule: "current first" });
      expect(strict[first][PRICE + 3]).toBe("Current first");
      for (const stale of [beyond, wrong])
        expect([stale[first][PRICE], stale[WEEKDAYS][3]]).toEqual(Array(2).fill("Out of date"));
      expectToShow(unchanged, sheet);
      expect(await ooxmlErrors(bytes)).toEqual([]);
    },
  );

  it("prints at 8 pt or more on A4 and Letter, with no ###, and the summary as its first page", async () => {
    for (const { smallestFont, hashes, pages } of await printed(await files())) {
      for (const [summary, prices] of Object.values(pages)) {
        expect(summary).toMatch(/replayed on your log[^]*Best flat[^]*Hour of the day/);
        expect([summary, prices].map((page) => page.includes("09:00–"))).toEqual([false, true]);
      }
      expect(smallestFont).toBeGreaterThanOrEqual(8);
      expect(hashes).toBe(0);
    }
  });
});
