import { frontiersOf, sweep } from "../../model/paper/comparison.ts";
import { automaticGrid, evenGrid } from "../../model/paper/grid.ts";
import { isSale, type Optimum } from "../../model/paper/optimum.ts";
import type { Policy, Situation } from "../../model/scenario.ts";

/** Revenue against the promise. A null is a promise that cannot be kept, or a policy without a model. */
export interface RevenueCurve extends Readonly<Record<Policy, readonly (number | null)[]>> {
  readonly promises: readonly number[];
}

const SAMPLES = 100;
/** A stretch narrower than this share of the axis is lost in the whole picture. */
const VISIBLE = 0.15;
/** How far the close-up reaches beyond the stretch, as a share of it. */
const MARGIN = 0.3;

/** The whole picture, and a close-up of the stretch where NP is held back if that is too narrow to see. */
export function revenueCurves(situation: Situation): { whole: RevenueCurve; closeUp?: RevenueCurve } {
  const grid = automaticGrid(situation);
  const { lowest, dynamic } = frontiersOf(situation).NP;
  const end = Math.max(...grid, 1.1 * situation.Sp);
  const curve = (from: number, to: number): RevenueCurve => {
    const inside = [...grid, situation.Sp].filter((promise) => promise > from && promise < to);
    const promises = [...new Set([...evenGrid(from, to, SAMPLES), ...inside])].sort(
      (first, second) => first - second,
    );
    const rows = sweep(situation, promises);
    return { promises, PR: rows.map(({ PR }) => plotted(PR)), NP: rows.map(({ NP }) => plotted(NP)) };
  };
  const stretch = (dynamic?.from ?? lowest) - lowest;
  const needsCloseUp = stretch > 1e-6 * lowest && stretch < VISIBLE * end;
  const [from, to] = [Math.max(0, lowest - (MARGIN / 3) * stretch), lowest + (1 + MARGIN) * stretch];
  return { whole: curve(0, end), closeUp: needsCloseUp ? curve(from, to) : undefined };
}

function plotted(optimum: Optimum): number | null {
  if (isSale(optimum)) return optimum.revenue;
  return optimum.regime === "no-admission" ? 0 : null;
}
