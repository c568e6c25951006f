import type { Command } from "commander";
import { type PlanInputsWithUnits, readStatement } from "../input/plan/inputs.ts";
import type { Units } from "../input/plan/units.ts";
import { describeInputs } from "../report/plan/inputs.ts";
import { conclude } from "../report/simulation/check/conclusion.ts";
import { describeRemedy } from "../report/simulation/check/remedy.ts";
import { displayFigure, displayHalfWidth } from "../report/simulation/check/figures.ts";
import { describeMethod, remarksOn } from "../report/simulation/check/remarks.ts";
import { checkResults } from "../report/simulation/check/results.ts";
import { type FigureTable, groupTables, summaryTables } from "../report/simulation/check/tables.ts";
import { type Check, checkSteps } from "../simulation/check/check.ts";
import { type CheckOptions, readPatience } from "../simulation/check/options.ts";
import { SETTINGS } from "../simulation/settings.ts";
import type { DayFlags } from "./day.ts";
import {
  addDayFlags,
  addLogFlags,
  addTermFlags,
  flaggedTerms,
  inputsInFlags,
  requireLogForItsFlags,
} from "./flags.ts";
import { asJson } from "./json.ts";
import { withProgress } from "./progress.ts";
import { textTable } from "./text-table.ts";

interface CheckFlags extends DayFlags {
  readonly patience?: string;
  readonly customers?: string;
  readonly seed?: string;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("play a plan customer by customer, and find the volume or servers that keep its promises");
  addTermFlags(command)
    .option(
      "--log <file>",
      "Replay this log, as qp fit reads it. It supplies lp and mu unless they are given.",
    )
    .option("--customers <number>", "How many to play. By default 1,000,000, or more for a busy queue.")
    .option("--seed <number>", SETTINGS.seed.description)
    .option("--json", "Print JSON instead of a report.");
  command.optionsGroup("With --log, a plan for each interval, as qp plan --log makes it:");
  addLogFlags(addDayFlags(command)).action(runCheck);
}

async function runCheck(given: CheckFlags): Promise<void> {
  requireLogForItsFlags(given);
  const tried = isPatienceOnlyTried(given) ? given.patience : undefined;
  const flags = tried === undefined ? given : { ...given, patience: undefined };
  const optionsFor = ({ units }: PlanInputsWithUnits): CheckOptions => ({
    customers: flags.customers === undefined ? undefined : SETTINGS.customers.read(flags.customers),
    seed: SETTINGS.seed.read(flags.seed),
    patience: readPatience(tried ?? "", { ...units, decimalMark: "." }, "--patience"),
  });
  const simulated = (inputs: PlanInputsWithUnits): Check =>
    withProgress("Checking", checkSteps(inputs, optionsFor(inputs)));
  const { check, reading } =
    flags.log === undefined
      ? { check: simulated(inputsInFlags(flags)), reading: [] }
      : await (await import("./check-log.ts")).checkLog(flags.log, flags, optionsFor);
  console.log(flags.json ? asJson(checkResults(check, reading)) : checkAsText(check, reading));
}

/** Pre-emption, which is the default, and a β between the orders have no formula with a patience. */
function isPatienceOnlyTried(flags: CheckFlags): boolean {
  const { patience, policy, rule } = readStatement(flaggedTerms(flags));
  return typeof patience?.value === "number" && (policy?.value !== "NP" || typeof rule?.value === "number");
}

const MISSED = "*";

/** The terms come first, then the verdict. `reading` says how the log was read. */
export function checkAsText(check: Check, reading: readonly string[]): string {
  const { remedy, inputs } = check;
  const { title, detail } = conclude(check);
  const groups = check.kind === "replay" ? groupTables(check) : [];
  const paragraphs = [
    describeInputs(inputs),
    `${title}. ${detail}`,
    remedy && describeRemedy(check, remedy),
    ...summaryTables(check).map((table) => asText(table, inputs.units)),
    remarksOn(check).join("\n"),
    ...groups.map((table) => `${table.title} (${MISSED} misses the promise)\n${asText(table, inputs.units)}`),
    [...reading, describeMethod(check)].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function asText({ header, rows }: FigureTable, units: Units): string {
  const lines = rows.map(({ label, kind, cells }) => [
    label,
    ...cells.map(({ value, halfWidth, isMissed }) =>
      [
        displayFigure(kind, value, units),
        halfWidth && displayHalfWidth(kind, halfWidth, units),
        isMissed && MISSED,
      ]
        .filter(Boolean)
        .join(" "),
    ),
  ]);
  return textTable([header, ...lines], () => true);
}
