// A priced day's whole schedule, played on the log that it came from.
import type { Traffic } from "../../estimation/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { type CheckOptions, USUAL_CUSTOMERS } from "../../simulation/check/options.ts";
import {
  type Operation,
  type ReplayedCheck,
  replayedCheckSteps,
  settingOf,
} from "../../simulation/check/replayed.ts";
import { judgeReplay, type Trial } from "../../simulation/check/verdict.ts";
import { replaySteps, stageOf } from "../../simulation/replay/replay.ts";
import { settingsOf } from "../../simulation/replay/schedule.ts";
import { asPart, type Steps } from "../../steps/steps.ts";
import { historyOf } from "../simulation/check/history.ts";
import type { PricedDay } from "./day.ts";

export interface DayReplay {
  /** Or why the log cannot be replayed. */
  readonly check: ReplayedCheck | string;
  /** The day with current customers always first, if that keeps a promise which the schedule does not. */
  readonly currentFirst?: { readonly trial: Trial; readonly profit: number };
}

/** The share of the progress that the check takes. */
const CHECKING = 0.9;

export function* dayReplaySteps(day: PricedDay, traffic: Traffic, options: CheckOptions): Steps<DayReplay> {
  const { contract } = day;
  try {
    const history = historyOf(traffic);
    const checking = replayedCheckSteps(contract, history, options, (margin) => operationOf(day, { margin }));
    const check = yield* asPart(checking, 0, CHECKING);
    if (
      check.trial.verdict === "kept" ||
      settingsOf(check.operation.schedule).every(({ beta }) => beta === 0)
    )
      return { check };

    const { schedule, profit } = operationOf(day, { rule: "current first" });
    const run = { customers: options.customers ?? USUAL_CUSTOMERS, seed: options.seed };
    const replay = yield* asPart(replaySteps(stageOf(history, contract), schedule, run), CHECKING, 1);
    const trial = judgeReplay(contract, replay);
    return trial.verdict === "kept" && profit > 0 ? { check, currentFirst: { trial, profit } } : { check };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { check: error.message };
  }
}

function operationOf({ profiles }: PricedDay, change: Partial<StatedContract>): Operation {
  let [profit, openTime] = [0, 0];
  const schedule = profiles.flatMap(({ weekdays, intervals }) =>
    intervals.map(({ from, to, length, contract }) => {
      const best = plan({ ...contract, ...change });
      const inWeek = length * (weekdays?.length ?? 1);
      profit += inWeek * profitOf(best);
      openTime += inWeek;
      return { from, to, weekdays, ...settingOf(best, contract.servers) };
    }),
  );
  return { schedule, profit: profit / openTime };
}
