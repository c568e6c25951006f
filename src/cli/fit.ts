import type { Command } from "commander";
import { ROLES } from "../input/data/recognition/reading.ts";
import type { DataChoices } from "../report/fitting/data.ts";
import { addLogFlags } from "./fit-flags.ts";
import { fitAsJson, fitAsText } from "./fit-output.ts";

export function addFitCommand(program: Command): void {
  const command = program
    .command("fit")
    .description("estimate lp, mu and scv from a log, or a, b and c from price trials, and check the model")
    .argument("<file>", "CSV or other text of any size, .gz, .zip or .xlsx, or - for standard input.")
    .option("--per <unit>", "The time unit of the rates. By default that of the numbers, or else h.")
    .option("--json", "Print JSON instead of a table.");
  addLogFlags(command)
    .optionsGroup("Price trials:")
    .option("--demand <column>", `The ${ROLES.demand.help}.`)
    .option("--prices <column>", `The ${ROLES.prices.help}.`)
    .option("--curve <curve>", "linear (the default), exponential or power.")
    .action(runFit);
}

async function runFit(path: string, options: DataChoices & { readonly json?: boolean }): Promise<void> {
  const { fitFile } = await import("./fit-file.ts");
  console.log((options.json ? fitAsJson : fitAsText)(await fitFile(path, options)));
}
