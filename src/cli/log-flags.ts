import { Command } from "commander";
import { ROLE_NAMES, ROLES } from "../data/reading/recognition/reading.ts";
import { InputError } from "../input/input-error.ts";
import { flagFor } from "./flags.ts";
import type { Vocabulary } from "../input/phrase.ts";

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

/** Whoever forgot `--log` would otherwise take a verdict on random customers for one on their own. */
export function requireLogForItsFlags(flags: { readonly log?: string }): void {
  const stray = addLogFlags(new Command()).options.find((option) => option.attributeName() in flags);
  if (stray && flags.log === undefined)
    throw new InputError("log", `${stray.long} says how to read a log, so it needs --log.`);
}
