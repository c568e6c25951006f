// A plan's terms as screens and sheets show them.
import { formatAmount, formatRate, formatTime, perTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type TermName, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import type { Policy } from "../../model/inputs.ts";
import { termsInUse } from "../../model/plan/inputs.ts";
import type { Requirement } from "../../model/plan/requirements.ts";

export const POLICY_NAMES: Readonly<Record<Policy, string>> = {
  PR: "With pre-emption",
  NP: "Without pre-emption",
};

/** An input is shown as it was given, unless it was worked out to more digits than this. */
const DIGITS = 6;

const asGiven = (value: number): string => formatNumber(value, DIGITS);

/** "600 per hour", "20 s", "€3.50" or "80%" */
export function displayTerm(name: TermName, value: number, units: Units, format = asGiven): string {
  const { measure } = TERMS[name];
  if (measure === "rate") return formatRate(value, units, format);
  if (measure === "time") return formatTime(value, units, format);
  if (measure === "money") return formatAmount(value, units);
  if (measure === "money rate") return `${formatAmount(value, units)} ${perTime(units)}`;
  return measure === "share" ? formatPercent(value, DIGITS) : format(value);
}

/** "80% within 20 s" or "a mean wait of 6 min" */
export function describePromise({
  level,
  Sp,
  units,
}: Pick<PlanInputsWithUnits, "level" | "Sp" | "units">): string {
  const time = displayTerm("Sp", Sp, units);
  return level === undefined
    ? `a mean wait of ${time}`
    : `${displayTerm("level", level, units)} within ${time}`;
}

/** A requirement, in words that follow "to keep". */
export function describeRequirement(requirement: Requirement, inputs: PlanInputsWithUnits): string {
  if (requirement === "stability") return "the queue from growing without end";
  const { newLevel, newSp = 0, units } = inputs;
  const value = displayTerm(requirement, inputs[requirement] ?? 0, units);
  return {
    Sp: `the promise to current customers of ${describePromise(inputs)}`,
    maxAbandon: `the promise that at most ${value} of current customers give up`,
    maxUtilization: `the utilization at ${value} or less`,
    price: `the demand at a price of ${value}`,
    maxWait: `the new customers' mean wait at ${value} or less`,
    newMaxAbandon: `the promise that at most ${value} of new customers give up`,
    newSp: `the promise to new customers of ${describePromise({ level: newLevel, Sp: newSp, units })}`,
  }[requirement];
}

export function countOfServers(servers: number): string {
  return `${formatNumber(servers)} server${servers === 1 ? "" : "s"}`;
}

/** The queue, the promise and every term that departs from its default, in a line. */
export function describeInputs(inputs: PlanInputsWithUnits): string {
  const { lp, mu, servers, policy, units } = inputs;
  const unusual = [...(inputs.scv === 1 ? [] : ["scv" as const]), ...termsInUse(inputs)]
    .filter((name) => name !== "level")
    .map((name) => {
      const value = inputs[name];
      return `${TERMS[name].label.toLowerCase()} ${typeof value === "number" ? displayTerm(name, value, units) : value}`;
    });
  const parts = [
    `${displayTerm("lp", lp, units)} on ${countOfServers(servers)}`,
    `handling time ${formatTime(1 / mu, units)}`,
    `promised ${describePromise(inputs)}`,
    POLICY_NAMES[policy].toLowerCase(),
    ...unusual,
  ];
  return `${parts.join(", ")}.`;
}
