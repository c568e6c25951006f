// The entry point of the Web Worker. It runs one check, and the pane then ends it.
import type { Traffic } from "../../estimation/traffic.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { historyOf } from "../../report/simulation/check/history.ts";
import { type Check, checkSteps } from "../../simulation/check/check.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { complete } from "../../simulation/steps.ts";

export interface Order {
  readonly contract: StatedContract;
  readonly options: CheckOptions;
  readonly traffic: Traffic | undefined;
}

export type Reply = { readonly progress: number } | { readonly check: Check } | { readonly error: string };

const PROGRESS_STEP = 0.01;

const reply: (message: Reply) => void = (message) => postMessage(message);

addEventListener("message", ({ data: { contract, options, traffic } }: MessageEvent<Order>) => {
  let reported = 0;
  const check = orInputError(() =>
    complete(checkSteps(contract, options, traffic && historyOf(traffic)), (progress) => {
      if (progress >= reported + PROGRESS_STEP) reply({ progress: (reported = progress) });
    }),
  );
  reply(check instanceof InputError ? { error: check.message } : { check });
});
