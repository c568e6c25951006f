/** Digits parted by colons, as in a time of day or a duration: 9:05, 09:05:30 or 9:05:30.25. */
export interface ColonTime {
  /** The number before the first colon. */
  readonly lead: number;
  /** The whole of it, taking that number for hours. */
  readonly seconds: number;
  readonly hasThreeParts: boolean;
  /** The index of the first character after it. */
  readonly end: number;
}

const [COMMA, POINT, ZERO, COLON] = [44, 46, 48, 58];

/** Reads by character codes, since a regular expression here would double the time that a large log takes. */
export function scanColonTime(text: string, start: number): ColonTime | undefined {
  let at = start;
  let lead = 0;
  while (isDigitAt(text, at)) lead = 10 * lead + text.charCodeAt(at++) - ZERO;
  const minutes = at > start ? partAt(text, at) : undefined;
  if (minutes === undefined) return undefined;
  at += 3;
  const third = partAt(text, at);
  if (third !== undefined) at += 3;
  let fraction = 0;
  let scale = 1;
  if (isDigitAt(text, at + 1) && (text.charCodeAt(at) === POINT || text.charCodeAt(at) === COMMA)) {
    for (at++; isDigitAt(text, at); at++, scale *= 10) fraction = 10 * fraction + text.charCodeAt(at) - ZERO;
  }
  const rest = third === undefined ? (60 * fraction) / scale : third + fraction / scale;
  return { lead, seconds: 3600 * lead + 60 * minutes + rest, hasThreeParts: third !== undefined, end: at };
}

export function isDigitAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  return code >= ZERO && code <= ZERO + 9;
}

/** A colon and two digits, 00 to 59. */
function partAt(text: string, index: number): number | undefined {
  if (!isDigitAt(text, index + 2) || !isDigitAt(text, index + 1) || text.charCodeAt(index) !== COLON) {
    return undefined;
  }
  const value = 10 * (text.charCodeAt(index + 1) - ZERO) + text.charCodeAt(index + 2) - ZERO;
  return value < 60 ? value : undefined;
}
