import { writeLinkedSheet, writeSheet, type WrittenSheet } from "../excel/write-sheet.ts";
import type { Sheet } from "../sheets/description.ts";
import type { ActionOutcome } from "./components/action.tsx";
import { saveFile } from "./save-file.ts";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** In Excel, adds the sheet to the open workbook. */
export async function addSheet(sheet: Sheet): Promise<ActionOutcome> {
  return outcomeOf(await writeSheet(sheet));
}

/** The same, for a sheet that reads its inputs from a Sweep with the same ones, if the workbook has one. */
export async function addLinkedSheet(
  ...parameters: Parameters<typeof writeLinkedSheet>
): Promise<ActionOutcome> {
  return outcomeOf(await writeLinkedSheet(...parameters));
}

function outcomeOf({ name, notices }: WrittenSheet): ActionOutcome {
  return {
    intent: notices.length > 0 ? "warning" : "success",
    text: [`Added the sheet “${name}”.`, ...notices].join(" "),
  };
}

/** In a browser, saves the sheets as a workbook. */
export async function download(sheets: readonly Sheet[], fileName: string): Promise<ActionOutcome> {
  const { writeWorkbook } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/write-workbook.ts");
  const bytes = new Uint8Array(await writeWorkbook(sheets));
  saveFile(new Blob([bytes], { type: XLSX_TYPE }), fileName);
  return { intent: "success", text: `Downloaded ${fileName}.` };
}
