import { areaText, contains, copied, matrix, moveReferences, parseArea } from "./references.ts";

const ERRORS = /^#(N\/A|VALUE!|DIV\/0!|NUM!|NAME\?|REF!|NULL!)$/;
const DATE_LIKE = /^(\d{1,4}[/:-]\d{1,2}\b|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*[ -]\d+$)/i;
const SOME_DATE = 45_000;

/** What Excel makes of an entry. It is eager to convert, so text that is not guarded does not survive. */
function parseEntry(entry) {
  if (typeof entry !== "string") return { value: entry };
  if (entry === "") return undefined;
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  const number = Number(entry.replace(/%$/, "e-2"));
  if (entry.trim() !== "" && Number.isFinite(number)) return { value: number };
  if (/^[=+-]./.test(entry)) return { formula: entry.startsWith("=") ? entry : `=${entry}` };
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (ERRORS.test(entry)) return { value: entry, isError: true };
  return { value: DATE_LIKE.test(entry) ? SOME_DATE : entry };
}

const REFERENCE = /(?:'([^']+)'!|(\w+)!|(?<![\w.]))([A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?)(?![\w.(])/g;

const WIDTH = 16_384;

/** One sheet's state, and what a user can do to it. Addresses are in A1 notation. */
export class Worksheet {
  /** `{ value }`, `{ value, isError }` or `{ formula }`, the last with `legacyArray` if entered with Ctrl+Shift+Enter. */
  cells = new Map();
  /** What the formulas and their spills came to when last calculated. */
  results = new Map();
  /** `{ area, property, value }`, in the order set. */
  formats = [];
  charts = [];
  conditionalFormats = [];
  validations = [];
  merges = [];
  groups = [];
  names = [];
  /** The area of each table, its headings included. */
  tables = [];
  /** How many values and formulas the add-in has asked for. */
  cellsRead = 0;
  settings = { Gridlines: true };
  frozen = { rows: 0, columns: 0 };
  print = { breaks: [] };
  protected = false;

  constructor(workbook, id, name) {
    Object.assign(this, { workbook, id, name });
  }

  cellAt = (row, column) => this.cells.get(row * WIDTH + column);
  resultAt = (row, column) => this.results.get(row * WIDTH + column);
  setResult = (row, column, value) => this.results.set(row * WIDTH + column, value);

  valueAt(row, column) {
    return this.cellAt(row, column)?.value ?? this.resultAt(row, column) ?? "";
  }

  put(row, column, cell) {
    if (cell) this.cells.set(row * WIDTH + column, cell);
    else this.cells.delete(row * WIDTH + column);
    this.workbook.isStale = true;
  }

  /** Every filled cell, as `[row, column, cell]`. */
  entries(map = this.cells) {
    return [...map].map(([key, cell]) => [Math.floor(key / WIDTH), key % WIDTH, cell]);
  }

