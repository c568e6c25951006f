// A plan for each interval of a log's typical days, and the replay's verdict on them all. Plain data, for a worker to send.
import type { Traffic } from "../../estimation/traffic.ts";
import type { Period } from "../../input/data/opening-hours.ts";
import { InputError } from "../../input/input-error.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import type { FlatPrice, SteadyPeriod } from "../../model/plan/flat-price.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { type Operation, type ReplayedCheck, replayedCheckSteps } from "../../simulation/check/replayed.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { asPart, type Steps } from "../../steps/steps.ts";
import { historyOf } from "../simulation/check/history.ts";
import { advisedPrices } from "./columns.ts";
import { advisedFlatSteps } from "./flat.ts";
import { profilesOf, typicalCount } from "./profiles.ts";
import { profileIn, type Slot } from "./slots.ts";

/** `from` and `to` are seconds from midnight. */
export interface PricedInterval extends Period, SteadyPeriod {
  readonly contract: StatedContract;
}

export interface PricedProfile {
  /** 0 is Monday. Missing where the log has no dates. */
  readonly weekdays: readonly number[] | undefined;
  readonly intervals: readonly PricedInterval[];
  /** Missing if nothing sells, or the price is fixed already. */
  readonly flat: FlatPrice | undefined;
}

export interface PricedDay {
  /** The terms that the intervals share. Each has its own lp, servers and a. */
  readonly contract: StatedContract;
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

export interface Day extends PricedDay {
  /** Or why the log cannot be replayed. */
  readonly check: ReplayedCheck | string;
}

/** The share of the progress that pricing takes. */
const PRICING = 0.4;

/** An open interval in which nobody came is not one in which nobody ever will. */
const NEXT_TO_NOBODY = 0.5;

export function* daySteps(
  contract: StatedContract,
  traffic: Traffic,
  choices: DayChoices = {},
  options: CheckOptions = { seed: SETTINGS.seed.read(undefined) },
): Steps<Day> {
  const day = yield* asPart(pricedDaySteps(contract, traffic, choices), 0, PRICING);
  try {
    const replay = replayedCheckSteps(contract, historyOf(traffic), options, (margin) =>
      operationOf(day, margin),
    );
    return { ...day, check: yield* asPart(replay, PRICING, 1) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...day, check: error.message };
  }
}

export function* pricedDaySteps(
  contract: StatedContract,
  traffic: Traffic,
  choices: DayChoices,
): Steps<PricedDay> {
  // No unit would help a log that has no day.
  profileIn(traffic);
  const second = secondIn(contract.units);
  const queue = { servers: contract.servers, serviceTime: 1 / contract.mu / second };
  const { interval, profiles: days } = profilesOf(traffic, queue, choices);
  const priced = ({ from, to, count, open, servers }: Slot): PricedInterval => {
    const lp = Number(((count || NEXT_TO_NOBODY) / (open * second)).toPrecision(6));
    const own = { ...contract, lp, servers };
    return { from, to, length: (to - from) * second, contract: own, plan: plan(own) };
  };
  const profiles: PricedProfile[] = [];
  for (const [index, { weekdays, slots }] of days.entries()) {
    const intervals = slots.map(priced);
    const flat = advisedFlatSteps(intervals, advisedPrices(intervals));
    const search = asPart(flat, index / days.length, (index + 1) / days.length);
    profiles.push({ weekdays, intervals, flat: contract.price === undefined ? yield* search : undefined });
  }
  const source = {
    clock: traffic.clock,
    hasRoster: choices.roster !== undefined,
    typicalCount: typicalCount(days),
    hasEmpty: days.some(({ slots }) => slots.some(({ count }) => count === 0)),
  };
  return { contract, profiles, interval, source };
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

/** Over a day: each interval's figure, times its length. */
export function dayTotal(
  { intervals }: PricedProfile,
  figure: (interval: PricedInterval, index: number) => number,
): number {
  return intervals.reduce((total, interval, index) => total + interval.length * figure(interval, index), 0);
}

export function dayProfit(profile: PricedProfile): number {
  return dayTotal(profile, (interval) => profitOf(interval.plan));
}

/** Over one of each weekday. */
function weekTotal({ profiles }: PricedDay, ofDay: (profile: PricedProfile) => number): number {
  return profiles.reduce((total, profile) => total + (profile.weekdays?.length ?? 1) * ofDay(profile), 0);
}

/** The whole schedule at one margin. */
function operationOf(day: PricedDay, margin: number): Operation {
  const replanned = (interval: PricedInterval): PricedInterval =>
    margin === day.contract.margin ? interval : { ...interval, plan: plan({ ...interval.contract, margin }) };
  const profiles = day.profiles.map((profile) => ({
    ...profile,
    intervals: profile.intervals.map(replanned),
  }));
  const schedule = profiles.flatMap(({ weekdays, intervals }) =>
    intervals.map(({ from, to, contract: { servers }, plan: best }) => {
      const { rate, beta, price } = best.status === "sale" ? best : { rate: 0, beta: 0, price: 0 };
      return { from, to, weekdays, servers, rate, beta, price };
    }),
  );
  const openTime = weekTotal(day, (profile) => dayTotal(profile, () => 1));
  return { schedule, profit: weekTotal({ ...day, profiles }, dayProfit) / openTime };
}
