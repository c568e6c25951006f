/** Text such as "1,234", which is 1234 in London and 1.234 in Berlin. */
export const AMBIGUOUS = Symbol("ambiguous");

const LONGEST_NUMBER = 400;
const PARTS = /^([+-]?)([\d.,' ]+?)(?:e([+-]?\d{1,4}))? ?(%?)$/i;
const PLAIN = /^(\d*)(?:[.,](\d*))?$/;
const LONE_COMMA_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2},\d{3}$/;
const GROUPS_OF_THREE = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const INDIAN_GROUPS = /^([1-9]\d?(,)(?:\d{2},)+\d{3})(?:\.(\d*))?$/;

/** Reads a number as people type it: either decimal mark, grouped digits, an exponent, a percent sign. */
export function parseNumber(text: string): number | typeof AMBIGUOUS | undefined {
  const tidy = text
    .trim()
    .replace(/\s/g, " ")
    .replace(/\u2212/g, "-")
    .replace(/\u2019/g, "'");
  const parts = tidy.length > LONGEST_NUMBER ? null : PARTS.exec(tidy);
  if (!parts) return undefined;
  const [, sign = "", body = "", exponent, percent] = parts;
  if (exponent === undefined && LONE_COMMA_BEFORE_THREE_DIGITS.test(body)) return AMBIGUOUS;
  const digits = withDecimalPoint(body);
  if (digits === undefined) return undefined;
  // Shifting the exponent keeps 7% at exactly the double 0.07, which dividing by 100 does not promise.
  const value = Number(`${sign}${digits}e${Number(exponent ?? 0) - (percent ? 2 : 0)}`);
  return Number.isFinite(value) ? value : undefined;
}

/** What a cell holds, whether as a number or as text. */
export function numberIn(cell: unknown): ReturnType<typeof parseNumber> {
  if (typeof cell === "string") return parseNumber(cell);
  return typeof cell === "number" ? cell : undefined;
}

function withDecimalPoint(body: string): string | undefined {
  const plain = PLAIN.exec(body);
  if (plain) return `${plain[1]}.${plain[2] ?? ""}`;
  const grouped = GROUPS_OF_THREE.exec(body) ?? INDIAN_GROUPS.exec(body);
  return grouped ? `${grouped[1]?.replace(/\D/g, "")}.${grouped[3] ?? ""}` : undefined;
}
