import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import type { History } from "../replay/history.ts";
import type { CheckOptions } from "./options.ts";
import { type ReplayedCheck, replayedCheckSteps } from "./replayed.ts";
import { type SimulatedCheck, simulatedCheckSteps } from "./simulated.ts";

export type Check = SimulatedCheck | ReplayedCheck;

/** Plays a contract's plan, on a log if there is one, judges the promise, and looks for a margin if it is broken. */
export function checkSteps(
  inputs: PlanInputsWithUnits,
  options: CheckOptions,
  history?: History,
): Pausable<Check> {
  return history ? replayedCheckSteps(inputs, history, options) : simulatedCheckSteps(inputs, options);
}
