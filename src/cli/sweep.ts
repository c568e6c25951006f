import { type Command, Option } from "commander";
import { ARGUMENTS } from "../input/arguments.ts";
import { notAllowed } from "../input/input-error.ts";
import { readPromiseList } from "../input/lists.ts";
import { type Raw, readMarket } from "../input/scenario.ts";
import { type Comparison, sweep } from "../model/paper/comparison.ts";
import { automaticGrid } from "../model/paper/grid.ts";
import { isSale } from "../model/paper/optimum.ts";
import type { Market } from "../model/scenario.ts";
import { pricingWorkbook } from "../sheets/pricing-workbook.ts";
import { whyTooLong } from "../sheets/sweep/sheet.ts";
import { saveFile } from "./save-file.ts";
import { sweepAsJson, sweepAsText } from "./sweep-output.ts";

interface SweepOptions extends Raw<Market> {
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
  for (const name of ["lp", "mu", "a", "b", "c", "scv", "servers"] as const) {
    const { description, fallback } = ARGUMENTS[name];
    command.addOption(
      new Option(`--${name} <number>`, description).makeOptionMandatory(fallback === undefined),
    );
  }
  command
    .option("--sp <list>", "Promised waits, such as 0.41,0.45,1. By default, a grid that shows every regime.")
    .option("--out <file.xlsx>", "Also write a workbook that stays live without the add-in.")
    .option("--values", "Put numbers in the workbook instead of formulas.")
    .option("--force", "Replace the workbook if it exists.")
    .option("--json", "Print JSON instead of a table.")
    .action(runSweep);
}

async function runSweep(options: SweepOptions): Promise<void> {
  const market = readMarket(options);
  const promises = options.sp === undefined ? undefined : readPromiseList(options.sp);
  const rows = sweep(market, promises ?? automaticGrid(market));
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  const saved =
    options.out === undefined
      ? undefined
      : await saveWorkbook(options.out, market, promises, promiseToShow(rows), options);
  console.log((options.json ? sweepAsJson : sweepAsText)(market, rows));
  if (saved) console.error(saved);
}

/** Returns what to tell the user. */
async function saveWorkbook(
  path: string,
  market: Market,
  promises: readonly number[] | undefined,
  Sp: number,
  { values, force = false }: SweepOptions,
): Promise<string> {
  if (!/\.xlsx$/i.test(path)) throw notAllowed("--out", "a file name that ends in .xlsx", path);
  const tooLong = values ? undefined : whyTooLong(market.servers, promises);
  const situation = { ...market, Sp };
  const { writeWorkbook } = await import("../xlsx/write-workbook.ts");
  await saveFile(
    path,
    await writeWorkbook(pricingWorkbook(situation, promises, values || tooLong ? "values" : "portable")),
    force,
  );
  return tooLong ? `Wrote ${path} with values. ${tooLong}` : `Wrote ${path}.`;
}

/** The workbook works one promise out in full: an early one of those at which NP sells, or else the last. */
function promiseToShow(rows: readonly Comparison[]): number {
  const selling = rows.filter(({ NP }) => isSale(NP));
  return selling[Math.floor(selling.length / 6)]?.promise ?? Math.max(...rows.map(({ promise }) => promise));
}
