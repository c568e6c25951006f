import type { Command } from "commander";
import { assess, type Assessment } from "../assessment/assessment.ts";
import type { Recommendation } from "../assessment/recommendation.ts";
import { perTime } from "../format/amounts.ts";
import { InputError } from "../input/input-error.ts";
import { sentences } from "../input/phrase.ts";
import { plan } from "../model/plan/plan.ts";
import { decisionOf } from "../report/plan/decision.ts";
import { figuresOf } from "../report/plan/figures.ts";
import { describeInputs } from "../report/plan/inputs.ts";
import {
  describeLever,
  describeRisk,
  describeSaferPlan,
  describeSimplerRule,
  displayGain,
} from "../report/plan/outlook.ts";
import { displayResult, RESULT_NAMES, type ResultName, RESULTS } from "../report/plan/results.ts";
import type { DayFlags } from "./day.ts";
import { addLogFlags, addTermFlags, inputsInFlags, requireLogForItsFlags } from "./flags.ts";
import { asJson, resultsByName } from "./json.ts";
import { savePricing } from "./save-pricing.ts";
import { readWorkbookName } from "./save-workbook.ts";
import { textTable } from "./text-table.ts";

const ONLY_WITH_LOG = ["interval", "roster"] as const;

export function addPlanCommand(program: Command): void {
  const command = program
    .command("plan")
    .description("find the best price, volume and priority under a contract, or for each hour of a log");
  addTermFlags(command)
    .option("--json", "Print JSON instead of a table.")
    .option(
      "--out <file.xlsx>",
      "Also write a workbook that needs no add-in: with --log, the day sheet.",
      readWorkbookName,
    )
    .option("--force", "Replace the workbook if it exists.")
    .optionsGroup("A price for each hour:")
    .option(
      "--log <file>",
      "Price each interval of this log's day. It supplies lp, and mu unless that is given.",
    )
    .option(
      "--interval <time>",
      "Such as 30 min or 2 h. By default one that suits the log, or a report's own.",
    )
    .option(
      "--roster <duties>",
      'The servers by time, such as "8-11=10, 11-13=14; Sat 9-13=4". At other times, --servers.',
    );
  addLogFlags(command).action(runPlan);
}

async function runPlan(flags: DayFlags): Promise<void> {
  if (flags.log !== undefined) return (await import("./day.ts")).runDay(flags.log, flags);
  requireLogForItsFlags(flags);
  const stray = ONLY_WITH_LOG.find((name) => name in flags);
  if (stray) throw new InputError("log", `--${stray} is for pricing a log's day, so it needs --log.`);
  const inputs = inputsInFlags(flags);
  const output = flags.json ? asJson(resultsByName(inputs, plan(inputs))) : assessmentAsText(assess(inputs));
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  const saved = flags.out && (await savePricing(flags.out, inputs, undefined, flags));
  console.log(output);
  if (saved) console.error(saved);
}

/** The terms, the decision with what is approximate in it, the results, the risk and what would pay. */
function assessmentAsText(assessment: Assessment): string {
  const { recommendation: best, risk, saferPlan, simplerRule, levers } = assessment;
  const { inputs } = best;
  const outlook =
    best.status === "sale"
      ? sentences(
          risk && describeRisk(best, risk),
          saferPlan && describeSaferPlan(best, saferPlan),
          simplerRule && describeSimplerRule(simplerRule, inputs.units),
        )
      : "";
  const changes = levers.map((lever) => {
    const { title, note } = describeLever(lever, assessment);
    return sentences(`${title}: ${displayGain(lever.gain, inputs)}.`, note);
  });
  const parts = [
    describeInputs(inputs),
    decisionOf(inputs, best),
    resultsTable(best),
    outlook,
    changes.join("\n"),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** The figures to act on are rounded as in the decision, so that the two agree to the digit. */
function resultsTable(best: Recommendation): string {
  const { inputs } = best;
  const figures = best.status === "sale" ? figuresOf(best) : undefined;
  const advised: Partial<Record<ResultName, string>> | undefined = figures && {
    price: figures.price,
    rate: `${figures.rate} ${perTime(inputs.units)}`,
    beta: figures.beta,
    secondaryWait: figures.quotedWait,
  };
  const rows = RESULT_NAMES.filter((name) => name !== "decision" && name !== "accuracy").map((name) => {
    const result = RESULTS[name];
    return [result.label, advised?.[name] ?? displayResult(result, result.of(inputs, best), inputs.units)];
  });
  return textTable(rows, () => true);
}
