// Every calculation that the pane shows. Inputs and results are plain data, since they cross to a worker and back.
// A job that returns a Pausable reports its progress.
import { assess, type Assessment } from "../../assessment/assessment.ts";
import { daySteps } from "../../assessment/day/day.ts";
import type { QuoteChoices } from "../../assessment/day/quote.ts";
import { influences } from "../../assessment/influence.ts";
import { profitAgainstPrice, profitAgainstPromise } from "../../assessment/profit-curves.ts";
import { floorAgainstVolume, quoteFigures } from "../../assessment/quote-figures.ts";
import { recommend, type Recommendation } from "../../assessment/recommendation.ts";
import { sensitivity } from "../../assessment/sensitivity.ts";
import { serviceOf } from "../../assessment/service.ts";
import { type StressedTerm, stressTable } from "../../assessment/stress.ts";
import type { FittedInputs } from "../../data/findings/inputs.ts";
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { type Decision, describeDecision } from "../../report/plan/decision.ts";
import { describeOverload, describeProfitTarget } from "../../report/plan/outlook.ts";
import { type WhatIf, whatIfCells } from "../../report/plan/what-if.ts";
import { confirmationOf } from "../../report/simulation/check/confirmation.ts";
import { checkSteps, simulatedCheckSteps } from "../../simulation/check/check.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { historyOf } from "../../simulation/replay/history.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { inControlWords } from "../form/fields.ts";

/** What a job takes that needs more than the plan's inputs. */
type InputsAnd<More> = { readonly inputs: PlanInputsWithUnits } & More;

interface Decided {
  readonly best: Recommendation;
  readonly decision: Decision;
  readonly isApproximate: boolean;
}

function decide(inputs: PlanInputsWithUnits): Decided {
  const best = recommend(inputs);
  return { best, decision: describeDecision(best), isApproximate: approximations(inputs, best).length > 0 };
}

export const JOBS = {
  /** The headline, which must not wait for the few dozen plans of the whole assessment. */
  decide,
  assess(inputs: PlanInputsWithUnits) {
    const assessment = assess(inputs);
    const quoted = quoteFigures(assessment);
    return {
      ...assessment,
      decision: describeDecision(assessment.recommendation),
      quoted: quoted && { ...quoted, decision: describeDecision(quoted.sale) },
    };
  },
  charts: ({ recommendation: best, recommendation: { inputs } }: Assessment) =>
    isQuote(inputs)
      ? { byVolume: floorAgainstVolume(inputs) }
      : {
          byPrice: profitAgainstPrice(inputs),
          byPromise: profitAgainstPromise(inputs),
          influences: best.status === "sale" ? influences(inputs, best) : [],
        },
  stress({ inputs, terms }: InputsAnd<{ terms: readonly StressedTerm[] }>) {
    const { best, isApproximate } = decide(inputs);
    const table = stressTable(inputs, best, terms);
    const isOverloaded = serviceOf(inputs).meanWait === Infinity;
    return { best, isApproximate, isOverloaded, table, overload: describeOverload(inputs, best) };
  },
  sensitivity: ({ inputs, queue, demand }: InputsAnd<{ queue?: FittedInputs; demand?: FittedInputs }>) => ({
    ...decide(inputs),
    movements: sensitivity(inputs, [queue ?? [], demand ?? []].flat()),
  }),
  whatIf: (whatIf: WhatIf) => whatIfCells(whatIf, "plain"),
  profitTarget: ({ inputs, target }: InputsAnd<{ target: number }>) => describeProfitTarget(inputs, target),
  check: ({ inputs, options, traffic }: InputsAnd<{ options: CheckOptions; traffic?: Traffic }>) =>
    checkSteps(inputs, options, traffic && historyOf(traffic)),
  *confirm(inputs: PlanInputsWithUnits) {
    return confirmationOf(yield* simulatedCheckSteps(inputs, { seed: SETTINGS.seed.read(undefined) }));
  },
  day: ({ inputs, traffic, choices }: InputsAnd<{ traffic: Traffic; choices: QuoteChoices }>) =>
    daySteps(inputs, traffic, choices),
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ResultOf<Name extends JobName> = Finished<ReturnType<(typeof JOBS)[Name]>>;
type Finished<Returned> = Returned extends Pausable<infer Result> ? Result : Returned;

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

/** A job reports its progress any number of times, and then its result or its failure. */
export type Reply =
  { readonly progress: number } | { readonly result: unknown } | { readonly failure: string };

const PROGRESS_STEP = 0.01;

export function* perform({ name, input }: Request, send: (reply: Reply) => void): Pausable<void> {
  try {
    const work: unknown = JOBS[name](input as never);
    if (!isPausable(work)) return send({ result: work });
    for (let reported = 0; ;) {
      const step = work.next();
      if (step.done) return send({ result: step.value });
      if (step.value >= reported + PROGRESS_STEP) send({ progress: (reported = step.value) });
      yield step.value;
    }
  } catch (error) {
    const words =
      error instanceof InputError ? error.phrase : error instanceof Error ? error.message : String(error);
    send({ failure: inControlWords(words) });
  }
}

function isPausable(work: unknown): work is Pausable<unknown> {
  return work instanceof Object && "next" in work && Symbol.iterator in work;
}
