import type { Command } from "commander";
import { renameOptions } from "../input/data/log-options.ts";
import { ROLE_NAMES, ROLES } from "../input/data/recognition/reading.ts";
import { InputError } from "../input/input-error.ts";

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

const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

const FLAGS = Object.fromEntries(
  [...ROLE_NAMES, ...Object.keys(CHOICES), "curve"].map((name) => [name, flagOf(name)]),
);

/** The flags that override how a log is read. `--per` is the command's own. */
export function addLogFlags(command: Command): Command {
  command.optionsGroup("Columns, by name or number, or none (by default they are recognised):");
  for (const role of ROLE_NAMES) {
    if (role !== "demand" && role !== "prices")
      command.option(`${flagOf(role)} <column>`, `The ${ROLES[role].help}.`);
  }
  command.optionsGroup("How to read them:");
  for (const [name, [value, help]] of Object.entries(CHOICES))
    command.option(`${flagOf(name)} <${value}>`, help);
  return command.optionsGroup("Options:");
}

/** A message or a report, with each choice called by its flag. */
export function inFlags(text: string): string {
  return renameOptions(text, FLAGS);
}

export function errorInFlags(error: unknown): unknown {
  return error instanceof InputError ? new InputError(error.argument, inFlags(error.message)) : error;
}
