import type { ClassSummary } from "../../simulation/class-summary.ts";
import type { ClassName } from "../../model/queue/queue.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { CLASS_NAMES } from "./notes.ts";

export interface Curves {
  /** The wait at which the axis starts: above 0 if the axis is logarithmic. */
  readonly from: number;
  readonly to: number;
  readonly curves: readonly { readonly name: ClassName; readonly points: ClassSummary["distribution"] }[];
}

/** Where one class waits this many times as long as the other, a plain axis flattens the other against its edge. */
const FAR_APART = 10;
/** How many powers of ten a logarithmic axis shows below the shorter curve's end. */
const DECADES_SHOWN = 2;

/** Both classes' wait distributions, ready to share one chart. */
export function distributionCurves(simulation: Simulation): Curves {
  const whole = CLASS_NAMES.flatMap((name) =>
    simulation[name] ? [{ name, points: simulation[name].distribution }] : [],
  );
  const ends = whole.map(({ points }) => points.at(-1)?.wait ?? 0).filter((wait) => wait > 0);
  const [shortest, longest] = [Math.min(...ends), Math.max(0, ...ends)];
  const from =
    longest > FAR_APART * shortest ? Number(`1e${Math.floor(Math.log10(shortest)) - DECADES_SHOWN}`) : 0;
  const to = longest || 1;
  const curves = whole.map(({ name, points }) => {
    const shown = points.filter(({ wait }) => wait >= from);
    // A class of which hardly anyone waited has one point, and a point draws no line.
    const [only] = shown;
    return { name, points: only && shown.length === 1 ? [only, { ...only, wait: to }] : shown };
  });
  return { from, to, curves };
}

/** A curve's height at a wait, or undefined before its first point. Past its last it stays level. */
export function shareWithin(points: ClassSummary["distribution"], wait: number): number | undefined {
  const index = points.findLastIndex((point) => point.wait <= wait);
  const [before, after] = [points[index], points[index + 1]];
  if (!before || !after) return before?.share;
  return before.share + ((after.share - before.share) * (wait - before.wait)) / (after.wait - before.wait);
}
