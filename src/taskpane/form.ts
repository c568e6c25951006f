import { ARGUMENTS, SITUATION_INPUTS, type SituationInput } from "../input/arguments.ts";
import { InputError, orInputError } from "../input/input-error.ts";
import { type Raw, readSituation } from "../input/scenario.ts";
import type { Situation } from "../model/scenario.ts";

/** The inputs as the user typed them. */
export type Form = Record<SituationInput, string>;

export interface CheckedForm {
  /** Missing while any field is wrong. */
  readonly situation: Situation | undefined;
  readonly errors: Partial<Form>;
}

export function checkForm(form: Form): CheckedForm {
  const situation = orInputError(() => readSituation(form));
  if (!(situation instanceof InputError)) return { situation, errors: {} };
  const failures = [
    situation,
    ...SITUATION_INPUTS.map((name) => orInputError(() => ARGUMENTS[name].read(form[name]))),
  ];
  const errors = failures
    .filter((failure) => failure instanceof InputError)
    .map(({ argument, message }) => [argument, inLabels(message)]);
  return { situation: undefined, errors: Object.fromEntries(errors) as Partial<Form> };
}

/** Errors name a formula's arguments, and the pane's user sees only labels. */
function inLabels(message: string): string {
  return message
    .replace(/^\w+/, (name) => ARGUMENTS[name as SituationInput].label)
    .replace(/ mu(?= \()/, ` the ${ARGUMENTS.mu.label.toLowerCase()}`);
}

export function asFields(values: Raw<Situation>): Partial<Form> {
  const given = SITUATION_INPUTS.filter((name) => values[name] !== undefined);
  const asText = (value: unknown): string =>
    String(typeof value === "number" ? Number(value.toPrecision(15)) : value);
  return Object.fromEntries(given.map((name) => [name, asText(values[name])]));
}
