import { expect, it } from "vitest";
import { simulationSheet } from "../../src/sheets/simulation/sheet.ts";
import { simulate } from "../../src/simulation/simulate.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { recalculate } from "../support/libreoffice.ts";
import { expectNear } from "../support/near.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";

const POINT = { lp: 0.4, ls: 0.4, mu: 1, beta: 0.5, policy: "NP" };
const promised = { primary: 3, secondary: 5 };
const simulation = simulate(POINT, { customers: 100_000, target: 4 });
const sheet = simulationSheet({ simulation, promised, foundBeta: { beta: 0.5, low: 0.4, high: 0.6 } });

it("is a valid workbook, also with a class missing and β infinite", async () => {
  const alone = simulationSheet({
    simulation: simulate({ ...POINT, ls: 0, beta: "∞" }, { customers: 100 }),
    promised,
  });
  expect(alone.charts[0].series.map(({ name }) => name)).toEqual(["Current customers"]);
  expect(await ooxmlErrors(await writeWorkbook([sheet, { ...alone, name: "Alone" }]))).toEqual([]);
});

describeWithLibreOffice("the simulation sheet", () => {
  it("sets the simulated waits under the promised ones, and charts each class's own distribution", async () => {
    const [[{ rows, at }]] = await recalculate([await writeWorkbook([sheet])]);
    const row = (label) => rows.find(([first]) => first === label).slice(1, 5);
    expect(row("Promised mean wait")).toEqual([3, null, 5, null]);
    expectNear(row("Mean wait")[2], simulation.secondary.meanWait.value);
    expectNear(row("Within target")[1], simulation.primary.withinTarget.halfWidth);
    expect(rows.map((cells) => cells.slice(6, 8))).toContainEqual(["Policy", "NP"]);
    expect(at("A2")).toContain("Found by simulation: β = 0.5 (95% interval 0.4 to 0.6).");

    const { x, y } = sheet.charts[0].series[1];
    const secondLast = (cells) => at({ row: cells.row + cells.rows - 2, column: cells.column });
    expect(secondLast(y)).toBe(0.99);
    expectNear(secondLast(x), simulation.secondary.percentiles[99].value);
  });
});
