// Excel fails at each round trip of each action that writes, once or for good.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { expect, it } from "vitest";
import { addScenario } from "../../src/excel/add-scenario.ts";
import { applyRewrite } from "../../src/excel/apply-rewrite.ts";
import { installNamedFunctions } from "../../src/excel/named-functions.ts";
import { planRewrite } from "../../src/excel/plan-rewrite.ts";
import { testThisExcel } from "../../src/excel/self-test/run.ts";
import { writeLinkedSheet, writeSheet } from "../../src/excel/write-sheet.ts";
import { NAMED_FUNCTIONS } from "../../src/portable/named-functions.ts";
import { daySheet } from "../../src/sheets/day/sheet.ts";
import { scenarioBook } from "../../src/sheets/scenario-book/sheet.ts";
import { scenarioSheet } from "../../src/sheets/scenario/sheet.ts";
import { checkSheet } from "../../src/sheets/simulation/sheet.ts";
import { summarySheet } from "../../src/sheets/summary/sheet.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { whatIfSheet } from "../../src/sheets/what-if/sheet.ts";
import { checkSteps } from "../../src/simulation/check/check.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { dayOf, reportText } from "../support/days.ts";
import { areaText } from "../support/excel/references.ts";
import { SCENARIOS } from "../support/excel/scenarios.ts";
import { startExcel } from "../support/excel/start.ts";
import { Workbook } from "../support/excel/workbook.ts";
import { job } from "../support/jobs.ts";
import { uncalculated, withLayout1 } from "./books.ts";

const [PAPER, CALLS] = [job("case1"), job("calls")];
const MINE = { name: "Mine", note: "", inputs: PAPER };
const WHAT_IF = {
  inputs: PAPER,
  result: "profit",
  down: { input: "Sp", values: [0.45, 1] },
  across: { input: "a", values: [50, 100] },
};
const DAY = await dayOf(reportText({ countAt: (hour) => (hour === 9 || hour === 10 ? 40 : undefined) }));
const FIRST_NAMES = JSON.parse(readFileSync(new URL("../fixtures/named-functions-1.json", import.meta.url)));

/** Describing a sheet takes longer than writing it, so it is done once. */
function once(describe) {
  let sheet;
  return (source) => (sheet ??= describe(source));
}

function newSheet(describe, prepare = () => {}) {
  const sheet = once(describe);
  return { prepare: (workbook) => prepare(uncalculated(workbook)), action: () => writeSheet(sheet()) };
}

const sweep = (inputs, kind) => newSheet(() => sweepSheet(inputs, [inputs.Sp, 2 * inputs.Sp], kind));

function linked(describe) {
  const { prepare, action } = sweep(PAPER, "qp");
  const sheet = once((source) => (expect(source).toBeDefined(), describe(source)));
  return {
    prepare: (workbook) => (prepare(workbook), action()),
    action: () => writeLinkedSheet(PAPER, sheet),
  };
}

const adding = (prepare) => ({
  prepare: (workbook) => prepare(uncalculated(workbook)),
  action: () => addScenario(MINE),
});
const book = once(() => scenarioBook(SCENARIOS.slice(0, 1)));

/** A name takes a round trip, so all but one are there already. */
function withNames({ names }, earlier = []) {
  const others = NAMED_FUNCTIONS.filter(({ name }) => name !== "QPX.CORE.FIND");
  names.push(...others.map((named) => ({ ...(earlier.find(({ name }) => name === named.name) ?? named) })));
}

function rewriting(from, to) {
  const call = `=${from}.MIN_SP(8,10)`;
  return {
    prepare(workbook) {
      withNames(workbook);
      workbook.names.push({ name: "Least", formula: call });
      const sweepOrNone = from === "QP" ? "=QP.SWEEP(A3,10,100,0.2,0.1,0.45)" : null;
      workbook.activeSheet.enter("A2", [
        ["It needs the Queue Pricing add-in.", null, call],
        [8, null, sweepOrNone],
      ]);
    },
    action: async () => applyRewrite(await planRewrite(to)),
  };
}

const ACTIONS = {
  "Fill sheet with calls": sweep(PAPER, "qp"),
  "Fill sheet with portable formulas": sweep(PAPER, "portable"),
  "Fill sheet with values": sweep(PAPER, "values"),
  "Fill sheet with calls of the plan": sweep(CALLS, "qp"),
  "Fill sheet with portable formulas of the plan": sweep(job("case1", { cost: 100 }), "portable"),
  "Fill sheet with values that watch their inputs": sweep(CALLS, "portable"),
  "a linked Summary": linked((source) => summarySheet(PAPER, source)),
  "a linked Scenario": linked((source) => scenarioSheet(PAPER, "qp", { dataTables: false, source })),
  "a linked What-if": linked((source) => whatIfSheet(WHAT_IF, "qp", { dataTables: false, source })),
  "the day sheet": newSheet(() => daySheet(DAY, "qp", [])),
  "the check's sheet": newSheet(() =>
    checkSheet(complete(checkSteps(PAPER, { seed: 1, customers: 20_000 }))),
  ),
  "starting a scenario book": adding(() => {}),
  "adding a row to a book": adding(async (workbook) => {
    await writeSheet(book());
    workbook.activeSheet.enter("A8", [["a remark", "=A8&C6"]]);
  }),
  "carrying on a book of layout 1": adding(withLayout1),
  "installing the names": { prepare: withNames, action: installNamedFunctions },
  "upgrading the names": {
    prepare: (workbook) =>
      withNames(
        workbook,
        FIRST_NAMES.filter(({ name }) => /SOLVE|CHECK/.test(name)),
      ),
    action: installNamedFunctions,
  },
  "Make shareable, with a kept value": rewriting("QP", "QPX"),
  "going back to QP": rewriting("QPX", "QP"),
  "Test this Excel": { prepare: () => {}, action: testThisExcel, clearsUndo: true },
};

