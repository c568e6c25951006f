import { type Load, loadAtOdds } from "./queue/load.ts";
import { type Queue, surplus } from "./inputs.ts";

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
  const loadFor = (logOdds: number): Load => loadAtOdds(whole, logOdds);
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

/**
 * The last x from `from` to `to` at which a falling `slack` is not yet negative, or undefined if there is none.
 * A slack below twice `noise` counts as used up, since a search among rounding errors would only wander.
 */
export function lastWithSlack(
  slack: (x: number) => number,
  from: number,
  to: number,
  noise = 0,
): number | undefined {
  const at = (x: number): Point => {
    const y = slack(x);
    return { x, y: y >= 0 && y <= 2 * noise ? 0 : y - noise };
  };
  const last = at(to);
  if (last.y >= 0) return to;
  const first = at(from);
  // The first try is on the straight line between the ends, but not so near one that a bend would waste it.
  const share = Number.isFinite(first.y - last.y) ? first.y / (first.y - last.y) : 0.5;
  if (first.y > 0) return narrow(at, first, last, Math.min(Math.max(share, 0.1), 0.9));
  return first.y === 0 ? from : undefined;
}

/** Chandrupatla's method: inverse quadratic interpolation where that is safe, and bisection elsewhere. */
function narrow(at: (x: number) => Point, newest: Point, opposite: Point, share = 0.5): number {
  for (;;) {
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

/** The first whole number from `least` to `most` that passes a test which all higher ones pass too. */
export function firstWhole(
  passes: (count: number) => boolean,
  least: number,
  most: number,
  guess = least,
): number | undefined {
  let [failing, passing] = [least - 1, most + 1];
  // Strides double away from the guess until the answer is bracketed, and then the bracket is halved.
  for (let [next, stride] = [guess, 1]; passing - failing > 1; stride *= 2) {
    const isBracketed = failing >= least && passing <= most;
    const count = isBracketed ? (failing + passing) >> 1 : Math.min(Math.max(next, failing + 1), passing - 1);
    if (passes(count)) [passing, next] = [count, count - stride];
    else [failing, next] = [count, count + stride];
  }
  return passing <= most ? passing : undefined;
}
