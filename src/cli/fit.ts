import type { Command } from "commander";
import type { DataChoices } from "../data/findings/table-fit.ts";
import { ROLES } from "../data/reading/recognition/layout.ts";
import { addLogFlags } from "./flags.ts";
import { withTable } from "./table-file.ts";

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
  const { analyseData } = await import("../data/findings/table-fit.ts");
  const { fitAsJson, fitAsText } = await import("./fit-output.ts");
  const fit = await withTable(path, options.sheet, (source) => analyseData(source, options));
  console.log(options.json ? fitAsJson(fit) : fitAsText(fit));
}
