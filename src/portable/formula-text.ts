// Reads the text of a formula, as Office.js gives it: English, with commas between arguments.

export interface Call {
  /** As written. */
  readonly name: string;
  /** Where the name starts in the formula. */
  readonly start: number;
  /** The text of each argument: "" where one is omitted. */
  readonly parameters: readonly string[];
}

/** Text, a quoted sheet name, a word, or any one character. A doubled quote reads as two pieces of text. */
const TOKEN = /"[^"]*"?|'[^']*'?|[^\s"'[\](){},;:!+\-*/^&=<>%@#$]+|[^]/y;
const WORD = /^[^\s"'[\](){},;:!+\-*/^&=<>%@#$]/;

/** In order of their names. A call qualified by a sheet or a workbook, as in `Other.xlsx!F(1)`, is left out. */
export function callsIn(formula: string): Call[] {
  const calls: Call[] = [];
  const open: { parameters: string[]; from: number }[] = [];
  let word: { name: string; start: number } | undefined;
  for (let at = 0; at < formula.length;) {
    const token = tokenAt(formula, at);
    const innermost = open.at(-1);
    if (token === "(" || token === "{") {
      const parameters: string[] = [];
      if (word && token === "(" && formula[word.start - 1] !== "!") calls.push({ ...word, parameters });
      open.push({ parameters, from: at + 1 });
    } else if (innermost && (token === "," || token === ")" || token === "}")) {
      innermost.parameters.push(formula.slice(innermost.from, at).trim());
      innermost.from = at + 1;
      if (token !== ",") open.pop();
    }
    word = WORD.test(token) ? { name: token, start: at } : undefined;
    at += token.length;
  }
  return calls;
}

function tokenAt(formula: string, start: number): string {
  if (formula[start] === "[") return bracketed(formula, start);
  TOKEN.lastIndex = start;
  return TOKEN.exec(formula)?.[0] ?? "";
}

/** A structured reference such as `[[#This Row],[Cost '[net']]]`, where an apostrophe escapes what follows. */
function bracketed(formula: string, start: number): string {
  let depth = 0;
  for (let at = start; at < formula.length; at++) {
    if (formula[at] === "'") at++;
    else if (formula[at] === "[") depth++;
    else if (formula[at] === "]" && --depth === 0) return formula.slice(start, at + 1);
  }
  return formula.slice(start);
}

/** Text in quotes, a word, or a number with a decimal point. */
const SPELLED = /"[^"]*"|[A-Za-z_][\w.]*|\d+(?:\.\d+)?(?:E[+-]?\d+)?|\s+/gi;

/** Whether two formulas in one notation differ only as Excel respells them: in spaces, case, prefixes and numbers. */
export function isSameFormula(first: string, second: string): boolean {
  return plain(first) === plain(second);
}

function plain(formula: string): string {
  return formula.replace(SPELLED, (token) => {
    if (token.startsWith('"')) return token;
    if (/^\d/.test(token)) return String(Number(token));
    return token
      .trim()
      .replace(/^_xl(fn|pm)\./, "")
      .toUpperCase();
  });
}
