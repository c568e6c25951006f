// A check's verdict, and what to do about a broken promise, in words.
import type { PlanInputsWithUnits } from "../../../input/plan/inputs.ts";
import { profitOf } from "../../../model/plan/outcome.ts";
import { exceeds } from "../../../model/tolerance.ts";
import type { Check, SimulatedCheck } from "../../../simulation/check/check.ts";
import type { Remedy } from "../../../simulation/check/remedy.ts";
import { type ReplayedCheck, sells } from "../../../simulation/check/replayed.ts";
import {
  allowedLateness,
  latenessOf,
  promisedFigure,
  type Trial,
} from "../../../simulation/check/verdict.ts";
import { formatNumber, formatPercent } from "../../../format/numbers.ts";
import { approximations } from "../../plan/accuracy.ts";
import { displayTerm } from "../../plan/inputs.ts";
import { displayResult, RESULTS } from "../../plan/results.ts";
import { runWarning } from "../notes.ts";
import { displayFigure, displayHalfWidth, promisedKind } from "./figures.ts";
import { describeOtherQueue, lossesOf } from "./remarks.ts";
import { groupLabel } from "./tables.ts";

export interface Conclusion {
  readonly title: string;
  readonly detail: string;
  /** A kept promise is only a warning if the log is of another queue than the plan's. */
  readonly tone: "success" | "warning" | "error";
}

const VERDICTS: Readonly<Record<Trial["verdict"], Omit<Conclusion, "detail">>> = {
  kept: { title: "The promise is kept", tone: "success" },
  broken: { title: "The promise is broken", tone: "error" },
  "too close to call": { title: "Too close to call", tone: "warning" },
};

const OTHER_QUEUE = "The plan was made for another queue";
const ENDLESS = "Current customers alone need more than the capacity, so the queue grows without end.";

export function conclude(check: Check): Conclusion {
  const { trial } = check;
  const { title, tone } = VERDICTS[trial.verdict];
  if (trial.lateness === Infinity) return { title, tone, detail: ENDLESS };
  const sentences = [
    isSelling(check) ? undefined : "The plan sells nothing, so this is the queue as it is.",
    Number.isNaN(trial.lateness) ? "No current customer came during this run." : whatHappened(check),
    ...(check.kind === "replay"
      ? [aboutReplay(check), worstHour(check), missedDays(check)]
      : [aboutSimulation(check)]),
  ];
  const detail = sentences.filter(Boolean).join(" ");
  const difference = describeOtherQueue(check);
  if (!difference) return { title, tone, detail };
  return { title: OTHER_QUEUE, tone: tone === "error" ? tone : "warning", detail: `${difference} ${detail}` };
}

function isSelling(check: Check): boolean {
  return check.kind === "replay" ? sells(check.operation) : check.plan.status === "sale";
}

export function plannedProfit(check: Check): number {
  return check.kind === "replay" ? check.operation.profit : profitOf(check.plan);
}

function whatHappened({ kind, inputs, trial }: Check): string {
  const { level, Sp, units } = inputs;
  const [where, were, waited] =
    kind === "replay"
      ? ["On this log", "would have been", "would have waited"]
      : ["In the simulation", "were", "waited"];
  const [figure, time] = [displayPromised(inputs, trial), displayTerm("Sp", Sp, units)];
  return level === undefined
    ? `${where} current customers ${waited} ${figure} on average, and the promise is ${time}.`
    : `${where} ${figure} of current customers ${were} served within ${time}, and the promise is ${displayTerm("level", level, units)}.`;
}

/** "79.2% (± 0.3%) within 20 s" or "a mean wait of 6.2 min (± 5 s)" */
export function outcomeOf(inputs: PlanInputsWithUnits, trial: Trial): string {
  const { level, Sp, units } = inputs;
  const figure = displayPromised(inputs, trial);
  return level === undefined
    ? `a mean wait of ${figure}`
    : `${figure} within ${displayTerm("Sp", Sp, units)}`;
}

function displayPromised(inputs: PlanInputsWithUnits, trial: Trial): string {
  const [kind, units] = [promisedKind(inputs), inputs.units];
  const { value, halfWidth } = trial[promisedFigure(inputs)];
  return `${displayFigure(kind, value, units)}${halfWidth ? ` (${displayHalfWidth(kind, halfWidth, units)})` : ""}`;
}

