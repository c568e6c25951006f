import { useEffect, useSyncExternalStore } from "react";
import type { Reply, Work } from "./worker.ts";

interface State<Result> {
  /** What the rest is about. Nothing is ever shown for other inputs than it was worked out for. */
  readonly key?: string;
  /** From 0 to 1, while running. */
  readonly progress?: number;
  /** The last to finish, which outlasts a later run that is cancelled. */
  readonly done?: { readonly work: Work; readonly result: Result };
  readonly error?: string;
}

export interface Job<Result> extends State<Result> {
  readonly start: (work: Work) => void;
  readonly cancel: () => void;
}

/** Makes a hook for one kind of work, which runs in a Web Worker. Every component that uses it sees the same job. */
export function sharedJob<Result>(): (subject: object) => Job<Result> {
  const listeners = new Set<() => void>();
  let state: State<Result> = {};
  let worker: Worker | undefined;

  function update(change: State<Result>): void {
    state = { ...state, ...change };
    for (const notify of listeners) notify();
  }

  function stop(change: State<Result> = {}): void {
    worker?.terminate();
    worker = undefined;
    update({ ...change, progress: undefined });
  }

  function start(key: string, work: Work): void {
    stop({ key, error: undefined, done: key === state.key ? state.done : undefined });
    const started = new Worker(new URL("./worker.ts", import.meta.url));
    started.onmessage = ({ data }: MessageEvent<Reply<Result>>): void => {
      if (worker !== started) return;
      if ("progress" in data) update(data);
      else stop({ done: { work, result: data.result } });
    };
    started.onerror = ({ message }): void => {
      if (worker === started)
        stop({ error: message || "Its code did not load. Check the connection and try again." });
    };
    started.postMessage(work);
    worker = started;
    update({ progress: 0 });
  }

  function subscribe(notify: () => void): () => void {
    listeners.add(notify);
    return () => {
      listeners.delete(notify);
      if (listeners.size === 0) stop();
    };
  }

  return function useJob(subject) {
    const key = JSON.stringify(subject);
    const present = useSyncExternalStore(subscribe, () => state);
    useEffect(() => {
      if (key !== state.key) stop();
    }, [key]);
    return { ...(present.key === key && present), start: (work) => start(key, work), cancel: () => stop() };
  };
}
