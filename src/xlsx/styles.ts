import type { CellStyle as FileStyle } from "hucre";
import type { Highlight, CellStyle, Styling } from "../sheets/description.ts";

export const FONT = { name: "Calibri", size: 11 } as const;

/** The distinct styles of a sheet, and which of them each cell has. */
export interface Palette {
  /** The first is the plain style. */
  readonly styles: readonly CellStyle[];
  /** Indexes into `styles`, by row and column, with holes where a cell is plain. */
  readonly grid: readonly (readonly number[] | undefined)[];
}

/** A file gives each cell one style, so overlapping stylings are merged: once for each overlap, not each cell. */
export function paletteOf(styling: readonly Styling[]): Palette {
  const styles: CellStyle[] = [{}];
  const grid: number[][] = [];
  for (const { area, style } of styling) {
    const merged: number[] = [];
    for (let row = area.row; row < area.row + area.rows; row++) {
      const cells = (grid[row] ??= []);
      for (let column = area.column; column < area.column + area.columns; column++) {
        const before = cells[column] ?? 0;
        cells[column] = merged[before] ??= styles.push({ ...styles[before], ...style }) - 1;
      }
    }
  }
  return { styles, grid };
}

export function cellStyle(style: CellStyle): FileStyle {
  const { bold, italic, fontSize, colour, align, verticalAlign, wrap, rule } = style;
  return {
    numFmt: style.numberFormat,
    font: { ...FONT, size: fontSize ?? FONT.size, bold, italic, color: colour ? rgb(colour) : undefined },
    fill: style.fill ? { type: "pattern", pattern: "solid", fgColor: rgb(style.fill) } : undefined,
    border: rule ? { bottom: { style: "thin", color: rgb(rule) } } : undefined,
    alignment: { horizontal: align, vertical: verticalAlign, wrapText: wrap },
  };
}

/** Conditional formatting holds only what changes, and takes a solid fill from the background colour. */
export function highlightStyle({ colour, fill, struck }: Highlight["style"]): FileStyle {
  return {
    font: colour || struck ? { color: colour ? rgb(colour) : undefined, strikethrough: struck } : undefined,
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: rgb(fill), bgColor: rgb(fill) } : undefined,
  };
}

export function hex(colour: string): string {
  return colour.slice("#".length);
}

function rgb(colour: string): { rgb: string } {
  return { rgb: hex(colour) };
}

const FONT_PARTS = ["b", "i", "strike", "sz", "color", "name"];

/** hucre writes a font's parts in an order that Microsoft's validator refuses. */
export function finishStyles(xml: string): string {
  return xml.replace(/(?<=<font>).*?(?=<\/font>)/gs, (font) =>
    FONT_PARTS.map((name) => new RegExp(`<${name}\\b[^>]*/>`).exec(font)?.[0] ?? "").join(""),
  );
}
