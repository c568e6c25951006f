import { type Raw, readOperatingPoint } from "../input/scenario.ts";
import type { OperatingPoint } from "../model/scenario.ts";
import { type ClassSummary, summarise } from "./class-summary.ts";
import { customersNeeded, warmUpFor } from "./run-length.ts";
import { runBatches } from "./run.ts";
import { readSettings, type Settings } from "./settings.ts";
import { complete, type Steps } from "./steps.ts";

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

/** Simulates the queue to the end. Bad input, an overloaded queue included, throws an InputError. */
export function simulate(point: Raw<OperatingPoint>, settings: Raw<Settings> = {}): Simulation {
  return complete(simulationSteps(readOperatingPoint(point), readSettings(settings)));
}

export function* simulationSteps(point: OperatingPoint, settings: Settings): Steps<Simulation> {
  const batches = yield* runBatches(point, settings);
  const context = { mu: point.mu, hasTarget: settings.target !== undefined };
  const preemptive = point.policy === "PR" && point.ls > 0;
  const primary = summarise(batches.primary, { ...context, canBePreempted: preemptive && point.beta > 1 });
  yield 1;
  const secondary = summarise(batches.secondary, {
    ...context,
    canBePreempted: preemptive && point.beta < 1,
  });
  const needed = customersNeeded(point);
  return {
    point,
    settings,
    warmUp: warmUpFor(point, settings.customers),
    customersNeeded: needed,
    tooShort: settings.customers < needed,
    primary,
    secondary,
  };
}
