import { expect, it } from "vitest";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { checkSheet } from "../../src/sheets/simulation/sheet.ts";
import { checkSteps } from "../../src/simulation/check/check.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { burstyLog, OFFICE } from "../simulation/histories.ts";
import { printed, recalculate } from "../support/libreoffice.ts";
import { expectNear } from "../support/near.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";

const checked = (terms, history) =>
  complete(checkSteps(readPlanInputs({ ...OFFICE, ...terms }), { seed: 1, customers: 100_000 }, history));

const [simulated, replayed] = [checked({}), checked({}, burstyLog(1, 10))];
const [sheet, replaySheet] = [simulated, replayed].map(checkSheet);

it("is a valid workbook, also with nothing sold and with a queue that has no end", async () => {
  const [alone, overloaded] = [{ a: 0 }, { lp: 120 }].map((terms) => checkSheet(checked(terms)));
  expect(alone.charts[0].series.map(({ name }) => name)).toEqual(["Current customers"]);
  const sheets = [sheet, replaySheet, alone, overloaded].map((one, index) => ({
    ...one,
    name: `Check ${index}`,
  }));
  expect(await ooxmlErrors(await writeWorkbook(sheets))).toEqual([]);
});

describeWithLibreOffice("the check's sheet", () => {
  async function opened(written) {
    const [[{ rows, at }]] = await recalculate([await writeWorkbook([written])]);
    return {
      at,
      text: rows.flat().join(" "),
      row: (label) => rows.find(([first]) => first === label).slice(1, 5),
    };
  }

  it("sets the simulated waits beside the planned ones, and charts each class's own distribution", async () => {
    const { at, row } = await opened(sheet);
    const { plan, simulation } = simulated;
    expectNear(row("Mean wait as planned")[2], 3600 * plan.waits.secondary);
    expectNear(row("Mean wait")[2], 3600 * simulation.secondary.meanWait.value);
    expectNear(row("Within 60 s")[1], simulation.primary.withinTarget.halfWidth);

    const { x, y } = sheet.charts[0].series[1];
    const secondLast = (cells) => at({ row: cells.row + cells.rows - 2, column: cells.column });
    expect(secondLast(y)).toBe(0.99);
    expect(sheet.charts[0].x.title).toBe("Wait (min)");
    expectNear(secondLast(x), 60 * simulation.secondary.percentiles[99].value);
  });

  it("prints at 8 pt or more, with no cell too narrow", async () => {
    for (const print of await printed(
      await Promise.all([sheet, replaySheet].map((one) => writeWorkbook([one]))),
    )) {
      expect(print.smallestFont).toBeGreaterThanOrEqual(8);
      expect(print.pages.A4.join()).not.toContain("###");
    }
  });

  it("gives a replay's verdict, its margin, and each hour and day", async () => {
    const { at, row, text } = await opened(replaySheet);
    expect(text).toMatch(/The promise is broken.*A safety margin of/);
    expectNear(row("12:00")[0], replayed.replay.by.hour.get(12).within);
    expectNear(row("Mon 2024-03-04")[2], [...replayed.today.by.day.values()][0].within);
    expect(replaySheet.charts[0].series.map(({ name, x, y }) => [name, at(x), at(y)]).at(-1)).toEqual([
      "Promise",
      8,
      0.8,
    ]);
  });
});
