// What else a check found, and how its figures came about.
import { hasPatience, isQuote } from "../../../model/plan/inputs.ts";
import { floorPrice } from "../../../model/plan/offer.ts";
import { NOBODY_NEW, queueOf } from "../../../model/plan/performance.ts";
import type { SharedQueue } from "../../../model/queue/queue.ts";
import { exceeds, isNear } from "../../../model/tolerance.ts";
import type { Check, SimulatedCheck } from "../../../simulation/check/check.ts";
import type { ReplayedCheck } from "../../../simulation/check/replayed.ts";
import {
  allowedLateness,
  latenessOf,
  LARGEST_SAMPLING_ERROR,
  promisedFigure,
} from "../../../simulation/check/verdict.ts";
import { isSteady } from "../../../simulation/replay/schedule.ts";
import { withPatience } from "../../../simulation/sources.ts";
import { formatNumber } from "../../../format/numbers.ts";
import { formatRate, formatTime } from "../../../format/amounts.ts";
import { displayFloor } from "../../plan/figures.ts";
import { countOfServers } from "../../plan/inputs.ts";
import { displayResult, RESULTS } from "../../plan/results.ts";
import { describeRun } from "../notes.ts";
import { displayFigure, displayHalfWidth, promisedKind } from "./figures.ts";
import { earningsOf } from "./money.ts";

export const PRICE_ASSUMES_PATIENCE = "The price itself assumes that nobody gives up.";

/** Why a patience is only tried on the plan. */
export function whyPlannedWithoutPatience({ policy }: Check["inputs"]): string {
  return `No formula covers a patience ${policy === "PR" ? "under pre-emption" : "with this priority ratio"}, so the plan is made without it and played with it.`;
}

/** A log and a plan that differ by less than this describe the same queue. */
const ALIKE = 0.1;
/** Waits swing far more than rates do. */
const ALIKE_WAITS = 0.5;

/** The shares who gave up, and the revenue per time unit that left with the new ones. */
interface Losses {
  readonly primary: number | undefined;
  readonly secondary: number | undefined;
  readonly revenue: number;
}

function playedQueue({ inputs, options }: Check): SharedQueue {
  return withPatience(queueOf(inputs, NOBODY_NEW), options.patience);
}

/** Undefined without a patience. */
export function lossesOf(check: Check): Losses | undefined {
  if (!hasPatience(check.inputs) && !check.options.patience) return undefined;
  if (check.kind === "replay") {
    const { overall, newCustomers: added } = check.replay;
    return { primary: overall.gaveUp, secondary: added?.gaveUp, revenue: added?.lostRevenue ?? 0 };
  }
  const {
    operation: { offer },
    simulation,
  } = check;
  const [primary, secondary] = [simulation?.primary?.gaveUp?.value, simulation?.secondary?.gaveUp?.value];
  return {
    primary,
    secondary,
    revenue: offer ? offer.price * offer.rate * (secondary ?? 0) : 0,
  };
}

/** A sentence or two each, the weightiest first. */
export function remarksOn(check: Check): string[] {
  const own =
    check.kind === "replay" ? REPLAY_REMARKS.map((remark) => remark(check)) : [lateNewCustomers(check)];
  return [describeLosses(check), describeEarnings(check), ...own].filter((remark) => remark !== undefined);
}

export function describeMethod(check: Check): string {
  const { patience, seed } = check.options;
  const leaving = patience
    ? ` Mean patience ${formatTime(patience, check.inputs.units)}. ${whyPlannedWithoutPatience(check.inputs)}`
    : "";
  if (check.kind === "simulation")
    return check.simulation ? describeRun(check.simulation, formatNumber) + leaving : "";
  const { runs, overall } = check.replay;
  const { closures } = check.log;
  const closed =
    closures > 0 ? ` and ${formatNumber(closures)} closed period${closures === 1 ? "" : "s"}` : "";
  const log = `log of ${formatNumber(overall.customers)} customers${closed}`;
  return runs === 1
    ? `One replay of a ${log}.`
    : `The mean of ${formatNumber(runs)} replays of a ${log}, seed ${seed}.${leaving}`;
}

/** How the log differs from the queue that the plan was made for, if it does. */
export function describeOtherQueue(check: Check): string | undefined {
  if (check.kind !== "replay") return undefined;
  const { lp, mu, units } = check.inputs;
  const { rate, serviceTime = 1 / mu } = check.log;
  const differences = [
    // Shifts have their own arrivals.
    isSteady(check.operation.schedule) &&
      !isNear(rate, lp, ALIKE) &&
      `arrivals of ${formatRate(rate, units)} where the plan has ${formatRate(lp, units)}`,
    !isNear(serviceTime, 1 / mu, ALIKE) &&
      `a handling time of ${formatTime(serviceTime, units)} where the plan has ${formatTime(1 / mu, units)}`,
  ].filter(Boolean);
  return differences.length > 0 ? `The log has ${differences.join(", and ")}.` : undefined;
}

