import type { Command } from "commander";
import type { StatedContract } from "../input/plan/contract.ts";
import { plan } from "../model/plan/plan.ts";
import { displayResult, RESULT_NAMES, RESULTS } from "../report/plan/results.ts";
import { asJson } from "./json.ts";
import { addTermFlags, contractInFlags } from "./term-flags.ts";
import { textTable } from "./text-table.ts";

export function addPlanCommand(program: Command): void {
  const command = program
    .command("plan")
    .description("find the best price, volume and priority under a contract");
  addTermFlags(command)
    .option("--json", "Print JSON instead of a table.")
    .action((options: { json?: boolean }) => {
      const contract = contractInFlags(options);
      console.log(options.json ? planAsJson(contract) : planAsText(contract));
    });
}

function planAsJson(contract: StatedContract): string {
  const best = plan(contract);
  return asJson(Object.fromEntries(RESULT_NAMES.map((name) => [name, RESULTS[name].of(contract, best)])));
}

/** The decision comes first, and it includes what is approximate. */
function planAsText(contract: StatedContract): string {
  const best = plan(contract);
  const rows = RESULT_NAMES.filter((name) => name !== "decision" && name !== "accuracy").map((name) => {
    const result = RESULTS[name];
    return [result.label, displayResult(result, result.of(contract, best), contract.units)];
  });
  return `${RESULTS.decision.of(contract, best)}\n\n${textTable(rows, () => true)}`;
}
