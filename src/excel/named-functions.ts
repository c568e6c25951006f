import { EARLIER_FUNCTIONS } from "../portable/earlier-functions.ts";
import { isSameFormula } from "../portable/formula-text.ts";
import { NAMED_FUNCTIONS, type NamedFunction } from "../portable/named-functions.ts";
import { tryInCells } from "./draft-sheet.ts";
import {
  errorCode,
  ExcelError,
  NOTHING_CHANGED,
  reading,
  reasonFor,
  requireUnprotected,
  undoing,
  writing,
} from "./run.ts";

/** A formula and what it must come to. */
type Probe = readonly [formula: string, result: number];

const HAS_LAMBDA: Probe = ["=SUM(MAP(SEQUENCE(2),LAMBDA(nth,nth)))", 3];

/**
 * The paper's Case 1, with omitted arguments, a range, and text with a decimal mark that depends on no locale.
 * Then two servers, where by hand a load of 1.5 makes current customers who go first wait 9/14.
 */
const NAMES_WORK: readonly Probe[] = [
  ["=QPX.LAMBDA_S(8,10,100,0.2,0.1,0.45)", 1.89805],
  ['=SUM(QPX.REVENUE(8,10,100,"0,2","0.1",{0.1;0.45},"NP"))', 492.75],
  ['=QPX.LAMBDA_S(1,1,100,1,1,9/14,"NP",1,2)', 0.5],
];

/** The properties to load before `isInstalledName`. */
export const NAME_PROPERTIES = ["items/name", "items/formula", "items/comment"];

/** Judged by the comment, since Excel respells a definition when it stores it. */
export function isInstalledName({ name, comment }: Pick<Excel.NamedItem, "name" | "comment">): boolean {
  return /^QPX\./i.test(name) && comment.includes("Queue Pricing");
}

/** Every build with ExcelApi 1.17 has it, so only an older one need be tried. */
export async function hasLambda(): Promise<boolean> {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.17") || passes([HAS_LAMBDA]);
}

/** A name as an earlier release left it, and as it should be. */
interface Upgrade {
  readonly from: NamedFunction;
  readonly to: NamedFunction;
}

/**
 * Adds those of the QPX functions that the workbook lacks, upgrades those of an earlier release, and says how many
 * it wrote. A name that was edited is never replaced.
 */
export async function installNamedFunctions(): Promise<number> {
  const installed = await installedFunctions();
  const missing = NAMED_FUNCTIONS.filter(({ name }) => !installed.has(name));
  const begun: Upgrade[] = [];
  try {
    if (!(await hasLambda())) {
      throw new ExcelError(
        "This Excel has no LAMBDA, which came with Microsoft 365 and Excel 2024. A sheet of portable formulas works in any Excel.",
      );
    }
    const upgrades = await upgradesOf(installed);
    for (const named of missing) await add(named);
    // Callers first: an earlier QPX.CORE.SOLVE must never meet a check that lets several servers through.
    for (const upgrade of upgrades.reverse()) {
      begun.unshift(upgrade);
      await replace(upgrade.to);
    }
    if (!(await passes(NAMES_WORK))) {
      throw new ExcelError(
        "They give a wrong result here. If a QPX name was edited, delete it under Formulas › Name Manager and try again.",
      );
    }
    return missing.length + upgrades.length;
  } catch (error) {
    const outcome =
      (await putBack(begun)) && (await remove(missing))
        ? ""
        : " Some QPX names may be left under Formulas › Name Manager. Trying again completes them.";
    const message = `The named functions could not be installed. ${reasonFor(error)}${outcome}`;
    throw new ExcelError(message, { cause: error });
  }
}

