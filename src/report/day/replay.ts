// A priced day's whole schedule, played on the log that it came from.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { asPart, type Pausable } from "../../pausable/pausable.ts";
import { type CheckOptions, USUAL_CUSTOMERS } from "../../simulation/check/options.ts";
import {
  type Operation,
  type ReplayedCheck,
  replayedCheckSteps,
  settingOf,
} from "../../simulation/check/replayed.ts";
import { judgeReplay, type Trial } from "../../simulation/check/verdict.ts";
import { prepareReplay, replaySteps } from "../../simulation/replay/replay.ts";
import { settingsOf } from "../../simulation/replay/schedule.ts";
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

export function* dayReplaySteps(
  day: PricedDay,
  traffic: Traffic,
  options: CheckOptions,
): Pausable<DayReplay> {
  const { inputs } = day;
  try {
    const history = historyOf(traffic);
    const checking = replayedCheckSteps(inputs, history, options, (margin) => operationOf(day, { margin }));
    const check = yield* asPart(checking, 0, CHECKING);
    if (
      check.trial.verdict === "kept" ||
      settingsOf(check.operation.schedule).every(({ beta }) => beta === 0)
    )
      return { check };

    const { schedule, profit } = operationOf(day, { rule: "current first" });
    const run = { customers: options.customers ?? USUAL_CUSTOMERS, seed: options.seed };
    const replay = yield* asPart(replaySteps(prepareReplay(history, inputs), schedule, run), CHECKING, 1);
    const trial = judgeReplay(inputs, replay);
    return trial.verdict === "kept" && profit > 0 ? { check, currentFirst: { trial, profit } } : { check };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { check: error.message };
  }
}

function operationOf({ profiles }: PricedDay, change: Partial<PlanInputsWithUnits>): Operation {
  let [profit, openTime] = [0, 0];
  const schedule = profiles.flatMap(({ weekdays, intervals }) =>
    intervals.map(({ from, to, length, inputs }) => {
      const best = plan({ ...inputs, ...change });
      const inWeek = length * (weekdays?.length ?? 1);
      profit += inWeek * profitOf(best);
      openTime += inWeek;
      return { from, to, weekdays, ...settingOf(best, inputs.servers) };
    }),
  );
  return { schedule, profit: profit / openTime };
}
