// A plan, or a schedule of plans, checked on the user's own log.
import type { Period } from "../../input/time/opening-hours.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { sum } from "../../statistics/moments.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { type Clock, type History, openTime, spanOf } from "../replay/history.ts";
import {
  loggedWaits,
  type PreparedReplay,
  prepareReplay,
  type Replay,
  replaySteps,
} from "../replay/replay.ts";
import { isSteady, type Schedule, withNothingSold } from "../replay/schedule.ts";
import type { Breakdown } from "../replay/tally.ts";
import { type Operation, sells, steadyOperation } from "./operation.ts";
import { type SaferTerms, type Remedy, remedySteps } from "./remedy.ts";
import { type CheckOptions, FIRST_RUN, runOfRound, USUAL_CUSTOMERS } from "./options.ts";
import { judgeReplay, type Trial } from "./verdict.ts";

/** What a report says of the log. Rates and times are in the plan's unit, and `span` on the log's clock. */
export interface LogFacts {
  readonly clock: Clock;
  readonly isTotals: boolean;
  readonly span: Period;
  readonly closures: number;
  readonly rate: number;
  /** How many customers have a service time, and their mean. */
  readonly services: number;
  readonly serviceTime: number | undefined;
}

export interface ReplayedCheck {
  readonly kind: "replay";
  readonly inputs: PlanInputsWithUnits;
  readonly options: CheckOptions;
  readonly operation: Operation;
  readonly log: LogFacts;
  readonly trial: Trial;
  readonly replay: Replay;
  /** The same log with nothing sold, and as it was recorded. */
  readonly today: Replay;
  readonly logged: Breakdown | undefined;
  /** For a broken promise, and for one that is too close to call where no exact formula vouches for it. */
  readonly remedy: Remedy | undefined;
}

/** `operationWith` gives what would be done with some terms changed: first with none, and with some if that fails. */
export function* replayedCheckSteps(
  inputs: PlanInputsWithUnits,
  history: History,
  options: CheckOptions,
  operationWith = (change: SaferTerms): Operation => steadyOperation({ ...inputs, ...change }),
): Pausable<ReplayedCheck> {
  const prepared = prepareReplay(history, inputs, options.patience);
  const run = (schedule: Schedule, round = 0): Pausable<Replay> =>
    replaySteps(prepared, schedule, runOfRound(options.customers ?? USUAL_CUSTOMERS, options.seed, round));

  const operation = operationWith({});
  // The plan goes first, since it may be refused.
  const replay = yield* asPart(run(operation.schedule), 0, FIRST_RUN / 2);
  const unsold = run(withNothingSold(operation.schedule));
  const today = sells(operation) ? yield* asPart(unsold, FIRST_RUN / 2, FIRST_RUN) : replay;
  const trial = judgeReplay(inputs, replay);
  const log = factsOf(prepared);
  const check = { inputs, options, operation, log, trial, replay, today, logged: loggedWaits(prepared) };
  // A steady plan that is too close to call agrees with its formulas. No formula vouches for shifts.
  const isInDoubt = trial.verdict !== "kept" && !isSteady(operation.schedule) && sells(operation);
  if (trial.verdict !== "broken" && !isInDoubt) return { kind: "replay", ...check, remedy: undefined };

  // A day's schedule is many plans, so each is worked out once.
  const operations = new Map<string, Operation>();
  const search = remedySteps({
    inputs,
    trial,
    today: judgeReplay(inputs, today),
    operationWith(change) {
      const key = JSON.stringify(change);
      if (!operations.has(key)) operations.set(key, operationWith(change));
      return operations.get(key) as Operation;
    },
    *tryOut(schedule, round) {
      return judgeReplay(inputs, yield* run(schedule, round));
    },
  });
  return { kind: "replay", ...check, remedy: yield* asPart(search, FIRST_RUN, 1) };
}

function factsOf({ history, known, scale }: PreparedReplay): LogFacts {
  const span = spanOf(history);
  return {
    clock: history.clock,
    isTotals: history.intervals !== undefined,
    span,
    closures: history.closed.filter(({ from, to }) => to > span.from && from < span.to).length,
    rate: (history.arrivals.length * scale) / openTime(history),
    services: known.length,
    serviceTime: known.length > 0 ? sum(known) / known.length / scale : undefined,
  };
}
