// The manager's page, as it is written and after a colleague changes an input.
import { beforeAll, describe, expect, it } from "vitest";
import { writeLinkedSheet, writeSheet } from "../../src/excel/write-sheet.ts";
import { inputSheetOf } from "../../src/sheets/priced/source.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { summarySheet } from "../../src/sheets/summary/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { startExcel } from "../support/excel/start.ts";
import { job } from "../support/jobs.ts";
import { printed, recalculate, withInputs } from "../support/libreoffice.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { beside, expectToShow, formulasOf, rowsOf, typing, valuesIn } from "./cells.ts";

/** Both policies earn the same here. */
const SPOT = job("gpus", { lp: 15, mu: 1 / 3, Sp: "5 min", a: 62 / 3, b: 10 / 3, c: 4 / 3, cost: 0.9 });

/** The promise holds nothing back here. */
const QUIET = job("calls", { lp: 165, serviceTime: "4.8 min", servers: 26 });

const PEAK = "Its busiest hour has 1.9 times as many arrivals.";

const near = (value, digits = 3) => expect.closeTo(value, digits);
const printable = (rows) => rows.map((row) => row.slice(0, 4));
const textIn = (rows) => printable(rows).flat().filter(Boolean).join("\n");
const record = (inputs, notes) => rowsOf(summarySheet(inputs, undefined, notes));
const textOf = (inputs, notes) => textIn(record(inputs, notes));
const tilesIn = (rows) => printable(rows)[rows.findIndex((row) => row[0] === "Price per new customer") + 1];
const pointsOf = ({ x, y }, rows) =>
  valuesIn(rows, x)
    .map(([across], index) => [across, valuesIn(rows, y)[index][0]])
    .filter((point) => point.every(Number.isFinite));

