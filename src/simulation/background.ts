import type { Steps } from "./steps.ts";

/** Well under the 50 ms at which a pause is felt, which leaves room for a slow step. */
const SLICE_MS = 12;

let lastInLine: Promise<unknown> = Promise.resolve();

/**
 * Runs steps on a thread that has other work to do, a slice at a time. Calculations take turns from start to
 * finish, so that a hundred hold the thread no longer, and take no more memory, than one. Undefined if cancelled.
 */
export function inBackground<Result>(
  steps: Steps<Result>,
  isCanceled: () => boolean,
): Promise<Result | undefined> {
  const result = lastInLine.then(() => inSlices(steps, isCanceled));
  lastInLine = result.catch(() => undefined);
  return result;
}

async function inSlices<Result>(
  steps: Steps<Result>,
  isCanceled: () => boolean,
): Promise<Result | undefined> {
  for (;;) {
    await giveWay();
    if (isCanceled()) return undefined;
    const start = Date.now();
    do {
      const step = steps.next();
      if (step.done) return step.value;
      // The clock may be set back meanwhile.
    } while (Math.abs(Date.now() - start) < SLICE_MS);
  }
}

/** Lets other tasks run. A message comes first because browsers slow the timers of a hidden pane to one a second. */
function giveWay(): Promise<unknown> {
  return new Promise((resume) => {
    if (typeof MessageChannel === "function") {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resume(port1.close());
      port2.postMessage(null);
    } else if (typeof setTimeout === "function") setTimeout(resume);
    else resume(undefined);
  });
}
