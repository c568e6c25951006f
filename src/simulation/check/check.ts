// A plan, played customer by customer to see whether it keeps its promise.
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { NOBODY_NEW, queueOf } from "../../model/plan/performance.ts";
import { plan } from "../../model/plan/plan.ts";
import type { SharedQueue } from "../../model/queue/queue.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import type { History } from "../replay/history.ts";
import { customersNeeded } from "../run.ts";
import { type Simulation, simulationSteps } from "../simulate.ts";
import { withPatience } from "../sources.ts";
import { type CheckOptions, FIRST_RUN, runOfRound, USUAL_CUSTOMERS } from "./options.ts";
import { type Remedy, remedySteps } from "./remedy.ts";
import { type ReplayedCheck, replayedCheckSteps } from "./replayed.ts";
import { judgeSimulation, OVERLOADED, type Trial } from "./verdict.ts";

export type Check = SimulatedCheck | ReplayedCheck;

export interface SimulatedCheck extends Pick<ReplayedCheck, "inputs" | "options" | "trial"> {
  readonly kind: "simulation";
  readonly plan: Plan;
  /** Missing for a queue that grows without end. */
  readonly simulation: Simulation | undefined;
  /** Only for a broken promise. */
  readonly remedy: Remedy | undefined;
}

/** Plays the plan, on a log if there is one, judges the promise, and looks for a safety margin if it is broken. */
export function checkSteps(
  inputs: PlanInputsWithUnits,
  options: CheckOptions,
  history?: History,
): Pausable<Check> {
  return history ? replayedCheckSteps(inputs, history, options) : simulatedCheckSteps(inputs, options);
}

/** Where the plan sells nothing, this checks the queue as it is. */
function* simulatedCheckSteps(inputs: PlanInputsWithUnits, options: CheckOptions): Pausable<SimulatedCheck> {
  const { patience, seed } = options;
  const best = plan(inputs);
  const queueUnder = (tried?: Plan): SharedQueue =>
    withPatience(queueOf(inputs, tried?.status === "sale" ? tried : NOBODY_NEW), patience);
  const run = (queue: SharedQueue, customers: number, round = 0): Pausable<Simulation> =>
    simulationSteps(queue, { ...runOfRound(customers, seed, round), target: inputs.Sp, patience });
  /** It ignores a shorter run that the user asked for, in which no margin could be shown to be enough. */
  function* tryOut(queue: SharedQueue, round: number): Pausable<Trial> {
    return judgeSimulation(
      inputs,
      yield* run(queue, Math.max(options.customers ?? 0, customersFor(queue)), round),
    );
  }

  const queue = queueUnder(best);
  const isEndless = best.status !== "sale" && queue.primary.patience === Infinity && queue.spare <= 0;
  const simulation = isEndless
    ? undefined
    : yield* asPart(run(queue, options.customers ?? customersFor(queue)), 0, FIRST_RUN);
  const trial = simulation ? judgeSimulation(inputs, simulation) : OVERLOADED;
  const check = { kind: "simulation", inputs, options, plan: best, trial, simulation } as const;
  if (trial.verdict !== "broken") return { ...check, remedy: undefined };
  if (best.status !== "sale") return { ...check, remedy: { kind: "fails anyway", today: trial } };

  const search = remedySteps({
    ...inputs,
    today: yield* asPart(tryOut(queueUnder(), 0), FIRST_RUN, FIRST_RUN),
    profitAt(margin) {
      const safer = plan({ ...inputs, margin });
      return safer.status === "sale" ? safer.profit : undefined;
    },
    tryOut: (margin, round) => tryOut(queueUnder(plan({ ...inputs, margin })), round),
  });
  return { ...check, remedy: yield* asPart(search, FIRST_RUN, 1) };
}

function customersFor(queue: SharedQueue): number {
  return Math.min(Math.max(customersNeeded(queue), USUAL_CUSTOMERS), LIMITS.customers);
}
