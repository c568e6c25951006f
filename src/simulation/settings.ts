import { type Argument, argument, numberArgument } from "../input/arguments.ts";
import { isBlank } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { ABOVE_ZERO, readNumber, wholeNumber, ZERO_OR_MORE } from "../input/numbers.ts";
import type { Raw } from "../input/paper-inputs.ts";

export interface RunSettings {
  /** How many to measure, of both classes together, after the warm-up. */
  readonly customers: number;
  /** The same seed gives the same numbers. */
  readonly seed: number;
  /** A wait, for the share of customers who wait no longer. */
  readonly target?: number | undefined;
  /** The mean of the exponential time after which a customer who has not started leaves. */
  readonly patience?: number | undefined;
}

export const SETTINGS = {
  customers: numberArgument(wholeNumber(100, LIMITS.customers), {
    name: "customers",
    label: "Customers to simulate",
    symbol: "",
    unit: "both classes together",
    description:
      "Customers to measure after the warm-up, from 100 to 20,000,000 (default 1,000,000). Four times as many halve the intervals.",
    fallback: 1_000_000,
  }),
  seed: numberArgument(wholeNumber(0, 2 ** 32 - 1), {
    name: "seed",
    label: "Seed",
    symbol: "",
    unit: "another gives a fresh run",
    description:
      "A whole number that picks the random run (default 1). The same seed gives the same numbers.",
    fallback: 1,
  }),
  target: optionalNumber(ZERO_OR_MORE, {
    name: "target",
    label: "Target wait",
    unit: "in time units",
    description: "A wait, in the time unit of the rates. The table gives the share who wait no longer.",
  }),
  patience: optionalNumber(ABOVE_ZERO, {
    name: "patience",
    label: "Patience",
    unit: "mean, in time units",
    description: "The mean time after which a customer not yet started gives up. Blank: nobody does.",
  }),
} as const;

function optionalNumber(
  range: Parameters<typeof readNumber>[2],
  about: Record<"name" | "label" | "unit" | "description", string>,
): Argument<number | undefined> {
  const read = (raw: unknown): number | undefined =>
    isBlank(raw) ? undefined : readNumber(about.name, raw, range);
  return argument({ ...about, symbol: "", fallback: undefined }, read);
}

export function readSettings(raw: Raw<RunSettings>): RunSettings {
  const { customers, seed, target, patience } = SETTINGS;
  return {
    customers: customers.read(raw.customers),
    seed: seed.read(raw.seed),
    target: target.read(raw.target),
    patience: patience.read(raw.patience),
  };
}
