import type { Command } from "commander";
import { readFile, stat } from "node:fs/promises";
import type { Recommendation } from "../assessment/recommendation.ts";
import { perTime } from "../format/amounts.ts";
import { NOTHING } from "../format/numbers.ts";
import { isQuote } from "../model/plan/inputs.ts";
import { describeDecision } from "../report/plan/decision.ts";
import { figuresOf } from "../report/plan/figures.ts";
import { displayResult, RESULTS } from "../report/plan/results.ts";
import { describeChanges } from "../sheets/scenario-book/changes.ts";
import type { NamedScenario } from "../sheets/scenario-book/format.ts";
import { termsOf } from "../sheets/scenario-book/inputs.ts";
import { type Ranked, type Ranking, rankings } from "../sheets/scenario-book/ranking.ts";
import { type BookContents, booksInFile } from "../sheets/scenario-book/reader.ts";
import { planOf } from "../sheets/scenario-book/results.ts";
import { cannotRead } from "./cannot-read.ts";
import { asJson, resultsByName } from "./json.ts";
import { textTable } from "./text-table.ts";

export function addBookCommand(program: Command): void {
  program
    .command("book")
    .description("list and price the scenarios in a scenario book")
    .argument("<file>", "An .xlsx workbook.")
    .option("--json", "Print JSON instead of a table.")
    .action(async (path: string, options: { json?: boolean }) => {
      const { scenarios, problems } = await openBook(path);
      for (const problem of problems) console.error(`qp: Left out: ${oneLine(problem)}`);
      if (options.json)
        console.log(asJson({ scenarios: scenarios.map(priced), ...(problems[0] && { problems }) }));
      else
        console.log(
          rankings(scenarios).map(rankingAsText).join("\n\n") || `${path} has no scenario to price.`,
        );
    });
}

async function openBook(path: string): Promise<BookContents> {
  try {
    return await booksInFile({ name: path, size: (await stat(path)).size }, async (...wanted) => {
      const { readWorkbook } = await import("../xlsx/read-workbook.ts");
      return readWorkbook(await readFile(path), ...wanted);
    });
  } catch (error) {
    throw cannotRead(path, error);
  }
}

function priced({ name, note, inputs }: NamedScenario): object {
  return { name, note, inputs: termsOf(inputs), results: resultsByName(inputs, planOf(inputs)) };
}

/** A name may hold line breaks, or characters that a terminal would obey. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

const SHOWN = {
  byProfit: ["price", "rate", "profit"],
  byFloor: ["floorPrice", "rate", "addedServers"],
} as const;

/** The price and the rate are the rounded advice, as in the pane. */
function figuresIn(plan: Recommendation, isByFloor: boolean): string[] {
  if (plan.status === "infeasible") return SHOWN.byProfit.map(() => NOTHING);
  const { price = NOTHING, rate = "0" } = plan.status === "sale" ? figuresOf(plan) : {};
  const { inputs } = plan;
  const last = RESULTS[isByFloor ? "addedServers" : "profit"];
  return [
    price,
    `${rate} ${perTime(inputs.units)}`,
    displayResult(last, last.of(inputs, plan), inputs.units),
  ];
}

function rankingAsText({ entries, isByFloor }: Ranking): string {
  const rows = entries.map(({ scenario: { name, inputs }, plan, rank }) => [
    String(rank ?? NOTHING),
    oneLine(name),
    inputs.policy,
    ...figuresIn(plan, isByFloor),
  ]);
  const header = [
    "Rank",
    "Scenario",
    "Policy",
    ...SHOWN[isByFloor ? "byFloor" : "byProfit"].map((result) => RESULTS[result].label),
  ];
  const table = textTable([header, ...rows], (column) => column === 1 || column === 2);
  return [table, entries.flatMap(remarkOn).join("\n")].filter(Boolean).join("\n\n");
}

function remarkOn({ scenario, plan }: Ranked): string[] {
  const { name, note } = scenario;
  const { offer, staff, losses, caveats } = describeDecision(plan, "symbols");
  const remarks = [
    note && `(${note})`,
    describeChanges(scenario),
    (plan.status !== "sale" || isQuote(plan.inputs)) && offer,
  ];
  const sentences = [...remarks, staff, losses, ...caveats].filter(Boolean);
  return sentences.length > 0 ? [oneLine(`${name}: ${sentences.join(" ")}`)] : [];
}
