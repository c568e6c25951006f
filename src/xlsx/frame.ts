import type { ColumnDef, ConditionalRule, DataValidation, WriteSheet } from "hucre";
import { areaAddress } from "../sheets/tools/address.ts";
import type { Sheet, Validation } from "../sheets/description.ts";
import { sheetChart } from "./charts.ts";
import { cellStyle, hex, highlightStyle, type Palette } from "./styles.ts";
import { pages } from "./print.ts";

const DEFAULT_WIDTH = 9;
/** A file's widths include the cell's padding, which Excel's own "characters" do not. */
const PADDING = 0.71;

/** Everything of a sheet but its cells. In their place stands one sample cell of each look, in order. */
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
