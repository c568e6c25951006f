// A plan for each interval of a log's typical days, and the replay's verdict on them all. Plain data, for a worker to send.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { moneyDigits, roundUp } from "../../format/rounding.ts";
import { InputError } from "../../input/input-error.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { type FlatPrice, flatPriceSteps, type SteadyPeriod } from "../../model/plan/flat-price.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { type CheckOptions, USUAL_CUSTOMERS } from "../../simulation/check/options.ts";
import { type Operation, settingOf } from "../../simulation/check/operation.ts";
import { type ReplayedCheck, replayedCheckSteps } from "../../simulation/check/replayed.ts";
import { judgeReplay, type Trial } from "../../simulation/check/verdict.ts";
import { historyOf } from "../../simulation/replay/history.ts";
import { prepareReplay, replaySteps } from "../../simulation/replay/replay.ts";
import { settingsOf } from "../../simulation/replay/schedule.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { sum } from "../../statistics/moments.ts";
import { adviceFor } from "../advice.ts";
import { profilesOf, typicalCount } from "./profiles.ts";
import { profileIn, type Slot } from "./slots.ts";

/** `from` and `to` are seconds from midnight. */
export interface PricedInterval extends Period, SteadyPeriod {
  readonly inputs: PlanInputsWithUnits;
  /** The current customers who come in it, on average. */
  readonly arrivals: number;
}

export interface PricedProfile {
  /** 0 is Monday. Missing where the log has no dates. */
  readonly weekdays: readonly number[] | undefined;
  readonly intervals: readonly PricedInterval[];
  /** Missing if nothing sells, or the price is fixed already. */
  readonly flat: FlatPrice | undefined;
}

export interface PricedDay {
  /** The terms that the intervals share. Each has its own lp, mu, servers and a. */
  readonly inputs: PlanInputsWithUnits;
  readonly profiles: readonly PricedProfile[];
  /** Of a whole interval, in seconds. */
  readonly interval: number;
  readonly source: {
    readonly clock: Traffic["clock"];
    readonly hasRoster: boolean;
    /** How many arrivals a typical interval's rate rests on, and whether any interval had none. */
    readonly typicalCount: number;
    readonly hasEmpty: boolean;
  };
}

export interface Day extends PricedDay, DayReplay {}

/** The share of the progress that pricing takes. */
const PRICING = 0.4;

/** An open interval in which nobody came is not one in which nobody ever will. */
const NEXT_TO_NOBODY = 0.5;

export function* daySteps(
  inputs: PlanInputsWithUnits,
  traffic: Traffic,
  choices: DayChoices = {},
  options: CheckOptions = { seed: SETTINGS.seed.read(undefined) },
): Pausable<Day> {
  const day = yield* asPart(pricedDaySteps(inputs, traffic, choices), 0, PRICING);
  return { ...day, ...(yield* asPart(dayReplaySteps(day, traffic, options), PRICING, 1)) };
}

export function* pricedDaySteps(
  inputs: PlanInputsWithUnits,
  traffic: Traffic,
  choices: DayChoices,
): Pausable<PricedDay> {
  // No unit would help a log that has no day.
  profileIn(traffic);
  const second = secondIn(inputs.units);
  const queue = { servers: inputs.servers, serviceTime: 1 / inputs.mu / second };
  const { interval, profiles: days } = profilesOf(traffic, queue, choices);
  const priced = ({ from, to, count, open, servers, handling }: Slot): PricedInterval => {
    const length = (to - from) * second;
    const arrivals = Number((((count || NEXT_TO_NOBODY) * (to - from)) / open).toPrecision(6));
    const own = { ...inputs, lp: arrivals / length, mu: inputs.mu / handling, servers };
    return { from, to, length, arrivals, inputs: own, plan: plan(own) };
  };
  const profiles: PricedProfile[] = [];
  for (const [index, { weekdays, slots }] of days.entries()) {
    const intervals = slots.map(priced);
    const flat = advisedFlatSteps(intervals);
    const search = asPart(flat, index / days.length, (index + 1) / days.length);
    profiles.push({ weekdays, intervals, flat: inputs.price === undefined ? yield* search : undefined });
  }
  const source = {
    clock: traffic.clock,
    hasRoster: choices.roster !== undefined,
    typicalCount: typicalCount(days),
    hasEmpty: days.some(({ slots }) => slots.some(({ count }) => count === 0)),
  };
  return { inputs, profiles, interval, source };
}

