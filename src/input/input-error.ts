import { inWords, mention, phrase, type Phrase } from "./phrase.ts";

/** A value that the user must correct. The message names the argument, the value and what is allowed. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The input at fault. */
  readonly argument: string;
  /** The message as data, for `inWords`. A worker posts this and `argument`, which are all that the error holds. */
  readonly phrase: Phrase;

  constructor(argument: string, message: Phrase) {
    super(inWords(message));
    this.argument = argument;
    this.phrase = message;
  }
}

const LONGEST_QUOTE = 40;

/** A user's value as it appears in a message. */
export function quoted(raw: unknown): string {
  if (isBlank(raw)) return "blank";
  if (typeof raw === "number") return String(Number(raw.toPrecision(15)));
  if (typeof raw === "boolean") return raw ? "TRUE" : "FALSE";
  if (typeof raw !== "string") return "neither a number nor text";
  const text = raw.replace(/\s+/g, " ");
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** An error that opens with the input's name: `refusal("arrivals", "holds no times.")`. */
export function refusal(argument: string, predicate: Phrase): InputError {
  return new InputError(argument, [mention(argument), " ", predicate]);
}

/** The usual error: `mu must be a number above 0, but it is -1.` */
export function notAllowed(argument: string, allowed: string, raw: unknown): InputError {
  return refusal(argument, phrase`must be ${allowed}, but it is ${{ refused: quoted(raw) }}.`);
}

export function isBlank(raw: unknown): boolean {
  return raw === null || raw === undefined || (typeof raw === "string" && raw.trim() === "");
}

/** What `read` returns, or the InputError that it throws. */
export function orInputError<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What `parse` makes of a word, or undefined for a blank. Anything else throws an InputError that says what is allowed. */
export function readWord<Word>(
  argument: string,
  raw: unknown,
  parse: (text: string) => Word | undefined,
  allowed: string,
): Word | undefined {
  const word = typeof raw === "string" ? parse(raw) : undefined;
  if (word === undefined && !isBlank(raw)) throw notAllowed(argument, allowed, raw);
  return word;
}
