import type { ColumnDef, ConditionalRule, DataValidation, NamedRange, WriteSheet } from "hucre";
import type { Sheet, Validation } from "../sheets/description.ts";
import { absoluteAddress, areaAddress, columnName, sheetPrefix } from "../sheets/tools/address.ts";
import { MARGINS, printSetupOf } from "../sheets/tools/print.ts";
import { sheetChart } from "./charts.ts";
import { cellStyle, hex, highlightStyle, type Palette } from "./styles.ts";

const DEFAULT_WIDTH = 9;
/** A file's widths include the cell's padding, which Excel's own "characters" do not. */
const PADDING = 0.71;

/** Everything of a sheet but its cells. In their place stands one sample cell of each style, in order. */
export function frame(sheet: Sheet, { styles }: Palette): WriteSheet {
  return {
    name: sheet.name,
    cells: new Map(styles.map((style, row) => [`${row},0`, { value: 0, style: cellStyle(style) }])),
    columns: columns(sheet),
    freezePane: sheet.frozen,
    merges: sheet.merges?.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    conditionalRules: conditionalRules(sheet),
    dataValidations: sheet.validations?.map(dataValidation),
    charts: sheet.charts?.map(sheetChart),
    view: { showGridLines: false },
    outlineProperties: sheet.folded && { summaryRight: false },
    ...pages(sheet),
  };
}

function columns({ columnWidths, folded }: Sheet): ColumnDef[] {
  const [first, end] = folded ? [folded.column, folded.column + folded.columns] : [0, 0];
  return Array.from({ length: Math.max(columnWidths.length, end) }, (_, column) => ({
    width: (columnWidths[column] ?? DEFAULT_WIDTH) + PADDING,
    // The button stands over the column before the fold.
    collapsed: column === first - 1,
    ...(column >= first && column < end && { hidden: true, outlineLevel: 1 }),
  }));
}

function conditionalRules({ highlights = [], colourScales = [] }: Sheet): ConditionalRule[] {
  const rules: Omit<ConditionalRule, "priority">[] = [
    ...highlights.map(({ area, when, style }) => ({
      type: "expression" as const,
      range: areaAddress(area),
      formula: when,
      style: highlightStyle(style),
    })),
    ...colourScales.map(({ area, lowest, highest }) => ({
      type: "colorScale" as const,
      range: areaAddress(area),
      colorScale: {
        cfvo: [{ type: "min" as const }, { type: "max" as const }],
        colors: [lowest, highest].map((colour) => `FF${hex(colour)}`),
      },
    })),
  ];
  return rules.map((rule, index) => ({ ...rule, priority: index + 1 }));
}

function dataValidation({ area, rule, message }: Validation): DataValidation {
  return {
    ...("choices" in rule
      ? { type: "list", values: [...rule.choices] }
      : { type: "custom", formula1: rule.formula }),
    range: areaAddress(area),
    showErrorMessage: true,
    errorTitle: "Queue Pricing",
    errorMessage: message,
  };
}

export function pages(sheet: Sheet): Pick<WriteSheet, "pageSetup" | "rowBreaks"> {
  const { orientation, isOnePage, breaks = [] } = printSetupOf(sheet);
  return {
    pageSetup: {
      orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: isOnePage ? 1 : 0,
      margins: MARGINS,
    },
    // hucre counts the last row of a page.
    rowBreaks: breaks.map((row) => row - 1),
  };
}

/** hucre's own options neither quote the sheet's name nor take several areas. */
export function printNames(sheet: Sheet): NamedRange[] {
  const { areas = [], headingRows: rows, headingColumns: columns } = printSetupOf(sheet);
  const headings = [
    columns && `$${columnName(columns.column)}:$${columnName(columns.column + columns.columns - 1)}`,
    rows && `$${rows.row + 1}:$${rows.row + rows.rows}`,
  ].filter((lines) => lines !== undefined);
  const names = { Area: areas.map((one) => areaAddress(one, absoluteAddress)), Titles: headings };
  return Object.entries(names)
    .filter(([, ranges]) => ranges.length > 0)
    .map(([name, ranges]) => ({
      name: `_xlnm.Print_${name}`,
      range: ranges.map((range) => sheetPrefix(sheet.name) + range).join(),
      scope: sheet.name,
    }));
}
