// The worker that carries out one long order, a check or a day. The pane then ends it.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { DayChoices } from "../../input/plan/day.ts";
import { type Day, daySteps } from "../../report/day/day.ts";
import { historyOf } from "../../report/simulation/check/history.ts";
import { type Check, checkSteps } from "../../simulation/check/check.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";

export type Order = { readonly inputs: PlanInputsWithUnits } & (
  | { readonly kind: "check"; readonly options: CheckOptions; readonly traffic: Traffic | undefined }
  | { readonly kind: "day"; readonly choices: DayChoices; readonly traffic: Traffic }
);

/** By the kind of order. */
export interface Results {
  readonly check: Check;
  readonly day: Day;
}

export type Reply<Result> =
  { readonly progress: number } | { readonly result: Result } | { readonly error: string };

const PROGRESS_STEP = 0.01;

const reply: (message: Reply<Check | Day>) => void = (message) => postMessage(message);

function stepsOf(order: Order): Pausable<Check | Day> {
  return order.kind === "day"
    ? daySteps(order.inputs, order.traffic, order.choices)
    : checkSteps(order.inputs, order.options, order.traffic && historyOf(order.traffic));
}

addEventListener("message", ({ data: order }: MessageEvent<Order>) => {
  let reported = 0;
  const result = orInputError(() =>
    complete(stepsOf(order), (progress) => {
      if (progress >= reported + PROGRESS_STEP) reply({ progress: (reported = progress) });
    }),
  );
  reply(result instanceof InputError ? { error: result.message } : { result });
});
