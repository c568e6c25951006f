// Whether services take longer at some hours or on some weekdays, and by how much.
import { weekdayOf } from "../../input/time/opening-hours.ts";
import { gammaQuantile } from "../../statistics/quantiles.ts";

/** Calls `add` with each service, or each interval's mean and how many services it is of. */
export type Services = (add: (time: number, length: number, count: number) => void) => void;

/** How many times the log's mean a service takes at a time of day, on a weekday or on any. */
export type HandlingFactor = (timeOfDay: number, weekday?: number) => number;

/** In standard deviations: about one false alarm in a thousand. */
const BEYOND_CHANCE = 3.1;
/** Groups that differ by less than this share are not worth a figure each. */
const LEAST_SPREAD = 0.02;

/** `slotOf` takes any time. Undefined if neither the slots nor the weekdays differ by more than chance. */
export function findHandlingFactor(
  services: Services,
  slotOf: (time: number) => number,
): HandlingFactor | undefined {
  const bySlot = credibleFactors(services, slotOf);
  const ofSlot = (time: number): number => bySlot?.get(slotOf(time)) ?? 1;
  const byWeekday = credibleFactors(
    (add) => services((time, length, count) => add(time, length / ofSlot(time), count)),
    weekdayOf,
  );
  if (!bySlot && !byWeekday) return undefined;
  return (timeOfDay, weekday = NaN) => ofSlot(timeOfDay) * (byWeekday?.get(weekday) ?? 1);
}

/**
 * Each group's mean over the whole one, if an analysis of variance tells the groups apart. A group with few
 * services is drawn towards 1, by Bühlmann and Straub's credibility.
 */
function credibleFactors(
  services: Services,
  keyOf: (time: number) => number,
): Map<number, number> | undefined {
  const groups = new Map<number, { count: number; total: number }>();
  let [rows, count, total, squares] = [0, 0, 0, 0];
  services((time, length, weight) => {
    if (!(length >= 0 && weight > 0)) return;
    const key = keyOf(time);
    const group = groups.get(key) ?? { count: 0, total: 0 };
    if (group.count === 0) groups.set(key, group);
    group.count += weight;
    group.total += weight * length;
    rows++;
    count += weight;
    total += weight * length;
    squares += weight * length * length;
  });
  const [mean, among, inside] = [total / count, groups.size - 1, rows - groups.size];
  let [between, concentration] = [0, 0];
  for (const group of groups.values()) {
    between += group.count * (group.total / group.count - mean) ** 2;
    concentration += group.count ** 2 / count;
  }
  const noise = Math.max(0, squares - total * mean - between) / inside;
  const signal = (between - among * noise) / (count - concentration);
  // Few rows measure the noise badly, so it is taken at the most that they leave likely.
  const chance = (among * noise * gammaQuantile(among / 2, BEYOND_CHANCE)) / gammaQuantile(inside / 2, -1);
  if (!(between > chance && signal > (LEAST_SPREAD * mean) ** 2)) return undefined;

  const factorOf = (group: { count: number; total: number }): number =>
    1 + (group.total / group.count / mean - 1) / (1 + noise / (signal * group.count));
  return new Map([...groups].map(([key, group]) => [key, factorOf(group)]));
}
