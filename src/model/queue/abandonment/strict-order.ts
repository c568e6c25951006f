// One class always goes first, and the other starts only while more servers are free than the reserve.
import type { QueueMethod } from "../queue.ts";
import { BusyPeriod } from "./busy-period.ts";
import {
  type ArrivalStream,
  arrivalsOf,
  classPerformance,
  type Delayed,
  fillingRate,
  isExponential,
  stablePerformance,
  unstablePerformance,
} from "./exponential.ts";
import { offeredWait } from "./offered-wait.ts";
import { OtherClass } from "./other-class.ts";

export const STRICT_ORDER: QueueMethod = {
  covers: (queue) =>
    isExponential(queue) &&
    (queue.beta === 0 ? queue.reserve < queue.servers : queue.beta === Infinity && queue.reserve === 0),

  evaluate(queue) {
    const { primary, secondary, servers, reserve } = queue;
    const isPrimaryFirst = queue.beta === 0;
    const favoured = isPrimaryFirst ? primary : secondary;
    const other = isPrimaryFirst ? secondary : primary;
    const { rate, impatience } = arrivalsOf(other, servers);
    const setting = { servers, reserve, favoured: arrivalsOf(favoured, servers), impatience };
    const parts = isPrimaryFirst ? rememberedParts(setting) : partsOf(setting);
    const delay = parts?.other.at(rate);
    if (parts === undefined || delay === undefined) return unstablePerformance(queue);

    // The chance that the other class cannot start. Every harm to the favoured class is proportional to it.
    const filling = fillingRate(queue, servers - reserve);
    const held = filling / (filling + delay.releaseRate);
    const ofFavoured = classPerformance(favoured, servers, held * parts.allBusy, parts.favoured);
    const ofOther = classPerformance(other, servers, held, delay);
    return isPrimaryFirst
      ? stablePerformance(queue, ofFavoured, ofOther)
      : stablePerformance(queue, ofOther, ofFavoured);
  },
};

/** All of a queue but the other class's rate. */
interface Setting {
  readonly servers: number;
  readonly reserve: number;
  readonly favoured: ArrivalStream;
  /** Of the other class. */
  readonly impatience: number;
}

interface Parts {
  /** The chance that every server is busy, given that the other class cannot start. */
  readonly allBusy: number;
  readonly favoured: Delayed;
  readonly other: OtherClass;
}

/** While all servers are busy the favoured class waits as it would alone. Undefined if it overloads them. */
function partsOf({ servers, reserve, favoured, impatience }: Setting): Parts | undefined {
  const wait = offeredWait(favoured, { rate: 0, impatience: favoured.impatience });
  if (wait === undefined) return undefined;
  // Down through the reserve, `lowest` is the chance of exactly that many customers, given at least that many.
  let lowest = Math.exp(-wait.logMass);
  let allBusy = 1;
  for (let busy = servers; busy > servers - reserve; busy--) {
    const ratio = (favoured.rate * servers) / busy;
    allBusy *= ratio / (lowest + ratio);
    lowest /= lowest + ratio;
  }
  const period = new BusyPeriod(favoured, servers, reserve, (lowest * (servers - reserve)) / servers);
  return { allBusy, favoured: wait.first, other: new OtherClass(period, impatience) };
}

/** A search changes only the new customers' rate, but may alternate between today's load and a safety margin. */
const REMEMBERED = 4;
const recent: { setting: Setting; parts: Parts | undefined }[] = [];

function rememberedParts(wanted: Setting): Parts | undefined {
  for (const { setting, parts } of recent) {
    const isSame =
      setting.servers === wanted.servers &&
      setting.reserve === wanted.reserve &&
      setting.impatience === wanted.impatience &&
      setting.favoured.rate === wanted.favoured.rate &&
      setting.favoured.impatience === wanted.favoured.impatience;
    if (isSame) return parts;
  }
  const parts = partsOf(wanted);
  if (recent.unshift({ setting: wanted, parts }) > REMEMBERED) recent.pop();
  return parts;
}
