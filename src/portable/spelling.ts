/** Text in quotes, a word, or a number with a decimal point. */
const TOKEN = /"[^"]*"|[A-Za-z_][\w.]*|\d+(?:\.\d+)?(?:E[+-]?\d+)?|\s+/gi;

/** Whether two formulas in one notation differ only as Excel respells them: in spaces, case, prefixes and numbers. */
export function isSameFormula(first: string, second: string): boolean {
  return plain(first) === plain(second);
}

function plain(formula: string): string {
  return formula.replace(TOKEN, (token) => {
    if (token.startsWith('"')) return token;
    if (/^\d/.test(token)) return String(Number(token));
    return token
      .trim()
      .replace(/^_xl(fn|pm)\./, "")
      .toUpperCase();
  });
}
