// Estimates as a screen shows them: in the words of the controls, and with their units.
import { TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { type Estimate, transformed } from "../../statistics/estimate.ts";
import { formatNumber, formatValue } from "../../format/numbers.ts";
import { perTime, readableUnit } from "../../format/amounts.ts";
import { Unavailable } from "../../format/value.ts";
import type { DemandFit } from "./demand.ts";
import type { Fitted } from "./findings.ts";
import type { QueueFit } from "./queue.ts";
import type { Phrase } from "../../input/phrase.ts";

/** A label, an estimate and its bounds. */
export type EstimateRow = readonly [string, string, string];

export function queueEstimateRows({ per, estimates: { lp, mu, scv } }: QueueFit<Phrase>): EstimateRow[] {
  const units = { per, hoursPerDay: 24 };
  const { unit, length } =
    mu instanceof Unavailable ? { unit: undefined, length: 1 } : readableUnit(1 / mu.value, units);
  const handling = mu instanceof Unavailable ? mu : transformed(mu, (rate) => 1 / rate / length);
  return [
    rowOf(TERMS.lp.label, lp, ` ${perTime(units)}`),
    rowOf(TERMS.serviceTime.label, handling, unit ? ` ${unit === "day" ? "days" : unit}` : ""),
    rowOf(TERMS.scv.label, scv),
  ];
}

export function demandEstimateRows({ estimates }: DemandFit<Phrase>, units: Units): EstimateRow[] {
  return (["a", "b", "c"] as const).map((name) =>
    rowOf(`${TERMS[name].label}, ${name}`, estimates[name], name === "a" ? ` ${perTime(units)}` : ""),
  );
}

function rowOf(label: string, fitted: Fitted, unit = ""): EstimateRow {
  if (fitted instanceof Unavailable) return [label, formatValue(fitted), ""];
  const digits = digitsOf(fitted);
  return [
    label,
    `${formatNumber(fitted.value, Math.max(4, digits))}${unit}`,
    `${formatNumber(fitted.low, digits)} to ${formatNumber(fitted.high, digits)}`,
  ];
}

/** Tight bounds need more digits to differ. */
function digitsOf({ value, low, high }: Estimate): number {
  return Math.min(6, Math.max(3, Math.ceil(Math.log10(Math.abs(value) / (high - low))) + 1 || 3));
}
