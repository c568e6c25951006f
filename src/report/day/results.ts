// A priced day as plain data, for programs.
import type { WeekCosting } from "../../assessment/day/costing.ts";
import { type Day, isQuoted, type PricedProfile } from "../../assessment/day/day.ts";
import type { PricedInterval } from "../../assessment/day/intervals.ts";
import { weeklyProfit, weeklyVolume } from "../../assessment/day/quote.ts";
import { finiteOrSymbol } from "../../format/value.ts";
import { WEEKS } from "../../input/plan/units.ts";
import { WEEKDAYS } from "../../input/time/opening-hours.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { checkResults } from "../simulation/check/results.ts";
import { DAY_RESULTS, dayTotal, resultOf } from "./columns.ts";
import { type CostedQuote, describeQuote, describeSpread, QUOTE_COLUMNS, quoteWarnings } from "./quote.ts";
import {
  clockTime,
  describeAccuracy,
  describeDefaults,
  describeReplay,
  describeTaken,
  flatLoss,
  nameOfDays,
  warningsOf,
} from "./words.ts";

/**
 * Every key is always there, and a quote has some more. An interval's rates are per the plan's unit, and a profile's
 * figures are per day.
 */
export function dayResults(day: Day | CostedQuote, reading: readonly string[]): object {
  const { inputs, check, costing } = day;
  const quote = isQuoted(day) ? day : undefined;
  return {
    per: inputs.units.per,
    serviceTime: 1 / inputs.mu,
    scv: inputs.scv,
    patience: inputs.patience ?? "never",
    ...costingResults(costing),
    ...(isQuoted(day) ? quoteResults(day) : { profiles: day.profiles.map(profileResults) }),
    check: typeof check === "string" ? null : checkResults(check),
    conclusion: describeReplay(day),
    warnings: quote ? [...quoteWarnings(quote), ...describeAccuracy(quote)] : warningsOf(day),
    notes: [...reading, describeTaken(day), quote && describeSpread(quote), ...describeDefaults(day)].filter(
      Boolean,
    ),
  };
}

function costingResults(costing: WeekCosting | undefined): object {
  return {
    floorPrice: costing?.floor ?? null,
    addedHoursPerDay: costing?.hoursPerDay ?? null,
    paidHoursPerDay: costing?.paidHoursPerDay ?? null,
    fte: costing?.fte ?? null,
  };
}

function quoteResults(quote: CostedQuote): object {
  const { inputs, open, costing, lacking, ownTeam, counterOffers } = quote;
  const profit = weeklyProfit(quote);
  return {
    decision: describeQuote(quote).join(" "),
    ...open,
    volumePerWeek: weeklyVolume(inputs),
    servedPerWeek: costing.served,
    profitPerDay: profit === undefined ? null : profit / open.daysPerWeek,
    yearlyProfit: profit === undefined ? null : profit * WEEKS.year,
    lackingHoursPerDay: lacking.hoursPerDay,
    ownTeam: costingResults(ownTeam),
    counterOffers: counterOffers.map(({ term, value, ...offer }) => ({
      term,
      value,
      ...costingResults(offer.costing),
    })),
    profiles: quote.profiles.map(({ weekdays, days, intervals }) => ({
      ...daysResults(weekdays),
      daysPerWeek: days,
      intervals: intervals.map((interval) => ({
        ...intervalInputs(interval),
        ...Object.fromEntries(
          Object.entries(QUOTE_COLUMNS).map(([name, { of }]) => {
            const value = of(interval);
            return [name, value === undefined ? null : finiteOrSymbol(value)];
          }),
        ),
      })),
    })),
  };
}

function daysResults(weekdays: readonly number[] | undefined): object {
  return { name: nameOfDays(weekdays), weekdays: weekdays?.map((weekday) => WEEKDAYS[weekday]) ?? null };
}

function profileResults(profile: PricedProfile): object {
  const { weekdays, intervals, flat } = profile;
  return {
    ...daysResults(weekdays),
    profit: dayTotal("profit", profile),
    newCustomers: dayTotal("rate", profile),
    flat: flat ? { ...flat, givesUp: flatLoss(profile) } : null,
    intervals: intervals.map(intervalResults),
  };
}

function intervalInputs({ from, to, inputs: { lp, mu, servers } }: PricedInterval): object {
  return {
    from: clockTime(from),
    to: clockTime(to),
    hours: (to - from) / SECONDS.h,
    lp,
    serviceTime: 1 / mu,
    servers,
  };
}

function intervalResults(interval: PricedInterval): object {
  return {
    ...intervalInputs(interval),
    a: interval.inputs.a,
    status: interval.plan.status,
    ...Object.fromEntries(DAY_RESULTS.map((name) => [name, resultOf(name, interval)])),
  };
}
