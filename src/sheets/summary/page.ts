import type { StatedContract } from "../../input/plan/contract.ts";
import type { Value } from "../../report/value.ts";
import type { Area, Cell, Look } from "../description.ts";
import type { Source } from "../priced/source.ts";
import { cellValue, stillHold } from "../priced/terms.ts";
import { absoluteAddress, area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { heightFor, longLiteral } from "../tools/text.ts";
import { LOOKS } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";

export const COLUMN_WIDTHS = [22.5, 22.5, 22.5, 22.5];
export const COLUMNS = COLUMN_WIDTHS.length;

const WIDTH = COLUMN_WIDTHS.reduce((sum, width) => sum + width);
const SECTION_HEIGHT = 26;

/** The Summary as it is being laid out, from the top down. */
export class Page {
  readonly contract: StatedContract;
  /** Without one, the page is a record with no formula. */
  readonly source: Source | undefined;
  readonly layout = new Layout();
  /** After a gap. */
  readonly working = new Working(this.layout, area(0, COLUMNS + 1));
  /** The cell that says whether the inputs are still those that the page was written for. */
  readonly isFresh: string | undefined;
  /** The next free one. */
  row = 0;

  constructor(contract: StatedContract, source: Source | undefined) {
    this.contract = contract;
    this.source = source;
    if (!source) return;
    const inputs = [...source.inputs].map(([name, reference]) => ({
      reference,
      value: cellValue(contract, name),
    }));
    const at = this.working.columns(["Are the inputs unchanged?"]);
    this.layout.put(at, [[{ formula: `IF(${stillHold(inputs)},1,0)`, cached: 1 }]]);
    this.isFresh = absoluteAddress(at);
  }

  /** Takes the next rows, across the page. */
  take(rows = 1, height?: number): Area {
    const taken = area(this.row, 0, rows, COLUMNS);
    if (height !== undefined) this.layout.height(this.row, height);
    this.row += rows;
    return taken;
  }

  section(title: string): void {
    this.layout.put(this.take(1, SECTION_HEIGHT), [[title]], LOOKS.section);
  }

  /** With `instead`, that text takes its place once an input has changed. */
  paragraph(text: string, instead: string | undefined, ...looks: Look[]): Area {
    const width = WIDTH * (looks.some(({ bold }) => bold) ? 0.88 : 1);
    const height = Math.max(heightFor(text, width), heightFor((this.isFresh && instead) ?? "", width));
    const cell = instead === undefined ? text : this.whileFresh(text, longLiteral(instead));
    return this.layout.paragraph(this.take(1, height), cell, ...looks);
  }

  /** A value that gives way to the formula `otherwise` once an input has changed. */
  whileFresh(value: Exclude<Value, object>, otherwise: string): Cell {
    if (!this.isFresh) return value;
    const written = typeof value === "string" ? longLiteral(value) : String(value).toUpperCase();
    return { formula: `IF(${this.isFresh}=1,${written},${otherwise})`, cached: value };
  }

  /** A sentence that formulas cannot keep true. */
  say(text: string, ...looks: Look[]): void {
    this.paragraph(text, "Out of date.", ...looks);
  }

  /** Strikes cells out once an input has changed. */
  strikeWhenStale(cells: Area): void {
    if (this.isFresh) this.layout.highlight(cells, `${this.isFresh}=0`, LOOKS.stale);
  }
}
