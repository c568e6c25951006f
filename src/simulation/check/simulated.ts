// A plan checked on random customers.
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { isStable, type OperatingPoint } from "../../model/inputs.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { customersNeeded } from "../run-length.ts";
import { type Simulation, simulationSteps } from "../simulate.ts";
import { type Remedy, remedySteps } from "./margin.ts";
import { type CheckOptions, FIRST_RUN, runOfRound, USUAL_CUSTOMERS } from "./options.ts";
import { judgeSimulation, OVERLOADED, type Trial } from "./verdict.ts";

export interface SimulatedCheck {
  readonly kind: "simulation";
  readonly inputs: PlanInputsWithUnits;
  readonly options: CheckOptions;
  readonly plan: Plan;
  readonly trial: Trial;
  /** Missing for a queue that grows without end. */
  readonly simulation: Simulation | undefined;
  /** Only for a broken promise. */
  readonly remedy: Remedy | undefined;
}

/** Where the plan sells nothing, this checks the queue as it is. */
export function* simulatedCheckSteps(
  inputs: PlanInputsWithUnits,
  options: CheckOptions,
): Pausable<SimulatedCheck> {
  const { patience, seed } = options;
  const best = plan(inputs);
  const check = { kind: "simulation", inputs, options, plan: best } as const;
  if (!patience && !isStable(inputs)) {
    return {
      ...check,
      trial: OVERLOADED,
      simulation: undefined,
      remedy: { kind: "fails anyway", today: OVERLOADED },
    };
  }

  const run = (point: OperatingPoint, customers: number, round = 0): Pausable<Simulation> =>
    simulationSteps(point, { ...runOfRound(customers, seed, round), target: inputs.Sp, patience });
  /** A run that the user has cut short could show no margin to be enough. */
  function* tryOut(tried: Plan | undefined, round: number): Pausable<Trial> {
    const point = pointOf(inputs, tried);
    const customers = Math.max(options.customers ?? 0, customersFor(point, patience));
    return judgeSimulation(inputs, yield* run(point, customers, round));
  }

  const point = pointOf(inputs, best);
  const simulation = yield* asPart(
    run(point, options.customers ?? customersFor(point, patience)),
    0,
    FIRST_RUN,
  );
  const trial = judgeSimulation(inputs, simulation);
  if (trial.verdict !== "broken") return { ...check, trial, simulation, remedy: undefined };
  if (best.status !== "sale")
    return { ...check, trial, simulation, remedy: { kind: "fails anyway", today: trial } };

  const planAt = (margin: number): Plan => plan({ ...inputs, margin });
  const search = remedySteps({
    ...inputs,
    today: yield* asPart(tryOut(undefined, 0), FIRST_RUN, FIRST_RUN),
    profitAt(margin) {
      const safer = planAt(margin);
      return safer.status === "sale" ? safer.profit : undefined;
    },
    tryOut: (margin, round) => tryOut(planAt(margin), round),
  });
  return { ...check, trial, simulation, remedy: yield* asPart(search, FIRST_RUN, 1) };
}

function pointOf(
  { lp, mu, scv, servers, policy }: PlanInputsWithUnits,
  run: Plan | undefined,
): OperatingPoint {
  const { rate, beta } = run?.status === "sale" ? run : { rate: 0, beta: 0 };
  return { lp, ls: rate, mu, beta, policy, scv, servers };
}

function customersFor(point: OperatingPoint, patience: number | undefined): number {
  return Math.min(Math.max(customersNeeded(point, patience), USUAL_CUSTOMERS), LIMITS.customers);
}
