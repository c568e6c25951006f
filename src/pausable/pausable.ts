/** A long calculation that pauses every millisecond or so, yielding the share of it that is done. */
export type Pausable<Result> = Generator<number, Result, void>;

/** To yield where there is no measure of how much is left. */
export const PAUSE = 0;

export function complete<Result>(steps: Pausable<Result>, onProgress?: (share: number) => void): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** The same steps as one part of a longer calculation, whose progress they take from `from` to `to`. */
export function* asPart<Result>(steps: Pausable<Result>, from: number, to: number): Pausable<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Calls `work` with each index below `count`, and pauses as the clock ticks, however long or uneven the calls are. */
export function* repeatInSteps(count: number, work: (index: number) => void): Pausable<void> {
  for (let done = 0; done < count;) {
    if (done > 0) yield done / count;
    done = untilClockTicks(work, done, count);
  }
}

/** Reading the clock costs a tenth of a quick call, so calls that have proved quick share a reading. */
const QUICK_CALLS = 4;

/** Apart, since engines optimise a loop better outside a generator. Returns the next index. */
function untilClockTicks(work: (index: number) => void, from: number, count: number): number {
  const start = count > 1 ? Date.now() : 0;
  for (let calls = 1; ; calls++) {
    work(from + calls - 1);
    const isDue = calls < QUICK_CALLS || calls % QUICK_CALLS === 0;
    if (from + calls === count || (isDue && Date.now() !== start)) return from + calls;
  }
}
