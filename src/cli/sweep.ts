import type { Command } from "commander";
import { InputError, quoted } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { readPromiseList } from "../input/lists.ts";
import { parseNumber } from "../input/number-text.ts";
import { requireAtMost } from "../input/numbers.ts";
import { requireStable } from "../input/paper-inputs.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { TERM_NAMES } from "../input/plan/terms.ts";
import { automaticGrid } from "../model/paper/grid.ts";
import { planGrid } from "../model/plan/grid.ts";
import { termsInUse } from "../model/plan/inputs.ts";
import { plan } from "../model/plan/plan.ts";
import { describePromise } from "../report/plan/inputs.ts";
import { addTermFlags, inputsInFlags } from "./flags.ts";
import { savePricing } from "./save-pricing.ts";
import { readWorkbookName } from "./save-workbook.ts";
import { sweepOutput } from "./sweep-output.ts";

interface SweepOptions {
  readonly sp?: string;
  readonly out?: string;
  readonly values?: boolean;
  readonly json?: boolean;
  readonly force?: boolean;
}

export function addSweepCommand(program: Command): void {
  const command = program
    .command("sweep")
    .description("compare the two policies over a range of promised waits");
  addTermFlags(
    command,
    TERM_NAMES.filter((name) => name !== "Sp"),
  )
    .option(
      "--sp <list>",
      'Promised waits, such as 0.41,0.45,1 or "20 s, 1 min". By default, a grid that shows where the policies part.',
    )
    .option("--out <file.xlsx>", "Also write a workbook that needs no add-in.", readWorkbookName)
    .option("--values", "Put numbers in the workbook instead of formulas.")
    .option("--force", "Replace the workbook if it exists.")
    .option("--json", "Print JSON instead of a table.")
    .action(runSweep);
}

async function runSweep(options: SweepOptions): Promise<void> {
  const promised = (sp: unknown): PlanInputsWithUnits => inputsInFlags({ ...options, sp });
  const inputs = promised(0);
  const isPaper = termsInUse(inputs).length === 0;
  if (isPaper) requireStable(inputs);
  const listed = options.sp === undefined ? undefined : itemsOf(options.sp).map((item) => promised(item).Sp);
  const promises = listed ?? (isPaper ? automaticGrid : planGrid)(inputs);
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  const saved =
    options.out &&
    (await saveSweep(options.out, { ...inputs, Sp: promiseToShow(inputs, promises) }, listed, options));
  console.log(sweepOutput(inputs, promises, options.json ?? false));
  if (saved) console.error(saved);
}

/** Plain numbers, or times that each carry a unit. */
function itemsOf(list: string): (number | string)[] {
  if (!/\d *[a-df-z:]/i.test(list)) return readPromiseList(list);
  const items = list.split(list.includes(";") ? ";" : ",").filter((item) => item.trim() !== "");
  requireAtMost(LIMITS.sweepRows, "values", "--sp", items.length);
  if (items.every((item) => parseNumber(item) === undefined)) return items;
  throw new InputError(
    "Sp",
    `--sp is ambiguous: in ${quoted(list)}, give every value its unit, and part them with semicolons if they have decimal commas.`,
  );
}

/** Returns what to tell the user. */
async function saveSweep(
  path: string,
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  options: SweepOptions,
): Promise<string> {
  const isPromiseAnExample = promises?.length !== 1;
  const written = await savePricing(path, inputs, promises, options, { isPromiseAnExample });
  const example = `Its Summary takes ${describePromise(inputs)} as an example: qp plan --out writes one for your own.`;
  return isPromiseAnExample ? `${written} ${example}` : written;
}

/** The workbook works one promise out in full: an early one of those at which NP sells, or else the last. */
function promiseToShow(inputs: PlanInputsWithUnits, promises: readonly number[]): number {
  const selling = promises.filter((Sp) => plan({ ...inputs, Sp, policy: "NP" }).status === "sale");
  return selling[Math.floor(selling.length / 6)] ?? Math.max(...promises);
}