/** How far into its batch the round trip gets, and how many in a row fail. At 1 only the reply is lost. */
const FAILURES = [
  { share: 0, times: 1 },
  { share: 0.6, times: 1 },
  { share: 1, times: 1 },
  { share: 0.6, times: Infinity },
  { share: 1, times: Infinity },
];

const looksOf = ({ sheets }) =>
  sheets.map(({ formats, conditionalFormats, validations, charts }) => [
    [formats, conditionalFormats, validations].map(({ length }) => length),
    charts.map(({ series }) => series.map(({ name }) => name)),
  ]);

/** What differs from `before` although `told` does not own up to it. */
function untold(before, after, told) {
  const sheets = after.sheets.flatMap(({ name, cells }) => {
    const old = before.sheets.find((sheet) => sheet.name === name)?.cells;
    if (!old) return told.includes(`“${name}”`) ? [] : [name];
    if (told.includes(`of “${name}” may be new`)) return cells.size < old.size ? [name] : [];
    const isTrial = (key) => !old.has(key) && told.includes(`trial formula is left in ${name}!`);
    return [...new Set([...old.keys(), ...cells.keys()])]
      .filter((key) => !isDeepStrictEqual(old.get(key), cells.get(key)) && !isTrial(key))
      .map((key) => `${name}!${areaText({ row: Math.floor(key / 16_384), column: key % 16_384 })}`)
      .filter((cell) => !told.includes(cell));
  });
  const named = ({ names }, wanted) => names.find(({ name }) => name === wanted);
  const names = [...before.names, ...after.names]
    .map(({ name }) => name)
    .filter((name) => !isDeepStrictEqual(named(before, name), named(after, name)))
    .filter((name) => !told.includes(name.startsWith("QPX.") ? "QPX names" : `Name ${name}`));
  const lost = before.sheets.filter(({ name }) => !after.sheets.some((sheet) => sheet.name === name));
  return [...sheets, ...names, ...lost.map(({ name }) => name)];
}

it.each(Object.keys(ACTIONS))("%s is whole, or undone, or says what is left", async (title) => {
  const { prepare, action, clearsUndo = false } = ACTIONS[title];
  const host = await startExcel();
  host.mayClearUndo = clearsUndo;
  async function attempt(trip, failure) {
    const workbook = (host.workbook = new Workbook());
    workbook.addSheet("Sweep").enter("A1", [["mine", "=1+1"]]);
    host.failAt(Infinity);
    await prepare(workbook);
    await host.idle();
    const [before, start] = [workbook.contents(), host.roundTrips];
    host.failAt(trip, failure);
    const [{ value, reason }] = await Promise.allSettled([action()]);
    await host.idle();
    const trips = host.roundTrips - start;
    return { value, error: reason, before, after: workbook.contents(), styles: looksOf(workbook), trips };
  }

  const whole = await attempt(Infinity);
  expect(whole.error).toBeUndefined();
  let errors = 0;
  for (let trip = 1; trip <= whole.trips; trip++) {
    for (const failure of FAILURES) {
      const { value, error, before, after, styles } = await attempt(trip, failure);
      const where = `round trip ${trip}, ${failure.share} done, ${failure.times} times`;
      if (error) {
        errors++;
        const { message, changes = [] } = error;
        const told = [message, ...changes.map(({ place }) => place.label)].join("\n");
        expect([error.name, message], where).toEqual([
          "ExcelError",
          expect.stringContaining("An internal error has occurred."),
        ]);
        expect(untold(before, after, told), `${where}: ${told}`).toEqual([]);
        if (failure.times === 1) expect(isDeepStrictEqual(after.sheets, before.sheets), where).toBe(true);
        if (message.includes("Nothing in the workbook was changed"))
          expect(isDeepStrictEqual(after, before), `${where}: ${told}`).toBe(true);
        continue;
      }
      const remarks = ({ notices = [], findings = [] }) => [
        ...notices,
        ...findings.map(({ fault }) => fault),
      ];
      const news = remarks(value).filter((remark) => remark && !remarks(whole.value).includes(remark));
      // All that may be missing is the line under a title.
      const told = news.join("\n").replace("line under a filled sheet’s title", "Sheet1!A2");
      expect(untold(whole.after, after, told), `${where}: ${told}`).toEqual([]);
      if (news.length === 0) expect(styles, where).toEqual(whole.styles);
    }
  }
  expect(errors).toBeGreaterThan(0);
});
