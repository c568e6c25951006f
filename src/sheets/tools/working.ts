import type { FormulaStep } from "../../portable/step.ts";
import { absoluteAddress, address, area, areaAddress } from "./address.ts";
import type { Area, Cell, Formula, Position } from "../description.ts";
import type { Layout } from "./layout.ts";
import type { Scope } from "./scope.ts";
import { STYLES } from "./theme.ts";

const WIDTHS = { label: 44, figure: 15, heading: 30, gap: 2 };

/** The labelled steps behind a sheet's results, in columns that are folded away to its right. */
export class Working {
  /** Of the columns taken so far. */
  readonly widths: number[] = [];
  private readonly layout: Layout;
  /** Where the first heading goes. */
  private readonly at: Position;

  constructor(layout: Layout, at: Position) {
    this.layout = layout;
    this.at = at;
  }

  /** Takes the next columns, and returns the place of their first heading. */
  take(columns: number, width = WIDTHS.figure): Position {
    const first = { row: this.at.row, column: this.at.column + this.widths.length };
    this.widths.push(...Array<number>(columns).fill(width));
    return first;
  }

  /** Steps down the page, worked out in a column for each scope. Returns the area of the figures. */
  list(title: string, steps: readonly FormulaStep[], scopes: Readonly<Record<string, Scope>>): Area {
    const at = this.take(1, WIDTHS.label);
    this.take(Object.keys(scopes).length);
    this.take(1, WIDTHS.gap);
    const rows = steps.map((step, index) => [
      step.label,
      ...Object.values(scopes).map((scope, across) =>
        scope.place(step, area(at.row + 1 + index, at.column + 1 + across)),
      ),
    ]);
    const table = this.layout.table(at, [title, ...Object.keys(scopes)], rows);
    return area(table.row, table.column + 1, table.rows, table.columns - 1);
  }

  /** Steps across the page, for rows that start under the headings. Returns where each step's column starts. */
  columns(labels: readonly string[]): Position {
    const at = this.take(labels.length, WIDTHS.heading);
    this.take(1, WIDTHS.gap);
    this.layout.put(at, [labels], STYLES.header, STYLES.right);
    return { row: at.row + 1, column: at.column };
  }

  /** The longest of some texts, which may be anywhere. */
  longest(title: string, texts: readonly Formula[]): Formula {
    const first = this.columns([title, "Its length"]);
    const column = (across: number): string =>
      areaAddress(area(first.row, first.column + across, texts.length), absoluteAddress);
    const words = texts.map(({ cached }) => (typeof cached === "string" ? cached : ""));
    this.layout.put(
      first,
      texts.map(({ formula }, down) => [
        { formula: `IFERROR(${formula}&"","")`, cached: words[down] ?? "" },
        {
          formula: `LEN(${address(area(first.row + down, first.column))})`,
          cached: words[down]?.length ?? 0,
        },
      ]),
    );
    return {
      formula: `INDEX(${column(0)},MATCH(MAX(${column(1)}),${column(1)},0))`,
      cached: longestOf(words),
    };
  }

  /** Steps across the page, worked out in a row for each scope. */
  rows(steps: readonly FormulaStep[], scopes: readonly Scope[], prefix = ""): Position {
    const first = this.columns(steps.map(({ label }) => prefix + label));
    const cells: Cell[][] = scopes.map((scope, down) =>
      steps.map((step, across): Formula => scope.place(step, area(first.row + down, first.column + across))),
    );
    this.layout.fillDown(first, cells);
    return first;
  }
}

export function longestOf(texts: readonly string[]): string {
  return texts.reduce((most, text) => (text.length > most.length ? text : most), "");
}
