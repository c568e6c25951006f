import { useSyncExternalStore } from "react";
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { QueueFit } from "../../data/findings/queue.ts";
import type { Phrase } from "../../input/phrase.ts";

/** The log that the Data view holds, for the other views. */
export interface LoadedLog {
  /** Of its file, or the address of its cells. */
  readonly name: string;
  readonly fit: QueueFit<Phrase>;
  /** It is a report with a column of the servers on duty. */
  readonly hasStaffing: boolean;
  /** Reads it again, keeping every customer, with the day's profile in slots of so many seconds. */
  readonly readTraffic: (slot?: number) => Promise<Traffic>;
}

let loaded: LoadedLog | undefined;
const listeners = new Set<() => void>();

export function shareLog(log: LoadedLog | undefined): void {
  loaded = log;
  for (const listener of listeners) listener();
}

/** Undefined while there is none, or it cannot be read. The same object until the log or its reading changes. */
export function useLoadedLog(): LoadedLog | undefined {
  return useSyncExternalStore(subscribe, () => loaded);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
