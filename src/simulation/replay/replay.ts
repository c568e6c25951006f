// A log's own customers, played again beside new ones who come at random.
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { MomentSums, sum } from "../../statistics/moments.ts";
import { student95 } from "../../statistics/quantiles.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import type { Measurement } from "../batch-means.ts";
import type { Settings } from "../settings.ts";
import { streamsOf } from "../sources.ts";
import { type History, openTime, scaleOf } from "./history.ts";
import { ScheduledStation } from "./play.ts";
import { type Schedule, type Shift, stretchesOf } from "./schedule.ts";
import { type Slices, slicesOf } from "./slices.ts";
import { type ReplayInputs, replaySources } from "./sources.ts";
import { type Breakdown, Tally } from "./tally.ts";

/** Of a contract, all that a replay needs. The servers are the schedule's. */
export type Terms = Pick<PlanInputsWithUnits, "Sp" | "policy" | "mu" | "scv" | "units">;

/** A log made ready for any number of replays. */
export interface PreparedReplay extends ReplayInputs {
  readonly queue: Terms;
  readonly slices: Slices;
}

/** Means over `runs` replays, in the plan's time unit. */
export interface Replay extends Breakdown {
  readonly runs: number;
  /** The current customers' figures on this log. Only what is drawn at random widens their intervals. */
  readonly wait: Measurement;
  readonly within: Measurement;
  /** How far another log like this one could differ, at 95%. */
  readonly samplingError: { readonly wait: number | undefined; readonly within: number | undefined };
  /** Undefined if none came. `lostRevenue` is per open time unit. */
  readonly newCustomers: NewCustomers | undefined;
}

export interface NewCustomers {
  readonly customers: number;
  readonly wait: number;
  readonly gaveUp: number;
  readonly lostRevenue: number;
}

const RUNS = { fewest: 5, most: 1000 };
const CUSTOMERS_PER_STEP = 2048;

export function prepareReplay(history: History, terms: Terms, patience?: number): PreparedReplay {
  if (!(openTime(history) > 0))
    throw new InputError("log", "The log spans no open time, so it cannot be replayed.");
  const { services } = history;
  const known = services.some(Number.isNaN) ? services.filter((time) => time >= 0) : services;
  return {
    history,
    scale: scaleOf(history, terms.units),
    known,
    queue: terms,
    patience,
    slices: slicesOf(history),
  };
}

/** Replays the log until about `customers` have been played, or once if nothing in it is left to chance. */
export function* replaySteps(
  prepared: PreparedReplay,
  schedule: Schedule,
  { customers, seed }: Pick<Settings, "customers" | "seed">,
): Pausable<Replay> {
  const { history, scale, queue } = prepared;
  const current = history.arrivals.length;
  const shifts = stretchesOf(schedule, history);
  const expected = expectedSales(shifts) / scale;
  if (expected > LIMITS.customers) {
    throw new InputError(
      "log",
      `The plan would add ${grouped(Math.round(expected))} new customers to this log, and the limit is ${grouped(LIMITS.customers)}. Check that both count time in the same unit, or use a shorter log.`,
    );
  }
  const isCertain =
    expected === 0 && prepared.known.length === current && !prepared.patience && !history.intervals;
  const wanted = Math.ceil(customers / (current + expected));
  const runs = isCertain ? 1 : Math.min(Math.max(wanted, RUNS.fewest), RUNS.most);

  const nextStream = streamsOf(seed);
  const tally = new Tally(prepared.slices, queue.Sp, scale);
  const added = { customers: 0, wait: 0, gaveUp: 0, lostRevenue: 0 };
  const [waits, lates] = [new MomentSums(0), new MomentSums(0)];
  for (let run = 0, before = tally.sums(); run < runs; run++) {
    const play = new ScheduledStation(queue.policy, shifts, replaySources(prepared, shifts, nextStream));
    for (let played = 0; playSome(play, shifts, tally, added);) {
      played += CUSTOMERS_PER_STEP;
      yield (run + Math.min(1, played / (current + expected))) / runs;
    }
    const after = tally.sums();
    waits.add((after.wait - before.wait) / current);
    lates.add((after.late - before.late) / current);
    before = after;
    yield (run + 1) / runs;
  }

  const breakdown = tally.breakdown(runs);
  const halfWidthOf = (means: MomentSums): number =>
    isCertain ? 0 : student95(runs - 1) * Math.sqrt(means.moments().variance / runs);
  return {
    ...breakdown,
    runs,
    wait: { value: breakdown.overall.wait, halfWidth: halfWidthOf(waits) },
    within: { value: breakdown.overall.within, halfWidth: halfWidthOf(lates) },
    samplingError: { wait: tally.samplingError("wait"), within: tally.samplingError("late") },
    newCustomers:
      added.customers === 0
        ? undefined
        : {
            customers: added.customers / runs,
            wait: added.wait / added.customers / scale,
            gaveUp: added.gaveUp / added.customers,
            lostRevenue: (added.lostRevenue * scale) / runs / openTime(history),
          },
  };
}

/** The waits that the log itself records, or undefined if it has none. */
export function loggedWaits({ history, slices, queue, scale }: PreparedReplay): Breakdown | undefined {
  const { waits, gaveUp } = history;
  if (!waits?.some((wait) => wait >= 0)) return undefined;
  const tally = new Tally(slices, queue.Sp, scale);
  waits.forEach((wait, index) => wait >= 0 && tally.add(index, wait, !!gaveUp?.[index]));
  return tally.breakdown(1);
}

function expectedSales(shifts: readonly Shift[]): number {
  return sum(shifts.map(({ rate, from, to }) => (rate > 0 ? rate * (to - from) : 0)));
}

/** Adds to the totals, and returns whether anybody is left. Apart, since a loop is faster outside a generator. */
function playSome(
  play: ScheduledStation,
  shifts: readonly Shift[],
  tally: Tally,
  added: Record<keyof NewCustomers, number>,
): boolean {
  for (let count = 0; count < CUSTOMERS_PER_STEP; count++) {
    const customer = play.nextDeparture();
    if (!customer) return false;
    if (customer.line.name === "primary") tally.add(customer.index, customer.wait, customer.gaveUp);
    else {
      added.customers++;
      added.wait += customer.wait;
      if (!customer.gaveUp) continue;
      added.gaveUp++;
      added.lostRevenue += priceAt(shifts, customer.arrival);
    }
  }
  return true;
}

function priceAt(shifts: readonly Shift[], time: number): number {
  let [first, last] = [0, shifts.length - 1];
  while (first < last) {
    const middle = (first + last) >> 1;
    if ((shifts[middle] as Shift).to > time) last = middle;
    else first = middle + 1;
  }
  return (shifts[first] as Shift).price;
}
