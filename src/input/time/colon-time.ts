/** Digits separated by colons, as in a time of day or a duration: 9:05, 09:05:30 or 9:05:30.25. */
interface ColonTime {
  /** The number before the first colon. */
  readonly lead: number;
  /** The whole of it, taking that number for hours. */
  readonly seconds: number;
  readonly hasThreeParts: boolean;
  /** The index of the first character after it. */
  readonly end: number;
}

export const CODES = { plus: 43, comma: 44, minus: 45, point: 46, zero: 48, colon: 58 } as const;

/** Reads by character codes, since a regular expression here would double the time that a large log takes. */
export function scanColonTime(text: string, start: number): ColonTime | undefined {
  let at = start;
  let lead = 0;
  while (isDigitAt(text, at)) lead = 10 * lead + text.charCodeAt(at++) - CODES.zero;
  const minutes = at > start ? partAt(text, at) : -1;
  if (minutes < 0) return undefined;
  at += 3;
  const third = partAt(text, at);
  if (third >= 0) at += 3;
  let fraction = 0;
  let scale = 1;
  if (
    isDigitAt(text, at + 1) &&
    (text.charCodeAt(at) === CODES.point || text.charCodeAt(at) === CODES.comma)
  ) {
    for (at++; isDigitAt(text, at); at++, scale *= 10)
      fraction = 10 * fraction + text.charCodeAt(at) - CODES.zero;
  }
  const rest = third < 0 ? (60 * fraction) / scale : third + fraction / scale;
  return { lead, seconds: 3600 * lead + 60 * minutes + rest, hasThreeParts: third >= 0, end: at };
}

export function isDigitAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  return code >= CODES.zero && code <= CODES.zero + 9;
}

/** A colon and two digits, 00 to 59, or else −1. */
function partAt(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index) !== CODES.colon) return -1;
  const tens = text.charCodeAt(index + 1) - CODES.zero;
  const ones = text.charCodeAt(index + 2) - CODES.zero;
  return tens >= 0 && tens <= 5 && ones >= 0 && ones <= 9 ? 10 * tens + ones : -1;
}
