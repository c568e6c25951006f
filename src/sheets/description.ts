// A sheet as plain data. The Excel writer and the file writer both take it, and neither knows what it is about.
import { type Value } from "../format/value.ts";

/** Counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

export interface Formula {
  /** In English A1 notation, without the equals sign. */
  readonly formula: string;
  /** The result, for a file to carry until it is recalculated. */
  readonly cached: Value;
}

/** Text is always stored as text, Unavailable as #N/A, and null leaves the cell empty. */
export type Cell = Value | Formula | null;

export interface Block {
  readonly at: Position;
  /** Rows of equal length. */
  readonly cells: readonly (readonly Cell[])[];
  /** Every row is the first row's formulas filled down, so a writer may send that row alone and copy it. */
  readonly filledDown?: boolean;
}

/** Colours are `#RRGGBB`. */
export interface CellStyle {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly wrap?: boolean;
  /** The colour of a thin line under each row of the area. */
  readonly rule?: string;
}

export interface Styling {
  readonly area: Area;
  readonly style: CellStyle;
}

/** Conditional formatting. */
export interface Highlight {
  readonly area: Area;
  /** A formula for the area's first cell, without the equals sign. */
  readonly when: string;
  readonly style: Pick<CellStyle, "colour" | "fill"> & { readonly struck?: boolean };
}

export interface ColourScale {
  readonly area: Area;
  readonly lowest: string;
  readonly highest: string;
}

export interface Validation {
  readonly area: Area;
  /** A formula for the area's first cell that must be true, or the choices of a drop-down list. */
  readonly rule: { readonly formula: string } | { readonly choices: readonly string[] };
  readonly message: string;
}

export interface Axis {
  readonly title: string;
  readonly numberFormat?: string;
  readonly min?: number;
  readonly max?: number;
  readonly logarithmic?: boolean;
}

export interface Series {
  readonly name: string;
  /** The categories, in a bar chart. */
  readonly x: Area;
  readonly y: Area;
  readonly colour: string;
  /** In a scatter chart. Solid unless given. */
  readonly line?: "solid" | "dashed" | "none";
  readonly markers?: boolean;
  /** Left out of the legend, as a line that has no point yet must be. */
  readonly isUnlisted?: boolean;
}

export interface Chart {
  /** Bars lie flat, the first category on top. */
  readonly kind: "scatter" | "bar";
  readonly title: string;
  /** For screen readers. */
  readonly description: string;
  /** The cells that it covers. */
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

/**
 * Excel's what-if Data Table. Only a file can hold one; its cached results are in the sheet's blocks.
 * LibreOffice recalculates at most two formulas of a one-way table, and leaves any others as stale numbers.
 */
export interface DataTable {
  /** The result cells, without the row above and the column to the left. */
  readonly area: Area;
  /** Where the values in the row above are tried. */
  readonly rowInput?: Position;
  /** Where the values in the column to the left are tried. */
  readonly columnInput?: Position;
}

/** All areas print at one scale, at which the widest fills the width of the paper. The paper is the reader's own. */
export interface PrintSetup {
  readonly orientation: "portrait" | "landscape";
  /** Each starts a page. Without them, all that is in view is printed. */
  readonly areas?: readonly Area[];
  /** Repeated on the pages below them. */
  readonly headingRows?: Pick<Area, "row" | "rows">;
  /** Repeated on the pages to their right. */
  readonly headingColumns?: Pick<Area, "column" | "columns">;
  /** The rows that start a page. */
  readonly breaks?: readonly number[];
  /** Shrinks it to one page's height too. */
  readonly isOnePage?: boolean;
}

export interface Sheet {
  /** A writer adds a number if this name is taken, so its own formulas may not mention it. */
  readonly name: string;
  readonly blocks: readonly Block[];
  /** Applied in order: a later style adds to an earlier one. */
  readonly styling: readonly Styling[];
  /** In characters, from column A. */
  readonly columnWidths: readonly number[];
  /** In points, by row. */
  readonly rowHeights?: ReadonlyMap<number, number>;
  /** How many rows and columns stay in view. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** Columns folded away under an outline button. */
  readonly folded?: { readonly column: number; readonly columns: number };
  readonly merges?: readonly Area[];
  readonly highlights?: readonly Highlight[];
  readonly colourScales?: readonly ColourScale[];
  readonly validations?: readonly Validation[];
  readonly charts?: readonly Chart[];
  readonly dataTables?: readonly DataTable[];
  readonly print?: PrintSetup;
}

/** What the result cells hold: calls of the add-in, ordinary formulas, or numbers. */
export type CellKind = "qp" | "portable" | "values";

export function isFormula(cell: Cell): cell is Formula {
  return typeof cell === "object" && cell !== null && "formula" in cell;
}

export function hasLegend(series: readonly Series[]): boolean {
  return series.length > 1 && series.some(({ isUnlisted }) => !isUnlisted);
}

/** In inches. */
export const MARGINS = { left: 0.4, right: 0.4, top: 0.5, bottom: 0.5, header: 0.3, footer: 0.3 } as const;

/** A sheet that says nothing prints across the page, under its frozen rows. */
export function printSetupOf({ print, frozen }: Sheet): PrintSetup {
  const rows = frozen?.rows ?? 0;
  return print ?? { orientation: "landscape", ...(rows > 0 && { headingRows: { row: 0, rows } }) };
}
