/** Rows as lines of aligned columns: to the right, but for those that `isText` picks. */
export function textTable(rows: readonly (readonly string[])[], isText: (column: number) => boolean): string {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, column) => Math.max(cell.length, most[column] ?? 0)),
    [],
  );
  const pad = (cell: string, column: number): string =>
    cell[isText(column) ? "padEnd" : "padStart"](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
