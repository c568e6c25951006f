// As in ../transforms.ts, the Laplace transform of a time is carried as its distance from 1.
import { checkpoint } from "../../checkpoint.ts";
import type { Complex } from "../../complex.ts";
import { invert } from "../../laplace.ts";

/** In service times. Nothing changes in a shorter time or is left after a longer one, and the arithmetic holds. */
const TIMES = { shortest: 1e-18, longest: 1e40 };

/** The chance that a time with this transform is longer than `time`. */
export function tailAt(transform: (s: Complex) => Complex, time: number): number {
  const tail = checkpoint(
    () => invert(transform, Math.min(Math.max(time, TIMES.shortest), TIMES.longest)),
    ["tail", time],
  );
  return Math.min(Math.max(tail, 0), 1);
}

/** Of the sum of two independent times. */
export function ofSum(first: Complex, second: Complex): Complex {
  return first.plus(first.scaled(-1, 1).times(second));
}