/** By name, as Excel spells them. */
function installedFunctions(): Promise<Map<string, NamedFunction>> {
  return reading(async (context) => {
    const { names, protection } = context.workbook;
    names.load(NAME_PROPERTIES);
    protection.load("protected");
    await context.sync();
    requireUnprotected(protection);
    const existing = new Map(names.items.map((item) => [item.name.toUpperCase(), item]));
    const taken = NAMED_FUNCTIONS.flatMap(({ name }) => existing.get(name) ?? []);
    const clashes = taken.filter((item) => !isInstalledName(item)).map(({ name }) => name);
    if (clashes.length > 0) {
      throw new ExcelError(
        `This workbook has its own ${clashes.join(", ")}. Rename that under Formulas › Name Manager, then try again. ${NOTHING_CHANGED}`,
      );
    }
    return new Map(
      taken.map(({ name, formula, comment }) => [
        name.toUpperCase(),
        { name, formula: String(formula), comment },
      ]),
    );
  });
}

/** In the order of NAMED_FUNCTIONS. The helpers only work as a set, so one that was edited stops them all. */
async function upgradesOf(installed: ReadonlyMap<string, NamedFunction>): Promise<Upgrade[]> {
  const possible = NAMED_FUNCTIONS.flatMap((to) => {
    const [from, found] = [EARLIER_FUNCTIONS.find(({ name }) => name === to.name), installed.get(to.name)];
    return from && found ? { from, to, found } : [];
  });
  if (possible.length === 0) return [];
  const isSpellingOf = await spellings(possible.flatMap(({ from, to }) => [from.formula, to.formula]));
  const upgrades = possible.filter(
    ({ from, found }) => found.comment === from.comment && isSpellingOf(from.formula, found.formula),
  );
  const edited = possible
    .filter(({ from, to, found }) => ![from, to].some(({ formula }) => isSpellingOf(formula, found.formula)))
    .map(({ to }) => to.name)
    .filter((name) => name.startsWith("QPX.CORE."));
  if (upgrades.length > 0 && edited.length > 0) {
    throw new ExcelError(
      `Those of an earlier release cannot be upgraded, since ${edited.join(", ")} was edited. Delete that under Formulas › Name Manager, then try again.`,
    );
  }
  return upgrades;
}

/** Desktop Excel gives a definition in the user's own notation, which only a cell can translate to. */
async function spellings(formulas: readonly string[]): Promise<(formula: string, found: string) => boolean> {
  const local = await tryInCells(formulas, "formulasLocal");
  return (formula, found) =>
    [formula, String(local[formulas.indexOf(formula)])].some((spelling) => isSameFormula(spelling, found));
}

function add(named: NamedFunction): Promise<void> {
  const { name, comment } = named;
  return define(named, (names, formula, isLocal) =>
    isLocal ? names.addFormulaLocal(name, formula, comment) : names.add(name, formula, comment),
  );
}

/** In place, so that the cells which call it never find it missing. */
function replace(named: NamedFunction): Promise<void> {
  return define(named, (names, formula) => {
    const item = names.getItem(named.name);
    item.formula = formula;
    item.comment = named.comment;
  });
}

/** One name a request, since an error does not say which name it is about. */
async function define(
  { name, formula }: NamedFunction,
  queue: (names: Excel.NamedItemCollection, formula: string, isLocal: boolean) => unknown,
): Promise<void> {
  const send = (spelling: string, isLocal: boolean): Promise<void> =>
    writing((context) => {
      queue(context.workbook.names, spelling, isLocal);
      return context.sync();
    });
  try {
    await send(formula, false).catch(async (error: unknown) => {
      if (errorCode(error) !== "InvalidArgument") throw error;
      // Some builds want a definition in the user's own notation.
      const [local] = await tryInCells([formula], "formulasLocal");
      await send(String(local), true);
    });
  } catch (error) {
    throw new ExcelError(`${name} was refused. ${reasonFor(error)}`, { cause: error });
  }
}

async function putBack(upgrades: readonly Upgrade[]): Promise<boolean> {
  try {
    for (const { from } of upgrades) await replace(from);
    return true;
  } catch {
    return false;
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
