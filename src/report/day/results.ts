// A priced day as plain data, for programs.
import type { PricedInterval, PricedProfile, Day } from "../../assessment/day/day.ts";
import { WEEKDAYS } from "../../input/time/opening-hours.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { checkResults } from "../simulation/check/results.ts";
import { DAY_RESULTS, dayTotal, resultOf } from "./columns.ts";
import { clockTime, describeDefaults, describeReplay, flatLoss, nameOfDays, warningsOf } from "./words.ts";

/** Every key is always there. An interval's rates are per the plan's unit, and a profile's figures are per day. */
export function dayResults(day: Day, reading: readonly string[]): object {
  const { inputs, check } = day;
  return {
    per: inputs.units.per,
    serviceTime: 1 / inputs.mu,
    scv: inputs.scv,
    profiles: day.profiles.map(profileResults),
    check: typeof check === "string" ? null : checkResults(check),
    conclusion: describeReplay(day),
    warnings: warningsOf(day),
    notes: [...reading, ...describeDefaults(day)],
  };
}

function profileResults(profile: PricedProfile): object {
  const { weekdays, intervals, flat } = profile;
  return {
    name: nameOfDays(weekdays),
    weekdays: weekdays?.map((weekday) => WEEKDAYS[weekday]) ?? null,
    profit: dayTotal("profit", profile),
    newCustomers: dayTotal("rate", profile),
    flat: flat ? { ...flat, givesUp: flatLoss(profile) } : null,
    intervals: intervals.map(intervalResults),
  };
}

function intervalResults(interval: PricedInterval): object {
  const { from, to, inputs, plan } = interval;
  const { lp, mu, servers, a } = inputs;
  return {
    from: clockTime(from),
    to: clockTime(to),
    hours: (to - from) / SECONDS.h,
    lp,
    serviceTime: 1 / mu,
    servers,
    a,
    status: plan.status,
    ...Object.fromEntries(DAY_RESULTS.map((name) => [name, resultOf(name, interval)])),
  };
}
