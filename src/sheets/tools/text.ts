import { literal, LONGEST_LITERAL } from "../../portable/step.ts";

const LINE_HEIGHT = 15;

/** Letters are narrower than the digits that widths count in, but a line ends short of the edge. */
const LETTERS_PER_DIGIT = 1.05;

/** The height in points that text needs, wrapped across this many characters. */
export function heightFor(text: string, width: number): number {
  return LINE_HEIGHT * Math.max(1, Math.ceil(text.length / (width * LETTERS_PER_DIGIT))) + 3;
}

/** Text of any length, as it is written in a formula. */
export function longLiteral(text: string): string {
  return (text.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""]).map(literal).join("&");
}
