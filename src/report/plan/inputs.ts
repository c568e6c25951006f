// A contract's own terms as screens and sheets show them.
import { formatAmount, formatRate, formatTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type TermName, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import type { Policy } from "../../model/inputs.ts";
import { termsInUse } from "../../model/plan/inputs.ts";

export const POLICY_NAMES: Readonly<Record<Policy, string>> = {
  PR: "With pre-emption",
  NP: "Without pre-emption",
};

/** An input is shown as it was given, unless it was worked out to more digits than this. */
const DIGITS = 6;

const asGiven = (value: number): string => formatNumber(value, DIGITS);

/** "600 per hour", "20 s", "€3.50" or "80%" */
export function displayTerm(name: TermName, value: number, units: Units): string {
  const { measure } = TERMS[name];
  if (measure === "rate") return formatRate(value, units, asGiven);
  if (measure === "time") return formatTime(value, units, asGiven);
  if (measure === "money") return formatAmount(value, units);
  return measure === "share" ? formatPercent(value, DIGITS) : asGiven(value);
}

/** "80% within 20 s" or "a mean wait of 6 min" */
export function describePromise({ level, Sp, units }: PlanInputsWithUnits): string {
  const time = displayTerm("Sp", Sp, units);
  return level === undefined
    ? `a mean wait of ${time}`
    : `${displayTerm("level", level, units)} within ${time}`;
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
