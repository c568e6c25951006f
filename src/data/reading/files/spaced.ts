// Traces and reports whose columns are parted by spaces alone.
import { isComment, isValue } from "../table-header.ts";

const BEFORE_A_TIME = /^(\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4})$/;
const RULE = /^[-=+\s]+$/;

/** The cells of each line, if the lines are such a table. */
export function spacedSplitter(lines: readonly string[]): ((line: string) => string[]) | undefined {
  const body = lines.filter((line) => !isComment(line) && !RULE.test(line));
  const rows = body.filter((line) => words(line).some(isValue));
  // The last may be cut short.
  const whole = rows.length > 2 ? rows.slice(0, -1) : rows;
  const isSpaced = (line: string): boolean =>
    !/[\t;|,"]/.test(line.replace(/(\d),(?=\d+(\s|$))/g, "$1")) && !isValue(line) && words(line).length > 1;
  const width = words(whole.at(-1) ?? "").length;
  const regular = whole.filter((line) => isSpaced(line) && words(line).length === width);
  const isHeadedWithCommas =
    body
      .slice(0, body.indexOf(regular[0] ?? ""))
      .at(-1)
      ?.includes(",") ?? false;
  if (regular.length < 2 || 3 * regular.length < 2 * whole.length || isHeadedWithCommas) return undefined;
  const heading = body[body.indexOf(regular[0] as string) - 1] ?? "";
  // A date and its time are one cell, unless each has a heading.
  const cellsOf =
    words(heading).length === width &&
    wideApart(heading).length !== withTimesJoined(regular[0] as string).length
      ? words
      : withTimesJoined;
  const columns = cellsOf(regular[0] as string).length;
  if (columns < 2 || (heading !== "" && words(heading).length === 1)) return undefined;
  return (line) => {
    if (isComment(line)) return [line.trim()];
    if (RULE.test(line)) return [""];
    return line === heading && wideApart(line).length === columns ? wideApart(line) : cellsOf(line);
  };
}

function words(line: string): string[] {
  return line.trim().split(/\s+/);
}

function wideApart(line: string): string[] {
  return line.trim().split(/\s{2,}/);
}

function withTimesJoined(line: string): string[] {
  if (!line.includes(":")) return words(line);
  const cells: string[] = [];
  for (const word of words(line)) {
    const last = cells.at(-1) ?? "";
    const belongs =
      (BEFORE_A_TIME.test(last) && word.includes(":")) || (last.includes(":") && /^[ap]m$/i.test(word));
    if (belongs) cells[cells.length - 1] = `${last} ${word}`;
    else cells.push(word);
  }
  return cells;
}
