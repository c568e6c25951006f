// A log's own customers, played again beside new ones who come at random.
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { NOBODY_NEW, queueOf } from "../../model/plan/performance.ts";
import type { ClassName, Discipline } from "../../model/queue/queue.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { MomentSums, sum } from "../../statistics/moments.ts";
import { student95 } from "../../statistics/quantiles.ts";
import type { Measurement } from "../batch-means.ts";
import { Customer, type CustomerStream, Line } from "../line.ts";
import { CUSTOMERS_PER_STEP } from "../run.ts";
import type { RunSettings } from "../settings.ts";
import { streamsOf, withPatience } from "../sources.ts";
import { Station } from "../station.ts";
import { type History, openTime, scaleOf } from "./history.ts";
import { type Schedule, type Shift, shiftsAlong } from "./schedule.ts";
import { type Slices, slicesOf } from "./slices.ts";
import { type ReplayInputs, replaySources } from "./sources.ts";
import { type Breakdown, Tally } from "./tally.ts";

/** A log made ready for any number of replays. */
export interface PreparedReplay extends ReplayInputs {
  readonly Sp: number;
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

type NewCustomers = Record<"customers" | "wait" | "gaveUp" | "lostRevenue", number>;

const RUNS = { fewest: 5, most: 1000 };

export function prepareReplay(
  history: History,
  inputs: PlanInputsWithUnits,
  patience?: number,
): PreparedReplay {
  if (!(openTime(history) > 0))
    throw new InputError("log", "The log spans no open time, so it cannot be replayed.");
  const { services } = history;
  const known = services.some(Number.isNaN) ? services.filter((time) => time >= 0) : services;
  const queue = withPatience(queueOf(inputs, NOBODY_NEW), patience);
  return {
    history,
    scale: scaleOf(history, inputs.units),
    known,
    queue,
    Sp: inputs.Sp,
    slices: slicesOf(history),
  };
}

/** Replays the log until about `customers` have been played, or once if nothing in it is left to chance. */
export function* replaySteps(
  prepared: PreparedReplay,
  schedule: Schedule,
  { customers, seed }: Pick<RunSettings, "customers" | "seed">,
): Pausable<Replay> {
  const { history, scale, queue, Sp } = prepared;
  const current = history.arrivals.length;
  const shifts = shiftsAlong(schedule, history);
  const expected = sum(shifts.map(({ rate, from, to }) => (rate > 0 ? rate * (to - from) : 0))) / scale;
  if (expected > LIMITS.customers) {
    throw new InputError(
      "log",
      `The plan would add ${grouped(Math.round(expected))} new customers to this log, and the limit is ${grouped(LIMITS.customers)}. Check that both count time in the same unit, or use a shorter log.`,
    );
  }
  const isCertain =
    expected === 0 &&
    prepared.known.length === current &&
    queue.primary.patience === Infinity &&
    !history.intervals;
  const wanted = Math.ceil(customers / (current + expected));
  const runs = isCertain ? 1 : Math.min(Math.max(wanted, RUNS.fewest), RUNS.most);

  const nextStream = streamsOf(seed);
  const tally = new Tally(prepared.slices, Sp, scale);
  const added = { customers: 0, wait: 0, gaveUp: 0, lostRevenue: 0 };
  const [waits, lates] = [new MomentSums(0), new MomentSums(0)];
  for (let run = 0, before = tally.sums(); run < runs; run++) {
    const station = new ScheduledStation(queue, shifts, replaySources(prepared, shifts, nextStream));
    for (let played = 0; playSome(station, shifts, tally, added);) {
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
  const newCustomers = {
    customers: added.customers / runs,
    wait: added.wait / added.customers / scale,
    gaveUp: added.gaveUp / added.customers,
    lostRevenue: (added.lostRevenue * scale) / runs / openTime(history),
  };
  return {
    ...breakdown,
    runs,
    wait: { value: breakdown.overall.wait, halfWidth: halfWidthOf(waits) },
    within: { value: breakdown.overall.within, halfWidth: halfWidthOf(lates) },
    samplingError: { wait: tally.samplingError("wait"), within: tally.samplingError("late") },
    newCustomers: added.customers > 0 ? newCustomers : undefined,
  };
}

/** The waits that the log itself records, or undefined if it has none. */
export function loggedWaits({ history, slices, Sp, scale }: PreparedReplay): Breakdown | undefined {
  const { waits, gaveUp } = history;
  if (!waits?.some((wait) => wait >= 0)) return undefined;
  const tally = new Tally(slices, Sp, scale);
  waits.forEach((wait, index) => wait >= 0 && tally.add(index, wait, !!gaveUp?.[index]));
  return tally.breakdown(1);
}

/** Adds to the totals, and returns whether anybody is left. A loop is faster outside a generator. */
function playSome(
  station: ScheduledStation,
  shifts: readonly Shift[],
  tally: Tally,
  added: NewCustomers,
): boolean {
  for (let count = 0; count < CUSTOMERS_PER_STEP; count++) {
    const customer = station.nextDeparture();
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

/**
 * A station whose β and servers change from shift to shift. The end of a shift is a mock customer on an extra
 * server, who leaves at that time, so that the station's own loop needs no clock to watch.
 */
export class ScheduledStation {
  private readonly station: Station;
  private readonly shiftEnd = new Customer(new Line("primary", { gap: () => Infinity, work: () => 0 }));
  private readonly shifts: readonly Shift[];
  private next = 0;

  constructor(discipline: Discipline, shifts: readonly Shift[], sources: Record<ClassName, CustomerStream>) {
    const most = shifts.reduce((servers, shift) => Math.max(servers, shift.servers), 0);
    this.station = new Station(discipline, most + 1, sources);
    this.shifts = shifts;
    this.beginShift();
  }

  /** The next to leave, whose record holds until the next call. Undefined once all have left. */
  nextDeparture(): Customer | undefined {
    for (;;) {
      const customer = this.station.nextDeparture();
      if (customer !== this.shiftEnd) return customer;
      if (this.next === this.shifts.length) return undefined;
      this.beginShift();
    }
  }

  private beginShift(): void {
    const { beta, servers, to } = this.shifts[this.next++] as Shift;
    this.station.set(beta, servers + 1);
    this.shiftEnd.finish = to;
    this.station.busy.add(this.shiftEnd);
  }
}
