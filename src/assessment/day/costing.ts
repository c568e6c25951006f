// What a week of the intervals' plans takes and costs.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { floorPrice, type Offer } from "../../model/plan/offer.ts";
import { offerOf } from "../../model/plan/outcome.ts";
import { sum } from "../../statistics/moments.ts";
import type { PricedInterval } from "./intervals.ts";
import type { OpenWeek, WeeklyProfile } from "./volume.ts";

export interface WorkingWeek {
  readonly inputs: PlanInputsWithUnits;
  /** The log's hours and days. */
  readonly open: OpenWeek;
  /** Of one full-time equivalent, in a week. */
  readonly paidHours: number;
}

/** Servers on duty, as hours and as people. */
export interface Staffing {
  /** On an open day, on average. */
  readonly hoursPerDay: number;
  /** With the shrinkage. */
  readonly paidHoursPerDay: number;
  readonly fte: number;
}

export interface WeekCosting extends Staffing {
  /** Over a week: the new customers who are served, and all that they cost. */
  readonly served: number;
  readonly outlay: number;
  /** Missing where the added servers have no stated cost. */
  readonly floor: number | undefined;
}

type Costed = Pick<Offer, "addedServers" | "served" | "outlay">;

export interface CostedInterval<Of extends Costed = Costed> {
  readonly interval: PricedInterval;
  /** How many times a week it comes round. */
  readonly days: number;
  readonly offer: Of | undefined;
}

export function entriesOf(profiles: readonly WeeklyProfile<PricedInterval>[]): CostedInterval<Offer>[] {
  return profiles.flatMap(({ days, intervals }) =>
    intervals.map((interval) => ({ interval, days, offer: offerOf(interval.plan) })),
  );
}

export function staffingOver(
  basis: WorkingWeek,
  entries: readonly CostedInterval[],
  servers: (entry: CostedInterval) => number,
): Staffing {
  const seconds = entries.map((one) => one.days * (one.interval.to - one.interval.from) * servers(one));
  const hoursPerDay = sum(seconds) / SECONDS.h / basis.open.daysPerWeek;
  const paidHoursPerDay = hoursPerDay / (1 - basis.inputs.shrinkage);
  return { hoursPerDay, paidHoursPerDay, fte: (paidHoursPerDay * basis.open.daysPerWeek) / basis.paidHours };
}

export function costingOver(basis: WorkingWeek, entries: readonly CostedInterval[]): WeekCosting | undefined {
  if (entries.some(({ interval, offer }) => interval.inputs.volume !== undefined && !offer)) return undefined;
  const total = (name: keyof Costed): number =>
    sum(entries.map(({ interval, days, offer }) => days * interval.length * (offer?.[name] ?? 0)));
  const staffing = staffingOver(basis, entries, ({ offer }) => offer?.addedServers ?? 0);
  const week = { served: total("served"), outlay: total("outlay") };
  const isKnown = basis.inputs.serverCost !== undefined || staffing.hoursPerDay === 0;
  return { ...staffing, ...week, floor: isKnown && week.served > 0 ? floorPrice(week) : undefined };
}
