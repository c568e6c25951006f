// A flag for each input of a plan.
import { type Command, Option } from "commander";
import { contractOf, type Entry, readStatement, type StatedContract } from "../input/plan/contract.ts";
import { TERM_NAMES, type TermName, TERMS } from "../input/plan/terms.ts";
import { flagFor } from "./flags.ts";

const PLACEHOLDERS = {
  rate: "rate",
  time: "time",
  money: "amount",
  share: "share",
  number: "number",
  text: "word",
};

/** None is mandatory to commander: reading the contract names all that are missing at once. */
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

export function contractInFlags(options: object): StatedContract {
  return contractOf(readStatement(flaggedTerms(options)));
}
