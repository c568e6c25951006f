import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import type { ClassName } from "../../model/queue/queue.ts";
import { loadOf } from "../../simulation/run.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { formatPercent } from "../../format/numbers.ts";

export const CLASS_NAMES = ["primary", "secondary"] as const;

/** The classes in plain words. */
export const CLASS_WORDS: Readonly<Record<ClassName, string>> = { primary: "current", secondary: "new" };

export const CLASS_LABELS: Readonly<Record<ClassName, string>> = {
  primary: "Current customers",
  secondary: "New customers",
};

/** How a count is written. A cell's notes keep the commas that they were released with. */
type Count = (count: number) => string;

/** How the numbers came about. */
export function describeRun({ settings, warmUp }: Simulation, count: Count = grouped): string {
  return `${count(settings.customers)} customers after a warm-up of ${count(warmUp)}, seed ${settings.seed}.`;
}

/** Why the run should not be trusted, if there is a reason. */
export function runWarning(simulation: Simulation, count: Count = grouped): string | undefined {
  return simulation.tooShort ? tooShort(simulation, count) : tooFewWaits(simulation);
}

function tooShort({ queue, customersNeeded }: Simulation, count: Count): string {
  const load = formatPercent(loadOf(queue));
  const needed =
    customersNeeded > LIMITS.customers
      ? `more customers than the limit of ${count(LIMITS.customers)}`
      : `about ${count(customersNeeded)} customers`;
  return `This run is too short for this queue at ${load} utilization: the waits may be far off and the intervals too narrow. It needs ${needed}.`;
}

function tooFewWaits(simulation: Simulation): string | undefined {
  const rough = CLASS_NAMES.filter((name) => simulation[name]?.rough).map((name) => CLASS_WORDS[name]);
  if (rough.length === 0) return undefined;
  return `Too few ${rough.join(" and ")} customers had to wait for their figures to be more than rough. A longer run would see more.`;
}
