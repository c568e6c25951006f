import { rename, rm, writeFile } from "node:fs/promises";
import { InputError, notAllowed } from "../input/input-error.ts";
import { type PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { whyNotKinds } from "../sheets/cell-kinds.ts";
import { type Sheet } from "../sheets/description.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import { type SummaryNotes } from "../sheets/summary/sheet.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EEXIST: "it already exists. Add --force to replace it",
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function readWorkbookName(path: string): string {
  if (/\.xlsx$/i.test(path)) return path;
  throw notAllowed("--out", "a file name that ends in .xlsx", path);
}

/** Writes a new file. With `replace`, an old one stays whole until the new one is. */
export async function saveWorkbook(path: string, sheets: readonly Sheet[], replace = false): Promise<void> {
  const { writeWorkbook } = await import("../xlsx/write-workbook.ts");
  const bytes = await writeWorkbook(sheets);
  const target = replace ? `${path}.${process.pid}.partial` : path;
  try {
    await writeFile(target, bytes, { flag: "wx" });
    if (replace) await rename(target, path);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") await rm(target, { force: true }).catch(() => undefined);
    throw CAUSES[code] ? new InputError("--out", `Cannot write ${path}: ${CAUSES[code]}.`) : error;
  }
}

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
