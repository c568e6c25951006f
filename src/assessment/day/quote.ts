// A quote over the day: the servers to add in each interval, and the one floor price that pays for them all.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { type DayChoices, USUAL_PAID_HOURS } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf } from "../../input/plan/units.ts";
import { NO_DEMAND } from "../../model/plan/inputs.ts";
import { offerOf } from "../../model/plan/outcome.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { sum } from "../../statistics/moments.ts";
import { counterInputs, type CounterOffer, ownTeam } from "../negotiation.ts";
import {
  costingOver,
  entriesOf,
  type Staffing,
  staffingOver,
  type WeekCosting,
  type WorkingWeek,
} from "./costing.ts";
import {
  lackingIn,
  mapInSteps,
  mapPausably,
  priced,
  type PricedInterval,
  secondIn,
  typicalDays,
  type TypicalDays,
} from "./intervals.ts";
import { openWeek, type SharedInterval, spreadVolume, type WeeklyProfile } from "./volume.ts";

export interface QuoteChoices extends DayChoices {
  /** The prospect's own log or report, which shapes the volume. */
  readonly prospect?: Traffic | undefined;
}

export type QuotedProfile = WeeklyProfile<PricedInterval>;

export interface DayQuote extends TypicalDays<QuotedProfile>, WorkingWeek {
  /** Of the added servers. Missing if no staffing keeps the promises in some interval. */
  readonly costing: WeekCosting | undefined;
  /** What today's roster lacks for today's promise, which is not charged. */
  readonly lacking: Staffing;
  readonly ownTeam: WeekCosting | undefined;
  readonly counterOffers: readonly CounterOffer<WeekCosting>[];
  /** Only with a file of the prospect's: how much of it lies outside the open hours, and whether it gave their handling time. */
  readonly prospect: { readonly outside: number; readonly gaveHandling: boolean } | undefined;
}

/** The share of the progress that the quote takes, and then the team of their own. The counter-offers follow. */
const QUOTING = 0.1;

/** For inputs with a volume. It is a mean over their own hours and days, or over the log's where they state none. */
export function* dayQuoteSteps(
  stated: PlanInputsWithUnits,
  traffic: Traffic,
  choices: QuoteChoices,
): Pausable<DayQuote> {
  const days = typicalDays(stated, traffic, choices);
  const open = openWeek(traffic, stated.units);
  const { hoursPerDay = open.hoursPerDay, daysPerWeek = open.daysPerWeek } = stated.units;
  const handling = stated.newServiceTime ? undefined : choices.prospect && meanService(choices.prospect);
  const inputs = {
    ...days.inputs,
    units: { ...stated.units, hoursPerDay, daysPerWeek },
    newServiceTime: handling ? handling * secondIn(stated.units) : stated.newServiceTime,
  };
  const spread = spreadVolume(days.profiles, open.daysPerWeek, choices.prospect);
  const basis = { inputs, open, paidHours: choices.paidHours ?? USUAL_PAID_HOURS };
  const quoteFor = (terms: PlanInputsWithUnits): Pausable<QuotedProfile[]> =>
    mapInSteps(spread.profiles, function* (profile) {
      return { ...profile, intervals: yield* mapPausably(profile.intervals, (one) => quoted(one, terms)) };
    });

  const profiles = yield* asPart(quoteFor(inputs), 0, QUOTING);
  const costing = costingOver(basis, entriesOf(profiles));
  const apart = mapPausably(costing ? entriesOf(profiles) : [], ({ offer, ...entry }) => ({
    ...entry,
    offer: offer && ownTeam(entry.interval.inputs, offer),
  }));
  const teams = yield* asPart(apart, QUOTING, 2 * QUOTING);
  const counters = mapInSteps(costing ? counterInputs(inputs) : [], function* ({ term, value, ...changed }) {
    return { term, value, costing: costingOver(basis, entriesOf(yield* quoteFor(changed.inputs))) };
  });
  return {
    ...days,
    ...basis,
    profiles,
    costing,
    lacking: staffingOver(basis, entriesOf(profiles), ({ interval }) => lackingIn(interval)),
    ownTeam: costing && costingOver(basis, teams),
    counterOffers: yield* asPart(counters, 2 * QUOTING, 1),
    prospect: choices.prospect && { outside: spread.outside, gaveHandling: !!handling },
  };
}

/** In seconds. NaN if the log has no handling times. */
function meanService({ customers, intervals = [] }: Traffic): number {
  const known = customers?.services.filter((time) => time >= 0);
  if (known) return sum(known) / known.length;
  const timed = intervals.filter(({ meanService: time }) => time > 0);
  return sum(timed.map((one) => one.count * one.meanService)) / sum(timed.map(({ count }) => count));
}

export function weeklyVolume({ volume = 0, units }: PlanInputsWithUnits): number {
  return volume * Number(lengthOf("week", units));
}

/**
 * No interval is refused for its money, since the price answers to the whole week. Servers without a stated cost are
 * still counted, as if they were free.
 */
function quoted({ share, ...interval }: SharedInterval, terms: PlanInputsWithUnits): PricedInterval {
  const { lp, mu, servers } = interval.inputs;
  const volume = (weeklyVolume(terms) * share) / interval.length || undefined;
  const own = { lp, mu, servers, volume, price: undefined, serverCost: terms.serverCost ?? 0 };
  return priced(interval, { ...terms, ...NO_DEMAND, ...own });
}

/** An interval in which no staffing keeps the promises. One in which nobody new comes asks nothing of the quote. */
export function isUnquotable({ inputs, plan }: PricedInterval): boolean {
  return inputs.volume !== undefined && !offerOf(plan);
}

/** At the user's price. Undefined without one, or without a floor. */
export function weeklyProfit({ inputs: { price }, costing }: DayQuote): number | undefined {
  return price === undefined || costing?.floor === undefined
    ? undefined
    : price * costing.served - costing.outlay;
}
