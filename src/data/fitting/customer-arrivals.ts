import { InputError } from "../../input/input-error.ts";
import type { OpeningHours, Period } from "../../input/time/opening-hours.ts";
import { DAY, modulo, SECONDS } from "../../input/time/time-units.ts";
import { type Pausable, PAUSE } from "../../pausable/pausable.ts";
import { MomentSums, scvOf } from "../../statistics/moments.ts";
import { emptiestStretch } from "../reading/times.ts";
import { type ArrivalRate, estimateArrivalRate, firstFrom, gapBefore, spellLength } from "./arrival-rate.ts";
import { findOpenSpells, LONGEST_SPAN } from "./closed-periods.ts";
import { expectedRates, findPatterns, type Patterns, type ArrivalTally } from "./patterns.ts";
import { isAlways, type OpenSchedule, statedPeriods, totalLength } from "./schedule.ts";

/** What the times of single customers show. */
export interface CustomerArrivals {
  readonly schedule: OpenSchedule;
  readonly arrival: ArrivalRate;
  /** The step of the log's clock, without the noise of a date's digits. */
  readonly tick: number;
  readonly patterns: Patterns;
  /** The SCV of the gaps once each is scaled by its hour's and day's rate: the burstiness that no peak explains. */
  readonly residualScv: number;
  /** Time was left out as closed, though customers come at every hour and nothing closes regularly. */
  readonly mayNeverClose: boolean;
}

/** Shorter than this, a span or a mean service gives a rate that the model cannot compute with. */
export const SHORTEST = 1e-20;
/** Where the day is not known, the slots divide the time since each opening. */
const SLOTS = 12;

export function* estimateCustomers(
  times: Float64Array,
  inSeconds: boolean,
  hours: OpeningHours | undefined,
): Pausable<CustomerArrivals> {
  const { schedule, arrival } = hours ? withinHours(times, hours) : yield* withinSpells(times, inSeconds);
  yield PAUSE;
  const { open, regular } = schedule;
  const tick = inSeconds && arrival.tick > 30 ? Math.round(arrival.tick) : arrival.tick;
  const longest = open.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  const isDaily =
    inSeconds && (longest >= 3 * SECONDS.h || regular.length > 0) && totalLength(open) < LONGEST_SPAN;
  // A slot holds a whole number of ticks, or some slots would hold more than others.
  const wanted = isDaily ? SECONDS.h : (longest / SLOTS) * (1 + 1e-9);
  const width = tick > wanted / 50 && (!isDaily || tick > wanted) ? tick * Math.ceil(wanted / tick) : wanted;
  const tallies = tallyArrivals(times, countedPeriods(open, arrival, tick, !!hours), width, tick, isDaily);
  const residualScv = scvAboutRates(times, open, tallies) || 0;
  yield PAUSE;
  const patterns = findPatterns(tallies, width, isDaily, Math.max(1, residualScv / arrival.randomScv));
  const mayNeverClose =
    !hours &&
    inSeconds &&
    open.length > 1 &&
    regular.length === 0 &&
    emptiestStretch(times).length < SECONDS.h;
  return { schedule, arrival, tick, patterns, residualScv, mayNeverClose };
}

type Opened = Pick<CustomerArrivals, "schedule" | "arrival">;

function* withinSpells(times: Float64Array, inSeconds: boolean): Pausable<Opened> {
  const found = yield* findOpenSpells(times, inSeconds);
  yield PAUSE;
  const { spells, regular } = found.spells.some(
    (spell) => spell.last - spell.first > 1 && spellLength(times, spell) > SHORTEST,
  )
    ? found
    : { spells: [{ first: 0, last: times.length - 1 }], regular: [] };
  const open = spells.map(({ first, last }) => ({ from: times[first] as number, to: times[last] as number }));
  return { schedule: { open, regular, outside: 0 }, arrival: estimateArrivalRate(times, spells) };
}

/** With the closed hours cut out of the clock, the log is one unbroken spell. */
function withinHours(times: Float64Array, hours: OpeningHours): Opened {
  // A stamp that was rounded may lie on closing time itself, or a hair before opening.
  const within = ({ from, to }: Period): Float64Array =>
    times.subarray(firstFrom(times, from - 0.5), firstFrom(times, to + 0.5));
  const span = { from: times[0] as number, to: times.at(-1) as number };
  const open = statedPeriods(hours, span, (period) => within(period).length);
  let kept = times;
  if (!isAlways(hours)) {
    const clock = new Float64Array(times.length);
    let [count, elapsed] = [0, 0];
    for (const { from, to } of open) {
      for (const time of within({ from, to }))
        clock[count++] = elapsed + Math.min(to, Math.max(from, time)) - from;
      elapsed += to - from;
    }
    kept = clock.subarray(0, count);
  }
  const whole = { first: 0, last: kept.length - 1 };
  if (kept.length < 3 || spellLength(kept, whole) < SHORTEST) {
    throw new InputError(
      "hours",
      "Fewer than 3 arrivals lie within the opening hours. Check them against the log's clock.",
    );
  }
  return {
    schedule: { open, regular: [], outside: times.length - kept.length },
    arrival: estimateArrivalRate(kept, [whole]),
  };
}

/** An arrival that marks the end of an open period says nothing of the rate within it, unless it is one of many in its tick. */
export function countedPeriods(
  open: readonly Period[],
  { isCoarse }: ArrivalRate,
  tick: number,
  areStated: boolean,
): Period[] {
  return open.map(({ from, to }, at) => {
    const [startsAtOne, endsAtOne] = [!areStated || at === 0, !areStated || at === open.length - 1];
    return isCoarse
      ? { from, to: endsAtOne ? to + tick : to }
      : { from: startsAtOne ? from + (tick || 1e-9 * (to - from)) : from, to };
  });
}

/** Cuts the periods at each slot of the day, or else at each `width` after their start. */
export function tallyArrivals(
  times: Float64Array,
  periods: readonly Period[],
  width: number,
  tick: number,
  isDaily: boolean,
): ArrivalTally[] {
  const tallies: ArrivalTally[] = [];
  for (const period of periods) {
    const origin = isDaily ? period.from - modulo(period.from, width) : period.from;
    for (let step = 0; origin + step * width < period.to && (isDaily || step <= SLOTS); step++) {
      const start = origin + step * width;
      const [from, to] = [Math.max(period.from, start), Math.min(period.to, start + width)];
      const count = firstFrom(times, to - tick / 2) - firstFrom(times, from - tick / 2);
      const slot = isDaily ? Math.floor(modulo(start, DAY) / width) : step;
      if (to > from) tallies.push({ from, exposure: to - from, count, slot });
    }
  }
  return tallies;
}

function scvAboutRates(
  times: Float64Array,
  open: readonly Period[],
  tallies: readonly ArrivalTally[],
): number {
  const rates = expectedRates(tallies);
  const scaled = new MomentSums(1);
  let at = 0;
  for (const { from, to } of open) {
    for (
      let index = firstFrom(times, from) + 1;
      index < times.length && (times[index] as number) <= to;
      index++
    ) {
      const gap = gapBefore(times, index);
      while (
        at + 1 < tallies.length &&
        (tallies[at + 1] as ArrivalTally).from <= (times[index] as number) - gap / 2
      )
        at++;
      scaled.add(gap * (rates[at] ?? 0));
    }
  }
  return scvOf(scaled.moments());
}