  /** The smallest area around the filled cells of `within`, spills included. */
  usedArea(within = parseArea("A:XFD")) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const [row, column] of [...this.entries(), ...this.entries(this.results)]) {
      if (!contains(within, row, column)) continue;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    }
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** The area that a calculated formula spills into, if it does. The engines' results do not say whose they are. */
  spillAt(row, column) {
    const { formula, legacyArray } = this.cellAt(row, column) ?? {};
    const isSpilt = (...at) => !this.cellAt(...at) && this.resultAt(...at) !== undefined;
    const area = { row, column, rows: 1, columns: 1 };
    while (isSpilt(row + area.rows, column)) area.rows++;
    while (isSpilt(row, column + area.columns)) area.columns++;
    return formula && !legacyArray && area.rows * area.columns > 1 ? area : undefined;
  }

  /** The `{ sheet, area }` of each reference in a cell's formula. */
  precedentsOf(row, column) {
    const formula = this.withoutTables(this.cellAt(row, column).formula, row).replace(/"[^"]*"|\$/g, "");
    return [...formula.matchAll(REFERENCE)].map(([, quoted, bare, cells]) => ({
      sheet: this.workbook.sheet(quoted ?? bare ?? this.name),
      area: parseArea(cells),
    }));
  }

  /** Whether an area starts in a folded column. */
  hides({ column }) {
    return this.groups.some(
      (group) => group.hidden && column >= group.column && column < group.column + group.columns,
    );
  }

  /** Rectangles that cover the formulas and nothing else. Excel promises no order, so they come last first. */
  formulaAreas() {
    const left = new Set([...this.cells].filter(([, { formula }]) => formula).map(([key]) => key));
    const areas = [];
    for (const key of [...left].sort((one, other) => one - other)) {
      if (!left.has(key)) continue;
      const area = { row: Math.floor(key / WIDTH), column: key % WIDTH, rows: 0, columns: 1 };
      while (left.has(key + area.columns)) area.columns++;
      const nextRow = () => Array.from({ length: area.columns }, (_, at) => key + area.rows * WIDTH + at);
      for (; nextRow().every((each) => left.has(each)); area.rows++)
        for (const each of nextRow()) left.delete(each);
      areas.push(area);
    }
    return areas.reverse();
  }

  /** A formula with each `[@Heading]` as the address that it stands for, which the engines can read. */
  withoutTables(formula, row) {
    return formula.replace(/\[@(\w+)\]/g, (_, heading) => {
      const table = this.tables.find((area) => contains(area, row, area.column));
      const across = matrix({ ...table, rows: 1 }, (...at) => this.valueAt(...at))[0].indexOf(heading);
      return areaText({ row, column: table.column + across });
    });
  }

  /** Types rows, the first of them headings, and makes them a table. */
  enterTable(at, rows) {
    this.tables.push({ ...parseArea(at), rows: rows.length, columns: rows[0].length });
    return this.enter(at, rows);
  }

  /** Types one entry, or rows of them, from a cell on. As in Excel, an apostrophe guards text and null skips. */
  enter(at, entries, { numberFormat } = {}) {
    const rows = Array.isArray(entries) ? entries : [[entries]];
    const { row, column } = typeof at === "string" ? parseArea(at) : at;
    rows.forEach((cells, down) =>
      cells.forEach(
        (entry, across) => entry !== null && this.put(row + down, column + across, parseEntry(entry)),
      ),
    );
    const area = { row, column, rows: rows.length, columns: rows[0].length };
    if (numberFormat) this.formats.push({ area, property: "NumberFormat", value: numberFormat });
    return this;
  }

  /** Enters one formula in a whole area, as Ctrl+Shift+Enter does. */
  enterLegacyArray(address, formula) {
    const legacyArray = parseArea(address);
    matrix(legacyArray, (row, column) => this.put(row, column, { formula, legacyArray }));
  }

  /** The formula in a cell, or else its constant. */
  entry(address) {
    const { row, column } = parseArea(address);
    return this.cellAt(row, column)?.formula ?? this.cellAt(row, column)?.value ?? "";
  }

  /** The calculated values of an area, by default from A1 to the last cell in use. An error is its text. */
  async values(address) {
    await this.workbook.calculate();
    const { row, column, rows, columns } = this.usedArea() ?? parseArea("A1");
    const area = address
      ? parseArea(address)
      : { row: 0, column: 0, rows: row + rows, columns: column + columns };
    return matrix(area, (row, column) => this.valueAt(row, column));
  }

  async value(address) {
    return (await this.values(address))[0][0];
  }

  /** The address of the first cell whose constant is this text or matches this pattern, or of one near it. */
  find(wanted, { down = 0, across = 0 } = {}) {
    const matches = ({ value }) => (wanted instanceof RegExp ? wanted.test(value ?? "") : value === wanted);
    const found = this.entries().filter(([, , cell]) => matches(cell));
    if (found.length === 0) throw new Error(`No cell of ${this.name} holds ${wanted}.`);
    const [[row, column]] = found.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
    return areaText({ row: row + down, column: column + across });
  }

  /** A cell's formats under their names in Office.js, such as `NumberFormat` and `Font.Bold`. */
  formatOf(address) {
    const { row, column } = parseArea(address);
    const applied = this.formats.filter(({ area }) => contains(area, row, column));
    return Object.fromEntries(applied.map(({ property, value }) => [property, value]));
  }

  /** Inserts, or with a negative count deletes, whole rows (`axis` "row") or columns. Counted from 0. */
  insert(axis, before, count = 1) {
    const move = (index) => (index < before ? index : Math.max(index + count, before));
    const entries = this.entries();
    this.cells.clear();
    this.results.clear();
    for (const [row, column, cell] of entries) {
      const at = { row, column };
      if (at[axis] >= before && at[axis] < before - count) continue;
      at[axis] = move(at[axis]);
      const formula = cell.formula && moveReferences(cell.formula, { [axis]: move });
      this.put(at.row, at.column, formula ? { ...cell, formula } : cell);
    }
    const series = this.charts.flatMap((chart) => chart.series);
    for (const owner of [
      ...this.formats,
      ...this.validations,
      ...this.charts,
      ...series.flatMap(({ x, y }) => [x, y]),
    ]) {
      const [first, size] = [owner.area[axis], owner.area[`${axis}s`]];
      owner.area = {
        ...owner.area,
        [axis]: move(first),
        [`${axis}s`]: move(first + size - 1) - move(first) + 1,
      };
    }
  }

  /** Sorts an area's rows by one of its columns, counted from 0. Formulas move as copies do. */
  async sort(address, by, { descending = false } = {}) {
    const area = parseArea(address);
    const keys = (await this.values(address)).map((row, index) => ({ key: row[by], index }));
    keys.sort((one, other) => (descending ? -1 : 1) * ((one.key > other.key) - (one.key < other.key)));
    const rows = matrix(area, this.cellAt);
    keys.forEach(({ index }, down) =>
      rows[index].forEach((cell, across) =>
        this.put(area.row + down, area.column + across, copied(cell, down - index)),
      ),
    );
  }
}
