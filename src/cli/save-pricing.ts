import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { whyNotKinds } from "../sheets/cell-kinds.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import type { SummaryNotes } from "../sheets/summary/sheet.ts";
import { saveWorkbook } from "./save-workbook.ts";

/** Writes the workbook that the pane downloads, and returns what to tell the user. */
export async function savePricing(
  path: string,
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  { values, force }: { readonly values?: boolean; readonly force?: boolean },
  notes?: SummaryNotes,
): Promise<string> {
  const whyValues = values ? undefined : whyNotKinds(inputs, promises).portable;
  await saveWorkbook(path, pricingWorkbook(inputs, promises, values ? "values" : "portable", notes), force);
  return whyValues ? `Wrote ${path} with values. ${whyValues}` : `Wrote ${path}.`;
}
