// A1 notation for the double, written apart from src so that the two can disagree.

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

const columnIndex = (letters) =>
  [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
const columnLetters = (index) =>
  (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** "B3", "B3:D9" or "B:D" as an area. */
export function parseArea(text) {
  const [first, last = first] = text.split(":").map((part) => /^([A-Z]+)(\d*)$/.exec(part));
  const [row, column] = [first[2] ? first[2] - 1 : 0, columnIndex(first[1])];
  const rows = (last[2] ? last[2] - 1 : LAST_ROW) - row + 1;
  return { row, column, rows, columns: columnIndex(last[1]) - column + 1 };
}

export function areaText({ row, column, rows = 1, columns = 1 }) {
  const first = columnLetters(column) + (row + 1);
  return rows * columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

export const contains = (area, row, column) =>
  row >= area.row &&
  row < area.row + area.rows &&
  column >= area.column &&
  column < area.column + area.columns;

export const matrix = ({ row, column, rows, columns }, cell) =>
  Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => cell(row + down, column + across)),
  );

const TEXT_OR_REFERENCE =
  /"[^"]*"|'[^']*'|(?<![\w.$])(?:(\$?)([A-Z]{1,3})(\$?)(\d+)|(\$?)([A-Z]{1,3}):(\$?)([A-Z]{1,3}))(?![\w.(])/g;

/** Sends each row and column that a formula mentions through `move(index, isFixed)`. */
export function moveReferences(formula, { row = (index) => index, column = (index) => index }) {
  const across = (fixed, letters) => fixed + columnLetters(column(columnIndex(letters), fixed !== ""));
  return formula.replace(TEXT_OR_REFERENCE, (all, fixed, letters, rowFixed, digits, ...whole) => {
    if (letters) return across(fixed, letters) + rowFixed + (row(digits - 1, rowFixed !== "") + 1);
    return whole[1] ? `${across(whole[0], whole[1])}:${across(whole[2], whole[3])}` : all;
  });
}

/** A cell as it is after being copied so far down and across. */
export function copied(cell, down, across = 0) {
  if (!cell?.formula) return cell;
  const by = (distance) => (index, isFixed) => (isFixed ? index : index + distance);
  return { formula: moveReferences(cell.formula, { row: by(down), column: by(across) }) };
}
