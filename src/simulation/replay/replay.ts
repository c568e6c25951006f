// A log's own customers, played again beside new ones who come at random.
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { queueOf } from "../../model/plan/performance.ts";
import type { ClassName, Discipline } from "../../model/queue/queue.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { MomentSums, sum } from "../../statistics/moments.ts";
import { student95 } from "../../statistics/quantiles.ts";
import { type Measurement, perCustomer } from "../batch-means.ts";
import { Customer, type CustomerStream, Line } from "../line.ts";
import { CUSTOMERS_PER_STEP, TARGET_SLACK } from "../run.ts";
import type { RunSettings } from "../settings.ts";
import { streamsOf, withPatience } from "../sources.ts";
import { Station } from "../station.ts";
import { type History, openTime, scaleOf } from "./history.ts";
import { type Schedule, type Shift, shiftsAlong } from "./schedule.ts";
import { type Slices, slicesOf } from "./slices.ts";
import { type ReplayInputs, replaySources } from "./sources.ts";
import { type Breakdown, type Figures, Tally } from "./tally.ts";

/** A log made ready for any number of replays. */
export interface PreparedReplay extends ReplayInputs {
  readonly Sp: number;
  /** The wait that new customers are promised, or else the same. */
  readonly newSp: number;
  readonly slices: Slices;
}

/** Means over `runs` replays, in the plan's time unit. */
export interface Replay extends Breakdown {
  readonly runs: number;
  /** The current customers' figures on this log. Only what is drawn at random widens their intervals. */
  readonly wait: Measurement;
  readonly within: Measurement;
  readonly gaveUp: Measurement;
  /** How far another log like this one could differ, at 95%. */
  readonly samplingError: Readonly<Record<Figure, number | undefined>>;
  /** Undefined if none came. */
  readonly newCustomers: NewCustomers | undefined;
}

type Figure = "wait" | "within" | "gaveUp";

interface NewCustomers extends Figures {
  /** Undefined where too few replays saw any. */
  readonly halfWidths: Readonly<Record<Figure, number | undefined>>;
  /** These four are per open time unit. The interruptions are of either class. */
  readonly served: number;
  readonly revenue: number;
  readonly lostRevenue: number;
  readonly interruptions: number;
  /** On average over the open time. */
  readonly addedServers: number;
}

/** Of one replay: the new customers' totals on the log's scale, and everybody's interruptions. */
type Added = Record<
  "customers" | "wait" | "late" | "gaveUp" | "revenue" | "lostRevenue" | "interruptions",
  number
>;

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
  // Any rate above 0 brings in the new customers' own terms and the reserve. The shifts give the real rate.
  const queue = withPatience(queueOf(inputs, { rate: 1, beta: 0 }), patience);
  return {
    history,
    scale: scaleOf(history, inputs.units),
    known,
    queue,
    Sp: inputs.Sp,
    newSp: inputs.newSp ?? inputs.Sp,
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
  const newTarget = prepared.newSp * scale * TARGET_SLACK;
  const addedByRun: Added[] = [];
  const [waits, lates, losses] = [new MomentSums(0), new MomentSums(0), new MomentSums(0)];
  for (let run = 0, before = tally.sums(); run < runs; run++) {
    const station = new ScheduledStation(queue, shifts, replaySources(prepared, shifts, nextStream));
    const added = { customers: 0, wait: 0, late: 0, gaveUp: 0, revenue: 0, lostRevenue: 0, interruptions: 0 };
    addedByRun.push(added);
    for (let played = 0; playSome(station, shifts, tally, added, newTarget);) {
      played += CUSTOMERS_PER_STEP;
      yield (run + Math.min(1, played / (current + expected))) / runs;
    }
    const after = tally.sums();
    waits.add((after.wait - before.wait) / current);
    lates.add((after.late - before.late) / current);
    losses.add((after.gaveUp - before.gaveUp) / current);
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
    gaveUp: { value: breakdown.overall.gaveUp, halfWidth: halfWidthOf(losses) },
    samplingError: {
      wait: tally.samplingError("wait"),
      within: tally.samplingError("late"),
      gaveUp: tally.samplingError("gaveUp"),
    },
    newCustomers: newCustomersOf(addedByRun, shifts, prepared),
  };
}

function newCustomersOf(
  runs: readonly Added[],
  shifts: readonly Shift[],
  { history, scale, queue }: PreparedReplay,
): NewCustomers | undefined {
  const column = (name: keyof Added): number[] => runs.map((run) => run[name]);
  const perRun = (name: keyof Added): number => sum(column(name)) / runs.length;
  if (perRun("customers") === 0) return undefined;
  const mean = (name: keyof Added): Measurement => perCustomer(column(name), column("customers"));
  const [wait, late, gaveUp] = [mean("wait"), mean("late"), mean("gaveUp")];
  const open = openTime(history) / scale;
  const selling = shifts.filter(({ rate }) => rate > 0);
  return {
    customers: perRun("customers"),
    wait: wait.value / scale,
    within: 1 - late.value,
    gaveUp: gaveUp.value,
    halfWidths: {
      wait: wait.halfWidth && wait.halfWidth / scale,
      within: late.halfWidth,
      gaveUp: queue.secondary.patience < Infinity ? gaveUp.halfWidth : 0,
    },
    served: (perRun("customers") - perRun("gaveUp")) / open,
    revenue: perRun("revenue") / open,
    lostRevenue: perRun("lostRevenue") / open,
    interruptions: perRun("interruptions") / open,
    addedServers:
      sum(selling.map(({ addedServers = 0, from, to }) => addedServers * (to - from))) / scale / open,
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
  added: Added,
  newTarget: number,
): boolean {
  for (let count = 0; count < CUSTOMERS_PER_STEP; count++) {
    const customer = station.nextDeparture();
    if (!customer) return false;
    added.interruptions += customer.preemptions;
    if (customer.line.name === "primary") tally.add(customer.index, customer.wait, customer.gaveUp);
    else {
      added.customers++;
      added.wait += customer.wait;
      added.late += +(customer.gaveUp || customer.wait > newTarget);
      added.gaveUp += +customer.gaveUp;
      added[customer.gaveUp ? "lostRevenue" : "revenue"] += priceAt(shifts, customer.arrival);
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
