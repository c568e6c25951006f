// Bin 0 holds waits of exactly 0. The rest cut each doubling, from 2⁻³² to 2³², into 128 equal parts.
const PARTS_BITS = 7;
const PARTS = 2 ** PARTS_BITS;
const LOWEST_POWER = -32;
const DOUBLINGS = 64;

export const BINS = 1 + DOUBLINGS * PARTS;

const FRACTION_BITS = 23;
const EXPONENT_BIAS = 127;
const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** A float's exponent and leading fraction bits number the bin, at a small part of the cost of a logarithm. */
export function binOf(wait: number): number {
  if (wait === 0) return 0;
  asFloat[0] = wait;
  const leadingBits = (asBits[0] as number) >> (FRACTION_BITS - PARTS_BITS);
  return Math.max(1, Math.min(BINS - 1, 1 + leadingBits - (EXPONENT_BIAS + LOWEST_POWER) * PARTS));
}

/** The wait at which a bin ends and the next begins. */
export function binEnd(bin: number): number {
  return bin <= 0 ? 0 : 2 ** (LOWEST_POWER + (bin >> PARTS_BITS)) * (1 + (bin % PARTS) / PARTS);
}

/** The wait that a share of the customers do not exceed, read off the running totals of their bins. */
export function quantile(totals: Uint32Array, share: number): { wait: number; bin: number } {
  const rank = share * (totals.at(-1) ?? 0);
  let bin = 0;
  for (let stride = BINS - 1; stride >= 1; stride /= 2) {
    if ((totals[bin + stride - 1] ?? Infinity) < rank) bin += stride;
  }
  if (bin === 0) return { wait: 0, bin };
  const [before = 0, through = 0] = totals.subarray(bin - 1);
  const start = binEnd(bin - 1);
  return { wait: start + ((binEnd(bin) - start) * (rank - before)) / (through - before), bin };
}
