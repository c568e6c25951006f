// The sheets that the Price and What-if views write. Their code loads when one is first asked for.
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import type { WhatIf } from "../report/plan/what-if.ts";
import type { CellKind } from "../sheets/description.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import { scenarioSheet } from "../sheets/scenario/sheet.ts";
import { type SummaryNotes, summarySheet } from "../sheets/summary/sheet.ts";
import { sweepSheet } from "../sheets/sweep/sheet.ts";
import { whatIfSheet } from "../sheets/what-if/sheet.ts";
import type { ActionOutcome } from "./components/action.tsx";
import { addLinkedSheet, addSheet, download } from "./deliver.ts";

/** In Excel a sheet of both policies at each promise, and in a browser the whole workbook. */
export function writeSweep(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  kind: CellKind,
  inExcel: boolean,
  notes: SummaryNotes,
): Promise<ActionOutcome> {
  return inExcel || kind === "qp"
    ? addSheet(sweepSheet(inputs, promises, kind))
    : download(pricingWorkbook(inputs, promises, kind, notes), "queue-pricing.xlsx");
}

export function writeSummary(inputs: PlanInputsWithUnits, notes: SummaryNotes): Promise<ActionOutcome> {
  return addLinkedSheet(inputs, (source) => summarySheet(inputs, source, notes));
}

export function writeScenario(inputs: PlanInputsWithUnits, kind: CellKind): Promise<ActionOutcome> {
  return addLinkedSheet(inputs, (source) => scenarioSheet(inputs, kind, { dataTables: false, source }));
}

export function writeWhatIf(whatIf: WhatIf, kind: CellKind, inExcel: boolean): Promise<ActionOutcome> {
  return inExcel
    ? addLinkedSheet(whatIf.inputs, (source) => whatIfSheet(whatIf, kind, { dataTables: false, source }))
    : download([whatIfSheet(whatIf, kind, { dataTables: true })], "queue-pricing-what-if.xlsx");
}
