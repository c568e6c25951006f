import { writeSheet } from "../excel/write-sheet.ts";
import type { Sheet } from "../sheets/description.ts";
import type { Outcome } from "./components/action.tsx";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** In Excel: adds the sheet to the open workbook. */
export async function addSheet(sheet: Sheet): Promise<Outcome> {
  const { name, notices } = await writeSheet(sheet);
  return {
    intent: notices.length > 0 ? "warning" : "success",
    text: [`Added the sheet “${name}”.`, ...notices].join(" "),
  };
}

/** In a browser: saves the sheets as a workbook. */
export async function download(sheets: readonly Sheet[], fileName: string): Promise<Outcome> {
  const { writeWorkbook } = await import(/* webpackChunkName: "xlsx" */ "../xlsx/write-workbook.ts");
  const bytes = new Uint8Array(await writeWorkbook(sheets));
  const href = URL.createObjectURL(new Blob([bytes], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return { intent: "success", text: `Downloaded ${fileName}.` };
}
