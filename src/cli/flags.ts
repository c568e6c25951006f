// Shared messages mention an input by its name, and the command's user knows it by its flag.
import type { Command } from "commander";
import type { InputError } from "../input/input-error.ts";
import { inWords } from "../input/phrase.ts";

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
