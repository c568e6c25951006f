import { NAMED_FUNCTIONS, type NamedFunction } from "../portable/named-functions.ts";
import { requireUnprotected, tryInCells } from "./draft-sheet.ts";
import { errorCode, ExcelError, NOTHING_CHANGED, reasonFor } from "./excel-error.ts";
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
    for (const named of missing) await add(named);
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

/** One name a request, since an error does not say which name it is about. */
async function add({ name, formula, comment }: NamedFunction): Promise<void> {
  const send = (queue: (names: Excel.NamedItemCollection) => void): Promise<void> =>
    writing((context) => {
      queue(context.workbook.names);
      return context.sync();
    });
  try {
    await send((names) => names.add(name, formula, comment)).catch(async (error: unknown) => {
      if (errorCode(error) !== "InvalidArgument") throw error;
      // Some builds want a definition in the user's own notation, which only a cell can translate to.
      const [local] = await tryInCells([formula], "formulasLocal");
      await send((names) => names.addFormulaLocal(name, String(local), comment));
    });
  } catch (error) {
    throw new ExcelError(`${name} was refused. ${reasonFor(error)}`, { cause: error });
  }
}

async function passes(probes: readonly Probe[]): Promise<boolean> {
  const values = await tryInCells(
    probes.map(([formula]) => formula),
    "values",
  );
  return probes.every(([, result], index) => Math.abs(Number(values[index]) - result) < 1e-5);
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
