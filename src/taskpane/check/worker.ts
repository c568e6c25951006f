// The entry point of the Web Worker. It does one piece of work, and the pane then ends it.
import type { OperatingPoint } from "../../model/scenario.ts";
import { type BetaQuestion, betaSteps } from "../../simulation/find-beta.ts";
import type { Settings } from "../../simulation/settings.ts";
import { simulationSteps } from "../../simulation/simulate.ts";
import { complete } from "../../simulation/steps.ts";

export type Work =
  | { readonly point: OperatingPoint; readonly settings: Settings }
  | { readonly question: BetaQuestion; readonly settings: Settings };

export type Reply<Result> = { readonly progress: number } | { readonly result: Result };

const PROGRESS_STEP = 0.01;

const reply: (message: Reply<unknown>) => void = (message) => postMessage(message);

addEventListener("message", ({ data: work }: MessageEvent<Work>) => {
  let reported = 0;
  const result = complete<unknown>(
    "point" in work ? simulationSteps(work.point, work.settings) : betaSteps(work.question, work.settings),
    (progress) => {
      if (progress >= reported + PROGRESS_STEP) reply({ progress: (reported = progress) });
    },
  );
  reply({ result });
});
