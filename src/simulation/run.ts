import type { OperatingPoint } from "../model/inputs.ts";
import type { Pausable } from "../pausable/pausable.ts";
import { Batch } from "./batch.ts";
import type { ClassName } from "./line.ts";
import { warmUpFor } from "./run-length.ts";
import type { Settings } from "./settings.ts";
import { randomSources } from "./sources.ts";
import { Station } from "./station.ts";

/** Few enough to be long, and enough that Student's t widens an interval by only 7%. */
const BATCHES = 20;
const CUSTOMERS_PER_STEP = 2048;

type Pair = Readonly<Record<ClassName, Batch>>;

/** Warms a station up, then tallies its customers as they leave. The batches' waits are in mean service times. */
export function* runBatches(point: OperatingPoint, settings: Settings): Pausable<Record<ClassName, Batch[]>> {
  const { customers, seed, target = Infinity, patience } = settings;
  const station = new Station(point, randomSources(point, seed, patience));
  const warmUp = warmUpFor(point, settings);
  let served = 0;

  function* serveUntil(end: number): Pausable<Pair> {
    const pair = { primary: new Batch(target * point.mu), secondary: new Batch(target * point.mu) };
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
