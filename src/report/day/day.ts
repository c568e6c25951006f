// A plan for each interval of a log's typical days, and the replay's verdict on them all. Plain data, for a worker to send.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import type { FlatPrice, SteadyPeriod } from "../../model/plan/flat-price.ts";
import { plan } from "../../model/plan/plan.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { listedPrices } from "./columns.ts";
import { advisedFlatSteps } from "./flat.ts";
import { profilesOf, typicalCount } from "./profiles.ts";
import { type DayReplay, dayReplaySteps } from "./replay.ts";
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
    const flat = advisedFlatSteps(intervals, listedPrices(intervals));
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
