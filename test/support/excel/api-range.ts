import {
  between,
  extend,
  FONT,
  into,
  isBoolean,
  isColour,
  isText,
  oneOf,
  settable,
} from "./api-properties.ts";
import { areaText, contains, copied, LAST_COLUMN, LAST_ROW, matrix } from "./references.ts";
import { insist, refuseUnless } from "./refusals.ts";

const FORMAT = {
  Font: FONT,
  Fill: { Color: isColour },
  HorizontalAlignment: oneOf("Left", "Center", "Right"),
  VerticalAlignment: oneOf("Top", "Center", "Bottom"),
  WrapText: isBoolean,
  ColumnWidth: between(0, 1342),
  RowHeight: between(0, 409),
};
const BORDER = { Style: oneOf("Continuous"), Weight: oneOf("Thin"), Color: isColour };
const isFormula = (text) => isText(text) && text.startsWith("=") && text.length <= 8192;
const CONDITIONAL_FORMATS = {
  Custom: {
    Custom: {
      Rule: { Formula: isFormula },
      Format: { Font: { ...FONT, Strikethrough: isBoolean }, Fill: FORMAT.Fill },
    },
  },
  ColorScale: {
    ColorScale: { Criteria: ({ minimum, maximum }) => isColour(minimum.color) && isColour(maximum.color) },
  },
};
const VALIDATION = {
  Rule: ({ custom, list }) => (custom ? isFormula(custom.formula) : list.source.length <= 255),
  ErrorAlert: ({ title, message }) => title.length <= 32 && message.length <= 255,
};

const TYPES = { number: "Double", string: "String", boolean: "Boolean" };
const LARGEST_READ = 5_000_000;

function checkFormula(formula) {
  const texts = formula.match(/"(?:[^"]|"")*"/g) ?? [];
  const bare = formula.replace(/"[^"]*"|'[^']*'/g, "");
  const isBalanced = bare.split("(").length === bare.split(")").length;
  const fits = isFormula(formula) && texts.every((text) => text.length <= 257);
  refuseUnless(isBalanced && fits, "InvalidArgument", "The argument is invalid or has an incorrect format.");
}

