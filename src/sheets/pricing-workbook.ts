import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { kindForSweep } from "./cell-kinds.ts";
import type { CellKind, Sheet } from "./description.ts";
import { inputSheetOf } from "./priced/source.ts";
import { scenarioSheet } from "./scenario/sheet.ts";
import { type SummaryNotes, summarySheet } from "./summary/sheet.ts";
import { sweepSheet } from "./sweep/sheet.ts";

/** What a download and the command's `--out` hold. The inputs are on the Sweep, and the other sheets read them there. */
export function pricingWorkbook(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  wanted: Exclude<CellKind, "qp">,
  notes?: SummaryNotes,
): Sheet[] {
  const kind = kindForSweep(inputs, promises, wanted);
  const sweep = sweepSheet(inputs, promises, kind);
  const source = inputSheetOf(sweep, inputs);
  return [
    summarySheet(inputs, source, notes),
    sweep,
    scenarioSheet(inputs, kind, { dataTables: true, source }),
  ];
}
