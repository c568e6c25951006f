import type { StatedContract } from "../../input/plan/contract.ts";
import type { Steps } from "../../steps/steps.ts";
import type { History } from "../replay/history.ts";
import type { CheckOptions } from "./options.ts";
import { type ReplayedCheck, replayedCheckSteps } from "./replayed.ts";
import { type SimulatedCheck, simulatedCheckSteps } from "./simulated.ts";

export type Check = SimulatedCheck | ReplayedCheck;

/** Plays a contract's plan, on a log if there is one, judges the promise, and looks for a margin if it is broken. */
export function checkSteps(contract: StatedContract, options: CheckOptions, history?: History): Steps<Check> {
  return history ? replayedCheckSteps(contract, history, options) : simulatedCheckSteps(contract, options);
}
