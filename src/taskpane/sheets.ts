// The sheets that the Price and What-if views write. Their code loads when one is first asked for.
import type { StatedContract } from "../input/plan/contract.ts";
import type { WhatIf } from "../report/plan/what-if.ts";
import type { CellKind } from "../sheets/description.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import { scenarioSheet } from "../sheets/scenario/sheet.ts";
import { type SummaryNotes, summarySheet } from "../sheets/summary/sheet.ts";
import { sweepSheet } from "../sheets/sweep/sheet.ts";
import { whatIfSheet } from "../sheets/what-if/sheet.ts";
import type { Outcome } from "./components/action.tsx";
import { addLinkedSheet, addSheet, download } from "./deliver.ts";

/** In Excel a sheet of both policies at each promise, and in a browser the whole workbook. */
export function writeSweep(
  contract: StatedContract,
  promises: readonly number[] | undefined,
  kind: CellKind,
  inExcel: boolean,
  notes: SummaryNotes,
): Promise<Outcome> {
  return inExcel || kind === "qp"
    ? addSheet(sweepSheet(contract, promises, kind))
    : download(pricingWorkbook(contract, promises, kind, notes), "queue-pricing.xlsx");
}

export function writeSummary(contract: StatedContract, notes: SummaryNotes): Promise<Outcome> {
  return addLinkedSheet(contract, (source) => summarySheet(contract, source, notes));
}

export function writeScenario(contract: StatedContract, kind: CellKind): Promise<Outcome> {
  return addLinkedSheet(contract, (source) => scenarioSheet(contract, kind, { dataTables: false, source }));
}

export function writeWhatIf(whatIf: WhatIf, kind: CellKind, inExcel: boolean): Promise<Outcome> {
  return inExcel
    ? addLinkedSheet(whatIf.contract, (source) => whatIfSheet(whatIf, kind, { dataTables: false, source }))
    : download([whatIfSheet(whatIf, kind, { dataTables: true })], "queue-pricing-what-if.xlsx");
}
