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

/** Prints one figure beside its target, if it has one. A missed target fails the run. */
export function report(what, value, { unit = "×", atMost, atLeast } = {}) {
  const missed = value > atMost || value < atLeast || !Number.isFinite(value);
  const bound = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`;
  const target = (atMost ?? atLeast) === undefined ? "" : `target ${bound}${unit}${missed ? "  MISSED" : ""}`;
  console.log(`${what.padEnd(74)} ${`${Number(value.toPrecision(3))}${unit}`.padStart(10)}  ${target}`);
  if (missed) process.exitCode = 1;
}
