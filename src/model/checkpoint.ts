// Makes an ordinary calculation pausable. It is broken off between two checkpoints and later run again from its
// start, when every checkpoint that it had passed answers at once from the record.

type Key = readonly (number | string)[];

interface Piece {
  readonly key: Key;
  isDone: boolean;
  value: unknown;
  /** The checkpoints within a piece that is not done yet. */
  inner: Piece[] | undefined;
}

interface Run {
  /** The piece being worked on, and how many of its checkpoints have been passed. */
  within: Piece;
  passed: number;
  /** When this run finished its first new piece. Timing from there keeps a long replay from using up every slice. */
  since: number | undefined;
  sliceMs: number;
  isPaused: boolean;
}

const SLICE_MS = 12;
const PAUSED = new Error("The calculation is paused.");

let current: Run | undefined;

/**
 * The steps of `compute`, which must give the same result each time and change nothing that it did not make.
 * Whatever it does outside a checkpoint is repeated in every slice.
 */
export function* pausably<Result>(compute: () => Result): Generator<number, Result, void> {
  const whole = newPiece([]);
  for (let sliceMs = SLICE_MS; ;) {
    const run: Run = { within: whole, passed: 0, since: undefined, sliceMs, isPaused: false };
    const outer = current;
    current = run;
    try {
      const result = compute();
      // A calculation that catches errors may have caught the pause.
      if (!run.isPaused) return result;
    } catch (error) {
      if (!run.isPaused) throw error;
    } finally {
      current = outer;
    }
    sliceMs = run.sliceMs;
    yield 0;
  }
}

/**
 * Calls `compute`, and within `pausably` records its value, which nobody may then change. Checkpoints may nest: a
 * finished one replaces all those inside it, which shortens the replay.
 *
 * A cache that outlives a slice makes the replay skip checkpoints. The `key` then keeps one from being given
 * another's value, so it should name the piece and what it depends on.
 */
export function checkpoint<Value>(compute: () => Value, key: Key = []): Value {
  const run = current;
  if (run === undefined) return compute();
  if (run.isPaused) throw PAUSED;
  const { within } = run;
  const piece = nextPiece(run, key);
  if (piece.isDone) return piece.value as Value;
  // The clock may be set back meanwhile.
  if (run.since !== undefined && Math.abs(Date.now() - run.since) >= run.sliceMs) run.isPaused = true;
  if (run.isPaused) throw PAUSED;

  const { passed } = run;
  run.within = piece;
  run.passed = 0;
  try {
    piece.value = compute();
  } finally {
    run.within = within;
    run.passed = passed;
    // Only a pause leaves anything to resume: a loop that has failed must begin again.
    if (!run.isPaused) piece.inner = undefined;
  }
  if (run.isPaused) throw PAUSED;
  piece.isDone = true;
  run.since ??= Date.now();
  return piece.value as Value;
}

/** The value of one long loop, which may be paused wherever it yields. It must hold no checkpoint of its own. */
export function resumably<Value>(loop: Generator<void, Value, void>): Value {
  // Most loops end before they first yield, and then need no record.
  let step = loop.next();
  if (step.done) return step.value;
  const begun = checkpoint(() => loop, ["loop"]);
  while (!step.done) step = checkpoint(() => begun.next());
  return step.value;
}

function nextPiece(run: Run, key: Key): Piece {
  const pieces = (run.within.inner ??= []);
  const index = run.passed++;
  const recorded = pieces[index];
  if (recorded !== undefined) {
    if (isSameKey(recorded.key, key)) return recorded;
    // The replay has left the record. Longer slices ensure an end, should that keep happening.
    pieces.length = index;
    run.sliceMs *= 1.25;
  }
  return (pieces[index] = newPiece(key));
}

function newPiece(key: Key): Piece {
  return { key, isDone: false, value: undefined, inner: undefined };
}

function isSameKey(one: Key, other: Key): boolean {
  return one.length === other.length && one.every((part, index) => Object.is(part, other[index]));
}
