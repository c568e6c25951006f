import { KEPT_VALUES } from "../sheets/kept-values/formula.ts";
import { findFormulaCells, type FormulaCell } from "./formula-cells.ts";
import type { Place } from "./formula-places.ts";
import { isInstalledName, NAME_PROPERTIES } from "./named-functions.ts";
import type { Watch } from "./watch.ts";

export interface FoundFormula {
  readonly place: Place;
  readonly formula: string;
  /** Missing for a defined name. */
  readonly cell?: FormulaCell;
  /** The user's own defined names that the formula can see, in capitals. */
  readonly ownNames: ReadonlySet<string>;
  /** Whether a cell uses a name that stands for a constant or a formula, whose value no cell holds. */
  readonly readsComputedName?: boolean;
  /** Why it cannot be written to. */
  readonly obstacle?: string;
}

const MAY_CALL_QP = new RegExp(`^=.*(QPX?[._]|'${KEPT_VALUES})`, "is");
const PLAIN_REFERENCE = /^=(('([^'[]|'')+'|[\p{L}\d_.]+)![$A-Z\d:]+|[\p{L}\d_.]+\[[^()]*\])$/u;
const PROTECTED = "Its sheet is protected.";
const LOCAL_NOTATION =
  "This Excel gives names in your own notation, so change it under Formulas › Name Manager.";

/** Every formula that may call a QP or QPX function or show kept values, on every sheet, hidden ones too, and in the user's names. */
export async function findFormulas(context: Excel.RequestContext, watch: Watch): Promise<FoundFormula[]> {
  const { worksheets, names } = context.workbook;
  worksheets.load(["items/id", "items/name", "items/protection/protected"]);
  names.load(NAME_PROPERTIES);
  await context.sync();
  for (const worksheet of worksheets.items) worksheet.names.load(NAME_PROPERTIES);
  await context.sync();

  const cells = await findFormulaCells(context, worksheets.items, MAY_CALL_QP, watch);
  const computed = new Set(
    [names, ...worksheets.items.map((worksheet) => worksheet.names)]
      .flatMap(usersOwn)
      .filter(({ formula }) => !PLAIN_REFERENCE.test(String(formula)))
      .map(({ name }) => name.toUpperCase()),
  );
  const bySheet = worksheets.items.flatMap((worksheet) => {
    const inCells = cells
      .filter(({ place }) => place.sheetId === worksheet.id)
      .map((cell) => ({
        place: cell.place,
        formula: cell.formula,
        cell,
        readsComputedName: wordsIn(cell.formula).some((word) => computed.has(word)),
      }));
    const ownNames = ownNamesIn(names, worksheet.names);
    const locked = worksheet.protection.protected && { obstacle: PROTECTED };
    return [...inCells, ...inNames(worksheet.names, worksheet)].map((found) => ({
      ...found,
      ownNames,
      ...locked,
    }));
  });
  return [...bySheet, ...inNames(names).map((found) => ({ ...found, ownNames: ownNamesIn(names) }))];
}

type Unscoped = Omit<FoundFormula, "ownNames">;

function usersOwn({ items }: Excel.NamedItemCollection): Excel.NamedItem[] {
  return items.filter((item) => !isInstalledName(item));
}

function ownNamesIn(...scopes: Excel.NamedItemCollection[]): Set<string> {
  return new Set(scopes.flatMap(usersOwn).map(({ name }) => name.toUpperCase()));
}

/** In capitals, without those in text and in sheets' names. */
function wordsIn(formula: string): string[] {
  return (
    formula
      .replace(/"[^"]*"|'[^']*'|[\p{L}\d_.]+!/gu, " ")
      .toUpperCase()
      .match(/[\p{L}\d_.\\]+/gu) ?? []
  );
}

/** Whether arguments are parted by semicolons. Desktop Excel hands over a name's formula as the user would type it. */
function hasSemicolons(formula: string): boolean {
  return formula.replace(/"[^"]*"|'[^']*'|\{[^}]*\}/g, "").includes(";");
}

function inNames(names: Excel.NamedItemCollection, worksheet?: Excel.Worksheet): Unscoped[] {
  return usersOwn(names)
    .filter(({ formula }) => MAY_CALL_QP.test(String(formula)))
    .map(({ name, formula }) => ({
      place: { label: `Name ${worksheet ? `${worksheet.name}!` : ""}${name}`, sheetId: worksheet?.id, name },
      formula: String(formula),
      obstacle: hasSemicolons(String(formula)) ? LOCAL_NOTATION : undefined,
    }));
}
