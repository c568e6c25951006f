// The day sheet's columns, and where each of its parts goes down the page.
import type { Day, PricedProfile } from "../../report/day/day.ts";
import { area } from "../tools/address.ts";
import type { Area, Cell, Look } from "../description.ts";
import type { Layout } from "../tools/layout.ts";
import { heightFor } from "../tools/text.ts";

/** In characters. They fill a landscape page at 8 pt. */
export const WIDTHS = [12.5, 6.5, 10, 8.5, 10, 12.5, 10.5, 9, 9, 9, 13, 8.5];

export const COLUMNS = { period: 0, hours: 1, lp: 2, servers: 3, a: 4, results: 5 } as const;

/** A file cannot call the add-in. */
export type DayKind = "qp" | "file";

/** In points: a line of text, and what a page holds at the sheet's scale. */
export const LINE = 15;
const PAGE = 590;

/** Hands out rows down the sheet, and starts a new page where a part would not fit. */
export class Flow {
  readonly breaks: number[] = [];
  row = 0;
  private used = 0;

  /** The first of rows that stay together. `height` is theirs in all. */
  take(rows: number, height = rows * LINE): number {
    this.makeRoom(height);
    this.used = (this.used + height) % PAGE;
    return (this.row += rows) - rows;
  }

  /** What is too long for any page runs on where it is. */
  makeRoom(height: number): void {
    if (this.used + height <= PAGE || height > PAGE) return;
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
export function putLine(layout: Layout, row: number, cell: Cell, longest: string, ...looks: Look[]): void {
  layout.paragraph(area(row, 0, 1, WIDTHS.length), cell, ...looks);
  layout.height(row, heightOf(longest));
}

/** A profile's rows. */
export interface Placed {
  readonly profile: PricedProfile;
  /** Its intervals, across the columns in view. Two rows of headings are above them, and the total is below. */
  readonly body: Area;
  readonly charts: Area;
}

export const HEADER_HEIGHT = 3 * LINE;
const CHART_ROWS = 14;

export function placeProfiles({ profiles }: Day, flow: Flow): Placed[] {
  return profiles.map((profile, index) => {
    const { length } = profile.intervals;
    const height = (length + 2) * LINE + HEADER_HEIGHT;
    // The first table belongs with the totals, and the others with their charts.
    if (index > 0) flow.makeRoom(height + (CHART_ROWS + 2) * LINE);
    const body = area(flow.take(length + 3, height) + 2, 0, length, WIDTHS.length);
    return { profile, body, charts: area(flow.take(CHART_ROWS + 2) + 1, 0, CHART_ROWS, WIDTHS.length) };
  });
}
