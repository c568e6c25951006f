import type { Command } from "commander";
import { contractOf, readStatement } from "../input/plan/contract.ts";
import { checkResults } from "../report/simulation/check/results.ts";
import { checkSteps } from "../simulation/check/check.ts";
import { readPatience } from "../simulation/check/options.ts";
import { SETTINGS } from "../simulation/settings.ts";
import { complete, type Steps } from "../simulation/steps.ts";
import { checkAsText } from "./check-output.ts";
import { asJson } from "./json.ts";
import { addTermFlags, flaggedTerms } from "./term-flags.ts";

interface CheckFlags {
  readonly patience?: string;
  readonly customers?: string;
  readonly seed?: string;
  readonly json?: boolean;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("play a plan customer by customer, and find the margin that keeps its promise");
  addTermFlags(command)
    .option("--patience <time>", "The mean time after which a customer not yet started gives up.")
    .option("--customers <number>", "How many to play. By default 1,000,000, or more for a busy queue.")
    .option("--seed <number>", SETTINGS.seed.description)
    .option("--json", "Print JSON instead of a report.")
    .action(runCheck);
}

function runCheck(flags: CheckFlags): void {
  const contract = contractOf(readStatement(flaggedTerms(flags)));
  const options = {
    customers: flags.customers === undefined ? undefined : SETTINGS.customers.read(flags.customers),
    seed: SETTINGS.seed.read(flags.seed),
    patience: readPatience(flags.patience ?? "", { ...contract.units, decimalMark: "." }, "--patience"),
  };
  const check = withProgress(checkSteps(contract, options));
  console.log(flags.json ? asJson(checkResults(check)) : checkAsText(check, []));
}

/** Only a terminal is shown progress, so that a script's error stream holds nothing but errors. */
function withProgress<Result>(steps: Steps<Result>): Result {
  const { stderr } = process;
  if (!stderr.isTTY) return complete(steps);
  let shown = 0;
  try {
    return complete(steps, (share) => {
      const percent = Math.floor(100 * share);
      if (percent > shown) stderr.write(`\rChecking: ${(shown = percent)}%`);
    });
  } finally {
    stderr.write("\r\x1b[K");
  }
}
