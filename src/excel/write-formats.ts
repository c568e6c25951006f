import { area } from "../sheets/tools/address.ts";
import type { ColourScale, Highlight, Sheet, Styling, Validation } from "../sheets/description.ts";
import type { FormatOperation } from "./formatter.ts";
import { rangeOf } from "./ranges.ts";

const ACROSS = { left: "Left", center: "Center", right: "Right" } as const;
const DOWN = { top: "Top", center: "Center", bottom: "Bottom" } as const;

function each<Item>(
  kind: string,
  items: Iterable<Item> | undefined,
  write: (item: Item) => void,
): FormatOperation[] {
  return [...(items ?? [])].map((item) => ({ kind, queue: () => write(item) }));
}

/** The formats of a whole sheet, or of some rows or columns that are added to one. */
type Formats = Partial<Omit<Sheet, "columnWidths">> & {
  readonly columnWidths?: Sheet["columnWidths"] | ReadonlyMap<number, number>;
};

export function cellOperations(worksheet: Excel.Worksheet, sheet: Formats): FormatOperation[] {
  return [
    ...each("column widths", sheet.columnWidths?.entries(), ([column, width]) => {
      rangeOf(worksheet, area(0, column)).format.columnWidth = pointsWide(width);
    }),
    ...each("merged cells", sheet.merges, (merged) => rangeOf(worksheet, merged).merge()),
    ...(sheet.styling ?? []).flatMap((styling) => stylingOperations(worksheet, styling)),
    ...each("row heights", sheet.rowHeights, ([row, height]) => {
      rangeOf(worksheet, area(row, 0)).format.rowHeight = height;
    }),
  ];
}

/** Some builds read a rule's formula in the user's own notation, and refuse one with a comma. */
export function ruleOperations(worksheet: Excel.Worksheet, sheet: Formats): FormatOperation[] {
  // Each rule that is added takes the top priority, and the first must end up with it.
  const highlights = [...(sheet.highlights ?? [])].reverse();
  return [
    ...each("colour scales", sheet.colourScales, (scale) => writeColourScale(worksheet, scale)),
    ...each("highlights", highlights, (highlight) => writeHighlight(worksheet, highlight)),
    ...each("checks on typing", sheet.validations, (validation) => writeValidation(worksheet, validation)),
  ];
}

function stylingOperations(worksheet: Excel.Worksheet, { area: cells, style }: Styling): FormatOperation[] {
  const { numberFormat, fill, rule, bold, italic, fontSize, colour, align, verticalAlign, wrap } = style;
  const font = given({ bold, italic, size: fontSize, color: colour });
  const alignment = given({
    horizontalAlignment: align && ACROSS[align],
    verticalAlignment: verticalAlign && DOWN[verticalAlign],
    wrapText: wrap,
  });
  const range = (): Excel.Range => rangeOf(worksheet, cells);
  const drawRules = (): void => {
    const { borders } = range().format;
    const line = { style: "Continuous", weight: "Thin", color: rule } as const;
    borders.getItem("EdgeBottom").set(line);
    if (cells.rows > 1) borders.getItem("InsideHorizontal").set(line);
  };
  return [
    numberFormat !== undefined && {
      kind: "number formats",
      queue: () => (range().numberFormat = [[numberFormat]]),
    },
    fill !== undefined && { kind: "cell colours", queue: () => (range().format.fill.color = fill) },
    font !== undefined && { kind: "fonts", queue: () => range().format.font.set(font) },
    alignment !== undefined && { kind: "alignment", queue: () => range().format.set(alignment) },
    rule !== undefined && { kind: "borders", queue: drawRules },
  ].filter((operation) => operation !== false);
}

/** The properties that have a value, if any has. */
function given<Properties extends object>(properties: Properties): Partial<Properties> | undefined {
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Partial<Properties>) : undefined;
}

/** In the default font a character is 7 pixels wide, a column has 5 of padding, and a pixel is ¾ of a point. */
function pointsWide(characters: number): number {
  return 0.75 * (7 * characters + 5);
}

function writeHighlight(worksheet: Excel.Worksheet, { area: cells, when, style }: Highlight): void {
  const { custom } = rangeOf(worksheet, cells).conditionalFormats.add(Excel.ConditionalFormatType.custom);
  custom.rule.formula = `=${when}`;
  if (style.colour !== undefined) custom.format.font.color = style.colour;
  if (style.struck) custom.format.font.strikethrough = true;
  if (style.fill !== undefined) custom.format.fill.color = style.fill;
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
