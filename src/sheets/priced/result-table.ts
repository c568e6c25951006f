import { timeUnits } from "../../format/amounts.ts";
import type { Value } from "../../format/value.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import type { ResultDescription } from "../../report/plan/results.ts";
import { isPaper } from "../cell-kinds.ts";
import type { Formula, Position } from "../description.ts";
import { area } from "../tools/address.ts";
import { figureFormat } from "../tools/figure-format.ts";
import { policyHeader, STYLES } from "../tools/theme.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { readableTime, scaled } from "./wording.ts";

/** A table of both policies' results: labels from `at`, figures from `figures` columns further on. */
export class ResultTable {
  readonly sheet: PricedSheet;
  /** What each row holds, from the first under the header. */
  private readonly described: ResultDescription[] = [];
  private readonly cells: (readonly Formula[])[] = [];
  private readonly at: Position;
  private readonly figures: number;

  constructor(sheet: PricedSheet, at: Position, figures: number, heading: string) {
    this.sheet = sheet;
    this.at = at;
    this.figures = figures;
    sheet.layout.put(at, [[heading]]);
    sheet.layout.style(area(at.row, at.column, 1, figures), STYLES.header, { wrap: false });
    sheet.layout.style(area(at.row, at.column + figures), STYLES.header);
    for (const policy of sheet.policies) {
      const cell = area(at.row, at.column + figures + POLICIES.indexOf(policy));
      sheet.layout.put(cell, [[policy]], policyHeader(policy), STYLES.right);
    }
  }

  /** The row under the table. */
  get end(): number {
    return this.at.row + 1 + this.described.length;
  }

  /** Returns the place of the row's first figure. A time is repeated in a unit that reads better, where rows may move. */
  add(figure: ResultDescription, cells: readonly Formula[]): Position {
    const { inputs, inputCells } = this.sheet;
    const at = this.put(figure, cells, figureFormat(figure, cells, inputs.units));
    const readable = readableTime(inputs);
    if (figure.kind !== "time" || readable.factor === 1 || isPaper(inputs)) return at;
    const again = cells.map((cell, across) => {
      const scope = inputCells.inner();
      scope.name("time", area(at.row, at.column + across), cell);
      return scope.formula(`IF(ISNUMBER(time),${scaled("time", readable)},"")`);
    });
    const label = `   in ${timeUnits(readable.units)}`;
    this.put({ label, kind: "text" }, again, figureFormat(figure, again, readable.units));
    return at;
  }

  private put(figure: ResultDescription, cells: readonly Formula[], numberFormat: string): Position {
    const { layout, policies } = this.sheet;
    const row = this.at.row + this.described.push(figure);
    this.cells.push(cells);
    layout.put(area(row, this.at.column), [[figure.label]]);
    layout.style(area(row, this.at.column, 1, this.figures + POLICIES.length), STYLES.body);
    // A long label runs on into a cell that is truly empty.
    const shown = POLICIES.slice(0, cells.length).map((policy, across) =>
      policies.includes(policy) ? (cells[across] ?? null) : null,
    );
    const figures = layout.put(area(row, this.at.column + this.figures), [shown], STYLES.right, {
      numberFormat,
    });
    layout.fadeGaps(figures);
    return figures;
  }

  /** The cell of a result that has been added. */
  cellOf(policy: Policy, { label }: ResultDescription): { at: Position; value: Value } {
    const [down, across] = [
      this.described.findIndex((figure) => figure.label === label),
      POLICIES.indexOf(policy),
    ];
    return {
      at: { row: this.at.row + 1 + down, column: this.at.column + this.figures + across },
      value: this.cells[down]?.[across]?.cached ?? "",
    };
  }

  /** Writes each row's unit, across `columns` to the right of the figures. */
  putUnits(unitOf: (figure: ResultDescription) => string, columns: number): void {
    const { layout } = this.sheet;
    const at = area(this.at.row, this.at.column + this.figures + POLICIES.length);
    layout.put(at, [["Unit"], ...this.described.map((figure) => [unitOf(figure)])], STYLES.indented);
    layout.style({ ...at, columns }, STYLES.header, { wrap: false });
    layout.style(area(at.row + 1, at.column, this.described.length, columns), STYLES.body, STYLES.note);
  }
}
