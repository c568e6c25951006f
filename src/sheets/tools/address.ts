import type { Area, Position } from "../description.ts";

const LETTERS = 26;

/** 0 is A, 26 is AA. */
export function columnName(column: number): string {
  const letter = String.fromCharCode("A".charCodeAt(0) + (column % LETTERS));
  return column < LETTERS ? letter : columnName(Math.floor(column / LETTERS) - 1) + letter;
}

/** B3 */
export function address({ row, column }: Position): string {
  return `${columnName(column)}${row + 1}`;
}

/** $B$3 */
export function absoluteAddress({ row, column }: Position): string {
  return `$${columnName(column)}$${row + 1}`;
}

/** B3:D9, or B3 for one cell. */
export function areaAddress(area: Area, cellAddress: (position: Position) => string = address): string {
  if (area.rows === 1 && area.columns === 1) return cellAddress(area);
  const last = { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
  return `${cellAddress(area)}:${cellAddress(last)}`;
}

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

/** $B3, which follows its row when rows are filled down or sorted. */
export function rowAddress(position: Position): string {
  return `$${address(position)}`;
}

/** 'Sweep (2)'!, which goes before an address on that sheet. */
export function sheetPrefix(sheetName: string): string {
  return `'${sheetName.replaceAll("'", "''")}'!`;
}
