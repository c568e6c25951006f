// How far an evaluation lies from simulated queues, in the measures that a plan's `accuracy` quotes.

/** The queue of two classes, each given as [rate, mean service time, scv, patience]. */
export function queueOf(discipline, ...classes) {
  const [primary, secondary] = classes.map(([rate, time, scv, patience]) => ({
    rate,
    mu: 1 / time,
    scv,
    patience: patience ?? Infinity,
  }));
  const shared = { servers: 1, policy: "NP", beta: 0, reserve: 0, ...discipline, primary, secondary };
  const spare = primary.mu * (shared.servers - secondary.rate / secondary.mu) - primary.rate;
  return { ...shared, spare };
}

/** Calculated less simulated: the mean wait in per cent, and the share served within `target` in points. */
export function errorsOf({ meanWait, lateShare }, target, simulatedWait, simulatedInTime) {
  return {
    meanWait: 100 * (meanWait / simulatedWait - 1),
    inTime: 100 * (1 - lateShare(target) - simulatedInTime),
  };
}

/** The median size, the size that nine in ten stay within, and the worst. */
export function spreadOf(errors) {
  const sizes = errors.map(Math.abs).sort((first, second) => first - second);
  return [0.5, 0.9, 1].map((share) => sizes[Math.ceil(share * sizes.length) - 1]);
}
