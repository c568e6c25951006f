// The flags for a plan's terms and for reading a log, and messages that call each input by its flag.
import { Command, Option } from "commander";
import { ROLE_NAMES, ROLES } from "../data/reading/recognition/layout.ts";
import { InputError, orInputError } from "../input/input-error.ts";
import { inWords, phrase, type Vocabulary } from "../input/phrase.ts";
import { type Entry, inputsOf, type PlanInputsWithUnits, readStatement } from "../input/plan/inputs.ts";
import { TERM_NAMES, type TermName, TERMS } from "../input/plan/terms.ts";

/** serviceTime is --service-time, and Sp is --sp. */
export function flagFor(name: string): string {
  return `--${name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}`;
}

/** The error's message in the command's own flags. It always names the flag at fault, if there is one. */
export function errorInFlags({ argument, phrase }: InputError, { options }: Command): string {
  const nameOf = (name: string): string | undefined =>
    options.find(({ long }) => long === flagFor(name))?.long;
  const [message, culprit] = [inWords(phrase, { nameOf }), nameOf(argument)];
  return culprit && !message.includes(culprit) ? `${message} See ${culprit}.` : message;
}

const PLACEHOLDERS = {
  rate: "rate",
  time: "time",
  money: "amount",
  "money rate": "amount/time",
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

export const FINDING_DEMAND =
  "To quote for a fixed volume, give --volume. For the demand, run qp fit on a table of the prices that you have tried, or answer the three questions in the pane (qp serve).";

/** `more` has terms from elsewhere, such as a log. */
export function inputsInFlags(options: object, more: readonly Entry[] = []): PlanInputsWithUnits {
  const statement = readStatement([...flaggedTerms(options), ...more]);
  const inputs = orInputError(() => inputsOf(statement));
  if (!(inputs instanceof InputError)) return inputs;
  if (statement.volume || (statement.a && statement.b && statement.c)) throw inputs;
  throw new InputError(inputs.argument, phrase`${inputs.phrase} ${FINDING_DEMAND}`);
}

/** By the name of each choice: what it takes, and its help. */
const CHOICES = {
  class: ["column=value", "Read only the rows that have this value in this column."],
  shape: ["shape", "What a row is: customers, gaps, totals or trials."],
  hours: ["hours", 'The opening hours, such as "Mon-Fri 8-12, 14-18; Sat 9-13", or always.'],
  arrivalUnit: ["unit", "The unit of arrivals that are numbers: ms, s, min, h, day, or hhmm for 930."],
  serviceUnit: ["unit", "The unit of services that are numbers."],
  waitUnit: ["unit", "The unit of waits that are numbers."],
  dateOrder: ["order", "dmy or mdy, for dates such as 03/04/2024."],
  decimalMark: ["mark", "point or comma, for numbers such as 1,234."],
  zeros: ["meaning", "served or unserved: what a service time of 0 means."],
  handling: ["kind", "means or sums: what the times in a row of totals are."],
  sheet: ["name", "The sheet of a workbook that has several tables."],
} as const;

const OPTIONS = [...ROLE_NAMES, ...Object.keys(CHOICES), "curve"];

/** A finding calls each way to read the file by its flag, and each estimate by its name. */
export const LOG_FLAGS: Vocabulary = {
  nameOf: (name) => (OPTIONS.includes(name) ? flagFor(name) : undefined),
};

/** The flags that override how a log is read. `--per` is the command's own. */
export function addLogFlags(command: Command): Command {
  command.optionsGroup("Columns, by name or number, or none (by default they are recognised):");
  for (const role of ROLE_NAMES) {
    if (role !== "demand" && role !== "prices")
      command.option(`${flagFor(role)} <column>`, `The ${ROLES[role].help}.`);
  }
  command.optionsGroup("How to read them:");
  for (const [name, [value, help]] of Object.entries(CHOICES))
    command.option(`${flagFor(name)} <${value}>`, help);
  return command.optionsGroup("Options:");
}

const DAY_CHOICES = {
  interval: ["time", "Such as 30 min or 2 h. By default one that suits the log, or a report's own."],
  roster: [
    "duties",
    'The servers by time, such as "8-11=10, 11-13=14; Sat 9-13=4". At other times --servers, or else a report\'s staffing.',
  ],
  newLog: ["file", "The prospect's own log or report, which gives --volume its shape over the day."],
  paidHours: ["hours", "Of one full-time equivalent in a week. By default 40."],
} as const;

/** The flags that say how a log's day is planned. */
export function addDayFlags(command: Command): Command {
  for (const [name, [value, help]] of Object.entries(DAY_CHOICES))
    command.option(`${flagFor(name)} <${value}>`, help);
  return command;
}

/** Whoever forgot `--log` would otherwise take a verdict on random customers for one on their own. */
export function requireLogForItsFlags(flags: { readonly log?: string }): void {
  if (flags.log !== undefined) return;
  const forDay = Object.keys(DAY_CHOICES).find((name) => name in flags);
  if (forDay)
    throw new InputError("log", `${flagFor(forDay)} is for pricing a log's day, so it needs --log.`);
  const stray = addLogFlags(new Command()).options.find((option) => option.attributeName() in flags);
  if (stray) throw new InputError("log", `${stray.long} says how to read a log, so it needs --log.`);
}
