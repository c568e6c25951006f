import { parseArea } from "./references.ts";
import { Worksheet } from "./worksheet.ts";

/** The workbook's state, which a test may read and set directly. */
export class Workbook {
  sheets = [];
  /** `{ name, formula, comment }`, as on each sheet. */
  names = [];
  protected = false;
  calculationMode = "Automatic";
  /** False for Excel 2021, where LAMBDA is an unknown name. */
  hasLambda = true;
  isStale = false;
  #ids = 0;

  constructor() {
    this.select(this.addSheet("Sheet1"), "A1");
  }

  newId() {
    return `{${String(++this.#ids).padStart(8, "0")}-0001-0000-0000-000000000000}`;
  }

  addSheet(name) {
    const sheet = new Worksheet(this, this.newId(), name);
    this.sheets.push(sheet);
    return sheet;
  }

  sheet(name) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  /** Activates a sheet and selects one area on it, or several. */
  select(sheet, ...addresses) {
    this.activeSheet = sheet;
    this.selection = addresses.map(parseArea);
  }

  /** Everything that a user would miss, for comparing before and after. */
  contents() {
    const sheets = this.sheets.map(({ name, cells, names }) => ({ name, cells, names }));
    return structuredClone({ sheets, names: this.names });
  }

  /** Univer can call the add-in's functions and IronCalc has LAMBDA, so one workbook cannot have both live. */
  async calculate() {
    if (!this.isStale) return;
    for (const sheet of this.sheets) sheet.results.clear();
    const formulas = this.sheets.flatMap((sheet) =>
      sheet.entries().flatMap(([, , cell]) => cell.formula ?? []),
    );
    if (formulas.some((formula) => /\b(LAMBDA|QPX\.[\w.]+)\(/i.test(formula.replace(/"[^"]*"/g, "")))) {
      (await import("./ironcalc-engine.ts")).calculate(this);
    } else if (formulas.length > 0) {
      await (await import("./univer-engine.ts")).calculate(this);
    }
    this.isStale = false;
  }
}
