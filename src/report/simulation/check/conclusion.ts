// A check's verdict in words.
import type { PlanInputsWithUnits } from "../../../input/plan/inputs.ts";
import { exceeds } from "../../../model/tolerance.ts";
import type { Check, SimulatedCheck } from "../../../simulation/check/check.ts";
import { sells } from "../../../simulation/check/operation.ts";
import type { ReplayedCheck } from "../../../simulation/check/replayed.ts";
import {
  allowedLateness,
  type PromiseVerdict,
  latenessOf,
  promisedFigure,
  type Trial,
  worstOf,
} from "../../../simulation/check/verdict.ts";
import { formatNumber } from "../../../format/numbers.ts";
import { approximations } from "../../plan/accuracy.ts";
import { countOfServers, describeRequirement, displayTerm } from "../../plan/inputs.ts";
import { CLASS_WORDS, runWarning } from "../notes.ts";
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
  if (trial.wait.value === Infinity) return { title, tone, detail: ENDLESS };
  const sentences = [
    describePlayed(check),
    ...whatHappened(check),
    ...(check.kind === "replay"
      ? [aboutReplay(check), worstHour(check), missedDays(check)]
      : [aboutSimulation(check)]),
  ];
  const detail = sentences.filter(Boolean).join(" ");
  const difference = describeOtherQueue(check);
  if (!difference) return { title, tone, detail };
  return { title: OTHER_QUEUE, tone: tone === "error" ? tone : "warning", detail: `${difference} ${detail}` };
}

function describePlayed(check: Check): string | undefined {
  const { offer } = check.operation;
  if (!sells(check.operation)) return "The plan sells nothing, so this is the queue as it is.";
  return offer?.addedServers
    ? `This is the plan on ${countOfServers(offer.servers)}, ${formatNumber(offer.addedServers)} of them added.`
    : undefined;
}

/** The promises that decide the verdict come first, and are named if there are others. */
function whatHappened(check: Check): string[] {
  const { inputs, trial } = check;
  const worst = worstOf(trial.findings);
  const names = worst.map(({ term }) => describeRequirement(term, inputs)).join(", or ");
  const doubt = trial.verdict === "broken" ? "It does not keep" : "The run cannot tell whether it keeps";
  const ordered = [...worst, ...trial.findings.filter((finding) => !worst.includes(finding))];
  const where = check.kind === "replay" ? "On this log" : "In the simulation";
  return [
    ...(trial.verdict !== "kept" && ordered.length > 1 ? [`${doubt} ${names}.`] : []),
    ...ordered.map((finding, place) => {
      if (Number.isNaN(finding.amount)) return `No ${CLASS_WORDS[finding.to]} customer came during this run.`;
      const text = describeFinding(check, finding);
      return place === 0 ? `${where} ${text}.` : `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
    }),
  ];
}

function describeFinding({ kind, inputs }: Check, finding: PromiseVerdict): string {
  const { term, to, figure, allowed } = finding;
  const [were, waited, gaveUp] =
    kind === "replay"
      ? ["would have been", "would have waited", "would have given up"]
      : ["were", "waited", "gave up"];
  const [who, shown] = [`${CLASS_WORDS[to]} customers`, displayMeasured(inputs, finding)];
  const stated = displayTerm(term, inputs[term] ?? 0, inputs.units);
  return {
    wait: `${who} ${waited} ${shown} on average, and the promise is ${stated}`,
    within: `${shown} of ${who} ${were} served within ${stated}, and the promise is ${displayTerm("level", 1 - allowed, inputs.units)}`,
    gaveUp: `${shown} of ${who} ${gaveUp}, and the promise is at most ${stated}`,
  }[figure];
}

/** For each promise, "79.2% (± 0.3%) within 20 s" or "a mean wait of 6.2 min (± 5 s)". */
export function outcomeOf(inputs: PlanInputsWithUnits, { findings }: Pick<Trial, "findings">): string {
  const outcomesFor = (name: PromiseVerdict["to"]): string =>
    findings
      .filter(({ to }) => to === name)
      .map((finding) => {
        const { term, figure } = finding;
        const shown = displayMeasured(inputs, finding);
        const stated = displayTerm(term, inputs[term] ?? 0, inputs.units);
        return {
          wait: `a mean wait of ${shown}`,
          within: `${shown} within ${stated}`,
          gaveUp: `${shown} giving up`,
        }[figure];
      })
      .join(" and ");
  const [current, added] = [outcomesFor("primary"), outcomesFor("secondary")];
  return added ? `${current} for current customers, and ${added} for new ones` : current;
}

function displayMeasured({ units }: PlanInputsWithUnits, { figure, measured }: PromiseVerdict): string {
  const kind = figure === "wait" ? "time" : "share";
  const { value, halfWidth } = measured;
  return `${displayFigure(kind, value, units)}${halfWidth ? ` (${displayHalfWidth(kind, halfWidth, units)})` : ""}`;
}

function aboutSimulation(check: SimulatedCheck): string | undefined {
  const { inputs, options, plan, trial, simulation } = check;
  const isApproximate = approximations(inputs, plan).length > 0;
  if (trial.verdict === "kept") return undefined;
  if (trial.verdict === "broken") {
    if (isApproximate && !options.patience)
      return "The plan's formulas are approximate for this queue, and the simulation is not.";
    return lossesOf(check) && worstOf(trial.findings).some(({ figure }) => figure === "within")
      ? "Those who give up count as not served in time."
      : undefined;
  }
  const isOnEdge = plan.status === "sale" && plan.limit === "promise" && inputs.margin === 0;
  const isExact = !isApproximate && !options.patience;
  if (simulation?.tooShort || simulation?.primary?.rough) return runWarning(simulation, formatNumber);
  if (!isExact) return "A run of this length cannot tell the two apart. A longer one may.";
  return isOnEdge
    ? "That agrees with the formulas, which are exact here: the plan uses all of the promise. A safety margin would leave some room."
    : "That agrees with the formulas, which are exact here and leave too little room for a run of this length to show.";
}

function aboutReplay({ trial, remedy }: ReplayedCheck): string | undefined {
  if (trial.verdict !== "too close to call") return undefined;
  const doubt = trial.findings.some(
    ({ amount, simulationError, allowed }) => amount - simulationError > allowed,
  )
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
