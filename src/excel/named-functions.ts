import { NAMED_FUNCTIONS, type NamedFunction } from "../portable/named-functions.ts";
import { area } from "../sheets/address.ts";
import { discardDraft, draftName, requireUnprotected } from "./draft-sheet.ts";
import { ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
import { rangeOf } from "./ranges.ts";
import { reading, undoing, writing } from "./run.ts";

/** A formula and what it must come to. */
type Probe = readonly [formula: string, result: number];

const HAS_LAMBDA: Probe = ["=SUM(MAP(SEQUENCE(2),LAMBDA(nth,nth)))", 3];

/** The paper's Case 1, with omitted arguments, a range, and text with a decimal mark that depends on no locale. */
const NAMES_WORK: readonly Probe[] = [
  ["=QPX.LAMBDA_S(8,10,100,0.2,0.1,0.45)", 1.89805],
  ['=SUM(QPX.REVENUE(8,10,100,"0,2","0.1",{0.1;0.45},"NP"))', 492.75],
];

/** The properties to load before `isInstalledName`. */
export const NAME_PROPERTIES = ["items/name", "items/formula", "items/comment"];

/** Judged by the comment, since Excel respells a definition when it stores it. */
export function isInstalledName({ name, comment }: Pick<Excel.NamedItem, "name" | "comment">): boolean {
  return /^QPX\./i.test(name) && comment.includes("Queue Pricing");
}

/** Adds those of the QPX functions that the workbook lacks, and says how many. No name is ever replaced. */
export async function installNamedFunctions(): Promise<number> {
  const missing = await missingFunctions();
  try {
    if (!(await passes([HAS_LAMBDA]))) {
      throw new ExcelError(
        "This Excel has no LAMBDA, which came with Microsoft 365 and Excel 2024. A sheet of portable formulas works in any Excel.",
      );
    }
    await writing(async (context) => {
      for (const { name, formula, comment } of missing) {
        context.workbook.names.add(name, formula, comment);
        // One at a time, since an error does not say which name it is about.
        await context.sync().catch((error: unknown) => {
          throw new ExcelError(`${name} was refused. ${reasonFor(error)}`, { cause: error });
        });
      }
    });
    if (!(await passes(NAMES_WORK))) {
      throw new ExcelError(
        "They give a wrong result here. If a QPX name was edited, delete it under Formulas › Name Manager and try again.",
      );
    }
    return missing.length;
  } catch (error) {
    const outcome = (await remove(missing))
      ? ""
      : " Some QPX names may be left under Formulas › Name Manager. Trying again completes them.";
    const message = `The named functions could not be installed. ${reasonFor(error)}${outcome}`;
    throw new ExcelError(message, { cause: error });
  }
}

function missingFunctions(): Promise<NamedFunction[]> {
  return reading(async (context) => {
    const { names, protection } = context.workbook;
    names.load(NAME_PROPERTIES);
    protection.load("protected");
    await context.sync();
    requireUnprotected(protection);
    const existing = new Map(names.items.map((item) => [item.name.toUpperCase(), item]));
    const clashes = NAMED_FUNCTIONS.flatMap(({ name }) => existing.get(name) ?? [])
      .filter((item) => !isInstalledName(item))
      .map(({ name }) => name);
    if (clashes.length > 0) {
      throw new ExcelError(
        `This workbook has its own ${clashes.join(", ")}. Rename that under Formulas › Name Manager, then try again. ${NOTHING_CHANGED}`,
      );
    }
    return NAMED_FUNCTIONS.filter(({ name }) => !existing.has(name));
  });
}

/** Calculates on a sheet of its own, which is gone by the end of the same batch. */
async function passes(probes: readonly Probe[]): Promise<boolean> {
  const draft = draftName();
  try {
    return await writing(async (context) => {
      const worksheet = context.workbook.worksheets.add(draft);
      const cells = rangeOf(worksheet, area(0, 0, probes.length));
      cells.formulas = probes.map(([formula]) => [formula]);
      cells.load("values");
      cells.untrack();
      worksheet.delete();
      await context.sync();
      return probes.every(([, result], row) => Math.abs(Number(cells.values[row]?.[0]) - result) < 1e-5);
    });
  } catch (error) {
    const leftover = await discardDraft(draft);
    throw leftover ? new ExcelError(`${reasonFor(error)} ${leftover}`, { cause: error }) : error;
  }
}

function remove(functions: readonly NamedFunction[]): Promise<boolean> {
  const unwanted = new Set(functions.map(({ name }) => name));
  return undoing(async (context) => {
    const names = context.workbook.names.load(NAME_PROPERTIES);
    await context.sync();
    for (const item of names.items) if (unwanted.has(item.name) && isInstalledName(item)) item.delete();
    await context.sync();
  });
}
