import { weekdayOf } from "../../input/time/opening-hours.ts";
import { DAY } from "../../input/time/time-units.ts";
import { fitPlane } from "../../statistics/least-squares.ts";
import { sum } from "../../statistics/moments.ts";
import { gammaQuantile, student95 } from "../../statistics/quantiles.ts";
import { type Day, groupBy, rateOf } from "./tallies.ts";

/** "unsure" where nothing was found, but a large difference could have been missed. */
export type Verdict = "found" | "none" | "unsure" | "unchecked";

interface WeekdayRate {
  readonly weekday: number;
  readonly rate: number;
}

export interface DayPatterns {
  readonly weekdays: {
    readonly verdict: Verdict;
    readonly busiest?: WeekdayRate;
    readonly quietest?: WeekdayRate;
  };
  /** The rate on a straight line through the days, at the first and at the last. */
  readonly trend: { readonly verdict: Verdict; readonly first?: number; readonly last?: number };
  /** How much the days differ beyond weekday, trend and chance, as a share of their rate, if that is much. */
  readonly unevenness?: number;
}

export const ONE_DAY: DayPatterns = { weekdays: { verdict: "unchecked" }, trend: { verdict: "unchecked" } };

/** The least differences worth a warning, as shares, and the size that a check must be able to see to pass. */
const [LEAST_WEEKDAY, LEAST_TREND, LEAST_UNEVEN, LARGE] = [0.25, 0.15, 0.2, 0.5];
/** Times the reach of 95% bounds: about one false alarm in a thousand for each thing tested. */
const BEYOND_CHANCE = 1.7;

/**
 * Fits each day's count as its usual hours × its weekday's factor × a straight line, the last two in turn.
 * What is left over sets the error, so that days which merely differ are not taken for a pattern.
 */
export function findDayPatterns(all: readonly Day[], width: number, dispersion: number): DayPatterns {
  const days = all.filter(({ expected }) => expected > 0);
  if (days.length < 2) return ONE_DAY;
  const column = (value: (day: Day, at: number) => number): Float64Array => Float64Array.from(days, value);
  const weekday = ({ from }: { from: number }): number => (width > DAY ? 0 : weekdayOf(from));
  const weekdays = groupBy(days, weekday);
  const repeats = days.length >= weekdays.size + 4;
  const times = column(({ from }) => (from - (days[0] as Day).from) / DAY);
  let [line, usual] = [column(() => 1), column(({ expected }) => expected)];
  let [factors, slopeVariance] = [weekdays, 0];
  for (let round = 0; round < 3; round++) {
    const onLine = days.map((day, at) => ({ ...day, exposure: day.expected * (line[at] as number) }));
    factors = groupBy(onLine, weekday);
    if (repeats) usual = column((day) => day.expected * (rateOf(factors.get(weekday(day))) || 1e-9));
    const { plane, covariance } = fitPlane(
      column(({ count }, at) => count / (usual[at] as number)),
      times,
      undefined,
      usual,
    );
    [line, slopeVariance] = [times.map((time) => Math.max(0.01, plane.a - plane.b * time)), covariance.b.b];
    if (!repeats) break;
  }
  const freedom = days.length - 1 - (repeats ? weekdays.size : 1);
  const fitted = usual.map((count, at) => count * (line[at] as number));
  const misses =
    sum(column(({ count }, at) => (count - (fitted[at] as number)) ** 2 / (fitted[at] as number))) / freedom;
  const spread = freedom > 0 ? Math.max(dispersion, misses) : dispersion;
  const reach = BEYOND_CHANCE * student95(freedom) * Math.sqrt(spread);
  const verdict = (isFound: boolean, blur: number): Verdict =>
    isFound ? "found" : blur < LARGE ? "none" : "unsure";

  const mean = rateOf(groupBy(days, () => 0).get(0)) * (sum(usual) / sum(column(({ count }) => count)));
  const [first, last] = [line[0] as number, line.at(-1) as number];
  const blur = reach * Math.sqrt(slopeVariance) * (times.at(-1) as number);
  const trend =
    freedom < 2
      ? ONE_DAY.trend
      : {
          verdict: verdict(Math.abs(last - first) > Math.max(blur, LEAST_TREND), blur),
          first: first * mean,
          last: last * mean,
        };

  // With one of each weekday, only chance within the day is there to judge them by.
  const weekReach = repeats ? reach : BEYOND_CHANCE * 2 * Math.sqrt(dispersion);
  const ranked = [...factors].sort(([, one], [, other]) => rateOf(other) - rateOf(one));
  const rates = ranked
    .map(([weekday]) => ({ weekday, rate: rateOf(weekdays.get(weekday)) }))
    .sort((one, other) => other.rate - one.rate);
  const differ =
    (repeats || trend.verdict !== "found") &&
    rateOf(ranked[0]?.[1]) > (1 + LEAST_WEEKDAY) * rateOf(ranked.at(-1)?.[1]) &&
    ranked.some(
      ([, { count, exposure }]) => 2 * Math.abs(Math.sqrt(count) - Math.sqrt(exposure)) > weekReach,
    );
  const weekBlur = repeats ? weekReach / Math.sqrt(sum(fitted) / weekdays.size) : Infinity;
  const unevenness = Math.sqrt(((misses - dispersion) * days.length) / sum(fitted));
  const isUneven =
    freedom > 1 && unevenness > LEAST_UNEVEN && misses > dispersion * gammaQuantile(freedom / 2, 3.1);
  return {
    weekdays:
      weekdays.size < 2
        ? ONE_DAY.weekdays
        : {
            verdict: verdict(differ, weekBlur),
            ...(differ && { busiest: rates[0], quietest: rates.at(-1) }),
          },
    trend,
    unevenness: isUneven && (repeats || !differ) ? unevenness : undefined,
  };
}
