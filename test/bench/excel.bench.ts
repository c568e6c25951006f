// What Fill sheet asks of Excel, counted by the double of the host under Microsoft's office.js.
import { writeSheet } from "../../src/excel/write-sheet.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { PAPER } from "../support/cases.ts";
import { ExcelHost } from "../support/excel/host.ts";
import { loadOfficeJs } from "../support/excel/office-js.ts";
import { report } from "./measure.ts";

for (const rows of [1_000, 10_000]) {
  for (const kind of ["qp", "portable", "values"]) {
    const host = new ExcelHost();
    const { Excel, OfficeExtension } = await loadOfficeJs(host);
    Object.assign(globalThis, { Excel, OfficeExtension });
    const promises = Array.from({ length: rows }, (_, row) => 0.4 + (20 * row) / rows);
    await writeSheet(sweepSheet(readPlanInputs({ ...PAPER.case1, Sp: 0.45 }), promises, kind));
    await host.idle();
    const sheet = `a ${rows.toLocaleString("en-US")}-row ${kind} sheet`;
    report(`Round trips for ${sheet}`, host.roundTrips, { unit: "", atMost: 8 });
    report(`Largest request for ${sheet}`, Math.max(...host.requests) / 1e6, { unit: " MB", atMost: 5 });
  }
}
