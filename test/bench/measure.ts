/** The fastest of several rounds of each job, in ms. Jobs take turns, so that all meet the same machine load. */
export async function fastest(jobs, rounds = 9) {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      globalThis.gc?.();
      const start = performance.now();
      await job();
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  return best;
}

export function heapInUse() {
  // The first may only finish a collection that was under way, which spares what has died since it began.
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The most that the heap has grown, at any pause of `work` or at its end. Garbage does not count. */
export async function mostBytesHeld(work) {
  await new Promise(setImmediate);
  const before = heapInUse();
  let [most, isDone] = [0, false];
  const running = work().finally(() => (isDone = true));
  do {
    await new Promise(setImmediate);
    most = Math.max(most, heapInUse() - before);
  } while (!isDone);
  await running;
  return most;
}

/** Prints one figure beside its target, if it has one. A missed target fails the run. */
export function report(what, value, { unit = "×", atMost, atLeast } = {}) {
  const missed = value > atMost || value < atLeast || !Number.isFinite(value);
  const bound = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`;
  const target = (atMost ?? atLeast) === undefined ? "" : `target ${bound}${unit}${missed ? "  MISSED" : ""}`;
  console.log(`${what.padEnd(74)} ${`${Number(value.toPrecision(3))}${unit}`.padStart(10)}  ${target}`);
  if (missed) process.exitCode = 1;
}
