import {
  type ColourScale,
  type Highlight,
  MARGINS,
  printSetupOf,
  type Sheet,
  type Styling,
  type Validation,
} from "../sheets/description.ts";
import { area, areaAddress } from "../sheets/tools/address.ts";
import { type FormatOperation, Formatter } from "./formatter.ts";
import { rangeOf } from "./ranges.ts";
import { addCharts, type ChartOperations } from "./write-chart.ts";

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

/** Shows a sheet whose cells are written, and gives it its formatting and charts. Says what Excel refused, and never fails. */
export async function formatSheet(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  roundTrips: number,
): Promise<string[]> {
  const formatter = new Formatter(worksheet.context, roundTrips);
  const charts = await addCharts(worksheet, sheet.charts ?? [], formatter);
  // Should the round trips run out, what comes last is lost.
  await formatter.apply([
    { kind: "bringing it into view", queue: () => worksheet.activate() },
    ...charts.flatMap(({ plotsHidden, series }) => [plotsHidden, series]),
    ...cellOperations(worksheet, sheet),
    ...charts.flatMap(({ styles }) => styles),
    ...fold(worksheet, sheet, charts),
    ...ruleOperations(worksheet, sheet),
    ...freeze(worksheet, sheet),
    { kind: "hidden gridlines", queue: () => (worksheet.showGridlines = false) },
    ...printOperations(worksheet, sheet),
  ]);
  return formatter.notices();
}

/** The columns stay in view rather than empty a chart. */
function fold(
  worksheet: Excel.Worksheet,
  { folded }: Sheet,
  charts: readonly ChartOperations[],
): FormatOperation[] {
  if (!folded) return [];
  const readers = charts.filter(({ chart }) =>
    chart.series
      .flatMap(({ x, y }) => [x, y])
      .some(
        ({ column, columns }) => column < folded.column + folded.columns && column + columns > folded.column,
      ),
  );
  const queue = (): void => {
    const group = rangeOf(worksheet, area(0, folded.column, 1, folded.columns))
      .getEntireColumn()
      .untrack();
    group.group(Excel.GroupOption.byColumns);
    group.hideGroupDetails(Excel.GroupOption.byColumns);
  };
  return [{ kind: "folded columns", needs: readers.map(({ plotsHidden }) => plotsHidden), queue }];
}

/** Excel freezes only the sheet in view. */
function freeze(worksheet: Excel.Worksheet, { frozen }: Sheet): FormatOperation[] {
  const { rows = 0, columns = 0 } = frozen ?? {};
  const queue = (): void => {
    if (columns === 0) worksheet.freezePanes.freezeRows(rows);
    else if (rows === 0) worksheet.freezePanes.freezeColumns(columns);
    else worksheet.freezePanes.freezeAt(rangeOf(worksheet, area(0, 0, rows, columns)));
  };
  return rows + columns > 0 ? [{ kind: "frozen headings", queue }] : [];
}

const ORIENTATIONS = { portrait: "Portrait", landscape: "Landscape" } as const;

/** Excel refuses these on a computer that has no printer. */
function printOperations(worksheet: Excel.Worksheet, sheet: Sheet): FormatOperation[] {
  const { orientation, areas, headingRows, headingColumns, breaks = [], isOnePage } = printSetupOf(sheet);
  const fitToPaper = (): void => {
    worksheet.pageLayout.orientation = ORIENTATIONS[orientation];
    worksheet.pageLayout.setPrintMargins("Inches", MARGINS);
    worksheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: isOnePage ? 1 : 0 };
  };
  const divide = (): void => {
    const { pageLayout } = worksheet;
    if (headingRows) {
      pageLayout.setPrintTitleRows(
        rangeOf(worksheet, area(headingRows.row, 0, headingRows.rows))
          .getEntireRow()
          .untrack(),
      );
    }
    if (headingColumns) {
      const columns = area(0, headingColumns.column, 1, headingColumns.columns);
      pageLayout.setPrintTitleColumns(rangeOf(worksheet, columns).getEntireColumn().untrack());
    }
    for (const row of breaks) worksheet.horizontalPageBreaks.add(rangeOf(worksheet, area(row, 0)));
    if (areas) pageLayout.setPrintArea(areas.map((one) => areaAddress(one)).join());
  };
  return [fitToPaper, divide].map((queue) => ({ kind: "print set-up", queue }));
}
