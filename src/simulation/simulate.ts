import { ARGUMENTS } from "../input/arguments.ts";
import { type Raw, requireStable } from "../input/paper-inputs.ts";
import type { OperatingPoint } from "../model/inputs.ts";
import type { SharedQueue } from "../model/queue/queue.ts";
import { complete, type Pausable } from "../pausable/pausable.ts";
import { type ClassSummary, summarise } from "./class-summary.ts";
import { customersNeeded, type Run, runBatches, warmUpFor } from "./run.ts";
import { readSettings, type RunSettings } from "./settings.ts";
import { canGiveUp, withPatience } from "./sources.ts";

export interface Simulation {
  /** What was played. */
  readonly queue: SharedQueue;
  /** The same in the paper's terms, which have only the current customers' service. */
  readonly point: OperatingPoint;
  readonly settings: RunSettings;
  /** Customers served and discarded before the measured ones. */
  readonly warmUp: number;
  /** The shortest run that can be trusted at this load. */
  readonly customersNeeded: number;
  /** The run is shorter than that: its waits are probably too low and its intervals too narrow. */
  readonly tooShort: boolean;
  /** Undefined if none of the class came. */
  readonly primary: ClassSummary | undefined;
  readonly secondary: ClassSummary | undefined;
}

/** Simulates the queue to the end. Bad input throws an InputError, as does overload if nobody gives up. */
export function simulate(point: Raw<OperatingPoint>, settings: Raw<RunSettings> = {}): Simulation {
  return complete(simulationSteps(...readRun(point, settings)));
}

export function readRun(raw: Raw<OperatingPoint>, rawSettings: Raw<RunSettings>): [SharedQueue, RunSettings] {
  const read = (name: Exclude<keyof OperatingPoint, "policy">): number => ARGUMENTS[name].read(raw[name]);
  const queue = { lp: read("lp"), mu: read("mu"), scv: read("scv"), servers: read("servers") };
  const point = { ...queue, ls: read("ls"), beta: read("beta"), policy: ARGUMENTS.policy.read(raw.policy) };
  const settings = readSettings(rawSettings);
  return [queueAt(settings.patience ? point : requireStable(point, point.ls)), settings];
}

/** The paper's queue: both classes have the same service, and nobody gives up. */
export function queueAt({ lp, ls, mu, scv, servers, policy, beta }: OperatingPoint): SharedQueue {
  const [primary, spare] = [{ rate: lp, mu, scv, patience: Infinity }, mu * servers - lp - ls];
  return { servers, policy, beta, reserve: 0, primary, secondary: { ...primary, rate: ls }, spare };
}

export function* simulationSteps(given: SharedQueue, settings: Run): Pausable<Simulation> {
  const queue = withPatience(given, settings.patience);
  const { servers, policy, beta } = queue;
  const [{ rate: lp, mu, scv }, ls] = [queue.primary, queue.secondary.rate];
  const batches = yield* runBatches(queue, settings);
  const context = { mu, hasTarget: settings.target !== undefined, canGiveUp: canGiveUp(queue) };
  const preempts = policy === "PR" && ls > 0;
  const primary = summarise(batches.primary, { ...context, canBePreempted: preempts && beta > 1 });
  yield 1;
  const secondary = summarise(batches.secondary, { ...context, canBePreempted: preempts && beta < 1 });
  const needed = customersNeeded(queue);
  const length = {
    warmUp: warmUpFor(queue, settings.customers),
    customersNeeded: needed,
    tooShort: settings.customers < needed,
  };
  return {
    queue,
    point: { lp, mu, scv, servers, ls, beta, policy },
    settings,
    ...length,
    primary,
    secondary,
  };
}
