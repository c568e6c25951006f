/** A promise this near the lowest one is the lowest one: Ŝ computes to 4.000000000000001, and the user types 4. */
export const INPUT_TOLERANCE = 1e-9;

/** Two results this near each other differ by rounding alone. */
export const ROUNDING = 1e-12;

/** A wait or a demand below this is as good as none, and the arithmetic on it would underflow. */
export const NEGLIGIBLE = 1e-200;

/** Whether `value` is above a non-negative `bound` by more than the relative tolerance. */
export function exceeds(value: number, bound: number, tolerance = ROUNDING): boolean {
  return value > bound * (1 + tolerance);
}

export function isNear(first: number, second: number, tolerance = ROUNDING): boolean {
  return !exceeds(first, second, tolerance) && !exceeds(second, first, tolerance);
}
