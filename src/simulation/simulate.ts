import { ARGUMENTS } from "../input/arguments.ts";
import { type Raw, requireStable } from "../input/paper-inputs.ts";
import type { OperatingPoint } from "../model/inputs.ts";
import { complete, type Pausable } from "../pausable/pausable.ts";
import { type ClassSummary, summarise } from "./class-summary.ts";
import { customersNeeded, warmUpFor } from "./run-length.ts";
import { runBatches } from "./run.ts";
import { readSettings, type Settings } from "./settings.ts";

export interface Simulation {
  readonly point: OperatingPoint;
  readonly settings: Settings;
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
export function simulate(point: Raw<OperatingPoint>, settings: Raw<Settings> = {}): Simulation {
  return complete(simulationSteps(...readRun(point, settings)));
}

export function readRun(raw: Raw<OperatingPoint>, rawSettings: Raw<Settings>): [OperatingPoint, Settings] {
  const read = (name: Exclude<keyof OperatingPoint, "policy">): number => ARGUMENTS[name].read(raw[name]);
  const queue = { lp: read("lp"), mu: read("mu"), scv: read("scv"), servers: read("servers") };
  const point = { ...queue, ls: read("ls"), beta: read("beta"), policy: ARGUMENTS.policy.read(raw.policy) };
  const settings = readSettings(rawSettings);
  return [settings.patience ? point : requireStable(point, point.ls), settings];
}

export function* simulationSteps(point: OperatingPoint, settings: Settings): Pausable<Simulation> {
  const batches = yield* runBatches(point, settings);
  const context = { mu: point.mu, hasTarget: settings.target !== undefined, canGiveUp: !!settings.patience };
  const preemptive = point.policy === "PR" && point.ls > 0;
  const primary = summarise(batches.primary, { ...context, canBePreempted: preemptive && point.beta > 1 });
  yield 1;
  const secondary = summarise(batches.secondary, {
    ...context,
    canBePreempted: preemptive && point.beta < 1,
  });
  const needed = customersNeeded(point, settings.patience);
  return {
    point,
    settings,
    warmUp: warmUpFor(point, settings),
    customersNeeded: needed,
    tooShort: settings.customers < needed,
    primary,
    secondary,
  };
}
