/** A value that the user must correct. The message names the argument, the value and what is allowed. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly argument: string;

  constructor(argument: string, message: string) {
    super(message);
    this.argument = argument;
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

/** The usual error: `mu must be a number above 0, but it is -1.` */
export function notAllowed(argument: string, allowed: string, raw: unknown): InputError {
  return new InputError(argument, `${argument} must be ${allowed}, but it is ${quoted(raw)}.`);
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
