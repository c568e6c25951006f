import { InputError, quoted } from "../input/input-error.ts";
import type { Trials } from "../input/data/trials.ts";
import type { Demand } from "../model/scenario.ts";
import type { Estimate } from "../statistics/estimate.ts";
import { sum } from "../statistics/moments.ts";
import { student95 } from "../statistics/quantiles.ts";

export interface DemandRegression {
  readonly a: Estimate;
  readonly b: Estimate;
  /** Absent without waits that vary. */
  readonly c: Estimate | undefined;
  readonly rSquared: number;
  /** The standard deviation of the demand about the fit. */
  readonly scatter: number;
  /** Between price and wait. */
  readonly correlation: number;
  /**
   * How all three move when one goes to its upper bound and the others are fitted again; its lower bound is
   * the opposite move. They are far from independent: a steeper line must also start higher.
   */
  readonly moves: Readonly<Record<keyof Demand, Demand>>;
}

/** Beyond this correlation, what is left to tell price from wait is rounding. */
const IN_STEP = 0.9995;

/** Least squares for demand = a − b·price − c·wait, on centred columns so that large prices lose no digits. */
export function regressDemand(trials: Trials): DemandRegression {
  const count = trials.demand.length;
  const hasWaits = trials.waits !== undefined && varies(trials.waits);
  const freedom = count - (hasWaits ? 3 : 2);
  if (!varies(trials.prices)) {
    throw new InputError(
      "prices",
      `The price never varies (it is always ${quoted(trials.prices[0])}), so its effect cannot be measured. Try other prices.`,
    );
  }
  const [demand, price] = [centred(trials.demand), centred(trials.prices)];
  const wait = centred(hasWaits ? trials.waits : new Float64Array(count));
  const [pp, pw, ww] = [dot(price, price), dot(price, wait), hasWaits ? dot(wait, wait) : 1];
  const correlation = pw / Math.sqrt(pp) / Math.sqrt(ww);
  if (Math.abs(correlation) > IN_STEP) {
    throw new InputError(
      "waits",
      "Price and wait move together in these trials, so their effects cannot be told apart. " +
        "Add a trial that changes one without the other, or leave out the waits.",
    );
  }
  // The inverse of the matrix of cross-products, which is also the covariance of b and c over the variance.
  const apart = 1 - correlation ** 2;
  const [bb, bc, cc] = [1 / pp / apart, -pw / pp / ww / apart, hasWaits ? 1 / ww / apart : 0];
  const b = -(bb * dot(price, demand) + bc * dot(wait, demand)) + 0;
  const c = -(bc * dot(price, demand) + cc * dot(wait, demand)) + 0;
  const a = demand.mean + b * price.mean + c * wait.mean;
  const misses = demand.offsets.map(
    (offset, at) => (offset + b * (price.offsets[at] as number) + c * (wait.offsets[at] as number)) ** 2,
  );
  const scatter = Math.sqrt(sum(misses) / freedom);

  const [ab, ac] = [bb * price.mean + bc * wait.mean, bc * price.mean + cc * wait.mean];
  const aa = 1 / count + ab * price.mean + ac * wait.mean;
  const move = (own: number, withA: number, withB: number, withC: number): Demand => {
    const scale = own > 0 ? (student95(freedom) * scatter) / Math.sqrt(own) : 0;
    return { a: scale * withA, b: scale * withB, c: scale * withC };
  };
  const moves = { a: move(aa, aa, ab, ac), b: move(bb, ab, bb, bc), c: move(cc, ac, bc, cc) };
  return {
    a: around(a, moves.a.a),
    b: around(b, moves.b.b),
    c: hasWaits ? around(c, moves.c.c) : undefined,
    rSquared: varies(trials.demand) ? Math.max(0, 1 - sum(misses) / dot(demand, demand)) : 0,
    scatter,
    correlation,
    moves,
  };
}

/** One more than there are things to estimate, or the fit is perfect and has no bounds. */
export function fewestTrials({ waits }: Trials): number {
  return waits && varies(waits) ? 4 : 3;
}

interface Centred {
  readonly mean: number;
  readonly offsets: Float64Array;
}

function centred(values: Float64Array): Centred {
  const mean = sum(values) / values.length;
  return { mean, offsets: varies(values) ? values.map((value) => value - mean) : values.map(() => 0) };
}

function dot(first: Centred, second: Centred): number {
  return sum(first.offsets.map((offset, at) => offset * (second.offsets[at] as number)));
}

/** By more than rounding does: 0.1 + 0.2 and 0.3 are one price. */
function varies(values: Float64Array): boolean {
  const first = values[0] as number;
  return values.some((value) => Math.abs(value - first) > 1e-12 * Math.abs(first) + 1e-30);
}

function around(value: number, reach: number): Estimate {
  return { value, low: value - reach, high: value + reach };
}
