// The day sheet's columns, and where each of its parts goes down the page.
import type { PricedProfile, Day } from "../../assessment/day/day.ts";
import type { Area, Cell, CellStyle } from "../description.ts";
import { area } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { heightFor } from "../tools/text.ts";

/** In characters. They fill a landscape page at 8 pt. */
export const WIDTHS = [12, 9, 9, 8, 9.5, 12.5, 9.5, 8.5, 12, 8, 13, 8.5];

export const COLUMNS = { period: 0, arrivals: 1, handling: 2, servers: 3, a: 4, results: 5 } as const;

/** A file cannot call the add-in. */
export type DayKind = "qp" | "file";

/** In points: a line of text, and what a page of A4 holds at full scale. */
export const LINE = 15;
const PAGE = 520;

/** Hands out rows down the sheet, and starts a new page where a part would not fit. */
export class Flow {
  readonly breaks: number[] = [];
  row = 0;
  private used = 0;

  /** The first of rows that stay together. `height` is theirs in all. */
  take(rows: number, height = rows * LINE): number {
    // What is too long for any page runs on where it is, as does what would leave one nearly blank.
    if (this.used + height > PAGE && height <= PAGE && this.used > PAGE / 5) this.turnPage();
    this.used = (this.used + height) % PAGE;
    return (this.row += rows) - rows;
  }

  turnPage(): void {
    this.breaks.push(this.row);
    this.used = 0;
  }
}

export function heightOf(text: string): number {
  return heightFor(
    text,
    WIDTHS.reduce((sum, width) => sum + width),
  );
}

/** One row across the page, as high as `longest` needs. */
export function putLine(
  layout: Layout,
  row: number,
  cell: Cell,
  longest: string,
  ...styles: CellStyle[]
): void {
  layout.paragraph(area(row, 0, 1, WIDTHS.length), cell, ...styles);
  layout.height(row, heightOf(longest));
}

/** A profile's rows. */
export interface Placed {
  readonly profile: PricedProfile;
  /** Its intervals, across the columns in view. Two rows of headings are above them, and the total is below. */
  readonly body: Area;
}

export const HEADER_HEIGHT = 3 * LINE;
export function placeProfiles({ profiles }: Day, flow: Flow): Placed[] {
  return profiles.map((profile) => {
    const { length } = profile.intervals;
    // A blank row follows the total.
    const top = flow.take(length + 4, (length + 3) * LINE + HEADER_HEIGHT);
    return { profile, body: area(top + 2, 0, length, WIDTHS.length) };
  });
}
