import { VARIED_TERMS } from "../../assessment/varied.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { termsInUse } from "../../model/plan/inputs.ts";
import { IS_EXACT } from "../../portable/checks.ts";
import { literal, oneLine } from "../../portable/step.ts";
import {
  type Area,
  type CellStyle,
  type Formula,
  type Highlight,
  isFormula,
  type Position,
} from "../description.ts";
import type { InputSheet } from "../priced/source.ts";
import { cellValue } from "../priced/terms.ts";
import { isStandard } from "../scenario-book/format.ts";
import { area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { isUnchanged, whileUnchanged } from "../tools/out-of-date.ts";
import { Scope } from "../tools/scope.ts";
import { heightFor } from "../tools/text.ts";
import { STYLES } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";

export const COLUMN_WIDTHS = [32, 24, 24, 24];
export const COLUMNS = COLUMN_WIDTHS.length;

const SECTION_HEIGHT = 24;

/** How many more characters a line holds in a note, and fewer in bold. */
export const FIT = { note: 1.15, bold: 0.95 };

export type Content = string | number | Formula;

export function shownIn(content: Content): string | number {
  return isFormula(content) ? (content.cached as string | number) : content;
}

/**
 * The Summary as it is being laid out, from the top down. Its parts write formulas on names: the terms', and those
 * given to `define`. Unless the page is live, only their results are kept.
 */
export class Page {
  readonly inputs: PlanInputsWithUnits;
  readonly source: InputSheet | undefined;
  /** Whether it follows a Sweep. Its formulas can word a plan with the standard terms only, and `canFollow` is 0 once another is set, or the Sweep's closed form is not the plan. */
  readonly isLive: boolean;
  readonly layout = new Layout();
  /** The folded columns to the right of the page. */
  readonly working = new Working(this.layout, area(0, COLUMNS + 1));
  /** `isFresh` is 1 while the inputs are those that the page was written for. */
  readonly names = new Scope();
  /** The next free row. */
  row = 0;
  private readonly widths: readonly number[];
  private nextDefinition: Position | undefined;

  constructor(inputs: PlanInputsWithUnits, source: InputSheet | undefined, widths = COLUMN_WIDTHS) {
    this.widths = widths;
    this.inputs = inputs;
    this.source = source;
    this.isLive = (source?.isLive ?? false) && termsInUse(inputs).every(isStandard);
    const inputCells = VARIED_TERMS.flatMap((name) => {
      const [reference, value] = [source?.inputCells.get(name), cellValue(inputs, name)];
      this.names.alias(name, { formula: reference ?? literal(value), cached: value });
      return reference ? { name, reference, value } : [];
    });
    const unchanged = (cells: typeof inputCells): Content => (cells.length > 0 ? isUnchanged(cells) : 1);
    this.define("isFresh", "Are the inputs unchanged?", unchanged(inputCells));
    const later = inputCells.filter(({ name }) => !isStandard(name));
    this.define("hasSameTerms", "Are the further terms unchanged?", unchanged(later));
    const isCovered = source?.isPlanned === false ? `IF(${IS_EXACT.holds},1,0)` : "1";
    // A blank or a word is for the Sweep's own checks to name.
    const canFollow = `hasSameTerms*IF(AND(ISNUMBER(servers),ISNUMBER(scv)),${isCovered},1)`;
    this.define("canFollow", "Can this page follow the change?", this.always(canFollow));
  }

  /** Names a figure. A formula gets a row of the working. */
  define(name: string, label: string, content: Content): void {
    if (!isFormula(content)) {
      this.names.constant(name, content);
      return;
    }
    const { row, column } = this.nextDefinition ?? this.working.columns(["Working", "Value"]);
    this.layout.put({ row, column }, [[label, this.names.name(name, area(row, column + 1), content)]]);
    this.nextDefinition = { row: row + 1, column };
  }

  /** A formula that holds whatever the inputs are. */
  always(formula: string): Content {
    const cell = this.names.formula(oneLine(formula));
    return this.isLive ? cell : shownIn(cell);
  }

  /** What only the model can work out. Once an input has changed, the formula `otherwise` takes its place. */
  whileFresh(value: string | number, otherwise = '""'): Content {
    return this.isLive
      ? whileUnchanged(this.names.addresses("isFresh"), value, this.names.addresses(oneLine(otherwise)))
      : value;
  }

  highlight(cells: Area, when: string, style: Highlight["style"]): void {
    if (this.isLive) this.layout.highlight(cells, this.names.addresses(when), style);
    else if (this.names.value(when) === 1) this.layout.style(cells, style);
  }

  /** Takes the next rows, across the page. */
  take(rows = 1, height?: number): Area {
    const taken = area(this.row, 0, rows, COLUMNS);
    if (height !== undefined) this.layout.height(this.row, height);
    this.row += rows;
    return taken;
  }

  section(title: Content): void {
    this.layout.put(this.take(1, SECTION_HEIGHT), [[title]], STYLES.section);
  }

  /** From `column` to the edge. An empty one takes no row, unless it needs `room` for the text after an edit. */
  paragraph(content: Content, { style = {}, room = 0, column = 0 }: ParagraphOptions = {}): Area {
    const text = String(shownIn(content)).padEnd(this.isLive ? room : 0);
    if (text === "") return area(this.row, 0, 0, 0);
    const fit = style.bold ? FIT.bold : style.fontSize ? FIT.note : 1;
    const width = fit * this.widths.slice(column).reduce((sum, each) => sum + each);
    const { row } = this.take(1, heightFor(text, width));
    return this.layout.paragraph(area(row, column, 1, COLUMNS - column), content, style);
  }
}

interface ParagraphOptions {
  readonly style?: CellStyle;
  /** In characters. */
  readonly room?: number;
  readonly column?: number;
}