function aboutSimulation(check: SimulatedCheck): string | undefined {
  const { inputs, options, plan, trial, simulation } = check;
  const isApproximate = approximations(inputs, plan).length > 0;
  if (trial.verdict === "kept") return undefined;
  if (trial.verdict === "broken") {
    if (lossesOf(check) && inputs.level !== undefined)
      return "Those who give up count as not served in time.";
    return isApproximate
      ? "The plan's formulas are approximate for this queue, and the simulation is not."
      : undefined;
  }
  const isOnEdge = plan.status === "sale" && plan.limit === "promise" && inputs.margin === 0;
  if (simulation?.tooShort || simulation?.primary?.rough) return runWarning(simulation, formatNumber);
  return isOnEdge && !isApproximate && !options.patience
    ? "That agrees with the formulas, which are exact here: the plan uses all of the promise. A safety margin would leave some room."
    : "A run of this length cannot tell the two apart. A longer one may.";
}

function aboutReplay({ inputs, trial, remedy }: ReplayedCheck): string | undefined {
  if (trial.verdict !== "too close to call") return undefined;
  const doubt =
    trial.lateness - trial.simulationError > allowedLateness(inputs)
      ? "That is a miss, but a smaller one than a log of this length can have by luck."
      : "Which side it falls on depends on when customers happen to come.";
  return remedy ? doubt : `${doubt} A longer log may tell, and a safety margin would leave some room.`;
}

/** An hour with less of the log than this is an edge of the day, and its figures are mostly chance. */
const FEW_CUSTOMERS = 30;

function worstHour(check: ReplayedCheck): string | undefined {
  const { inputs, replay } = check;
  const [worst, next] = [...(replay.by.hour ?? [])]
    .filter(([, { customers }]) => customers >= FEW_CUSTOMERS)
    .sort(([, one], [, other]) => latenessOf(inputs, other) - latenessOf(inputs, one));
  if (!worst || !next || latenessOf(inputs, worst[1]) === 0) return undefined;
  const figure = displayFigure(promisedKind(inputs), worst[1][promisedFigure(inputs)], inputs.units);
  return `The worst hour (${groupLabel(check, "hour", worst[0])}) had ${figure}.`;
}

function missedDays({ inputs, replay }: ReplayedCheck): string | undefined {
  const days = [...(replay.by.day?.values() ?? [])];
  const missed = days.filter((day) => exceeds(latenessOf(inputs, day), allowedLateness(inputs))).length;
  return missed > 0
    ? `Judged day by day, the promise is missed on ${formatNumber(missed)} of ${formatNumber(days.length)} days.`
    : undefined;
}

export function describeRemedy(check: Check, remedy: Remedy): string {
  const { inputs } = check;
  const profit = plannedProfit(check);
  const income = (amount: number): string => displayResult(RESULTS.profit, amount, inputs.units);
  const margin = (share: number): string => `A safety margin of ${formatPercent(share)}`;
  switch (remedy.kind) {
    case "margin": {
      const outcome = outcomeOf(inputs, remedy.trial);
      const room = check.kind === "replay" ? ", with room for a less lucky log" : "";
      const proof =
        remedy.trial.verdict === "kept"
          ? `is the smallest that keeps the promise${room}: other random numbers confirm ${outcome}`
          : `comes close, but other random numbers did not confirm it: they gave ${outcome}`;
      const cost = profit - remedy.profit;
      return `${margin(remedy.margin)} ${proof}. It costs ${income(cost)}, ${formatPercent(cost / profit)} of the profit.`;
    }
    case "sell nothing":
      return `No plan that sells anything was found to keep it. Selling nothing gives ${outcomeOf(inputs, remedy.today)}. ${margin(remedy.margin)} stops all sales, and costs the whole profit of ${income(profit)}.`;
    case "no margin":
      return `${margin(1)}, the highest there is, still sells too much. Selling nothing gives ${outcomeOf(inputs, remedy.today)}, so cap the utilization, or sell only in the quiet hours.`;
    case "fails anyway": {
      const proof = isSelling(check)
        ? `It fails even with nothing sold, which gives ${outcomeOf(inputs, remedy.today)}`
        : "It fails with nothing sold";
      return `${proof}. No margin can mend that: add servers, or loosen the promise.`;
    }
  }
}