/** A second, in the plan's time unit. */
export function secondIn(units: Units): number {
  const length = lengthOf("s", units);
  if (length !== undefined) return length;
  throw units.per
    ? new InputError(
        "hoursPerDay",
        "The figures are per day, so give the hours per day: how long a day is open.",
      )
    : new InputError("per", "The figures have no time unit. Choose one, to price each hour.");
}

/** The share of the profit that rounding may cost. */
const LEEWAY = 0.002;

/** The search knows a price to no more digits than this. */
const DIGITS_FOUND = 7;

/** The best flat price, rounded up, which draws fewer customers. If every interval has one price, it is that. */
function* advisedFlatSteps(periods: readonly PricedInterval[]): Pausable<FlatPrice | undefined> {
  const best = yield* flatPriceSteps(periods);
  if (!best) return undefined;
  const advised = advisedPrices(periods);
  if (new Set(advised).size === 1) return { ...best, price: advised[0] as number };
  const found = Number(best.price.toPrecision(DIGITS_FOUND));
  for (let digits = moneyDigits(found); digits <= DIGITS_FOUND; digits++) {
    const price = roundUp(found, digits);
    const profit = sum(periods.map(({ inputs, length }) => length * profitOf(plan({ ...inputs, price }))));
    if (profit >= (1 - LEEWAY) * best.profit) return { ...best, price };
  }
  return best;
}

export function advisedPrices(intervals: readonly PricedInterval[]): number[] {
  return intervals.flatMap(({ inputs, plan: best }) =>
    best.status === "sale" ? [adviceFor(inputs, best).price] : [],
  );
}

export interface DayReplay {
  /** Or why the log cannot be replayed. */
  readonly check: ReplayedCheck | string;
  /** The day with current customers always first, if that keeps a promise which the schedule does not. */
  readonly currentFirst?: { readonly trial: Trial; readonly profit: number };
}

/** The share of the progress that the check takes. */
const CHECKING = 0.9;

export function* dayReplaySteps(
  day: PricedDay,
  traffic: Traffic,
  options: CheckOptions,
): Pausable<DayReplay> {
  const { inputs } = day;
  try {
    const history = historyOf(traffic);
    const checking = replayedCheckSteps(inputs, history, options, (change) => operationOf(day, change));
    const check = yield* asPart(checking, 0, CHECKING);
    if (
      check.trial.verdict === "kept" ||
      settingsOf(check.operation.schedule).every(({ beta }) => beta === 0)
    )
      return { check };

    const { schedule, profit } = operationOf(day, { rule: "current first" });
    const run = { customers: options.customers ?? USUAL_CUSTOMERS, seed: options.seed };
    const replay = yield* asPart(replaySteps(prepareReplay(history, inputs), schedule, run), CHECKING, 1);
    const trial = judgeReplay(inputs, replay);
    return trial.verdict === "kept" && profit > 0 ? { check, currentFirst: { trial, profit } } : { check };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { check: error.message };
  }
}

function operationOf({ profiles }: PricedDay, change: Partial<PlanInputsWithUnits>): Operation {
  let [profit, openTime] = [0, 0];
  const schedule = profiles.flatMap(({ weekdays, intervals }) =>
    intervals.map(({ from, to, length, inputs }) => {
      const best = plan({ ...inputs, ...change });
      const inWeek = length * (weekdays?.length ?? 1);
      profit += inWeek * profitOf(best);
      openTime += inWeek;
      return { from, to, weekdays, ...settingOf({ ...inputs, ...change }, best) };
    }),
  );
  return { schedule, profit: profit / openTime };
}
