// The day sheet's columns with their formats, and where each of its parts goes down the page.
import type { Day, PricedDay, PricedProfile } from "../../assessment/day/day.ts";
import { readableUnit } from "../../format/amounts.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Units } from "../../input/plan/units.ts";
import {
  type Advised,
  type DayResult,
  isAdvised,
  listed,
  SAFE_SIDES,
  shownResults,
} from "../../report/day/columns.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { sum } from "../../statistics/moments.ts";
import type { Area, Cell, CellStyle } from "../description.ts";
import { area } from "../tools/address.ts";
import { currencyPrefix } from "../tools/figure-format.ts";
import type { Layout } from "../tools/layout.ts";
import { fixed } from "../tools/number-format.ts";
import { heightFor } from "../tools/text.ts";

/** In characters. They fill a landscape page at 8 pt. */
export const WIDTHS = [12, 9, 9, 8, 9.5, 12.5, 9.5, 8.5, 12, 8, 13, 8.5];

const FURTHER_WIDTH = 9;

/** With a column for each result that the further terms add. */
export function widthsFor(inputs: PlanInputsWithUnits): number[] {
  return [
    ...WIDTHS.slice(0, COLUMNS.results),
    ...shownResults(inputs).map((_, at) => WIDTHS[COLUMNS.results + at] ?? FURTHER_WIDTH),
  ];
}

export const COLUMNS = { period: 0, arrivals: 1, handling: 2, servers: 3, a: 4, results: 5 } as const;

/** A file cannot call the add-in. */
export type DayKind = "qp" | "file";

/** In points: a line of text, and what a page of A4 holds at full scale. */
export const LINE = 15;
const PAGE = 520;

/** A wider sheet prints smaller, so more of its rows fit. */
export function pageHeight(widths: readonly number[]): number {
  return (PAGE * sum(widths)) / sum(WIDTHS);
}

/** Hands out rows down the sheet, and starts a new page where a part would not fit. */
export class Flow {
  readonly breaks: number[] = [];
  row = 0;
  private used = 0;
  private readonly page: number;

  /** `page` is the height of one, in points. */
  constructor(page: number) {
    this.page = page;
  }

  /** The first of rows that stay together. `height` is theirs in all. */
  take(rows: number, height = rows * LINE): number {
    // What is too long for any page runs on where it is, as does what would leave one nearly blank.
    const { page } = this;
    if (this.used + height > page && height <= page && this.used > page / 5) this.turnPage();
    this.used = (this.used + height) % page;
    return (this.row += rows) - rows;
  }

  turnPage(): void {
    this.breaks.push(this.row);
    this.used = 0;
  }
}

export function heightOf(text: string): number {
  return heightFor(text, sum(WIDTHS));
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
export function placeProfiles({ inputs, profiles }: Day, flow: Flow): Placed[] {
  return profiles.map((profile) => {
    const { length } = profile.intervals;
    // A blank row follows the total.
    const top = flow.take(length + 4, (length + 3) * LINE + HEADER_HEIGHT);
    return { profile, body: area(top + 2, 0, length, widthsFor(inputs).length) };
  });
}

export interface DayColumn {
  readonly name: DayResult;
  /** As its heading has it. */
  readonly unit: string;
  /** Of that unit, in the plan's own. */
  readonly length: number;
  readonly decimals: number;
  readonly format: string;
}

const DIGITS = 4;
const MOST_DECIMALS = 8;
/** An edit can move β from 0 to anything, so its decimals do not depend on its size. */
const RATIO_DECIMALS = 5;
/** A wait that was advised in another unit may never come out even, so it is cut at this share of the longest. */
const WAIT_LEEWAY = 5e-4;

/** In services. Waits that are all far shorter get no more decimals than this one would. */
const FELT_WAIT = 0.1;

const largestOf = (values: readonly number[]): number => Math.max(0, ...values.map(Math.abs)) || 1;

/** Enough to give the largest value its digits. */
function decimalsFor(values: readonly number[]): number {
  return Math.min(MOST_DECIMALS, Math.max(0, DIGITS - 1 - Math.floor(Math.log10(largestOf(values)))));
}

export function numberFormat(values: readonly number[]): string {
  return fixed(decimalsFor(values));
}

const withCents = (decimals: number): number => (decimals === 1 ? 2 : decimals);

/** With cents under 1,000, and in millions from one. */
export function moneyFormat(amounts: readonly number[], units: Units): string {
  const sign = units.currency ? `"${currencyPrefix(units)}"` : "";
  return `[>=1000000]${sign}#,##0.00,,"M";${sign}${fixed(withCents(decimalsFor(amounts)))}`;
}

/** All the tables of a sheet share them. A column of times takes the unit that suits their middle. */
export function columnsOf({ inputs, profiles }: PricedDay): DayColumn[] {
  const { units, mu } = inputs;
  const intervals = profiles.flatMap((profile) => profile.intervals);
  return shownResults(inputs).map((name, index) => {
    const { kind } = RESULTS[name];
    const flat = name === "price" ? profiles.map((profile) => profile.flat?.price) : [];
    const figures = [...intervals.map((interval) => listed(name, interval)), ...flat]
      .filter((figure) => typeof figure === "number")
      .sort((one, other) => one - other);
    const time = kind === "time" ? readableUnit(figures[figures.length >> 1] ?? 1 / mu, units) : undefined;
    const unit = time ? `(${time.unit})` : "";
    const length = time?.length ?? 1;
    const values = figures.map((figure) => figure / length);
    if (time) values.push(Number((FELT_WAIT / mu / length).toPrecision(1)));
    const width = widthsFor(inputs)[COLUMNS.results + index] as number;
    return { name, unit, length, ...formatOf(name, values, width, units) };
  });
}

function formatOf(
  name: DayResult,
  values: readonly number[],
  width: number,
  units: Units,
): Pick<DayColumn, "decimals" | "format"> {
  const { kind } = RESULTS[name];
  const usual = decimalsFor(values);
  if (kind === "count") return { decimals: 0, format: fixed(0) };
  if (kind === "share") return { decimals: 3, format: "0.0%" };
  if (kind === "income") return { decimals: usual, format: moneyFormat(values, units) };
  if (!isAdvised(name)) return { decimals: usual, format: fixed(usual) };

  // Advice keeps all its digits, as far as there is room for them beside its whole part, a point and a margin.
  const largest = kind === "ratio" ? 1 : largestOf(values);
  const bare = Math.floor(width) - Math.floor(largest).toLocaleString("en").length - 2;
  const prefix = kind === "money" ? currencyPrefix(units) : "";
  const sign = prefix.length + usual <= bare + 1 ? prefix : "";
  const leeway = (kind === "time" ? WAIT_LEEWAY : 1e-13) * largest;
  const isCutAt = (decimals: number): boolean =>
    values.some((value) => Math.abs(toSafeSide(name, value, decimals) - value) > leeway);
  let decimals = kind === "ratio" ? RATIO_DECIMALS : usual;
  while (decimals < bare - sign.length && isCutAt(decimals)) decimals++;
  if (kind === "money") decimals = withCents(decimals);
  const format = `${sign && `"${sign}"`}${fixed(decimals)}`;
  return { decimals, format: kind === "ratio" ? `[<10]${format};General` : format };
}

/** As ROUNDUP or ROUNDDOWN does. */
export function toSafeSide(name: Advised, value: number, decimals: number): number {
  const round = SAFE_SIDES[name] === "UP" ? Math.ceil : Math.floor;
  return round(Number((value * 10 ** decimals).toPrecision(13))) / 10 ** decimals;
}
