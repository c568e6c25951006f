// The spreadsheets' POISSON, for a whole count of 1 or more and a mean that is not above it.

/** The chance of exactly `count`, written about the mean `count` so that thousands of servers keep their digits. */
export function poissonAt(count: number, mean: number): number {
  const shortfall = (count - mean) / count;
  const logShare = shortfall < 0.5 ? Math.log1p(-shortfall) : Math.log(mean / count);
  return Math.exp(count * (logShare + shortfall)) * atOwnMean(count);
}

/** The chance of at most `count`: 1 less the terms beyond it, which die out after a few √count. */
export function poissonUpTo(count: number, mean: number): number {
  let beyond = 0;
  for (let next = count + 1, term = poissonAt(count, mean); term > 1e-18; next++) {
    term *= mean / next;
    beyond += term;
  }
  return 1 - beyond;
}

/** From here on, four terms of Stirling's series are exact to the last digit. */
const STIRLING_FROM = 30;

/** nⁿe⁻ⁿ/n! */
function atOwnMean(n: number): number {
  if (n >= STIRLING_FROM) {
    const excess = 1 / (12 * n) - 1 / (360 * n ** 3) + 1 / (1260 * n ** 5) - 1 / (1680 * n ** 7);
    return Math.exp(-excess) / Math.sqrt(2 * Math.PI * n);
  }
  let chance = Math.exp(-n);
  for (let factor = 1; factor <= n; factor++) chance *= n / factor;
  return chance;
}