describe("the Summary", () => {
  it.each([
    ["calls", /Charge €9\.26/, 13.3475],
    ["gpus", /Charge \$4\.875/, 9.45313],
    ["scanner", /Charge €256\.7/, 787.931],
  ])("comes first, with the %s's decision and profit", (name, decision, profit) => {
    const [summary] = pricingWorkbook(job(name), [1], "portable");
    const [rows, { currency }] = [rowsOf(summary), job(name).units];
    expect([summary.name, textIn(rows)]).toEqual(["Summary", expect.stringMatching(decision)]);
    expect(tilesIn(rows)[2]).toEqual(near(profit));
    expect(textIn(rows)).toContain(`${currency}${tilesIn(rows)[0]},`);
  });

  it.each([
    ["calls", {}],
    ["calls", { servers: 39 }],
    ["calls", { policy: "PR", scv: 0.5 }],
    ["gpus", { servers: 30 }],
    ["gpus", { scv: 0.5, cost: 0, servers: 42, policy: "NP" }],
    ["case1", {}],
    ["case1", { a: -1 }],
  ])("of %s with %j has no error and no symbol", (name, changes) => {
    const [summary] = pricingWorkbook(job(name, changes), [1], "portable");
    expect(rowsOf(summary).flat().join("\n")).not.toMatch(
      /#N\/A|[βλμ]|\b(scv|Sp|PR|NP|lp|regime)\b|undefined|NaN/,
    );
  });

  it("says what would mend a promise that cannot be kept", () => {
    expect(textOf(job("calls", { servers: 39 }))).toContain(
      "The promise to current customers fails. 39 servers cannot keep the promise; 40 can.",
    );
  });

  it("says so above the decision if the promise is only an example", () => {
    expect(textOf(job("calls"), { isPromiseAnExample: true })).toMatch(
      /takes 80% within 20 s as an example.*The decision/s,
    );
    expect(textOf(job("calls"))).not.toContain("example");
  });

  it("makes a caution the main risk, in place of any reassurance", () => {
    expect(textOf(QUIET)).toContain("The promise holds with up to");
    expect(textOf(QUIET, { caution: PEAK })).toContain(`The main risk\n${PEAK}\nWhat this assumes`);
    expect(textOf(job("calls"), { caution: PEAK })).toContain(`${PEAK}\nThe promise has no room to spare.`);
  });

  it.each([
    ["gpus", {}, []],
    ["gpus", { hoursPerDay: 12 }, []],
    ["gpus", { policy: "PR", daysPerWeek: 6 }, []],
    ["gpus", { policy: "PR", hoursPerDay: 12, daysPerWeek: 6 }, [9.453125 * 52 * 6 * 12]],
    ["scanner", { daysPerWeek: 5 }, [787.931 * 52 * 5]],
  ])("of %s with %j gives a year only by the user's calendar", (name, changes, years) => {
    const rows = record(job(name, changes));
    const under = printable(rows)[rows.findIndex((row) => row[0] === "Price per new customer") + 2];
    expect(under.filter(Number.isFinite)).toEqual(years.map((year) => near(year, 0)));
  });

  it("has no year without a time unit, and no formula in a workbook of values", () => {
    const sheets = pricingWorkbook(job("case1", { per: undefined }), [1], "values");
    expect(JSON.stringify(sheets[0].styling)).not.toContain("year");
    expect(sheets.flatMap(formulasOf)).toEqual([]);
  });

  it("says what pre-emption is worth in the paper's Case 1, and marks both policies", () => {
    const summary = summarySheet(job("case1"));
    const rows = rowsOf(summary);
    // 884.76 and 731.525, less 492.75.
    expect(tilesIn(rows)[3]).toBe(392.01);
    expect(textIn(rows)).toMatch(
      /Yes\. It earns 392\.01 per hour more \(\+80%\).*95% utilization the gain is 238\.78.*looser by 2\.68 min/s,
    );
    expect(pointsOf(summary.charts[0].series.at(-1), rows)).toEqual([
      [0, near(884.76, 2)],
      [0, near(492.75)],
    ]);
  });

  it("does not call a gain of under 1% worth it", () => {
    expect(textOf(job("gpus"))).toMatch(/Barely\. It earns \$0\.01\d+ per hour more/);
  });

  it("decides for pre-emption where that is stated, and says that it earns less", () => {
    const rows = record(job("case1", { interruptionCost: 300 }));
    expect(textIn(rows)).toMatch(
      /The decision, with pre-emption\nCharge .*\nNo\. It earns [\d.]+ per hour less/s,
    );
    expect(beside(rows, "Profit from them", 3)[2]).toEqual(near(492.75));
    expect(tilesIn(rows)[2]).toBeLessThan(492.75);
  });

  it("does so too where it earns the same, with pre-emption's caveat", () => {
    expect(textOf(SPOT)).toMatch(
      /The decision, with pre-emption.*No\. It earns the same.*Interruptions per hour\n[1-9].*The main risk.*15% fewer/s,
    );
  });

  it("says when pre-emption earns less but is safer", () => {
    // Current customers do not feel the new ones, so only stability binds: (64/3 − 15 − 4.674)/15 = 11.06%.
    expect(textOf({ ...SPOT, rule: "current first" })).toMatch(/No\. .*\nBut it is safer.* 11% more/);
    expect(textOf(SPOT)).not.toContain("safer");
  });

  it("gives pre-emption one line where it is ruled out, and shows the service level instead", () => {
    const rows = record(job("calls"));
    expect(textIn(rows).match(/pre-empti.*/g)).toEqual([
      "pre-emption",
      expect.stringMatching(/^pre-emption\) would earn about €[\d.]+ per hour more/),
    ]);
    expect(beside(rows, "Wait at most 20 s", 3).slice(1)).toEqual(["80.46%", "80%"]);
  });

  it("charts the price where the promise makes no difference", () => {
    const [busy, quiet] = [job("calls"), QUIET].map((inputs) => summarySheet(inputs).charts[0]);
    expect([busy.title, quiet.title]).toEqual([
      expect.stringContaining("promise"),
      expect.stringContaining("price"),
    ]);
    expect(quiet.y.min).toBe(0);
  });

  it.each([
    // c = 360 for each hour of wait.
    [{}, "Each €1 on the price loses 12 per hour, and each minute of wait loses 6."],
    // 1 − e^−0.2 and 1 − e^−0.1, then 1 − 1.01^−2.
    [{ curve: "exponential", b: 0.2, c: 6 }, "loses 18.1% of them, and each minute of wait loses 9.52%."],
    [
      { curve: "power", b: 2, c: 6 },
      "at a price of €1 with no wait. Each 1% on the price loses 1.97% of them",
    ],
    [{ scv: 0.25 }, "40 servers. A customer takes 3.5 min on average, give or take 1.75 min."],
    [
      { cost: 0.9, maxWait: "5 min", margin: 0.025, rule: "current first" },
      "Cost per customer: €0.90. Longest wait offered: 5 min. Safety margin: 2.5%. Priority rule: current first.",
    ],
  ])("states the assumptions %j in the units that it names", (changes, sentence) => {
    expect(textOf(job("calls", changes))).toContain(sentence);
  });

  it("has no formula too long for Excel beside a Sweep with a cell for every term", () => {
    const inputs = job("calls", { policy: "PR" });
    const source = inputSheetOf({ ...sweepSheet(inputs, [1], "qp"), name: "S".repeat(31) }, inputs);
    const lengths = formulasOf(summarySheet(inputs, source)).map(({ length }) => length);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(8192);
  });
});

