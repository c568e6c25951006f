import { address } from "../sheets/tools/address.ts";
import { type Content, type Place, readFixedArrays } from "./formula-places.ts";
import { isInstalledName, NAME_PROPERTIES } from "./named-functions.ts";
import { areaOf, bandsOf, EXTENT } from "./ranges.ts";

export interface FoundFormula extends Content {
  readonly place: Place;
  /** The user's own defined names that the formula can see, in capitals. */
  readonly ownNames: ReadonlySet<string>;
  /** Why it cannot be written to. */
  readonly obstacle?: string;
}

const MAY_CALL_QP = /^=.*QPX?[._]/is;
const ONE_CALL_ON_A_RANGE = /^=[\w.]+\([^()]*:[^()]*\)$/;
const PROTECTED = "Its sheet is protected.";
const LOCAL_NOTATION =
  "This Excel gives names in your own notation, so change it under Formulas › Name Manager.";
const FIXED_ARRAY = "It may be a Ctrl+Shift+Enter array formula, which an add-in cannot write.";

/** Every formula that may call a QP or QPX function, on every sheet, hidden ones too, and in the user's names. */
export async function findFormulas(context: Excel.RequestContext): Promise<FoundFormula[]> {
  const { worksheets, names } = context.workbook;
  worksheets.load(["items/id", "items/name", "items/protection/protected"]);
  names.load(NAME_PROPERTIES);
  await context.sync();
  const sheets = worksheets.items.map((worksheet) => ({
    worksheet,
    sheetNames: worksheet.names.load(NAME_PROPERTIES),
    used: worksheet.getUsedRangeOrNullObject(true).load(EXTENT),
  }));
  await context.sync();

  const everywhere = inNames(names).map((found) => ({ ...found, ownNames: ownNamesIn(names) }));
  const bySheet: FoundFormula[][] = [];
  for (const { worksheet, sheetNames, used } of sheets) {
    const cells = used.isNullObject ? [] : await inCells(worksheet, used);
    const ownNames = ownNamesIn(names, sheetNames);
    const locked = worksheet.protection.protected && { obstacle: PROTECTED };
    bySheet.push(
      [...cells, ...inNames(sheetNames, worksheet)].map((found) => ({ ...found, ownNames, ...locked })),
    );
  }
  return [...bySheet.flat(), ...everywhere];
}

type Unscoped = Omit<FoundFormula, "ownNames">;

function usersOwn({ items }: Excel.NamedItemCollection): Excel.NamedItem[] {
  return items.filter((item) => !isInstalledName(item));
}

function ownNamesIn(...scopes: Excel.NamedItemCollection[]): Set<string> {
  return new Set(scopes.flatMap(usersOwn).map(({ name }) => name.toUpperCase()));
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

async function inCells(worksheet: Excel.Worksheet, used: Excel.Range): Promise<Unscoped[]> {
  const found = new Map<string, Unscoped & { row: number; column: number }>();
  for await (const band of bandsOf(worksheet, areaOf(used), ["rowIndex", "formulas", "values"])) {
    const values = band.values as unknown[][];
    (band.formulas as unknown[][]).forEach((formulas, down) =>
      formulas.forEach((formula, across) => {
        const value = values[down]?.[across];
        // Text that only looks like a formula is its own value.
        if (typeof formula !== "string" || formula === value || !MAY_CALL_QP.test(formula)) return;
        const cell = { row: band.rowIndex + down, column: used.columnIndex + across };
        const place = { label: `${worksheet.name}!${address(cell)}`, sheetId: worksheet.id, cell };
        found.set(address(cell), { ...cell, place, formula, value });
      }),
    );
  }

  // Any call of a custom function may be stored as an array, so that alone does not tell. A Ctrl+Shift+Enter
  // array also repeats its formula in each of its cells, or holds back a result that would spill.
  const suspects = [...found.values()].filter(
    ({ row, column, formula }) =>
      ONE_CALL_ON_A_RANGE.test(formula) ||
      [-1, 1]
        .flatMap((step) => [address({ row: row + step, column }), address({ row, column: column + step })])
        .some((neighbour) => found.get(neighbour)?.formula === formula),
  );
  const isFixed = await readFixedArrays(worksheet.context, suspects);
  const fixed = new Set(suspects.filter((_, index) => isFixed[index]));
  return [...found.values()].map((cell) => (fixed.has(cell) ? { ...cell, obstacle: FIXED_ARRAY } : cell));
}
