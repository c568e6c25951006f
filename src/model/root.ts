import type { Load } from "./queue/load.ts";
import { type Queue, surplus } from "./scenario.ts";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Beyond this, eˣ is 0 or infinite. */
const FARTHEST = 1024;

/** The load at which a positive quantity that grows with the rate reaches `target`. It must start below it. */
export function loadWhere(queue: Queue, quantity: (load: Load) => number, target: number): Load {
  // In the logarithm of rate/spare both keep their digits, and every quantity here is nearly a straight line.
  const whole = surplus(queue);
  const loadFor = (logOdds: number): Load => {
    const odds = Math.exp(logOdds);
    return { rate: whole / (1 + 1 / odds), spare: whole / (1 + odds) };
  };
  return loadFor(firstNonNegative((logOdds) => Math.log(quantity(loadFor(logOdds)) / target)));
}

/** Where an increasing function of a logarithm stops being negative, to the last digit. */
export function firstNonNegative(rising: (x: number) => number): number {
  const at = (x: number): Point => ({ x, y: rising(x) });
  let near = at(0);
  const direction = near.y < 0 ? 1 : -1;
  for (let reach = 1; reach <= FARTHEST; reach *= 2) {
    const far = at(direction * reach);
    if (far.y < 0 !== near.y < 0) return narrow(at, near, far);
    near = far;
  }
  throw new RangeError("The function never changes sign.");
}

/** Chandrupatla's method: inverse quadratic interpolation where that is safe, and bisection elsewhere. */
function narrow(at: (x: number) => Point, newest: Point, opposite: Point): number {
  for (let share = 0.5; ;) {
    const next = at(newest.x + share * (opposite.x - newest.x));
    const crossed = next.y < 0 !== newest.y < 0;
    const dropped = crossed ? opposite : newest;
    if (crossed) opposite = newest;
    newest = next;

    const leastShare = (2 * Number.EPSILON * (1 + Math.abs(newest.x))) / Math.abs(opposite.x - newest.x);
    if (leastShare > 0.5 || newest.y === 0) return newest.y < 0 ? opposite.x : newest.x;
    share = Math.min(Math.max(interpolate(newest, opposite, dropped), leastShare), 1 - leastShare);
  }
}

/** How far from `a` towards `b` to look next. */
function interpolate(a: Point, b: Point, c: Point): number {
  const across = (a.x - b.x) / (c.x - b.x);
  const up = (a.y - b.y) / (c.y - b.y);
  if (!(up * up < across && (1 - up) ** 2 < 1 - across)) return 0.5;
  const towardsB = ((a.y / (b.y - a.y)) * c.y) / (b.y - c.y);
  const towardsC = ((a.y / (c.y - a.y)) * b.y) / (c.y - b.y);
  return towardsB + (towardsC * (c.x - a.x)) / (b.x - a.x);
}
