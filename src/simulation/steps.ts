/** A long calculation that pauses every millisecond or so, yielding the share of it that is done. */
export type Steps<Result> = Generator<number, Result, void>;

export function complete<Result>(steps: Steps<Result>, onProgress?: (share: number) => void): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** The same steps as one part of a longer calculation, whose progress they take from `from` to `to`. */
export function* asPart<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
