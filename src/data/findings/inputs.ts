import type { DemandRegression } from "../fitting/demand-regression.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import { SECONDS, UNIT_NAMES } from "../../input/time/time-units.ts";
import type { Trials } from "../reading/trials.ts";
import type { Units } from "../../input/plan/units.ts";
import { type Curve, hasBestPrice } from "../../model/plan/demand.ts";
import type { Demand, Market } from "../../model/inputs.ts";
import { isNear } from "../../model/tolerance.ts";
import { transformed } from "../../statistics/estimate.ts";
import { type Finding } from "./findings.ts";
import type { QueueFit } from "./queue.ts";
import { serversToCarry, isExponential } from "./services.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { type Phrase, sentences } from "../../input/phrase.ts";

/** One estimate's bounds, as the inputs that they lead to. */
interface Uncertainty {
  readonly input: keyof Market;
  readonly ends: readonly Partial<Market>[];
}

type FittedValues = Partial<Market> & { readonly curve?: Curve };

/** What a fit puts into a plan, and what the user is told of it. */
export interface FittedInputs {
  readonly values: FittedValues;
  /** Those of the values, where the plan has none of its own. */
  readonly units?: Units;
  readonly uncertainties: readonly Uncertainty[];
  readonly message: string;
  /** Why a plan for the fitted `lp` may break its promise at times. */
  readonly caution?: string;
}

/** A form may hold a fitted rate as its reciprocal, rounded again. */
const SIX_DIGITS = 1e-5;

/** Whether a plan's terms are still these values. The number of servers is the user's to change afterwards. */
export function holds(terms: FittedValues, values: FittedValues): boolean {
  return Object.entries(values).every(([name, value]) => {
    const held = terms[name as keyof FittedValues];
    const areNumbers = typeof held === "number" && typeof value === "number";
    return name === "servers" || (areNumbers ? isNear(held, value, SIX_DIGITS) : held === value);
  });
}

/** Enough digits to lose nothing that a fit knows, and few enough to read in a field. */
function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/**
 * In the plan's own `units`. `present` holds its inputs, where they are valid. Nothing if the plan has a time
 * unit and the log has none.
 */
export function queueInputs(
  { estimates, per, findings }: QueueFit<Phrase>,
  present: Partial<Market>,
  units: Units,
): FittedInputs | undefined {
  if (units.per && !per) return undefined;
  // A log's day is 24 open hours, and a plan's is as long as the queue is open.
  const length =
    units.per && per
      ? (units.per === "day" ? (units.hoursPerDay ?? 24) * SECONDS.h : SECONDS[units.per]) / SECONDS[per]
      : 1;
  const { mu, scv } = estimates;
  const fitted = (["lp", "mu", "scv"] as const).flatMap((input) => {
    const estimate = estimates[input];
    return estimate instanceof Unavailable
      ? []
      : [{ input, ...transformed(estimate, (value) => (input === "scv" ? value : value * length)) }];
  });
  const values: Partial<Record<keyof Market, number>> = {};
  for (const { input, value } of fitted) values[input] = rounded(value);
  const takesOne = !(scv instanceof Unavailable) && isExponential(scv);
  if (takesOne) values.scv = 1;
  const [rate, had] = [values.mu ?? present.mu, present.servers ?? 1];
  const needed = rate === undefined ? 1 : serversToCarry(values.lp as number, rate);
  const isRaised = needed > had && needed <= LIMITS.servers;
  const message = sentences(
    "Applied.",
    takesOne &&
      "The service variability is set to 1, which the log supports, so that pre-emption can be priced.",
    mu instanceof Unavailable && "The handling time is as it was.",
    scv instanceof Unavailable && "The service variability is as it was.",
    isRaised &&
      `Servers raised from ${grouped(had)} to ${grouped(needed)}, the fewest that can carry the load.`,
    !units.per &&
      `The promised wait and the demand must use ${per ? `${UNIT_NAMES[per]}s` : "the log's time unit"} too.`,
  );
  return {
    values: isRaised ? { ...values, servers: needed } : values,
    units: units.per || !per ? undefined : { per, hoursPerDay: per === "day" ? 24 : undefined },
    uncertainties: fitted.map(({ input, low, high }) => ({
      input,
      ends: [{ [input]: low }, { [input]: high }],
    })),
    message,
    caution: unsteadiness(findings, estimates.lp.value),
  };
}

/** A plan is for a steady stream of random arrivals, at the log's mean rate. */
function unsteadiness(findings: readonly Finding[], mean: number): string | undefined {
  const warned = (...labels: string[]): Finding[] =>
    findings.filter(({ label, verdict }) => verdict === "Warning" && labels.includes(label));
  const rates = warned("Peak rate", "Weekdays", "Trend").map(({ figure }) => Number(figure));
  const times = formatNumber(Math.max(1, ...rates.map((rate) => rate / mean)), 2);
  if (rates.length > 0) {
    const busiest =
      times === "1" ? "the rate is not steady" : `its busiest times have ${times} times as many arrivals`;
    return `This plan is for the log's average rate, but ${busiest}, so the promise may break at busy times.`;
  }
  return warned("Gap SCV").some(({ figure }) => Number(figure) > 1)
    ? "This plan is for random arrivals, but the log's come in bursts, so real waits will be longer."
    : undefined;
}

/** Nothing if the fit has a slope that the model cannot take. Without a fitted c, `assumedC` stands in. */
export function demandInputs(
  trials: Trials,
  fit: DemandRegression,
  assumedC: number | undefined,
): FittedInputs | undefined {
  const c = fit.c?.value ?? assumedC;
  if (!hasBestPrice({ curve: fit.curve, b: rounded(fit.b.value) }) || c === undefined || c <= 0)
    return undefined;
  // A wait that never varied has already lowered the fitted a.
  const waitEffect = c * (trials.waits?.[0] ?? 0);
  const completed = (demand: Demand): Demand =>
    fit.c
      ? demand
      : {
          a: fit.curve === "linear" ? demand.a + waitEffect : demand.a * Math.exp(waitEffect),
          b: demand.b,
          c,
        };
  const demand = completed({ a: fit.a.value, b: fit.b.value, c });
  const inputs = fit.c ? (["a", "b", "c"] as const) : (["a", "b"] as const);
  return {
    values: { curve: fit.curve, a: rounded(demand.a), b: rounded(demand.b), c: rounded(c) },
    uncertainties: inputs.map((input) => ({
      input,
      ends: fit.ends[input].map(completed),
    })),
    message: `Applied the ${fit.curve} curve.${fit.c ? "" : ` The wait sensitivity is assumed to be ${formatNumber(c)}.`}`,
  };
}
