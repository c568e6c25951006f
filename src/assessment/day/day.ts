// A plan for each interval of a log's typical days, and the replay's verdict on them all. Plain data, for a worker to send.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { moneyDigits, roundUp } from "../../format/rounding.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { type DayChoices, USUAL_PAID_HOURS } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { pausably } from "../../model/checkpoint.ts";
import { type FlatPrice, flatPriceSteps } from "../../model/plan/flat-price.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { asPart, complete, type Pausable } from "../../pausable/pausable.ts";
import { type Operation, settingOf } from "../../simulation/check/operation.ts";
import { type CheckOptions, USUAL_CUSTOMERS } from "../../simulation/check/options.ts";
import { type ReplayedCheck, replayedCheckSteps } from "../../simulation/check/replayed.ts";
import { judgeReplay, type Trial } from "../../simulation/check/verdict.ts";
import { historyOf } from "../../simulation/replay/history.ts";
import { prepareReplay, replaySteps } from "../../simulation/replay/replay.ts";
import { settingsOf } from "../../simulation/replay/schedule.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { sum } from "../../statistics/moments.ts";
import { adviceFor } from "../advice.ts";
import { costingOver, entriesOf, type WeekCosting } from "./costing.ts";
import {
  mapInSteps,
  mapPausably,
  priced,
  type PricedInterval,
  type Profile,
  type TypicalDays,
  typicalDays,
} from "./intervals.ts";
import { type DayQuote, dayQuoteSteps, type QuoteChoices } from "./quote.ts";
import { openWeek, overWeek } from "./volume.ts";

export interface PricedProfile extends Profile {
  /** Missing if nothing sells, or the price is fixed already. */
  readonly flat: FlatPrice | undefined;
}

export interface PricedDay extends TypicalDays<PricedProfile> {
  /** Missing where it is not known how many days a week are open. */
  readonly costing: WeekCosting | undefined;
}

export interface Day extends PricedDay, DayReplay {}

export interface QuotedDay extends DayQuote, DayReplay {}

export const isQuoted = (day: TypicalDays): day is DayQuote => "counterOffers" in day;

/** The share of the progress that pricing takes. */
const PRICING = 0.4;

/** A price for each interval, or for inputs with a volume one quote for them all. */
export function* daySteps(
  inputs: PlanInputsWithUnits,
  traffic: Traffic,
  choices: QuoteChoices = {},
  options: CheckOptions = { seed: SETTINGS.seed.read(undefined) },
): Pausable<Day | QuotedDay> {
  const steps = isQuote(inputs) ? dayQuoteSteps : pricedDaySteps;
  const day = yield* asPart<PricedDay | DayQuote>(steps(inputs, traffic, choices), 0, PRICING);
  if (isQuoted(day) && !day.costing) return { ...day, check: "There is no quote." };
  return { ...day, ...(yield* asPart(dayReplaySteps(day, traffic, options), PRICING, 1)) };
}

export function* pricedDaySteps(
  inputs: PlanInputsWithUnits,
  traffic: Traffic,
  choices: DayChoices,
): Pausable<PricedDay> {
  const days = typicalDays(inputs, traffic, choices);
  const profiles = yield* mapInSteps(days.profiles, function* ({ weekdays, intervals: unpriced }) {
    const intervals = yield* asPart(mapPausably(unpriced, priced), 0, OWN_PRICES);
    const flat = asPart(advisedFlatSteps(intervals), OWN_PRICES, 1);
    return { weekdays, intervals, flat: inputs.price === undefined ? yield* flat : undefined };
  });
  const open = orInputError(() => openWeek(traffic, inputs.units));
  if (open instanceof InputError) return { ...days, profiles, costing: undefined };
  const week = { inputs, open, paidHours: choices.paidHours ?? USUAL_PAID_HOURS };
  return { ...days, profiles, costing: costingOver(week, entriesOf(overWeek(profiles, open.daysPerWeek))) };
}

/** The share of a profile's progress that comes before the search for a flat price. */
const OWN_PRICES = 0.05;

/** The share of the profit that rounding may cost. */
const LEEWAY = 0.002;

/** The search knows a price to no more digits than this. */
const DIGITS_FOUND = 7;

/** The best flat price, rounded up, which draws fewer customers. If every interval has one price, it is that. */
function* advisedFlatSteps(periods: readonly PricedInterval[]): Pausable<FlatPrice | undefined> {
  const best = yield* pausably(() => complete(flatPriceSteps(periods)));
  if (!best) return undefined;
  const advised = advisedPrices(periods);
  if (new Set(advised).size === 1) return { ...best, price: advised[0] as number };
  const found = Number(best.price.toPrecision(DIGITS_FOUND));
  for (let digits = moneyDigits(found); digits <= DIGITS_FOUND; digits++) {
    const price = roundUp(found, digits);
    const profits = yield* mapPausably(
      periods,
      (one) => one.length * profitOf(plan({ ...one.inputs, price })),
    );
    if (sum(profits) >= (1 - LEEWAY) * best.profit) return { ...best, price };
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
  day: TypicalDays,
  traffic: Traffic,
  options: CheckOptions,
): Pausable<DayReplay> {
  const { inputs } = day;
  try {
    const history = historyOf(traffic);
    const checking = replayedCheckSteps(inputs, history, options, (change) => operationOf(day, change));
    const check = yield* asPart(checking, 0, CHECKING);
    // Another rule would be another quote.
    if (
      isQuoted(day) ||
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

function operationOf(day: TypicalDays, change: Partial<PlanInputsWithUnits>): Operation {
  const isAsPriced = Object.keys(change).length === 0;
  // A quote has one price for the whole day, which a change does not move.
  const quotedPrice = isQuoted(day) ? (day.inputs.price ?? day.costing?.floor ?? 0) : undefined;
  let [profit, openTime] = [0, 0];
  const schedule = day.profiles.flatMap(({ weekdays, intervals }) =>
    intervals.map(({ from, to, length, ...own }) => {
      const inputs = { ...own.inputs, ...change };
      const best = isAsPriced ? own.plan : plan(inputs);
      const setting = settingOf(inputs, best);
      const price = quotedPrice ?? setting.price;
      const inWeek = length * (weekdays?.length ?? 1);
      if (best.status === "sale") profit += inWeek * (best.profit + (price - best.price) * best.served);
      openTime += inWeek;
      return { from, to, weekdays, ...setting, price };
    }),
  );
  return { schedule, profit: profit / openTime };
}
