import { Command, CommanderError } from "commander";
import { readFileSync } from "node:fs";
import { OutOfReach } from "../model/out-of-reach.ts";
import { InputError } from "../input/input-error.ts";
import { addBookCommand } from "./book.ts";
import { addCheckCommand } from "./check.ts";
import { addFitCommand } from "./fit.ts";
import { errorInFlags } from "./flags.ts";
import { addPlanCommand } from "./plan.ts";
import { addServeCommand } from "./serve.ts";
import { addSiteCommand } from "./site.ts";
import { addSweepCommand } from "./sweep.ts";

const EXIT = { done: 0, failed: 1, badInput: 2 };

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
    version: string;
  };
  const program = new Command("qp")
    .description("Price a queue's spare capacity without breaking the wait promised to current customers.")
    .version(version)
    .exitOverride()
    // `run` reports every failure, in one line.
    .configureOutput({ writeErr: () => undefined });
  for (const add of [
    addPlanCommand,
    addSweepCommand,
    addCheckCommand,
    addFitCommand,
    addBookCommand,
    addServeCommand,
    addSiteCommand,
  ])
    add(program);
  return program;
}

/** Runs a command line, and returns its exit status. */
export async function run(words: readonly string[]): Promise<number> {
  let command = createProgram();
  try {
    await command
      .hook("preAction", (_, chosen) => void (command = chosen))
      .parseAsync(words, { from: "user" });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    console.error(`qp: ${describe(error, command).replace(/\s*\n\s*/g, " ")}`);
    return [InputError, OutOfReach, CommanderError].some((kind) => error instanceof kind)
      ? EXIT.badInput
      : EXIT.failed;
  }
}

function describe(error: unknown, command: Command): string {
  if (error instanceof InputError) return errorInFlags(error, command);
  if (!(error instanceof CommanderError)) return error instanceof Error ? error.message : String(error);
  const problem = error.code === "commander.help" ? "name a command" : error.message.replace(/^error: /, "");
  return `${problem} (see qp --help)`;
}
