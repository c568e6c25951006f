import { area } from "../sheets/tools/address.ts";
import type { ColourScale, Highlight, Sheet, Styling, Validation } from "../sheets/description.ts";
import { rangeOf } from "./ranges.ts";

const ACROSS = { left: "Left", center: "Center", right: "Right" } as const;
const DOWN = { top: "Top", center: "Center", bottom: "Bottom" } as const;

/** Queues everything about a sheet's appearance but its charts and the rules that hold a formula. */
export function writeFormats(worksheet: Excel.Worksheet, sheet: Sheet): void {
  worksheet.showGridlines = false;
  for (const merged of sheet.merges ?? []) rangeOf(worksheet, merged).merge();
  for (const styling of sheet.styling) writeStyling(worksheet, styling);
  writeLayout(worksheet, sheet);
  for (const scale of sheet.colourScales ?? []) writeColourScale(worksheet, scale);
}

export function writeRules(worksheet: Excel.Worksheet, sheet: Sheet): void {
  // Each rule that is added takes the top priority, and the first must end up with it.
  for (const highlight of [...(sheet.highlights ?? [])].reverse()) writeHighlight(worksheet, highlight);
  for (const validation of sheet.validations ?? []) writeValidation(worksheet, validation);
}

function writeStyling(worksheet: Excel.Worksheet, { area: cells, look }: Styling): void {
  const range = rangeOf(worksheet, cells);
  const { format } = range;
  if (look.numberFormat !== undefined) range.numberFormat = [[look.numberFormat]];
  if (look.bold !== undefined) format.font.bold = look.bold;
  if (look.italic !== undefined) format.font.italic = look.italic;
  if (look.fontSize !== undefined) format.font.size = look.fontSize;
  if (look.colour !== undefined) format.font.color = look.colour;
  if (look.fill !== undefined) format.fill.color = look.fill;
  if (look.align !== undefined) format.horizontalAlignment = ACROSS[look.align];
  if (look.verticalAlign !== undefined) format.verticalAlignment = DOWN[look.verticalAlign];
  if (look.wrap !== undefined) format.wrapText = look.wrap;
  if (look.rule !== undefined) {
    const line = { style: "Continuous", weight: "Thin", color: look.rule } as const;
    format.borders.getItem("EdgeBottom").set(line);
    if (cells.rows > 1) format.borders.getItem("InsideHorizontal").set(line);
  }
}

/** In the default font a character is 7 pixels wide, a column has 5 of padding, and a pixel is ¾ of a point. */
function pointsWide(characters: number): number {
  return 0.75 * (7 * characters + 5);
}

function writeLayout(worksheet: Excel.Worksheet, { columnWidths, rowHeights, frozen, folded }: Sheet): void {
  for (const [column, width] of columnWidths.entries()) {
    rangeOf(worksheet, area(0, column)).format.columnWidth = pointsWide(width);
  }
  for (const [row, height] of rowHeights ?? []) rangeOf(worksheet, area(row, 0)).format.rowHeight = height;

  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows > 0 && columns > 0) worksheet.freezePanes.freezeAt(rangeOf(worksheet, area(0, 0, rows, columns)));
  else if (rows > 0) worksheet.freezePanes.freezeRows(rows);
  else if (columns > 0) worksheet.freezePanes.freezeColumns(columns);

  if (folded) {
    const group = rangeOf(worksheet, area(0, folded.column, 1, folded.columns)).getEntireColumn();
    group.group(Excel.GroupOption.byColumns);
    group.hideGroupDetails(Excel.GroupOption.byColumns);
  }
}

function writeHighlight(worksheet: Excel.Worksheet, { area: cells, when, look }: Highlight): void {
  const { custom } = rangeOf(worksheet, cells).conditionalFormats.add(Excel.ConditionalFormatType.custom);
  custom.rule.formula = `=${when}`;
  if (look.colour !== undefined) custom.format.font.color = look.colour;
  if (look.fill !== undefined) custom.format.fill.color = look.fill;
}

function writeColourScale(worksheet: Excel.Worksheet, { area: cells, lowest, highest }: ColourScale): void {
  const rule = rangeOf(worksheet, cells).conditionalFormats.add(Excel.ConditionalFormatType.colorScale);
  rule.colorScale.criteria = {
    minimum: { type: Excel.ConditionalFormatColorCriterionType.lowestValue, color: lowest },
    maximum: { type: Excel.ConditionalFormatColorCriterionType.highestValue, color: highest },
  };
}

function writeValidation(worksheet: Excel.Worksheet, { area: cells, rule, message }: Validation): void {
  const { dataValidation } = rangeOf(worksheet, cells);
  dataValidation.rule =
    "formula" in rule
      ? { custom: { formula: `=${rule.formula}` } }
      : { list: { inCellDropDown: true, source: rule.choices.join(",") } };
  dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "Queue Pricing", message };
}
