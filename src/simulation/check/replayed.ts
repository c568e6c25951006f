// A plan, or a schedule of plans, checked on the user's own log.
import type { Period } from "../../input/data/opening-hours.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { type Plan, profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { sum } from "../../statistics/moments.ts";
import { asPart, type Steps } from "../../steps/steps.ts";
import { type Clock, type History, openTime, spanOf } from "../replay/history.ts";
import { loggedWaits, type Replay, replaySteps, type Stage, stageOf } from "../replay/replay.ts";
import { isSteady, type Schedule, type Setting, settingsOf, withNothingSold } from "../replay/schedule.ts";
import type { Breakdown } from "../replay/tally.ts";
import { type Remedy, remedySteps } from "./margin.ts";
import { type CheckOptions, FIRST_RUN, runOfRound, USUAL_CUSTOMERS } from "./options.ts";
import { judgeReplay, type Trial } from "./verdict.ts";

/** What is done at one margin, and the profit that it is planned to make per open time unit. */
export interface Operation {
  readonly schedule: Schedule;
  readonly profit: number;
  /** The mean wait that new customers are quoted, if there is just one. */
  readonly quotedWait?: number | undefined;
}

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
  readonly contract: StatedContract;
  readonly options: CheckOptions;
  readonly operation: Operation;
  readonly log: LogFacts;
  readonly trial: Trial;
  readonly replay: Replay;
  /** The same log with nothing sold, and as it was recorded. */
  readonly today: Replay;
  readonly logged: Breakdown | undefined;
  /** For a broken promise, and for shifts that sell and are too close to call. */
  readonly remedy: Remedy | undefined;
}

export function sells({ schedule }: Operation): boolean {
  return settingsOf(schedule).some(({ rate }) => rate > 0);
}

export function settingOf(best: Plan, servers: number): Setting {
  const { rate, beta, price } = best.status === "sale" ? best : { rate: 0, beta: 0, price: 0 };
  return { rate, beta, price, servers };
}

/** The contract's one plan, at all hours. */
export function steadyOperation(contract: StatedContract, margin: number): Operation {
  const best = plan({ ...contract, margin });
  const quotedWait = best.status === "sale" ? best.waits.secondary : undefined;
  return { schedule: settingOf(best, contract.servers), profit: profitOf(best), quotedWait };
}

/** `operationAt` gives what would be done at any margin: first the contract's own, and others if that fails. */
export function* replayedCheckSteps(
  contract: StatedContract,
  history: History,
  options: CheckOptions,
  operationAt = (margin: number): Operation => steadyOperation(contract, margin),
): Steps<ReplayedCheck> {
  const stage = stageOf(history, contract, options.patience);
  const run = (schedule: Schedule, round = 0): Steps<Replay> =>
    replaySteps(stage, schedule, runOfRound(options.customers ?? USUAL_CUSTOMERS, options.seed, round));

  const operation = operationAt(contract.margin);
  // The plan goes first, since it may be refused.
  const replay = yield* asPart(run(operation.schedule), 0, FIRST_RUN / 2);
  const unsold = run(withNothingSold(operation.schedule));
  const today = sells(operation) ? yield* asPart(unsold, FIRST_RUN / 2, FIRST_RUN) : replay;
  const trial = judgeReplay(contract, replay);
  const log = factsOf(stage);
  const check = { contract, options, operation, log, trial, replay, today, logged: loggedWaits(stage) };
  // A steady plan that is too close to call agrees with its formulas. No formula vouches for shifts.
  const isInDoubt = trial.verdict !== "kept" && !isSteady(operation.schedule) && sells(operation);
  if (trial.verdict !== "broken" && !isInDoubt) return { kind: "replay", ...check, remedy: undefined };

  // A day's schedule is many plans, so each margin's is worked out once.
  const operations = new Map<number, Operation>();
  const at = (margin: number): Operation =>
    operations.get(margin) ?? (operations.set(margin, operationAt(margin)).get(margin) as Operation);
  const search = remedySteps({
    ...contract,
    today: judgeReplay(contract, today),
    profitAt: (margin) => (sells(at(margin)) ? at(margin).profit : undefined),
    *tryOut(margin, round) {
      return judgeReplay(contract, yield* run(at(margin).schedule, round));
    },
  });
  return { kind: "replay", ...check, remedy: yield* asPart(search, FIRST_RUN, 1) };
}

function factsOf({ history, known, scale }: Stage): LogFacts {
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