function describeLosses(check: Check): string | undefined {
  const losses = lossesOf(check);
  if (!losses) return undefined;
  const share = (gaveUp: number): string => displayFigure("share", gaveUp, check.inputs.units);
  const current = `${share(losses.primary ?? 0)} of current customers`;
  if (losses.secondary === undefined) return `${current} give up.`;
  const revenue = displayResult(RESULTS.revenue, losses.revenue, check.inputs.units);
  const both = `${current} give up, and ${share(losses.secondary)} of new ones, who take ${revenue} of revenue with them.`;
  return hasPatience(check.inputs) ? both : `${both} ${PRICE_ASSUMES_PATIENCE}`;
}

/** Only where those who give up can make the money differ from the plan's. */
function describeEarnings(check: Check): string | undefined {
  const { inputs, operation } = check;
  const earnings = hasPatience(inputs) ? earningsOf(check) : undefined;
  if (earnings?.floor === undefined) return undefined;
  const { units } = inputs;
  const income = (amount: number): string => displayResult(RESULTS.profit, amount, units);
  const served = `On the new customers who are served, ${formatRate(earnings.served, units)},`;
  if (!isQuote(inputs))
    return `${served} the profit is ${income(earnings.profit)}, where the formulas have ${income(operation.profit)}.`;
  const planned =
    operation.offer && `, where the formulas have ${displayFloor(floorPrice(operation.offer), units)}`;
  const profit = inputs.price === undefined ? "" : ` The profit at your price is ${income(earnings.profit)}.`;
  return `${served} the floor price is ${displayFloor(earnings.floor, units)}${planned ?? ""}.${profit}`;
}

function waitedLonger({ inputs }: Check, wait: number, planned: number): string | undefined {
  const { units } = inputs;
  // A quote's volume does not depend on the wait.
  if (isQuote(inputs)) return undefined;
  return `New customers waited ${formatTime(wait, units)} on average, not the ${formatTime(planned, units)} that the price assumes, so fewer may buy.`;
}

function lateNewCustomers(check: SimulatedCheck): string | undefined {
  const { plan, simulation } = check;
  const { value = 0, halfWidth = Infinity } = simulation?.secondary?.meanWait ?? {};
  if (plan.status !== "sale" || value - 2 * halfWidth <= plan.waits.secondary) return undefined;
  return waitedLonger(check, value, plan.waits.secondary);
}

const REPLAY_REMARKS: readonly ((check: ReplayedCheck) => string | undefined)[] = [
  function madeUpCustomers({ log }) {
    return log.isTotals
      ? "This report has totals and no customers to replay. Each interval's are spread over it at random, so bursts within an interval are lost and the real waits may be longer."
      : undefined;
  },

  function oneSetting({ operation: { schedule }, replay }) {
    return isSteady(schedule) && replay.by.hour
      ? `This is one plan at all hours, on ${countOfServers(schedule.servers)} throughout. The day sheet replays a price for each interval, with your roster.`
      : undefined;
  },

  function resemblance({ inputs, today, logged }) {
    if (!logged) return undefined;
    const [replayed, recorded] = [latenessOf(inputs, today.overall), latenessOf(inputs, logged.overall)];
    const isAlike =
      isNear(replayed, recorded, ALIKE_WAITS) ||
      Math.abs(replayed - recorded) <= ALIKE * allowedLateness(inputs);
    if (isAlike)
      return "With nothing sold the replay is near the logged waits, so the model resembles your queue.";
    const [side, risk] = replayed < recorded ? ["shorter", "too hopeful"] : ["longer", "too gloomy"];
    return `With nothing sold the replay's waits are much ${side} than the logged ones, so this verdict may be ${risk}. Check the number of servers, and whether all were on duty at all hours.`;
  },

  function lateNewCustomers(check) {
    const [wait = 0, planned = Infinity] = [
      check.replay.newCustomers?.wait,
      check.operation.offer?.waits.secondary,
    ];
    return exceeds(wait, planned, ALIKE_WAITS) ? waitedLonger(check, wait, planned) : undefined;
  },

  function samplingError({ inputs, replay, trial }) {
    const spread = replay.samplingError[promisedFigure(inputs)];
    const lateness = trial.findings[0]?.amount ?? 0;
    if (lateness === 0) return undefined;
    return spread === undefined ||
      spread > LARGEST_SAMPLING_ERROR * Math.max(allowedLateness(inputs), lateness)
      ? "This log is short or uneven, so other days may well differ from it."
      : `Another log of this length could differ by ${displayHalfWidth(promisedKind(inputs), spread, inputs.units)}.`;
  },

  function gaveUpInLog(check) {
    return playedQueue(check).primary.patience === Infinity && check.logged?.overall.gaveUp
      ? "Those who gave up in the log do so again after the same wait, unless a server comes first. Give a patience to let others give up too."
      : undefined;
  },

  function drawnServices({ log, replay }) {
    const { customers } = replay.overall;
    if (log.services === 0)
      return "The log has no handling times, so they are drawn at random with the plan's mean and variability.";
    return log.services < customers
      ? `The log has no handling time for ${formatNumber(customers - log.services)} of the customers. Each gets one drawn from the others.`
      : undefined;
  },

  function plainNumbers({ log }) {
    return log.clock === "plain"
      ? "The log names no time unit, and is taken to be in the plan's."
      : undefined;
  },
];
