import { useEffect, useState } from "react";
import type { TableSource } from "../../data/reading/table-header.ts";

/**
 * What `read` makes of a table, or the error that it throws; nothing while it reads. A new `read` abandons
 * the one before, so keep it in `useCallback`.
 */
export function useReading<Result>(
  source: TableSource,
  read: (source: TableSource) => Promise<Result>,
): Result | Error | undefined {
  const [done, setDone] = useState<{ read: unknown; outcome: Result | Error }>();
  useEffect(() => {
    const stop = new AbortController();
    void read(async function* () {
      for await (const rows of source()) {
        stop.signal.throwIfAborted();
        yield rows;
      }
    })
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))))
      .then((outcome) => stop.signal.aborted || setDone({ read, outcome }));
    return () => stop.abort();
  }, [source, read]);
  return done?.read === read ? done.outcome : undefined;
}
