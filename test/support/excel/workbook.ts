import { parseArea } from "./references.ts";
import { Worksheet } from "./worksheet.ts";

/** Results by the state that gave them, since a test of failures meets the same state many times. */
const calculated = new Map();

/** The workbook's state, which a test may read and set directly. */
export class Workbook {
  sheets = [];
  /** `{ name, formula, comment }`, as on each sheet. */
  names = [];
  protected = false;
  calculationMode = "Automatic";
  /** "Pending" while a workbook that calculates manually waits for F9. */
  calculationState = "Done";
  /** False for Excel 2021, where LAMBDA is an unknown name. */
  hasLambda = true;
  /** True for a build that wants, and gives, the formulas of names and rules with the user's semicolons. */
  usesSemicolons = false;
  /** The add-in's settings, as saved in the document. */
  settings = {};
  /** Whether Ctrl+Z still reaches what the user did before. Renaming or deleting a sheet ends that. */
  keepsUndoHistory = true;
  /** How many more reads of a QP call find it still waiting for the add-in. */
  busyReads = 0;
  isStale = false;
  #ids = 0;

  constructor() {
    this.select(this.addSheet("Sheet1"), "A1");
  }

  /** A formula as this user would type it. */
  local(formula) {
    return this.usesSemicolons
      ? formula.replace(/"[^"]*"|,/g, (part) => (part === "," ? ";" : part))
      : formula;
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

  async calculate() {
    if (!this.isStale) return;
    const hasFormulas = this.sheets.some(({ cells }) => [...cells.values()].some(({ formula }) => formula));
    if (!hasFormulas) return this.sheets.forEach(({ results }) => results.clear());
    const state = JSON.stringify([
      this.sheets.map(({ cells, names }) => [...cells, names]),
      this.names,
      this.hasLambda,
    ]);
    if (!calculated.has(state)) {
      for (const sheet of this.sheets) sheet.results.clear();
      await (await this.#engine()).calculate(this);
      calculated.set(
        state,
        this.sheets.map(({ results }) => [...results]),
      );
    }
    this.sheets.forEach((sheet, index) => (sheet.results = new Map(calculated.get(state)[index])));
    this.isStale = false;
  }

  /** Univer can call the add-in's functions and IronCalc has LAMBDA, so one workbook cannot have both live. */
  #engine() {
    const formulas = this.sheets.flatMap((sheet) =>
      sheet.entries().flatMap(([, , cell]) => cell.formula ?? []),
    );
    const needsLambda =
      formulas.some((formula) => /\b(LAMBDA|QPX\.[\w.]+)\(/i.test(formula.replace(/"[^"]*"/g, ""))) ||
      this.sheets.some(({ names }) => names.some(({ formula }) => formula.startsWith("=LAMBDA(")));
    return needsLambda ? import("./ironcalc-engine.ts") : import("./univer-engine.ts");
  }
}
