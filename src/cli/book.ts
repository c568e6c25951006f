import type { Command } from "commander";
import { readFile, stat } from "node:fs/promises";
import { NOTHING } from "../format/numbers.ts";
import { approximations } from "../report/plan/accuracy.ts";
import { whyNoPlan } from "../report/plan/reasons.ts";
import { displayResult, RESULTS } from "../report/plan/results.ts";
import { describeChanges } from "../sheets/scenario-book/changes.ts";
import { type BookContents, booksInFile } from "../sheets/scenario-book/file.ts";
import type { NamedScenario } from "../sheets/scenario-book/format.ts";
import { termsOf } from "../sheets/scenario-book/inputs.ts";
import { planOf, type Ranked, type Ranking, rankings } from "../sheets/scenario-book/ranking.ts";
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

const SHOWN = ["price", "rate", "profit"] as const;

function rankingAsText({ entries }: Ranking): string {
  const rows = entries.map(({ scenario: { name, inputs }, plan, rank }) => [
    String(rank ?? NOTHING),
    oneLine(name),
    inputs.policy,
    ...SHOWN.map((result) =>
      rank ? displayResult(RESULTS[result], RESULTS[result].of(inputs, plan), inputs.units) : NOTHING,
    ),
  ]);
  const header = ["Rank", "Scenario", "Policy", ...SHOWN.map((result) => RESULTS[result].label)];
  const table = textTable([header, ...rows], (column) => column === 1 || column === 2);
  return [table, entries.flatMap(remarkOn).join("\n")].filter(Boolean).join("\n\n");
}

function remarkOn({ scenario, plan }: Ranked): string[] {
  const { name, note, inputs } = scenario;
  const sentences = [
    note && `(${note})`,
    describeChanges(scenario),
    plan.status !== "sale" && whyNoPlan(inputs, plan).reason,
    ...approximations(inputs, plan),
  ].filter(Boolean);
  return sentences.length > 0 ? [oneLine(`${name}: ${sentences.join(" ")}`)] : [];
}
