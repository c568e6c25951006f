// Shared messages call an input by its name, and the command's user knows it by its flag.
import type { Command } from "commander";
import type { InputError } from "../input/input-error.ts";

/** serviceTime is --service-time, and Sp is --sp. */
export function flagFor(name: string): string {
  return `--${name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}`;
}

/** Where a word may be an input's name and not plain English. */
const MENTION = new RegExp(
  [
    /"[^"]*"|--[\w-]+/, // Quoted text and flags are passed over whole.
    /\b(?:lp|mu|Sp|scv|[a-z]+[A-Z]\w+)\b/,
    /^[a-z]+|(?<=\b[Ss]et )\w+/, // "servers must be", "Set hours to"
    /\bper(?= is )|\w+(?= \([A-Z]| × )/, // "per is needed", "b (Price sensitivity)", "servers × mu"
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** The error's message in the command's own flags. It always names the flag at fault, if there is one. */
export function errorInFlags({ argument, message }: InputError, { options }: Command): string {
  // These hold a path, which is not in quotation marks.
  if (argument === "file" || argument === "--out") return message;
  const flagOf = (name: string): string | undefined =>
    options.find(({ long }) => long === flagFor(name))?.long;
  const worded = message.replace(MENTION, (name) => flagOf(name) ?? name);
  const culprit = flagOf(argument);
  return culprit && !worded.includes(culprit) ? `${worded} See ${culprit}.` : worded;
}
