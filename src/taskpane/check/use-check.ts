import { useEffect, useState } from "react";
import type { Check } from "../../simulation/check/check.ts";
import type { LoadedLog } from "../data/loaded-log.ts";
import type { Order, Reply } from "./worker.ts";

export interface Work extends Omit<Order, "traffic"> {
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

const NOT_LOADED = "Its code did not load. Check the connection and try again.";

/** Runs the work in a Web Worker when asked. Other work ends the run, so nothing stale is ever shown. */
export function useCheck(work: Work | undefined): CheckRun {
  const [run, setRun] = useState<{ readonly work: Work }>();
  const [last, setLast] = useState<{ readonly run: object; readonly reply: Reply }>();
  if (run && run.work !== work) setRun(undefined);

  useEffect(() => {
    if (!run) return;
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    const receive = (reply: Reply): void => {
      if (!("progress" in reply)) worker.terminate();
      setLast({ run, reply });
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => receive(data);
    worker.onerror = ({ message }): void => receive({ error: message || NOT_LOADED });
    const { log, ...order } = run.work;
    Promise.resolve(log?.readTraffic()).then(
      (traffic) => worker.postMessage({ ...order, traffic } satisfies Order),
      (error: Error) => receive({ error: error.message }),
    );
    return () => worker.terminate();
  }, [run]);

  return {
    ...(run && (last?.run === run ? last.reply : { progress: 0 })),
    start: () => setRun(work && { work }),
    cancel: () => setRun(undefined),
  };
}
