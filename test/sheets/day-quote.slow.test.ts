import { expect, it } from "vitest";
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { daySheets } from "../../src/sheets/day/sheet.ts";
import { address } from "../../src/sheets/tools/address.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { CENTRE, CENTRE_REPORT, dayOf, OFFICE_REPORT, PROSPECT } from "../support/days.ts";
import { KNOWN_REFUSALS } from "../support/excel/refusals.ts";
import { startExcel } from "../support/excel/start.ts";
import { printed, recalculate, withInputs } from "../support/libreoffice.ts";
import { ooxmlErrors } from "../support/ooxml.ts";
import { describeWithLibreOffice } from "../support/programs.ts";
import { expectToShow, rowsOf } from "./cells.ts";

const quote = await dayOf(CENTRE_REPORT, { ...CENTRE, serviceTime: undefined, Sp: undefined, ...PROSPECT });
const sheets = daySheets(quote, "file", ["The log is centre.csv."]);
/** Two profiles, a mean promise and no cost per server. */
const plain = daySheets(
  await dayOf(OFFICE_REPORT, { level: undefined, volume: 30, daysPerWeek: 6 }),
  "file",
  [],
);

const rowWith = (rows, label) => rows.findIndex(([first]) => first === label);
const figure = (rows, label, column = 1) => rows[rowWith(rows, label)][column];

it("gives the floor, the hours and the people, and charts today's and the added servers", () => {
  const [summary, day] = sheets.map(rowsOf);
  expect(figure(summary, "Floor price, for each one served")).toBe(3.94);
  expect(figure(summary, "Full-time equivalents")).toBeCloseTo(7.14, 2);
  // Forty hours at 28 ÷ 0.7, on 260 days.
  expect(figure(summary, "Cost, a year")).toBeCloseTo(416_000, 4);
  expect(figure(day, "Day's total", day[rowWith(day, "Interval")].indexOf("Servers to add"))).toBe(40);
  const { costing } = quote.counterOffers.find(({ term }) => term === "newServiceTime");
  expect(figure(summary, "New customers' handling time")).toBe(
    `4.8 min: €${(Math.ceil(100 * costing.floor) / 100).toFixed(2)}`,
  );
  for (const [index, { charts }] of sheets.entries()) {
    const rows = [summary, day][index];
    const first = charts[0].series.map(({ name, y }) => [name, rows[y.row][y.column]]);
    expect(Object.fromEntries(first)).toEqual({ Today: 12, "To add": 1, "In all": 13 });
  }
});

it("shows in Excel what it carries", async () => {
  const host = await startExcel();
  host.refuses = ({ Name }) => KNOWN_REFUSALS.includes(Name);
  for (const sheet of [...sheets, ...plain]) {
    await writeSheet(sheet);
    expectToShow(await host.workbook.activeSheet.values(), sheet);
  }
});

describeWithLibreOffice("a quote as a file", () => {
  it("is valid, follows the price, and is out of date once a table is typed over", async () => {
    const bytes = await writeWorkbook(sheets);
    expect(await ooxmlErrors(bytes)).toEqual([]);
    const [summary, day] = sheets.map(rowsOf);
    const edits = {
      0: { [address({ row: rowWith(summary, "Your price"), column: 1 })]: 5 },
      1: { [address({ row: rowWith(day, "09:00–09:30"), column: 3 })]: 25 },
    };
    const [same, edited] = await recalculate([bytes, withInputs(bytes, edits)]);
    for (const [index, sheet] of sheets.entries()) expectToShow(same[index].rows, sheet);
    const profit = 5 * 52 * quote.costing.served - 416_000;
    expect(figure(edited[0].rows, "Profit at your price, a year")).toBeCloseTo(profit, 4);
    expect(edited[1].rows[1][0]).toMatch(/^Out of date/);
  });

  it("prints its summary on one page, and all of it at 8 pt or more with no ###", async () => {
    for (const { smallestFont, hashes, pages } of await printed(
      await Promise.all([sheets, plain].map((both) => writeWorkbook(both))),
    )) {
      for (const [summary, day] of Object.values(pages)) {
        expect(summary).toMatch(/^Quote for a volume[^]*What this assumes[^]*Hour of the day/);
        expect(day).toMatch(/^The servers to add in each interval/);
      }
      expect([smallestFont >= 8, hashes]).toEqual([true, 0]);
    }
  });
});