export function rangeApi(sheet, area) {
  const { row, column, rows, columns } = area;
  const isInside =
    row >= 0 && column >= 0 && row + rows <= LAST_ROW + 1 && column + columns <= LAST_COLUMN + 1;
  refuseUnless(
    isInside && rows > 0 && columns > 0,
    "InvalidArgument",
    `No such range: ${JSON.stringify(area)}`,
  );
  const unprotected = () => refuseUnless(!sheet.protected, "AccessDenied", "The sheet is protected.");
  const format = (property, value) => (unprotected(), sheet.formats.push({ area, property, value }));
  const added = (list, state) => (unprotected(), list.unshift(state), state);
  const read = (cell) => {
    refuseUnless(rows * columns <= LARGEST_READ, "RangeExceedsLimit", "The range has too many cells.");
    sheet.cellsRead += rows * columns;
    return matrix(area, cell);
  };
  const calculated = async (get) => (await sheet.workbook.calculate(), get());
  const values = async () => {
    const isBusy = /\bQP\./.test(sheet.cellAt(row, column)?.formula) && sheet.workbook.busyReads-- > 0;
    return isBusy ? read(() => "#BUSY!") : calculated(() => read((...at) => sheet.valueAt(...at)));
  };
  const shift = (direction, expected, count) => {
    unprotected();
    if (direction === "Right" && rows === LAST_ROW + 1) return sheet.insert("column", column, columns);
    insist(
      direction === expected && columns === LAST_COLUMN + 1,
      "Only whole rows and columns are inserted or deleted",
    );
    sheet.insert("row", row, count);
  };
  let validation;

  return {
    sheet,
    area,
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    get Address() {
      return `${/^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`}!${areaText(area)}`;
    },
    get Values() {
      return values();
    },
    get ValueTypes() {
      const typeOf = (value) =>
        value === "" ? "Empty" : /^#[A-Z/0]+[!?]?$/.test(value) ? "Error" : TYPES[typeof value];
      return values().then((all) => all.map((cells) => cells.map(typeOf)));
    },
    Worksheet: { Id: sheet.id, Name: sheet.name },
    GetSpillingToRange() {
      refuseUnless(sheet.spillAt(row, column), "InvalidArgument", "The cell does not spill.");
      return rangeApi(sheet, sheet.spillAt(row, column));
    },
    GetDirectPrecedents() {
      const found = sheet.precedentsOf(row, column);
      refuseUnless(found.length > 0, "ItemNotFound", "The requested resource doesn't exist.");
      return { Ranges: { items: () => found.map((each) => rangeApi(each.sheet, each.area)) } };
    },
    get Formulas() {
      return read((...at) => sheet.cellAt(...at)?.formula ?? sheet.cellAt(...at)?.value ?? "");
    },
    get FormulasLocal() {
      return matrix(area, (...at) => sheet.workbook.local(sheet.cellAt(...at).formula));
    },
    set Formulas(entries) {
      unprotected();
      const fits = entries.length === rows && entries.every((cells) => cells.length === columns);
      refuseUnless(fits, "InvalidArgument", "The input array doesn't match the size of the range.");
      matrix(area, (...at) => {
        const array = sheet.cellAt(...at)?.legacyArray;
        refuseUnless(
          !array || array.rows * array.columns === 1,
          "InvalidOperation",
          "You can't change part of an array.",
        );
      });
      for (const entry of entries.flat()) if (isText(entry) && entry.startsWith("=")) checkFormula(entry);
      sheet.enter(area, entries);
    },
    get SavedAsArray() {
      // A function that may return an array is enough.
      const { formula = "", legacyArray } = sheet.cellAt(row, column) ?? {};
      return legacyArray !== undefined || /QPX?\./.test(formula);
    },
    get HasSpill() {
      return calculated(() => sheet.spillAt(row, column) !== undefined);
    },
    get NumberFormat() {
      const set = sheet.formats.filter(({ property }) => property === "NumberFormat");
      return matrix(area, (...at) => set.findLast((each) => contains(each.area, ...at))?.value ?? "General");
    },
    set NumberFormat(formats) {
      insist(
        formats.flat().length === 1 && isText(formats[0][0]),
        "One number format stands for a whole range",
      );
      format("NumberFormat", formats[0][0]);
    },
    get Format() {
      const border = (side) => {
        insist(side === "EdgeBottom" || (side === "InsideHorizontal" && rows > 1), `No ${side} border here`);
        return settable(BORDER, format, `${side}.`);
      };
      return extend(settable(FORMAT, format), { Borders: { item: border } });
    },
    ConditionalFormats: {
      Add: (type) => settable(CONDITIONAL_FORMATS[type], into(added(sheet.conditionalFormats, { area }))),
    },
    get DataValidation() {
      const record = (path, value) => {
        const { formula = "" } = value.custom ?? {};
        refuseUnless(sheet.workbook.local(formula) === formula, "InvalidArgument");
        (validation ??= added(sheet.validations, { area }))[path] = value;
      };
      const Clear = () => {
        unprotected();
        sheet.validations = sheet.validations.filter(
          (rule) => !contains(area, rule.area.row, rule.area.column),
        );
      };
      return extend(settable(VALIDATION, record), { Clear });
    },
    // office.js sends a large array in parts, by these three.
    _ValidateArraySize: (down, across) =>
      refuseUnless(down === rows && across === columns, "InvalidArgument"),
    GetRow: (index) => rangeApi(sheet, { ...area, row: row + index, rows: 1 }),
    GetBoundingRect: ({ area: last }) => rangeApi(sheet, { ...area, rows: last.row + last.rows - row }),
    GetEntireColumn: () => rangeApi(sheet, { ...area, row: 0, rows: LAST_ROW + 1 }),
    GetEntireRow: () => rangeApi(sheet, { ...area, column: 0, columns: LAST_COLUMN + 1 }),
    GetUsedRangeOrNullObject: () => usedRangeApi(sheet, area),
    Merge: () => void added(sheet.merges, area),
    Group(option) {
      insist(option === "ByColumns" && rows === LAST_ROW + 1, "Only whole columns are grouped");
      added(sheet.groups, { column, columns, hidden: false });
    },
    HideGroupDetails() {
      sheet.groups.find((group) => group.column === column).hidden = true;
      const plotted = sheet.charts.filter((chart) => chart.PlotVisibleOnly !== false);
      const sources = plotted.flatMap(({ series }) => series.flatMap(({ x, y }) => [x.area, y.area]));
      insist(!sources.some((source) => sheet.hides(source)), "Hiding these columns empties a chart");
    },
    Clear(what) {
      unprotected();
      insist(what === "Contents", "Only contents are cleared");
      matrix(area, (...at) => sheet.put(...at, undefined));
    },
    GetSpecialCellsOrNullObject(type) {
      insist(type === "Formulas" && rows === LAST_ROW + 1, "Only a whole sheet's formulas are looked for");
      unprotected();
      const areas = sheet.formulaAreas();
      return areas.length === 0 ? null : rangeAreasApi(sheet, areas);
    },
    Insert: (direction) => (shift(direction, "Down", rows), rangeApi(sheet, area)),
    Delete: (direction) => shift(direction, "Up", -rows),
    CopyFrom({ area: from }, what, skipsBlanks) {
      unprotected();
      insist(
        what === "Formulas" && from.rows === 1 && from.columns === columns,
        "Only one row's formulas are copied",
      );
      matrix(area, (toRow, toColumn) => {
        const cell = sheet.cellAt(from.row, from.column + toColumn - column);
        if (cell || !skipsBlanks)
          sheet.put(toRow, toColumn, copied(cell, toRow - from.row, column - from.column));
      });
    },
  };
}

const rangeAreasApi = (sheet, areas) => ({
  Areas: { items: () => areas.map((area) => rangeApi(sheet, area)) },
});

export function usedRangeApi(sheet, within) {
  const used = sheet.usedArea(within);
  return used && rangeApi(sheet, used);
}
