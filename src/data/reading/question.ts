import { InputError } from "../../input/input-error.ts";
import type { Phrase } from "../../input/phrase.ts";

/** Two readings of a table are plausible. `argument` names the choice that settles it. */
export class Question extends InputError {
  constructor(
    argument: string,
    message: Phrase,
    /** The answers that the table allows. */
    readonly choices: readonly string[],
  ) {
    super(argument, message);
  }
}
