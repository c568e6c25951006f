import { chartsApi, shapesApi } from "./api-chart.ts";
import { extend, into, isBoolean, oneOf, settable } from "./api-properties.ts";
import { rangeApi, usedRangeApi } from "./api-range.ts";
import { parseArea } from "./references.ts";
import { insist, refuseUnless } from "./refusals.ts";

const SHEET_NAME = /^(?!'|History$)[^[\]:*?/\\]{1,31}(?<!')$/i;
const DEFINED_NAME = /^(?![RC]$|[A-Z]{1,3}\d+$)[A-Z_\\][\w.]{0,254}$/i;
const TAKEN = "A resource with the same name or identifier already exists.";

function namesApi(workbook, names) {
  const find = (key) => names.find(({ name }) => name.toLowerCase() === key.toLowerCase());
  const changed = () => void (workbook.isStale = true);
  const nameApi = (named) => ({
    _Id: named.name,
    Name: named.name,
    get Comment() {
      return named.comment ?? "";
    },
    set Comment(comment) {
      insist(comment.length <= 255, "A comment over 255 characters corrupts the workbook");
      named.comment = comment;
    },
    get Formula() {
      return workbook.local(named.formula);
    },
    set Formula(formula) {
      changed((named.formula = formula));
    },
    Delete: () => changed(names.splice(names.indexOf(named), 1)),
  });
  const add = (name, formula, comment) => {
    refuseUnless(!find(name), "ItemAlreadyExists", TAKEN);
    refuseUnless(DEFINED_NAME.test(name) && /^=.{1,8191}$/s.test(formula), "InvalidArgument");
    insist((comment ?? "").length <= 255, "A comment over 255 characters corrupts the workbook");
    changed(names.push({ name, formula, comment }));
    return nameApi(names.at(-1));
  };
  return {
    items: () => names.map(nameApi),
    item: (key) => (refuseUnless(find(key), "ItemNotFound"), nameApi(find(key))),
    GetItemOrNullObject: (key) => (find(key) ? nameApi(find(key)) : null),
    Add(name, formula, comment) {
      refuseUnless(workbook.local(formula) === formula, "InvalidArgument");
      return add(name, formula, comment);
    },
    AddFormulaLocal: (name, formula, comment) => add(name, formula.replaceAll(";", ","), comment),
  };
}

function requireOpenStructure(workbook) {
  refuseUnless(!workbook.protected, "AccessDenied", "You cannot perform the requested operation.");
}

function requireFreeName(workbook, name) {
  requireOpenStructure(workbook);
  refuseUnless(SHEET_NAME.test(name), "InvalidArgument", `Not a sheet name: ${name}`);
  refuseUnless(!workbook.sheet(name), "ItemAlreadyExists", TAKEN);
}

function tablesApi(sheets) {
  const tables = sheets.flatMap((sheet) =>
    sheet.tables.map((area, index) => ({ Id: sheet.id + index, GetRange: () => rangeApi(sheet, area) })),
  );
  return { items: () => tables, item: (id) => tables.find(({ Id }) => Id === id) };
}

function pageLayoutApi({ print }) {
  const isFit = ({ horizontalFitToPages: wide, verticalFitToPages: tall }) => wide >= 0 && tall >= 0;
  return extend(settable({ Orientation: oneOf("Portrait", "Landscape"), Zoom: isFit }, into(print)), {
    SetPrintMargins: (unit, margins) => void (print.margins = { unit, ...margins }),
    SetPrintArea: (addresses) => void (print.areas = addresses.split(",").map(parseArea)),
    SetPrintTitleRows: ({ area: { row, rows } }) => void (print.headingRows = { row, rows }),
    SetPrintTitleColumns: ({ area: { column, columns } }) =>
      void (print.headingColumns = { column, columns }),
  });
}

function worksheetApi(workbook, sheet) {
  const freeze = (rows, columns) => {
    refuseUnless(workbook.activeSheet === sheet, "GeneralException", "The sheet is not in view.");
    sheet.frozen = { rows, columns };
  };
  const settings = { Gridlines: isBoolean };
  return extend(settable(settings, into(sheet.settings)), {
    Id: sheet.id,
    get Name() {
      return sheet.name;
    },
    set Name(name) {
      requireFreeName(workbook, name);
      sheet.name = name;
      workbook.keepsUndoHistory = false;
    },
    Protection: { Protected: sheet.protected },
    Names: namesApi(workbook, sheet.names),
    Tables: tablesApi([sheet]),
    Charts: chartsApi(sheet),
    Shapes: shapesApi(sheet),
    PageLayout: pageLayoutApi(sheet),
    HorizontalPageBreaks: { Add: ({ area }) => ({ _Id: sheet.print.breaks.push(area.row) }) },
    FreezePanes: {
      FreezeAt: ({ area }) => freeze(area.rows, area.columns),
      FreezeRows: (rows) => freeze(rows, 0),
      FreezeColumns: (columns) => freeze(0, columns),
    },
    GetRangeByIndexes: (row, column, rows, columns) => rangeApi(sheet, { row, column, rows, columns }),
    GetRange: () => rangeApi(sheet, parseArea("A:XFD")),
    GetUsedRangeOrNullObject: () => usedRangeApi(sheet),
    Calculate: () => void (sheet.wasCalculatedByHand = true),
    Activate: () => workbook.select(sheet, "A1"),
    Delete() {
      requireOpenStructure(workbook);
      workbook.isStale = true;
      workbook.keepsUndoHistory = false;
      workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1);
      if (workbook.activeSheet === sheet) workbook.select(workbook.sheets.at(-1), "A1");
    },
  });
}

/** The part of Excel's object model that the add-in uses. Members in PascalCase are the protocol's. */
export function workbookApi(workbook) {
  const api = (sheet) => (sheet ? worksheetApi(workbook, sheet) : null);
  const find = (key) => workbook.sheets.find(({ id }) => id === key) ?? workbook.sheet(key);
  return {
    Application: {
      CalculationMode: workbook.calculationMode,
      CalculationState: workbook.calculationState,
    },
    Protection: { Protected: workbook.protected },
    Names: namesApi(workbook, workbook.names),
    Tables: tablesApi(workbook.sheets),
    Worksheets: {
      items: () => workbook.sheets.map(api),
      item: (key) => (refuseUnless(find(key), "ItemNotFound", "The sheet doesn't exist."), api(find(key))),
      GetItemOrNullObject: (key) => api(find(key)),
      GetActiveWorksheet: () => api(workbook.activeSheet),
      Add: (name) => (requireFreeName(workbook, name), api(workbook.addSheet(name))),
    },
    GetSelectedRange() {
      refuseUnless(workbook.selection.length === 1, "InvalidSelection", "The current selection is invalid.");
      return rangeApi(workbook.activeSheet, workbook.selection[0]);
    },
  };
}
