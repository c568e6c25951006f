import { SECONDS } from "../input/data/time-units.ts";
import { MomentSums, scvOf, sum } from "../statistics/moments.ts";
import { gapBefore, lengthOf, type Spell } from "./spells.ts";

export interface Profile {
  /** The slots are the hours of the day. If not, they divide the time since each opening. */
  readonly isDaily: boolean;
  /** The busiest slot, if it is clearly busier than chance would make it. */
  readonly peak?: { readonly rate: number; readonly from: number; readonly to: number };
  /** The SCV of the gaps once each is scaled by its slot's rate: the burstiness that no peak explains. */
  readonly residualScv: number;
}

const SLOTS = 12;
const LEAST_PEAK = 1.2;
/** In standard deviations. The busiest of 24 even hours gets this far in under one log in a hundred. */
const BEYOND_CHANCE = 3.5;

/** How the arrival rate varies over the day, or over the open time where the day is not known. */
export function profileArrivals(times: Float64Array, spells: readonly Spell[], inSeconds: boolean): Profile {
  const longest = spells.reduce((most, spell) => Math.max(most, lengthOf(times, spell)), 0);
  const isDaily = inSeconds && longest >= 3 * SECONDS.h;
  const [width, size] = isDaily ? [SECONDS.h, 24] : [(longest / SLOTS) * (1 + 1e-9), SLOTS];
  const positionOf = (index: number, { first }: Spell): number =>
    ((times[index] as number) - (isDaily ? 0 : (times[first] as number))) / width;
  const slotAt = (position: number): number => Math.floor(position) - size * Math.floor(position / size);

  const counts = new Float64Array(size);
  const exposures = new Float64Array(size);
  for (const spell of spells) {
    // The first and the last arrival set the ends of the spell, so they say nothing of the rate within it.
    for (let index = spell.first + 1; index < spell.last; index++) {
      (counts[slotAt(positionOf(index, spell))] as number)++;
    }
    const [from, to] = [positionOf(spell.first, spell), positionOf(spell.last, spell)];
    exposures.forEach((before, slot) => {
      const upTo = (position: number): number =>
        Math.floor(position / size) +
        Math.min(1, Math.max(0, position - size * Math.floor(position / size) - slot));
      exposures[slot] = before + width * (upTo(to) - upTo(from));
    });
  }
  const rates = counts.map((count, slot) => count / ((exposures[slot] as number) || Infinity));

  const scaled = new MomentSums(1);
  for (const spell of spells) {
    for (let index = spell.first + 1; index <= spell.last; index++) {
      const gap = gapBefore(times, index);
      scaled.add(gap * (rates[slotAt(positionOf(index, spell) - gap / width / 2)] as number));
    }
  }
  const residualScv = scvOf(scaled.moments()) || 0;

  const meanRate = sum(counts) / sum(exposures);
  const clearRates = rates.map((rate, slot) => {
    const expected = meanRate * (exposures[slot] as number);
    // The square root of a count has the same spread whatever its size.
    const excess =
      (2 * (Math.sqrt(counts[slot] as number) - Math.sqrt(expected))) / Math.sqrt(Math.max(1, residualScv));
    return excess > BEYOND_CHANCE && rate >= LEAST_PEAK * meanRate ? rate : 0;
  });
  const rate = Math.max(...clearRates);
  const from = width * clearRates.indexOf(rate);
  return { isDaily, residualScv, peak: rate > 0 ? { rate, from, to: from + width } : undefined };
}
