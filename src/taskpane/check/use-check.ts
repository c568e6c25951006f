import { useEffect, useState } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Check } from "../../simulation/check/check.ts";
import type { CheckOptions } from "../../simulation/check/options.ts";
import { inWorker } from "../background/order.ts";
import type { LoadedLog } from "../data/loaded-log.ts";

export interface Work {
  readonly inputs: PlanInputsWithUnits;
  readonly options: CheckOptions;
  readonly log: LoadedLog | undefined;
}

export interface CheckRun {
  /** From 0 to 1, while running. */
  readonly progress?: number;
  readonly check?: Check;
  readonly error?: string;
  readonly start: () => void;
  readonly cancel: () => void;
}

type State = Pick<CheckRun, "progress" | "check" | "error">;

/** Runs the work in a Web Worker when asked. Other work ends the run, so nothing stale is ever shown. */
export function useCheck(work: Work | undefined): CheckRun {
  const [run, setRun] = useState<{ readonly work: Work }>();
  const [last, setLast] = useState<{ readonly run: object; readonly state: State }>();
  if (run && run.work !== work) setRun(undefined);

  useEffect(() => {
    if (!run) return;
    const controller = new AbortController();
    const { signal } = controller;
    const receive = (state: State): void => {
      if (!signal.aborted) setLast({ run, state });
    };
    const { log, ...order } = run.work;
    Promise.resolve(log?.readTraffic())
      .then((traffic) =>
        inWorker({ kind: "check", ...order, traffic }, (progress) => receive({ progress }), signal),
      )
      .then(
        (check) => receive({ check }),
        (error: Error) => receive({ error: error.message }),
      );
    return () => controller.abort();
  }, [run]);

  return {
    ...(run && (last?.run === run ? last.state : { progress: 0 })),
    start: () => setRun(work && { work }),
    cancel: () => setRun(undefined),
  };
}