describe("the Summary, in Excel beside a Sweep of QP formulas", () => {
  it("follows a change under a service level", async () => {
    const { workbook } = await startExcel();
    const inputs = job("calls");
    let summary;
    await writeSheet(sweepSheet(inputs, [1 / 360, 1 / 180, 1 / 60], "qp"));
    await writeLinkedSheet(inputs, (source) => (summary = summarySheet(inputs, source)));
    workbook.sheet("Sweep").enter("B13", 41);
    const rows = await workbook.sheet("Summary").values();
    expect(textIn(rows)).toMatch(/Charge €.*profit of about €174\.82 per hour.*80% within 20 s.*41 servers/s);
    expect(pointsOf(summary.charts[0].series[0], rows)).toContainEqual([near(0), near(174.823)]);
  });
});

describeWithLibreOffice("the Summary, printed on A4 and Letter", () => {
  it("is one page of at least 8 pt when it has the most to say", async () => {
    const notes = { caution: `${PEAK} `.repeat(3), isPromiseAnExample: true };
    const terms = { cost: 1, interruptionCost: 0.1, maxUtilization: 0.99, maxWait: 1, margin: 0.01 };
    const books = [job("calls", { ...terms, policy: "PR", scv: 0.5 }), SPOT, job("case1")].map((inputs) =>
      pricingWorkbook(inputs, [inputs.Sp], "portable", notes).slice(0, 2),
    );
    for (const { smallestFont, hashes, pages } of await printed(
      await Promise.all(books.map(writeWorkbook)),
    )) {
      expect.soft(smallestFont).toBeGreaterThanOrEqual(8);
      expect.soft(hashes).toBe(0);
      for (const [first] of Object.values(pages))
        expect.soft(first).toMatch(/^Pricing.*What this assumes.*Terms/s);
    }
  }, 600_000);
});

