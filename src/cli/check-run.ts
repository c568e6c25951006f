// What the commands that may replay a log share.
import { Command } from "commander";
import { InputError } from "../input/input-error.ts";
import { complete, type Steps } from "../steps/steps.ts";
import { addLogFlags } from "./fit-flags.ts";

/** Whoever forgot `--log` would otherwise take a verdict on random customers for one on their own. */
export function requireLogForItsFlags(flags: { readonly log?: string }): void {
  const stray = addLogFlags(new Command()).options.find((option) => option.attributeName() in flags);
  if (stray && flags.log === undefined)
    throw new InputError("log", `${stray.long} says how to read a log, so it needs --log.`);
}

/** Only a terminal is shown progress, so that a script's error stream holds nothing but errors. */
export function withProgress<Result>(steps: Steps<Result>, doing = "Checking"): Result {
  const { stderr } = process;
  if (!stderr.isTTY) return complete(steps);
  let shown = 0;
  try {
    return complete(steps, (share) => {
      const percent = Math.floor(100 * share);
      if (percent > shown) stderr.write(`\r${doing}… ${(shown = percent)}%`);
    });
  } finally {
    stderr.write("\r\x1b[K");
  }
}
