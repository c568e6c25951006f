import type { StatedContract } from "../input/plan/contract.ts";
import { kindForSweep } from "./cell-kinds.ts";
import type { CellKind, Sheet } from "./description.ts";
import { sourceOf } from "./priced/source.ts";
import { scenarioSheet } from "./scenario/sheet.ts";
import { type SummaryNotes, summarySheet } from "./summary/sheet.ts";
import { sweepSheet } from "./sweep/sheet.ts";

/** What a download and the command's `--out` hold. The inputs are on the Sweep, and the other sheets read them there. */
export function pricingWorkbook(
  contract: StatedContract,
  promises: readonly number[] | undefined,
  wanted: Exclude<CellKind, "qp">,
  notes?: SummaryNotes,
): Sheet[] {
  const kind = kindForSweep(contract, promises, wanted);
  const sweep = sweepSheet(contract, promises, kind);
  const source = sourceOf(sweep, contract);
  return [
    summarySheet(contract, source, notes),
    sweep,
    scenarioSheet(contract, kind, { dataTables: true, source }),
  ];
}