describeWithLibreOffice("the Summary, after an input is changed on the Sweep", () => {
  const BOOKS = {
    spot: pricingWorkbook(SPOT, undefined, "portable", { caution: PEAK }),
    plain: pricingWorkbook(job("case1", { policy: "NP" }), undefined, "portable"),
    single: pricingWorkbook(job("case1"), [1], "portable"),
    values: pricingWorkbook(job("calls"), [1], "portable"),
  };
  const EDITS = {
    untouched: ["spot", {}],
    more: ["spot", { servers: 80 }],
    quieter: ["spot", { lp: 14.9 }],
    tighter: ["spot", { Sp: 0.01 }],
    ruled: ["spot", { servers: 80 }, { B16: "current first" }],
    tooFew: ["spot", { servers: 48 }],
    overloaded: ["spot", { servers: 40 }],
    unwanted: ["spot", { a: 1 }],
    bad: ["spot", { mu: "fast" }],
    steady: ["spot", { scv: 0.5 }],
    steadyAlone: ["single", { scv: 0.5 }],
    looser: ["plain", { Sp: 0.47 }],
    loosest: ["plain", { Sp: 1 }],
    stale: ["values", { servers: 41 }],
  };
  let after;
  const text = (edit) => textIn(after[edit][0].rows);
  beforeAll(async () => {
    const files = {};
    for (const [name, sheets] of Object.entries(BOOKS)) files[name] = await writeWorkbook(sheets.slice(0, 2));
    const books = await recalculate(
      Object.values(EDITS).map(([name, given, terms]) =>
        withInputs(files[name], { 1: { ...typing(given), ...terms } }),
      ),
    );
    after = Object.fromEntries(Object.keys(EDITS).map((edit, index) => [edit, books[index]]));
  }, 600_000);

  it("shows what it carried until then", () => {
    expectToShow(after.untouched[0].rows, BOOKS.spot[0]);
  });

  it.each(Object.keys(EDITS).filter((edit) => edit !== "stale" && edit !== "steady"))(
    "is whole and current when %s",
    (edit) => {
      expect(text(edit)).not.toMatch(/#[A-Z]|Err:|out of date|again/i);
    },
  );

  it("gives the new decision, rounded to the safe side", () => {
    // 9.4 an hour wait 0.47 h and 0.47/0.06 = 7.8333 h, and pay (100 − 1.4 − 0.78333)/0.2 = 489.083.
    expect(text("looser")).toContain(
      "Charge 489.09, promise new customers a mean wait of 7.834 h and admit at most 1.4 per hour, which makes a profit of about 684.72 per hour.\nAlways serve current customers first. Never interrupt a service.",
    );
    expect(text("looser")).toContain("promised a mean wait of 28.2 min");
    expect(text("loosest")).toMatch(
      /multiplying a new customer's wait by 0\.\d+\..*1\.\d% more current customers/s,
    );
  });

  it("shows the new number of servers, and that the rule has flipped", () => {
    expect(text("more")).toMatch(
      /The decision, with pre-emption.*Always serve new customers first.*80 servers/s,
    );
    const [exact, shown] = [after.more[1].at("G8"), tilesIn(after.more[0].rows)[1]];
    expect([exact - shown > 0, exact - shown < 0.001]).toEqual([true, true]);
    expect(text("more")).toContain(`admit at most ${shown} per hour`);
    expect(text("more")).not.toMatch(/16\.73|4\.479|Interruptions|15% fewer/);
  });

  it("says who is favoured where formulas cannot find the multiplier", () => {
    expect(text("tighter")).toMatch(
      /The decision, with pre-emption.*Favour current customers, but not always/s,
    );
  });

  it("follows a change of rule", () => {
    expect(text("ruled")).toMatch(
      /Always serve current customers first.*No\. It earns .* less.*Priority rule: current first/s,
    );
  });

  it("draws its chart from the Sweep", () => {
    const [line, dot] = BOOKS.plain[0].charts[0].series.map((series) =>
      pointsOf(series, after.looser[0].rows),
    );
    expect(dot).toEqual([[0, near(684.717)]]);
    // It starts at the lowest promise, 24 min, where nothing sells, and passes the new one.
    expect(line[0]).toEqual([near(24 - 28.2), 0]);
    expect(line.at(-1)[0]).toBeGreaterThan(0);
  });

  it("carries its line on to a promise that is looser than any in the Sweep's table", () => {
    const [line] = BOOKS.spot[0].charts[0].series.map((series) => pointsOf(series, after.ruled[0].rows));
    expect(line.at(-1)).toEqual([0, tilesIn(after.ruled[0].rows)[2]]);
  });

  it.each([
    ["tooFew", "The promise to current customers fails, even with no new customers."],
    // 15 × 3 / 40
    ["overloaded", "The promise to current customers fails: they alone need 113% of the capacity"],
    ["unwanted", "Admit nobody"],
    ["bad", "There is no plan for these inputs. See the sheet “Sweep”. Service rate"],
  ])("says why there is no plan when %s", (edit, reason) => {
    expect(text(edit)).toContain(`The decision\n${reason}`);
    expect(tilesIn(after[edit][0].rows)).toEqual(Array(4).fill("–"));
  });

  it("gives no decision for a policy that the formulas can no longer price", () => {
    expect(text("steadyAlone")).toContain(
      "The decision\nThese formulas cannot price pre-emption for such handling",
    );
  });

  it("is out of date once several servers have an scv other than 1", () => {
    expect(text("steady")).toContain("The decision\nOut of date");
    expect(tilesIn(after.steady[0].rows)).toEqual(Array(4).fill("–"));
  });

  it("keeps a caution for as long as the arrivals are the same", () => {
    expect(["more", "quieter"].map((edit) => text(edit).includes(PEAK))).toEqual([true, false]);
  });

  it("says once that values are out of date, strikes them out, and keeps their assumptions", () => {
    expect(text("stale").match(/Out of date|\d+ servers/g)).toEqual(["Out of date", "40 servers"]);
    const { area, when } = BOOKS.values[0].highlights.find(({ style }) => style.struck);
    expect(after.stale[0].at(when.replace(/\$|=0$/g, ""))).toBe(0);
    expect(textIn(valuesIn(after.stale[0].rows, area))).toMatch(/Charge.*The main risk/s);
  });
});
