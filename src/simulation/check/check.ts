// A plan, played customer by customer to see whether it keeps its promises.
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { performanceOf, queueOf } from "../../model/plan/performance.ts";
import { plan } from "../../model/plan/plan.ts";
import type { SharedQueue } from "../../model/queue/queue.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import type { History } from "../replay/history.ts";
import { type Schedule, type Setting, withNothingSold } from "../replay/schedule.ts";
import { customersNeeded } from "../run.ts";
import { type Simulation, simulationSteps } from "../simulate.ts";
import { withPatience } from "../sources.ts";
import { steadyOperation } from "./operation.ts";
import { type CheckOptions, FIRST_RUN, runOfRound, USUAL_CUSTOMERS } from "./options.ts";
import { isMended, remedySteps } from "./remedy.ts";
import { type ReplayedCheck, replayedCheckSteps } from "./replayed.ts";
import { judgeSimulation, overloaded, type Trial } from "./verdict.ts";

export type Check = SimulatedCheck | ReplayedCheck;

export interface SimulatedCheck extends Pick<
  ReplayedCheck,
  "inputs" | "options" | "operation" | "trial" | "remedy"
> {
  readonly kind: "simulation";
  readonly plan: Plan;
  /** Missing for a queue that grows without end. */
  readonly simulation: Simulation | undefined;
}

/** Plays the plan, on a log if there is one, judges its promises, and looks for a remedy if one is broken. */
export function checkSteps(
  inputs: PlanInputsWithUnits,
  options: CheckOptions,
  history?: History,
): Pausable<Check> {
  return history ? replayedCheckSteps(inputs, history, options) : simulatedCheckSteps(inputs, options);
}

/** Where the plan sells nothing, this checks the queue as it is. */
export function* simulatedCheckSteps(
  inputs: PlanInputsWithUnits,
  options: CheckOptions,
): Pausable<SimulatedCheck> {
  const { patience, seed } = options;
  const best = plan(inputs);
  const operation = steadyOperation(inputs, best);
  const { schedule, offer } = operation;
  const queueUnder = (steady: Schedule): SharedQueue =>
    withPatience(queueOf(inputs, steady as Setting), patience);
  const targets = { target: inputs.Sp, newTarget: inputs.newSp };
  const run = (queue: SharedQueue, customers: number, round = 0): Pausable<Simulation> =>
    simulationSteps(queue, { ...runOfRound(customers, seed, round), ...targets, patience });
  /** It ignores a shorter run that the user asked for, in which no change could be shown to be enough. */
  function* tryOut(tried: Schedule, round: number): Pausable<Trial> {
    const queue = queueUnder(tried);
    const enough = Math.max(options.customers ?? 0, customersFor(queue));
    return judgeSimulation(inputs, yield* run(queue, enough, round));
  }

  const queue = queueUnder(schedule);
  const isEndless = !offer && queue.primary.patience === Infinity && queue.spare <= 0;
  // Exact formulas vouch for a plan that is too close to call. Nothing does for an approximate one.
  const isApproximate = offer !== undefined && performanceOf(inputs, offer).approximations.length > 0;
  const isInDoubt = (played: Simulation | undefined): boolean =>
    isApproximate &&
    !!played &&
    !played.tooShort &&
    judgeSimulation(inputs, played).verdict === "too close to call";
  const customers = options.customers ?? customersFor(queue);
  const firstShare = isApproximate ? FIRST_RUN / 4 : FIRST_RUN;
  let simulation = isEndless ? undefined : yield* asPart(run(queue, customers), 0, firstShare);
  if (options.customers === undefined && isInDoubt(simulation)) {
    // The same run, carried further, often settles it.
    const longer = runOfRound(customers, seed, 1).customers;
    simulation = yield* asPart(run(queue, longer), firstShare, FIRST_RUN);
  }
  const trial = simulation ? judgeSimulation(inputs, simulation) : overloaded(inputs);
  const check = { kind: "simulation", inputs, options, plan: best, operation, trial, simulation } as const;
  const isBroken = trial.verdict === "broken";
  if (!isBroken && !isInDoubt(simulation)) return { ...check, remedy: undefined };
  if (!offer) return { ...check, remedy: { kind: "fails anyway", today: trial } };

  const search = remedySteps({
    inputs,
    trial,
    today: yield* asPart(tryOut(withNothingSold(schedule), 0), FIRST_RUN, FIRST_RUN),
    operationWith: (change) => steadyOperation({ ...inputs, ...change }),
    tryOut,
  });
  const remedy = yield* asPart(search, FIRST_RUN, 1);
  return { ...check, remedy: isBroken || isMended(remedy) ? remedy : undefined };
}

function customersFor(queue: SharedQueue): number {
  return Math.min(Math.max(customersNeeded(queue), USUAL_CUSTOMERS), LIMITS.customers);
}
