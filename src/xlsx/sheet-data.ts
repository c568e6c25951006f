// The <sheetData> element. hucre cannot write a Data Table or a cached error, and stores the text "#N/A" as an error.
import { Unavailable, type Value } from "../format/value.ts";
import { address, area, areaAddress, columnName } from "../sheets/tools/address.ts";
import { type Cell, type DataTable, type Formula, isFormula, type Sheet } from "../sheets/description.ts";
import type { Palette } from "./styles.ts";

/** The element in pieces, a row at a time. `styleIds` holds the file's id of each style in the palette. */
export function* sheetData(sheet: Sheet, { grid }: Palette, styleIds: readonly string[]): Generator<string> {
  const cells = cellGrid(sheet);
  const formulaOf = formulaWriter(sheet);
  const dataTables = new Map(
    sheet.dataTables?.map((table) => [address(table.area), dataTableFormula(table)]),
  );
  const rows = Math.max(
    cells.length,
    grid.length,
    ...[...(sheet.rowHeights?.keys() ?? [])].map((row) => row + 1),
  );
  const letters: string[] = [];
  yield "<sheetData>";
  for (let row = 0; row < rows; row++) {
    const [contents, styles] = [cells[row] ?? [], grid[row] ?? []];
    const height = sheet.rowHeights?.get(row);
    let xml = `<row r="${row + 1}"${height === undefined ? "" : ` ht="${height}" customHeight="1"`}>`;
    for (let column = 0; column < Math.max(contents.length, styles.length); column++) {
      const [cell, style] = [contents[column] ?? null, styles[column]];
      if (cell === null && style === undefined) continue;
      const place = `${(letters[column] ??= columnName(column))}${row + 1}`;
      const formula = isFormula(cell) ? formulaOf(cell, row, column) : dataTables.get(place);
      xml += `<c r="${place}" s="${styleIds[style ?? 0]}"${content(cell, formula)}</c>`;
    }
    yield `${xml}</row>`;
  }
  yield "</sheetData>";
}

function cellGrid({ blocks }: Sheet): Cell[][] {
  const grid: Cell[][] = [];
  for (const { at, cells } of blocks) {
    cells.forEach((row, down) => {
      const target = (grid[at.row + down] ??= []);
      row.forEach((cell, across) => {
        if (cell !== null) target[at.column + across] = cell;
      });
    });
  }
  return grid;
}

/** Gives a cell's <f> element. A formula that is filled down is written once, and the cells below it share it. */
function formulaWriter({ blocks }: Sheet): (cell: Formula, row: number, column: number) => string {
  const runs: { row: number; rows: number; id: number }[][] = [];
  let id = 0;
  for (const { at, cells } of blocks.filter(({ filledDown, cells }) => filledDown && cells.length > 1)) {
    cells[0]?.forEach((cell, across) => {
      if (isFormula(cell))
        (runs[at.column + across] ??= []).push({ row: at.row, rows: cells.length, id: id++ });
    });
  }
  return ({ formula }, row, column) => {
    const run = runs[column]?.find((one) => row >= one.row && row < one.row + one.rows);
    if (run && row > run.row) return `<f t="shared" si="${run.id}"/>`;
    const shared = run ? ` t="shared" ref="${areaAddress(area(row, column, run.rows))}" si="${run.id}"` : "";
    return `<f${shared}>${escapeXml(portable(formula))}</f>`;
  };
}

/** From the cell's type attribute to the end of its content. */
function content(cell: Cell, formula = ""): string {
  if (cell === null) return ">";
  if (isFormula(cell)) return result(cell.cached, formula);
  if (typeof cell !== "string" || formula) return result(cell, formula);
  return ` t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is>`;
}

function result(value: Value, formula: string): string {
  if (value instanceof Unavailable) return ` t="e">${formula}<v>#N/A</v>`;
  if (typeof value === "string") return ` t="str">${formula}<v>${escapeText(value)}</v>`;
  return Number.isFinite(value) ? `>${formula}<v>${value}</v>` : ` t="e">${formula}<v>#NUM!</v>`;
}

/** Excel never binds a call in a file to the add-in, so the cell would turn to #NAME? for everyone. */
function portable(formula: string): string {
  if (/\bQP\.\w+\(/.test(formula)) throw new Error(`A file cannot hold a call of the add-in: =${formula}`);
  return formula;
}

function dataTableFormula({ area, rowInput, columnInput }: DataTable): string {
  const inputs = [rowInput, columnInput].filter((input) => input !== undefined);
  const references = inputs.map((input, index) => `r${index + 1}="${address(input)}"`).join(" ");
  const shape = `dt2D="${inputs.length - 1}" dtr="${rowInput ? 1 : 0}"`;
  return `<f t="dataTable" ref="${areaAddress(area)}" ${shape} ${references}/>`;
}

function escapeXml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** What XML cannot hold, and an underscore that would be read as the start of such an escape. */
const NEEDS_ESCAPE = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\da-fA-F]{4})/gu;

function escapeText(text: string): string {
  return escapeXml(text).replace(
    NEEDS_ESCAPE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
