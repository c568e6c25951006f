// A flag for each input of a plan.
import { type Command, Option } from "commander";
import { InputError, orInputError } from "../input/input-error.ts";
import { contractOf, type Entry, readStatement, type StatedContract } from "../input/plan/contract.ts";
import { TERM_NAMES, type TermName, TERMS } from "../input/plan/terms.ts";

/** serviceTime is --service-time, and Sp is --sp. */
export function flagFor(name: TermName): string {
  return `--${name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}`;
}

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

/** Where an error about the inputs together names one: "per is needed", "mu (Service rate) or serviceTime". */
const MENTION = new RegExp(
  `(?<![-"\\w])(${TERM_NAMES.join("|")})(?= is | \\(| or [a-z]+[A-Z]|(?<=[a-z][A-Z][a-z]+)\\b)`,
  "g",
);

export function contractInFlags(options: object): StatedContract {
  const statement = readStatement(flaggedTerms(options));
  const contract = orInputError(() => contractOf(statement));
  if (!(contract instanceof InputError)) return contract;
  throw new InputError(
    contract.argument,
    contract.message.replace(MENTION, (name) => flagFor(name as TermName)),
  );
}
