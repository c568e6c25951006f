// A log's typical days as intervals, each with the inputs of a steady queue of its own.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import type { Period } from "../../input/time/opening-hours.ts";
import { pausably } from "../../model/checkpoint.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { onBaseServers } from "../../model/plan/staffing.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { type LoggedQueue, loggedQueue } from "./logged-queue.ts";
import { profilesOf, typicalCount } from "./profiles.ts";
import { profileIn, type Slot } from "./slots.ts";

/** `from` and `to` are seconds from midnight. */
export interface DayInterval extends Period {
  readonly inputs: PlanInputsWithUnits;
  /** In the plan's time unit. */
  readonly length: number;
  /** The current customers who come in it, on average. */
  readonly arrivals: number;
}

export interface PricedInterval extends DayInterval {
  readonly plan: Plan;
  /** More than the inputs' servers where those can be added and today's promise needs more. */
  readonly baseServers: number;
}

export interface Profile<Of extends DayInterval = PricedInterval> {
  /** 0 is Monday. Missing where the log has no dates. */
  readonly weekdays: readonly number[] | undefined;
  readonly intervals: readonly Of[];
}

export interface TypicalDays<Of extends Profile<DayInterval> = Profile> {
  /** The terms that the intervals share. Each has its own lp, mu and servers. */
  readonly inputs: PlanInputsWithUnits;
  readonly profiles: readonly Of[];
  /** Of a whole interval, in seconds. */
  readonly interval: number;
  readonly source: LoggedQueue["uses"] & {
    readonly clock: Traffic["clock"];
    /** The user gave one. */
    readonly hasRoster: boolean;
    /** How many arrivals a typical interval's rate rests on, and whether any interval had none. */
    readonly typicalCount: number;
    readonly hasEmpty: boolean;
  };
}

/** An open interval in which nobody came is not one in which nobody ever will. */
const NEXT_TO_NOBODY = 0.5;

export function typicalDays(
  stated: PlanInputsWithUnits,
  traffic: Traffic,
  choices: DayChoices,
): TypicalDays<Profile<DayInterval>> {
  // No unit would help a log that has no day.
  profileIn(traffic);
  const second = secondIn(stated.units);
  const { inputs, roster, uses } = loggedQueue(stated, traffic, choices);
  const queue = { servers: inputs.servers, serviceTime: 1 / inputs.mu / second };
  const { interval, profiles: days } = profilesOf(traffic, queue, { ...choices, roster });
  const intervalOf = ({ from, to, count, open, servers, handling }: Slot): DayInterval => {
    const length = (to - from) * second;
    const arrivals = Number((((count || NEXT_TO_NOBODY) * (to - from)) / open).toPrecision(6));
    const own = { ...inputs, lp: arrivals / length, mu: inputs.mu / handling, servers };
    return { from, to, length, arrivals, inputs: own };
  };
  const source = {
    ...uses,
    clock: traffic.clock,
    hasRoster: choices.roster !== undefined,
    typicalCount: typicalCount(days),
    hasEmpty: days.some(({ slots }) => slots.some(({ count }) => count === 0)),
  };
  const profiles = days.map(({ weekdays, slots }) => ({ weekdays, intervals: slots.map(intervalOf) }));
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

/** The interval under other inputs, or under its own. */
export function priced(interval: DayInterval, inputs = interval.inputs): PricedInterval {
  return { ...interval, inputs, plan: plan(inputs), baseServers: onBaseServers(inputs).servers };
}

/** The servers that today's roster lacks for today's promise, where the plan assumes them. */
export function lackingIn({ baseServers, inputs }: PricedInterval): number {
  return baseServers - inputs.servers;
}

/** Each item pauses by itself, so that none is worked out again after another's pause. */
export function* mapPausably<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Pausable<Result[]> {
  return yield* mapInSteps(items, (item) => pausably(() => work(item)));
}

/** Each item takes an equal share of the progress. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  steps: (item: Item) => Pausable<Result>,
): Pausable<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    results.push(yield* asPart(steps(item), index / items.length, (index + 1) / items.length));
    yield (index + 1) / items.length;
  }
  return results;
}
