import { weekdayOf, WEEKDAYS } from "../../input/time/opening-hours.ts";
import { DAY, SECONDS, type TimeUnit, UNIT_NAMES, unitFor } from "../../input/time/time-units.ts";
import type { DemandRegression } from "../fitting/demand-regression.ts";
import { groupBy, rateOf, type ArrivalTally } from "../fitting/patterns.ts";
import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import type { Trials } from "../reading/trials.ts";
import { describeMoment } from "./arrivals.ts";

/** What was seen at each x, beside what the model assumes there. */
export interface FitPlot {
  readonly x: readonly number[];
  readonly xTitle: string;
  readonly seen: readonly (number | null)[];
  readonly model: readonly number[];
  /** x counts the hours of the day. */
  readonly isByClock?: boolean;
  /** What was seen on the weekday of the peak. */
  readonly peakDay?: { readonly name: string; readonly seen: readonly (number | null)[] };
}

const MOST_TIME_BARS = 130;
const SERVICE_BARS = 30;
const MOST_POINTS = 500;
const CLOCK_STEPS = [1, 5, 15, 60, 300, 900, 1800, 3600, 7200, 14_400, 28_800, DAY, 7 * DAY];

/** The arrival rate beside lp: through the usual day where the log has several, and otherwise from start to end. */
export function arrivalsPlot(estimates: QueueEstimates): FitPlot {
  const { times, patterns, log } = estimates;
  const showsDay = patterns.isDaily && patterns.width < DAY && log.arrivals.form === "dates";
  const hasDays = (times.at(-1) as number) - (times[0] as number) > DAY;
  return showsDay && hasDays ? dayPlot(estimates) : wholeLogPlot(estimates);
}

function dayPlot({ patterns: { tallies, width, peak }, units, rate }: QueueEstimates): FitPlot {
  const open = [...new Set(tallies.map(({ slot }) => slot))];
  const first = Math.min(...open);
  const slots = Array.from({ length: Math.max(...open) - first + 1 }, (_, at) => first + at);
  const ratesOf = (some: readonly ArrivalTally[]): (number | null)[] => {
    const groups = groupBy(some, ({ slot }) => slot);
    // The last few minutes before closing say little of their hour.
    return slots.map((slot) =>
      (groups.get(slot)?.exposure ?? 0) < width / 4 ? null : rateOf(groups.get(slot)) * units.perScale,
    );
  };
  const weekday = peak?.weekday;
  return {
    x: slots.map((slot) => ((slot + 0.5) * width) / SECONDS.h),
    xTitle: "Time of day",
    isByClock: true,
    seen: ratesOf(tallies),
    model: slots.map(() => rate.value * units.perScale),
    peakDay:
      weekday === undefined
        ? undefined
        : {
            name: `${WEEKDAYS[weekday]}s`,
            seen: ratesOf(tallies.filter(({ from }) => weekdayOf(from) === weekday)),
          },
  };
}

function wholeLogPlot(estimates: QueueEstimates): FitPlot {
  const { times, units, rate, log, patterns } = estimates;
  const [first, last] = [times[0] as number, times.at(-1) as number];
  const interval = log.totals ? patterns.width : 0;
  const least = Math.max(
    interval,
    (last - first) / Math.min(MOST_TIME_BARS, log.totals ? Infinity : 4 + times.length / 5),
  );
  const width = interval
    ? interval * Math.ceil(least / interval)
    : ((units.per && CLOCK_STEPS.find((step) => step >= least && least > 0.2)) ?? stepOfAtLeast(least));
  const unit = units.per && unitFor(last - first, 3);
  const { form } = log.arrivals;
  const scale = unit ? SECONDS[unit] : 1;
  const origin = form === "numbers" || interval ? first : scale * Math.floor(first / scale);
  // Months differ in length, so each is placed by its middle.
  const middles = interval ? times.map((time) => time + interval / 2) : times;
  const bars = Math.floor(((middles.at(-1) as number) - origin) / width) + 1;
  const counts = histogram(
    middles,
    origin,
    width,
    bars,
    log.totals?.intervals.map(({ count }) => count),
  );
  const start = form === "numbers" ? "the first arrival" : describeMoment(estimates, origin);
  return {
    x: counts.map((_, bar) => ((bar + 0.5) * width) / scale),
    xTitle: `${plural(unit)} from ${start}`,
    seen: counts.map((count) => (count / width) * units.perScale),
    model: counts.map(() => rate.value * units.perScale),
  };
}

/** The share of services by length, beside an exponential distribution's. The longest few are left off. */
export function servicesPlot({ service, log, units }: QueueEstimates): FitPlot | undefined {
  if (!service?.scv || log.services.doubt) return undefined;
  const unit =
    units.per && units.serviceScale ? unitFor(service.mean.value * units.serviceScale, 1) : undefined;
  const scale = unit && units.serviceScale ? SECONDS[unit] / units.serviceScale : 1;
  const mean = service.mean.value / scale;
  const reach = mean * (2 + 3 * Math.min(2, Math.sqrt(service.scv.value)));
  const width = stepOfAtLeast(reach / SERVICE_BARS);
  const { times } = log.services;
  const counts = histogram(times, 0, width * scale, Math.ceil(reach / width));
  return {
    x: counts.map((_, bar) => (bar + 0.5) * width),
    xTitle: plural(unit),
    seen: counts.map((count) => count / times.length),
    model: counts.map((_, bar) => Math.exp((-bar * width) / mean) * -Math.expm1(-width / mean)),
  };
}

/** Each trial's demand as it would be at the mean wait, so that one line can stand for the fit. */
export function demandPlot({ demand, prices, waits }: Trials, { curve, a, b, c }: DemandRegression): FitPlot {
  const waitEffect = (index: number): number => (c?.value ?? 0) * (waits?.[index] ?? 0);
  const usualEffect = demand.reduce((total, _, index) => total + waitEffect(index), 0) / demand.length;
  const lessened = (rate: number, effect: number): number =>
    curve === "linear" ? rate - effect : rate * Math.exp(-effect);
  const points = [...prices]
    .map((price, index) => ({
      price,
      demand: lessened(demand[index] as number, usualEffect - waitEffect(index)),
    }))
    .filter((_, index) => index % Math.ceil(prices.length / MOST_POINTS) === 0)
    .sort((one, other) => one.price - other.price);
  return {
    x: points.map(({ price }) => price),
    xTitle: "Price",
    seen: points.map((point) => point.demand),
    model: points.map(({ price }) =>
      lessened(a.value, b.value * (curve === "power" ? Math.log(price) : price) + usualEffect),
    ),
  };
}

function histogram(
  values: Float64Array,
  origin: number,
  width: number,
  bars: number,
  weights?: readonly number[],
): number[] {
  const counts = new Array<number>(bars).fill(0);
  for (let at = 0; at < values.length; at++) {
    // A rounded time often lies on the edge of a bar, and must not fall either side by chance.
    const bar = Math.floor(((values[at] as number) - origin) / width + 1e-9);
    if (bar < bars) (counts[bar] as number) += weights?.[at] ?? 1;
  }
  return counts;
}

/** The first of 1, 2, 5, 10, 20… that is at least this large. */
function stepOfAtLeast(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
}

function plural(unit: TimeUnit | undefined): string {
  return unit ? `${UNIT_NAMES[unit].replace(/^./, (letter) => letter.toUpperCase())}s` : "Time units";
}
