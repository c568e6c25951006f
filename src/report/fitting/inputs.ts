import type { DemandRegression } from "../../estimation/demand-regression.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import { UNIT_NAMES } from "../../input/data/time-units.ts";
import type { Trials } from "../../input/data/trials.ts";
import type { Demand, Market } from "../../model/scenario.ts";
import { sentences } from "./findings.ts";
import type { QueueFit } from "./queue.ts";
import { fewestServers, isExponential } from "./services.ts";
import { formatNumber } from "../format.ts";
import { Unavailable } from "../value.ts";

/** One estimate's bounds, as the inputs that they lead to. */
export interface Uncertainty {
  readonly input: keyof Market;
  readonly ends: readonly Partial<Market>[];
}

/** What a fit puts into a scenario, and what the user is told of it. */
export interface FittedInputs {
  readonly values: Partial<Market>;
  readonly uncertainties: readonly Uncertainty[];
  readonly message: string;
  /** The time unit that it brings, in words. */
  readonly unit?: string;
}

/** Enough digits to lose nothing that a fit knows, and few enough to read in a field. */
function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** `present` holds the scenario's own inputs, where they are valid. */
export function queueInputs({ estimates, per }: QueueFit, present: Partial<Market>): FittedInputs {
  const { lp, mu, scv } = estimates;
  const fitted = (["lp", "mu", "scv"] as const).flatMap((input) => {
    const estimate = estimates[input];
    return estimate instanceof Unavailable ? [] : [{ input, ...estimate }];
  });
  const values: Partial<Record<keyof Market, number>> = {};
  for (const { input, value } of fitted) values[input] = rounded(value);
  const takesOne = !(scv instanceof Unavailable) && isExponential(scv);
  if (takesOne) values.scv = 1;
  const [rate, had] = [values.mu ?? present.mu, present.servers ?? 1];
  const needed = rate === undefined ? 1 : fewestServers(rounded(lp.value), rate);
  const isRaised = needed > had && needed <= LIMITS.servers;
  const message = sentences(
    `Applied ${fitted.map(({ input }) => input).join(", ")}.`,
    takesOne && "scv is set to 1, which the log supports, so that pre-emption can be priced.",
    mu instanceof Unavailable && "mu is as it was.",
    isRaised &&
      `Servers raised from ${grouped(had)} to ${grouped(needed)}, the fewest that can carry the load.`,
    `The promised wait and the demand must now use ${per ? `${UNIT_NAMES[per]}s` : "the log's time unit"} too.`,
  );
  return {
    values: isRaised ? { ...values, servers: needed } : values,
    uncertainties: fitted.map(({ input, low, high }) => ({
      input,
      ends: [{ [input]: low }, { [input]: high }],
    })),
    message,
    unit: per && UNIT_NAMES[per],
  };
}

/** Nothing if the fit has a slope that the model cannot take. Without a fitted c, the scenario's is assumed. */
export function demandInputs(
  trials: Trials,
  fit: DemandRegression,
  assumedC: number | undefined,
): FittedInputs | undefined {
  const c = fit.c?.value ?? assumedC;
  if (fit.b.value <= 0 || c === undefined || c <= 0) return undefined;
  // A wait that never varied has already taken its toll of the fitted a.
  const toll = c * (trials.waits?.[0] ?? 0);
  const completed = (demand: Demand): Demand =>
    fit.c
      ? demand
      : { a: fit.curve === "linear" ? demand.a + toll : demand.a * Math.exp(toll), b: demand.b, c };
  const demand = completed({ a: fit.a.value, b: fit.b.value, c });
  const inputs = fit.c ? (["a", "b", "c"] as const) : (["a", "b"] as const);
  return {
    values: statedInputs(demand).values,
    uncertainties: inputs.map((input) => ({
      input,
      ends: fit.ends[input].map(completed),
    })),
    message: `Applied ${inputs.join(", ")}.${fit.c ? "" : ` c is assumed to be ${formatNumber(c)}.`}`,
  };
}

export function statedInputs({ a, b, c }: Demand): FittedInputs {
  const values = { a: rounded(a), b: rounded(b), c: rounded(c) };
  return {
    values,
    uncertainties: [],
    message: "Applied a, b, c. They rest on your statements, so they have no bounds.",
  };
}
