import { type Command, Option } from "commander";
import { ARGUMENTS } from "../input/arguments.ts";
import { readPromiseList } from "../input/lists.ts";
import { type Raw, readMarket } from "../input/scenario.ts";
import { sweep } from "../model/comparison.ts";
import { automaticGrid } from "../model/grid.ts";
import type { Market } from "../model/scenario.ts";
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
  console.log((options.json ? sweepAsJson : sweepAsText)(market, rows));
  await Promise.resolve();
}
