/** Quoted text, escaped letters, colours and locales say nothing of the number. */
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** Whether a cell's number format shows a date or a time, which Excel stores in days. */
export function isTimeFormat(format: string): boolean {
  return /[dhsy]|mm/i.test(format.replace(NOT_CODES, ""));
}
