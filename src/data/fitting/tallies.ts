import { DAY } from "../../input/time/time-units.ts";

/** The arrivals in a piece of the open time. */
export interface Tally {
  readonly from: number;
  /** How long the queue was open in it. */
  readonly exposure: number;
  readonly count: number;
  /** Which slot of the day it lies in. */
  readonly slot: number;
}

export interface Group {
  count: number;
  exposure: number;
}

export interface Day extends Group {
  readonly from: number;
  /** The arrivals that its open hours bring on the usual day. */
  expected: number;
}

/** A day with fewer arrivals says too little of its own rate. */
const BUSY_DAY = 30;

export const dayOf = ({ from }: Tally): number => Math.floor(from / DAY);
export const rateOf = (group: Group | undefined): number => (group ? group.count / group.exposure : 0);

export function groupBy<Item extends Group>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
): Map<number, Group> {
  const groups = new Map<number, Group>();
  for (const item of items) {
    const key = keyOf(item);
    const { count = 0, exposure = 0 } = groups.get(key) ?? {};
    groups.set(key, { count: count + item.count, exposure: exposure + item.exposure });
  }
  return groups;
}

/** The rate to expect in each tally, from those of its slot and its day. */
export function expectedRates(tallies: readonly Tally[]): number[] {
  const slots = groupBy(tallies, ({ slot }) => slot);
  const days = usualDays(tallies);
  return tallies.map((tally) => {
    const { count, expected } = days.get(dayOf(tally)) as Day;
    return rateOf(slots.get(tally.slot)) * (expected >= BUSY_DAY ? count / expected : 1);
  });
}

export function usualDays(tallies: readonly Tally[]): Map<number, Day> {
  const slots = groupBy(tallies, ({ slot }) => slot);
  const days = new Map<number, Day>();
  for (const [day, group] of groupBy(tallies, dayOf))
    days.set(day, { ...group, from: day * DAY, expected: 0 });
  for (const tally of tallies)
    (days.get(dayOf(tally)) as Day).expected += tally.exposure * rateOf(slots.get(tally.slot));
  return days;
}
