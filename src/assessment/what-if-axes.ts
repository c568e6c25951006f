// The table to open on, and the values worth trying for each term.
import { readableUnit } from "../format/amounts.ts";
import { InputError } from "../input/input-error.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { declarationOf, TERMS } from "../input/plan/terms.ts";
import { isQuote } from "../model/plan/inputs.ts";
import type { Plan } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { playsPart, presentValue, varied, VARIED_TERMS, type VariedTerm } from "./varied.ts";

/** The term that holds the profit back, and another that moves it. */
export function tellingInputs(
  inputs: PlanInputsWithUnits,
  best: Plan,
): { down: VariedTerm; across: VariedTerm } {
  const capacity = inputs.servers > 1 ? "servers" : "lp";
  if (isQuote(inputs)) return { down: "volume", across: "newServiceTime" };
  if (best.limit === "demand") return { down: "a", across: inputs.cost > 0 ? "cost" : "b" };
  if (best.limit === "promise") return { down: "Sp", across: capacity };
  return {
    down:
      best.limit === "wait"
        ? ((["newSp", "newMaxAbandon"] as const).find((term) => inputs[term]) ?? "maxWait")
        : "maxUtilization",
    across: capacity,
  };
}

/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  const digit = size / power;
  return Number((power * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10)).toPrecision(1));
}

export interface AxisRange {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** Up to `count` values in round steps, with the present one among them. */
export function stepsAround(inputs: PlanInputsWithUnits, input: VariedTerm, count: number): AxisRange {
  const { range: { least, isAboveLeast, most: declaredMost = Infinity } = {}, whatIf } = declarationOf(input);
  const most = input === "reserve" ? inputs.servers - 1 : declaredMost;
  const { centre, step } = centreAndStep(inputs, input);
  const fits = (room: number): number => Math.floor(room / step + 1e-9);
  const wanted = Math.floor((count - 1) / (whatIf?.isMostlyHigher ? 3 : 2));
  const above = Math.min(count - 1 - wanted, fits(most - centre));
  const mayBeZero = least === 0 && !isAboveLeast;
  const room = least === undefined && centre <= 0 ? Infinity : fits(centre - (mayBeZero ? 0 : step / 2));
  const below = Math.max(0, Math.min(count - 1 - above, room));
  const at = (steps: number): number =>
    steps === 0 ? centre : Number((centre + steps * step).toPrecision(13));
  return {
    from: Math.max(at(-below), centre < 0 ? -Infinity : 0),
    to: at(Math.min(count - 1 - below, fits(most - centre))),
    step,
  };
}

function centreAndStep(inputs: PlanInputsWithUnits, input: VariedTerm): { centre: number; step: number } {
  const { measure, whatIf: { usual, step: stepAt } = {} } = declarationOf(input);
  const given = presentValue(inputs, input);
  const present = typeof given === "number" && given < Infinity ? given : usual;
  const size = Math.abs(present ?? 0) || typicalSize(inputs, input);
  const { length } = measure === "time" ? readableUnit(size, inputs.units) : { length: 1 };
  const step = length * roundStep((stepAt?.(size, inputs.servers) ?? 0.1 * size) / length);
  return { centre: present ?? step * Math.round(size / step), step };
}

/** For a term that is not set, or is 0: the size at which it would begin to matter. */
function typicalSize(inputs: PlanInputsWithUnits, input: VariedTerm): number {
  const best = plan(inputs);
  const sale = best.status === "sale" ? best : undefined;
  const { measure } = TERMS[input];
  if (measure === "money") return sale?.price || 1;
  if (measure === "money rate") return ((sale?.price || 1) * inputs.mu) / 2;
  if (measure === "rate") return (input === "volume" && sale?.rate) || inputs.lp;
  const isWait = input === "maxWait" || input === "newSp";
  return isWait || input === "Sp"
    ? Math.max(isWait && sale ? sale.waits.secondary : 0, 0.01 / inputs.mu)
    : 1 / inputs.mu;
}

/** `to` is among them if a step lands on it. */
export function valuesOf({ from, to, step }: AxisRange): number[] {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  return Array.from({ length: count }, (_, index) => Number((from + index * step).toPrecision(13)));
}

export function valuesAround(inputs: PlanInputsWithUnits, input: VariedTerm, count = 7): (number | string)[] {
  const { choices, measure } = declarationOf(input);
  const isAllowed = (choice: string): boolean => !(varied(inputs, { [input]: choice }) instanceof InputError);
  return choices && measure === "text"
    ? choices.filter(isAllowed)
    : valuesOf(stepsAround(inputs, input, count));
}

/** The terms that a table can vary here: those that play a part, and have a formula beside the others. */
export function variableTerms(inputs: PlanInputsWithUnits): VariedTerm[] {
  return VARIED_TERMS.filter((name) => {
    if (!playsPart(inputs, name) || (name === "reserve" && inputs.servers === 1)) return false;
    const { measure } = declarationOf(name);
    if (measure === "text") return valuesAround(inputs, name).length > 1;
    // A table tries numbers, even where the patience is now "never".
    const tried = Number(presentValue(inputs, name)) || (measure === "share" ? 0.5 : 1);
    return !(varied(inputs, { [name]: tried }) instanceof InputError);
  });
}
