// The values at which a sweep or a chart looks at the model.

/** Always the same, so that a spilled sweep keeps its shape when an input changes. */
export const GRID_ROWS = 40;

/** GRID_ROWS promises: one too tight, the lowest, each of the rising `ends`, and round numbers between them. */
export function gridThrough(lowest: number, ends: readonly number[], favoursFirst: boolean): number[] {
  const stretches = ends.map((to, index) => {
    const from = ends[index - 1] ?? lowest;
    return { from, to, weight: index === 0 && favoursFirst ? 1 : Math.min(1, Math.log(to / from)) };
  });
  const start = lowest > 0 ? [roundest(0.95 * lowest, 0.02 * lowest), lowest] : [0];

  // Each stretch has its end and one point inside. The other rows are shared by weight, rounding the running total.
  const weightOf = (count: number): number =>
    stretches.slice(0, count).reduce((sum, { weight }) => sum + weight, 0);
  const toShare = GRID_ROWS - start.length - 2 * stretches.length;
  const sharedAmong = (count: number): number =>
    Math.round((toShare * weightOf(count)) / weightOf(stretches.length));
  const points = stretches.flatMap(({ from, to }, index) => [
    ...pointsInside(from, to, 1 + sharedAmong(index + 1) - sharedAmong(index)),
    to,
  ]);
  return [...start, ...points];
}

/** `count` ≥ 2 promises in equal steps, without the binary noise of 0.1 + 0.2. */
export function evenGrid(from: number, to: number, count: number): number[] {
  const at = (share: number): number => Number((from * (1 - share) + to * share).toPrecision(15));
  return Array.from({ length: count }, (_, index) => at(index / (count - 1)));
}

/** Over a wide stretch the points crowd towards its start, where the curves bend most. */
function pointsInside(from: number, to: number, count: number): number[] {
  const power = to > 3 * from ? 2 : 1;
  const at = (index: number): number => from + (to - from) * (index / (count + 1)) ** power;
  return Array.from({ length: count }, (_, index) =>
    roundest(at(index + 1), 0.45 * (at(index + 1) - at(index))),
  );
}

/** The number with the fewest digits within `leeway` of `value`. */
export function roundest(value: number, leeway: number): number {
  for (let digits = 1; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= leeway) return rounded;
  }
}
