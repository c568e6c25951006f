// Runs steps on a thread that has other work to do. Both ways give undefined if the work is cancelled.
import type { Pausable } from "./pausable.ts";

/** Well under the 50 ms at which a pause is felt, which leaves room for a slow step. */
const SLICE_MS = 12;

/** How long a calculation may take and still answer at once: less in a crowd, as Excel starts many in a row. */
const AT_ONCE_MS = { alone: 30, inCrowd: 4 };

let lastInLine: Promise<unknown> = Promise.resolve();
let lastTurn: Promise<unknown> = Promise.resolve();
let unfinished = 0;

/** The result itself if it comes quickly. Otherwise the rest goes on in slices, beside whatever else is running. */
export function promptly<Result>(
  steps: Pausable<Result>,
  isCanceled: () => boolean,
): Result | Promise<Result | undefined> {
  const step = runFor(unfinished > 0 ? AT_ONCE_MS.inCrowd : AT_ONCE_MS.alone, steps);
  if (step.done) return step.value;
  unfinished++;
  return inSlices(steps, isCanceled).finally(() => unfinished--);
}

/** For simulations, which run one after another so that a hundred take no more memory than one. */
export function inBackground<Result>(
  steps: Pausable<Result>,
  isCanceled: () => boolean,
): Promise<Result | undefined> {
  if (isCanceled()) return Promise.resolve(undefined);
  const result = lastInLine.then(() => inSlices(steps, isCanceled));
  lastInLine = result.catch(() => undefined);
  return result;
}

/** All that is running takes turns, a slice to a task, so a hundred calculations hold the thread no longer than one. */
async function inSlices<Result>(
  steps: Pausable<Result>,
  isCanceled: () => boolean,
): Promise<Result | undefined> {
  for (;;) {
    await (lastTurn = lastTurn.then(giveWay));
    if (isCanceled()) return undefined;
    const step = runFor(SLICE_MS, steps);
    if (step.done) return step.value;
  }
}

function runFor<Result>(milliseconds: number, steps: Pausable<Result>): IteratorResult<number, Result> {
  const start = Date.now();
  for (;;) {
    const step = steps.next();
    // The clock may be set back meanwhile.
    if (step.done || Math.abs(Date.now() - start) >= milliseconds) return step;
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
