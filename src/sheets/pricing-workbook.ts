import type { Situation } from "../model/scenario.ts";
import type { CellKind, Sheet } from "./description.ts";
import { scenarioSheet } from "./scenario/sheet.ts";
import { sweepSheet } from "./sweep/sheet.ts";

/** What a download and `qp sweep --out` hold. Each sheet has its own inputs, as a Data Table needs. */
export function pricingWorkbook(
  situation: Situation,
  promises: readonly number[] | undefined,
  kind: Exclude<CellKind, "qp">,
): Sheet[] {
  return [sweepSheet(situation, promises, kind), scenarioSheet(situation, kind, { dataTables: true })];
}
