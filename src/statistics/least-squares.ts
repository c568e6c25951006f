import { sum } from "./moments.ts";

/** The level of a plane, and how steeply it falls along x and along y. */
export interface Plane {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface PlaneFit {
  readonly plane: Plane;
  /** The covariances of each coefficient with all three, for a scatter of 1. */
  readonly covariance: Readonly<Record<keyof Plane, Plane>>;
  /** Between x and y. */
  readonly correlation: number;
}

/**
 * Weighted least squares for z = a − b·x − c·y, on centred columns so that large values lose no digits.
 * Without y, c is 0.
 */
export function fitPlane(
  z: Float64Array,
  x: Float64Array,
  y: Float64Array | undefined,
  weights: Float64Array,
): PlaneFit {
  const total = sum(weights);
  const centred = (values: Float64Array): [number, Float64Array] => {
    const mean = sum(values.map((value, at) => value * (weights[at] as number))) / total;
    return [mean, varies(values) ? values.map((value) => value - mean) : values.map(() => 0)];
  };
  const dot = (one: Float64Array, other: Float64Array): number =>
    sum(weights.map((weight, at) => weight * (one[at] as number) * (other[at] as number)));
  const [[meanZ, dz], [meanX, dx], [meanY, dy]] = [centred(z), centred(x), centred(y ?? x.map(() => 0))];
  const [xx, xy, yy] = [dot(dx, dx), dot(dx, dy), y ? dot(dy, dy) : 1];
  const correlation = xy / Math.sqrt(xx) / Math.sqrt(yy);
  // The inverse of the matrix of cross-products.
  const apart = 1 - correlation ** 2;
  const [bb, bc, cc] = [1 / xx / apart, -xy / xx / yy / apart, y ? 1 / yy / apart : 0];
  const b = -(bb * dot(dx, dz) + bc * dot(dy, dz)) + 0;
  const c = -(bc * dot(dx, dz) + cc * dot(dy, dz)) + 0;
  const [ab, ac] = [bb * meanX + bc * meanY, bc * meanX + cc * meanY];
  return {
    plane: { a: meanZ + b * meanX + c * meanY, b, c },
    covariance: {
      a: { a: 1 / total + ab * meanX + ac * meanY, b: ab, c: ac },
      b: { a: ab, b: bb, c: bc },
      c: { a: ac, b: bc, c: cc },
    },
    correlation,
  };
}

/** `from` plus `share` of `step`. */
export function shifted(from: Plane, step: Plane, share: number): Plane {
  return { a: from.a + share * step.a, b: from.b + share * step.b, c: from.c + share * step.c };
}

/** By more than rounding does: 0.1 + 0.2 and 0.3 are one value. */
export function varies(values: Float64Array): boolean {
  const first = values[0] as number;
  return values.some((value) => Math.abs(value - first) > 1e-12 * Math.abs(first) + 1e-30);
}
