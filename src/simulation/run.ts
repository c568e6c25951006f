// One run of random customers: how long it must be, and its totals in batches.
import type { ClassName, SharedQueue } from "../model/queue/queue.ts";
import type { Pausable } from "../pausable/pausable.ts";
import { sum } from "../statistics/moments.ts";
import { binOf, BINS } from "./histogram.ts";
import type { Customer } from "./line.ts";
import type { RunSettings } from "./settings.ts";
import { randomSources } from "./sources.ts";
import { Station } from "./station.ts";

/** Few enough to be long, and enough that Student's t widens an interval by only 7%. */
const BATCHES = 20;
export const CUSTOMERS_PER_STEP = 2048;

/** With constant service a wait can equal the target exactly, and the clock's rounding must not decide that. */
export const TARGET_SLACK = 1 + 1e-7;

/** What one class's customers met with during one part of a run. */
export class Batch {
  customers = 0;
  wait = 0;
  /** Those who waited longer, or gave up. */
  pastTarget = 0;
  gaveUp = 0;
  preemptions = 0;
  readonly bins = new Uint32Array(BINS);
  private readonly target: number;

  constructor(target: number) {
    this.target = target * TARGET_SLACK;
  }

  add({ wait, preemptions, gaveUp }: Customer): void {
    this.customers++;
    this.wait += wait;
    if (gaveUp) this.gaveUp++;
    this.pastTarget += gaveUp ? 1 : +(wait > this.target);
    this.preemptions += preemptions;
    (this.bins[binOf(wait)] as number)++;
  }
}

type Pair = Readonly<Record<ClassName, Batch>>;

export interface Run extends RunSettings {
  /** The new customers' target wait, if it is not `target` too. */
  readonly newTarget?: number | undefined;
}

/** Warms a station up, then tallies its customers as they leave. Waits are in current customers' service times. */
export function* runBatches(queue: SharedQueue, settings: Run): Pausable<Record<ClassName, Batch[]>> {
  const { customers, seed, target = Infinity, newTarget = target } = settings;
  const station = new Station(queue, queue.servers, randomSources(queue, seed));
  const warmUp = warmUpFor(queue, customers);
  let served = 0;

  function* serveUntil(end: number): Pausable<Pair> {
    const pair = {
      primary: new Batch(target * queue.primary.mu),
      secondary: new Batch(newTarget * queue.primary.mu),
    };
    while (served < end) {
      const step = Math.min(CUSTOMERS_PER_STEP, end - served);
      tally(station, step, pair);
      served += step;
      yield served / (warmUp + customers);
    }
    return pair;
  }

  yield* serveUntil(warmUp);
  const pairs: Pair[] = [];
  for (let batch = 1; batch <= BATCHES; batch++) {
    pairs.push(yield* serveUntil(warmUp + Math.round((customers * batch) / BATCHES)));
  }
  return { primary: pairs.map((pair) => pair.primary), secondary: pairs.map((pair) => pair.secondary) };
}

function tally(station: Station, customers: number, { primary, secondary }: Pair): void {
  for (let count = 0; count < customers; count++) {
    const customer = station.nextDeparture();
    (customer.line.name === "primary" ? primary : secondary).add(customer);
  }
}

const WARM_UP_MEMORIES = 12;
const RUN_MEMORIES = 400;
/** However light the load, a run must also have drawn its share of long services. */
const FEWEST_CUSTOMERS = 5000;

/** The share of the capacity that some classes would use if all their customers were served. */
export function loadOf({ primary, secondary, servers }: SharedQueue, classes = [primary, secondary]): number {
  return sum(classes.map(({ rate, mu }) => rate * (primary.mu / mu))) / (primary.mu * servers);
}

/** The SCV of the service time of a customer of either class. */
function pooledScv({ primary, secondary }: SharedQueue): number {
  const [share, length] = [secondary.rate / (primary.rate + secondary.rate), primary.mu / secondary.mu];
  const squaredMean = (1 + share * (length - 1)) ** 2;
  const excess = length ** 2 * (1 + secondary.scv) - (1 + primary.scv);
  return (primary.scv + share * excess + (1 - squaredMean)) / squaredMean;
}

/**
 * Roughly how many customers pass before the queue has forgotten its state. The backlog relaxes as in M/M/1,
 * slowed by the variability of service; and with many servers, those in service must first have been replaced.
 * Those who give up clear their part of any backlog within about their patience.
 */
function memory(queue: SharedQueue): number {
  const { primary, secondary, servers } = queue;
  const [load, scv] = [loadOf(queue), pooledScv(queue)];
  const toServe = (share: number): number =>
    share && ((1 + scv) / 2) * ((1 + Math.sqrt(share)) / Math.max(0, 1 - share)) ** 2;
  const staying = [primary, secondary].filter(({ patience }) => patience === Infinity);
  const patience = Math.max(0, ...[primary.patience, secondary.patience].filter(Number.isFinite));
  const toClear = toServe(loadOf(queue, staying)) + patience * (primary.mu * servers);
  return load * (Math.min(toServe(load), toClear) + servers * Math.max(1, scv));
}

/** How many customers to discard while the queue, which starts empty, fills. It is at most half of the run. */
export function warmUpFor(queue: SharedQueue, customers: number): number {
  return Math.min(roundCount(WARM_UP_MEMORIES * memory(queue)), Math.floor(customers / 2));
}

/** The shortest run whose batches are long enough to count as independent. */
export function customersNeeded(queue: SharedQueue): number {
  return roundCount(Math.max(RUN_MEMORIES * memory(queue), (FEWEST_CUSTOMERS * (1 + pooledScv(queue))) / 2));
}

function roundCount(customers: number): number {
  return Math.ceil(Number(customers.toPrecision(2)));
}
