import { capacity, type Queue, variability } from "../model/inputs.ts";
import type { Settings } from "./settings.ts";

type Loaded = Queue & { readonly ls: number };

const WARM_UP_MEMORIES = 12;
const RUN_MEMORIES = 400;
/** However light the load, a run must also have drawn its share of long services. */
const FEWEST_CUSTOMERS = 5000;

/**
 * Roughly how many customers pass before the queue has forgotten its state. The backlog relaxes as in M/M/1,
 * slowed by the variability of service; and with many servers, those in service must first have been replaced.
 * Those who give up clear any backlog within about their patience.
 */
function memory(point: Loaded, patience = Infinity): number {
  const load = (point.lp + point.ls) / capacity(point);
  const served = variability(point) * ((1 + Math.sqrt(load)) / Math.max(0, 1 - load)) ** 2;
  const backlog = Math.min(served, patience * capacity(point));
  const turnover = point.servers * Math.max(1, point.scv);
  return load * (backlog + turnover);
}

/** How many customers to discard while the queue, which starts empty, fills. A run too short caps it. */
export function warmUpFor(point: Loaded, { customers, patience }: Settings): number {
  return Math.min(roundCount(WARM_UP_MEMORIES * memory(point, patience)), Math.floor(customers / 2));
}

/** The shortest run whose batches are long enough to count as independent. */
export function customersNeeded(point: Loaded, patience?: number): number {
  return roundCount(Math.max(RUN_MEMORIES * memory(point, patience), FEWEST_CUSTOMERS * variability(point)));
}

function roundCount(customers: number): number {
  return Math.ceil(Number(customers.toPrecision(2)));
}
