import { ROUNDING } from "../model/tolerance.ts";

/**
 * One line of the working. The formula is as in a cell, but names inputs and earlier steps where a cell would
 * have addresses. Yes and no are 1 and 0.
 */
export interface FormulaStep {
  readonly name: string;
  readonly label: string;
  readonly formula: string;
}

/** Formulas may be laid out on several lines. */
export function step(name: string, label: string, formula: string): FormulaStep {
  return { name, label, formula: oneLine(formula) };
}

export function oneLine(formula: string): string {
  return formula.replace(/\s*\n\s*/g, "");
}

/** Functions are in capitals, so a name is any word with a small letter, outside quotes. */
const TEXT_OR_NAME = /"[^"]*"|\b[A-Z]?[a-z]\w*/g;

export function replaceNames(formula: string, replacement: (name: string) => string): string {
  return formula.replace(TEXT_OR_NAME, (word) => (word.startsWith('"') ? word : replacement(word)));
}

export function namesIn(formula: string): string[] {
  return (formula.match(TEXT_OR_NAME) ?? []).filter((word) => !word.startsWith('"'));
}

/** The wanted steps and those that they rest on, in the order given. */
export function stepsFor(wanted: readonly string[], steps: readonly FormulaStep[]): FormulaStep[] {
  const needed = new Set(wanted);
  for (const { name, formula } of [...steps].reverse()) {
    if (needed.has(name)) namesIn(formula).forEach((word) => needed.add(word));
  }
  return steps.filter(({ name }) => needed.has(name));
}

/** Excel refuses a formula in which one piece of text is longer. */
export const LONGEST_LITERAL = 255;

/** A value as it is written in a formula. */
export function literal(value: number | string): string {
  if (typeof value === "number") return String(value).toUpperCase();
  if (value.length > LONGEST_LITERAL) throw new RangeError(`Too long for a formula: ${value}`);
  return `"${value.replaceAll('"', '""')}"`;
}

/** As the model's `exceeds`. Every tolerance is far wider than the 15 digits that Excel compares. */
export function exceeds(value: string, bound: string, tolerance = ROUNDING): string {
  return `${value}>${bound}*(1+${literal(tolerance)})`;
}
