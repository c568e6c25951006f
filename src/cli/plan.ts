import type { Command } from "commander";
import { assess, type Assessment } from "../assessment/assessment.ts";
import { costingOf } from "../assessment/negotiation.ts";
import type { Recommendation } from "../assessment/recommendation.ts";
import { perTime } from "../format/amounts.ts";
import { sentences } from "../input/phrase.ts";
import { readStatement } from "../input/plan/inputs.ts";
import { plan } from "../model/plan/plan.ts";
import { complete } from "../pausable/pausable.ts";
import { decisionOf } from "../report/plan/decision.ts";
import { displayFloor, figuresOf } from "../report/plan/figures.ts";
import { describeInputs } from "../report/plan/inputs.ts";
import {
  counterOfferTable,
  describeLever,
  describeOwnTeam,
  describeRisk,
  describeSaferPlan,
  describeSimplerRule,
  displayGain,
} from "../report/plan/outlook.ts";
import { displayResult, type ResultName, RESULTS, resultsWorthShowing } from "../report/plan/results.ts";
import { StatedPlan } from "../report/plan/stated-plan.ts";
import type { DayFlags } from "./day.ts";
import {
  addDayFlags,
  addLogFlags,
  addTermFlags,
  FINDING_DEMAND,
  flaggedTerms,
  inputsInFlags,
  requireLogForItsFlags,
} from "./flags.ts";
import { asJson, resultsByName } from "./json.ts";
import { readWorkbookName, savePricing } from "./save-workbook.ts";
import { textTable } from "./text-table.ts";

export function addPlanCommand(program: Command): void {
  const command = program
    .command("plan")
    .description(
      "find the best price, volume and priority or quote for a volume, at one load or for each hour of a log",
    );
  addTermFlags(command)
    .option("--json", "Print JSON instead of a table.")
    .option(
      "--out <file.xlsx>",
      "Also write a workbook that needs no add-in: with --log, the day sheet, and for a quote its summary.",
      readWorkbookName,
    )
    .option("--force", "Replace the workbook if it exists.")
    .optionsGroup("A price for each hour, or a quote over the day:")
    .option(
      "--log <file>",
      "Price each interval of this log's day. It supplies lp, and unless they are given mu, the servers and the patience.",
    );
  addLogFlags(addDayFlags(command)).action(runPlan);
}

async function runPlan(flags: DayFlags): Promise<void> {
  if (flags.log !== undefined) return (await import("./day.ts")).runDay(flags.log, flags);
  requireLogForItsFlags(flags);
  const stated = new StatedPlan(readStatement(flaggedTerms(flags)));
  if (stated.isAboutToday && !flags.out) return printToday(stated, flags.json);
  const inputs = inputsInFlags(flags);
  const output = flags.json ? asJson(resultsByName(inputs, plan(inputs))) : assessmentAsText(assess(inputs));
  // The file comes first, so that a run which cannot write it prints nothing but the error.
  const saved = flags.out && (await savePricing(flags.out, inputs, undefined, flags));
  console.log(output);
  if (saved) console.error(saved);
}

/** Without any demand there is no plan, but today's queue can still be staffed. */
function printToday(stated: StatedPlan, isJson: boolean | undefined): void {
  const { inputs, names } = stated;
  const values = names.map((name) => [name, complete(stated.resultSteps(name))] as const);
  const rows = values.map(([name, value]) => [
    RESULTS[name].label,
    displayResult(RESULTS[name], value, inputs.units),
  ]);
  console.log(
    isJson
      ? asJson(Object.fromEntries(values))
      : `${describeInputs(inputs)}\n\n${textTable(rows, () => true)}`,
  );
  console.error(`There is no demand to price, so these figures are about today alone. ${FINDING_DEMAND}`);
}

/** The terms, the decision with what is approximate in it, the results, the risk and what would pay. */
function assessmentAsText(assessment: Assessment): string {
  const { recommendation: best, risk, saferPlan, simplerRule, levers, quote } = assessment;
  const { inputs } = best;
  const outlook =
    best.status === "sale"
      ? sentences(
          risk && describeRisk(best, risk),
          saferPlan && describeSaferPlan(best, saferPlan),
          simplerRule && describeSimplerRule(simplerRule, inputs),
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
    quote && describeOwnTeam(quote, inputs.units),
    quote && textTable(counterOfferTable(quote.counterOffers, inputs.units), (column) => column === 0),
    outlook,
    changes.join("\n"),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** The figures to act on are rounded as in the decision, so that the two agree to the digit. */
function resultsTable(best: Recommendation): string {
  const { inputs } = best;
  const figures = best.status === "sale" ? figuresOf(best) : undefined;
  const floor = costingOf(inputs, best)?.floor;
  const advised: Partial<Record<ResultName, string>> | undefined = figures && {
    price: figures.price,
    rate: `${figures.rate} ${perTime(inputs.units)}`,
    beta: figures.beta,
    secondaryWait: figures.quotedWait,
  };
  const rows = resultsWorthShowing(inputs)
    .filter((name) => name !== "decision" && name !== "accuracy")
    .map((name) => {
      const result = RESULTS[name];
      if (name === "floorPrice" && floor !== undefined)
        return [result.label, displayFloor(floor, inputs.units)];
      return [result.label, advised?.[name] ?? displayResult(result, result.of(inputs, best), inputs.units)];
    });
  return textTable(rows, () => true);
}
