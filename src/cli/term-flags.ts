// A flag for each input of a plan.
import { type Command, Option } from "commander";
import { InputError, orInputError } from "../input/input-error.ts";
import { inputsOf, type Entry, readStatement, type PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { TERM_NAMES, type TermName, TERMS } from "../input/plan/terms.ts";
import { flagFor } from "./flags.ts";
import { phrase } from "../input/phrase.ts";

const PLACEHOLDERS = {
  rate: "rate",
  time: "time",
  money: "amount",
  share: "share",
  number: "number",
  text: "word",
};

/** None is mandatory to commander: reading the terms names all that are missing at once. */
export function addTermFlags(command: Command, names: readonly TermName[] = TERM_NAMES): Command {
  for (const name of names) {
    const { measure, description } = TERMS[name];
    command.addOption(new Option(`${flagFor(name)} <${PLACEHOLDERS[measure]}>`, description));
  }
  return command;
}

/** The terms that were given, each labelled by its flag, so that an error names what was typed. */
export function flaggedTerms(options: object): Entry[] {
  return TERM_NAMES.flatMap((name) => {
    const value: unknown = Reflect.get(options, new Option(flagFor(name)).attributeName());
    return value === undefined ? [] : [[flagFor(name), value] as const];
  });
}

const FINDING_DEMAND =
  "For the demand, run qp fit on a table of the prices that you have tried, or answer the three questions in the pane (qp serve).";

/** `more` has terms from elsewhere, such as a log. */
export function inputsInFlags(options: object, more: readonly Entry[] = []): PlanInputsWithUnits {
  const statement = readStatement([...flaggedTerms(options), ...more]);
  const inputs = orInputError(() => inputsOf(statement));
  if (!(inputs instanceof InputError)) return inputs;
  if (statement.a && statement.b && statement.c) throw inputs;
  throw new InputError(inputs.argument, phrase`${inputs.phrase} ${FINDING_DEMAND}`);
}
