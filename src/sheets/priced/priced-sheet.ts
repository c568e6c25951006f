import { ARGUMENTS, SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import type { Situation } from "../../model/scenario.ts";
import { CHECKS, firstProblem, inputCheck, PORTABLE_TERMS } from "../../portable/checks.ts";
import { replaceNames } from "../../portable/step.ts";
import { ANY_SERVERS, type StepTable } from "../../portable/table.ts";
import { address, area } from "../tools/address.ts";
import {
  type Area,
  type CellKind,
  isFormula,
  type Position,
  type Sheet,
  type Validation,
} from "../description.ts";
import { Layout } from "../tools/layout.ts";
import { Scope } from "../tools/scope.ts";
import { LOOKS } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";

const SUBTITLES: Readonly<Record<CellKind, string>> = {
  qp: "Change a yellow cell and this sheet follows. It needs the Queue Pricing add-in.",
  portable:
    "Change a yellow cell and this sheet follows, with no add-in. The working is folded away on the right.",
  values: "Values from Queue Pricing. They stay as they are if an input is changed.",
};

/** The rows that every priced sheet starts with. Its tables begin at `tables`. */
export const ROWS = { headline: 2, problem: 3, tables: 4 } as const;

export function inputPosition(input: SituationInput): Position {
  return { row: ROWS.tables + 1 + SITUATION_INPUTS.indexOf(input), column: 1 };
}

export function inputLabel(input: SituationInput): string {
  const { label, symbol } = ARGUMENTS[input];
  return `${label} (${symbol})`;
}

export function inputValidation(cells: Area, input: SituationInput): Validation {
  const { holds, otherwise } = inputCheck(input);
  return { area: cells, rule: { formula: replaceNames(holds, () => address(cells)) }, message: otherwise };
}

interface Outline {
  readonly title: string;
  /** Of the columns in view. The working follows them. */
  readonly columnWidths: readonly number[];
  /** How many columns the table of inputs spans. */
  readonly inputColumns: number;
  /** The steps behind portable results. Those for any number of servers unless given. */
  readonly table?: StepTable;
}

/**
 * A sheet about one situation, as it is being laid out: a title, the inputs and what is wrong with them.
 * Its parts write formulas whatever the kind of cell, and a sheet of values keeps only their results.
 */
export class PricedSheet {
  readonly situation: Situation;
  readonly kind: CellKind;
  readonly table: StepTable;
  readonly layout = new Layout();
  /** Names the input cells, the terms, and `problem`. */
  readonly inputs = new Scope();
  readonly working: Working;
  private readonly columnWidths: readonly number[];

  constructor(
    situation: Situation,
    kind: CellKind,
    { title, columnWidths, inputColumns, table = ANY_SERVERS }: Outline,
  ) {
    this.situation = situation;
    this.kind = kind;
    this.table = table;
    this.columnWidths = columnWidths;
    this.working = new Working(this.layout, area(ROWS.tables - 1, columnWidths.length));
    this.layout.title(title, SUBTITLES[kind]);
    this.putInputs(inputColumns);
    for (const term of PORTABLE_TERMS) this.inputs.constant(term, 0);
    const problem = kind === "portable" ? table.problem : firstProblem(CHECKS);
    const at = area(ROWS.problem, 0);
    this.layout.put(at, [[this.inputs.place(problem, at)]], LOOKS.warning, { bold: true });
  }

  /** Marks cells as ones to type in, with the rule of that input. */
  allowTyping(cells: Area, input: SituationInput): void {
    if (this.kind === "values") return;
    this.layout.style(cells, LOOKS.input);
    this.layout.validate(inputValidation(cells, input));
  }

  finish(rest: Pick<Sheet, "name" | "frozen" | "charts" | "colourScales" | "dataTables">): Sheet {
    const { widths } = this.working;
    const sheet = this.layout.toSheet({
      ...rest,
      columnWidths: [...this.columnWidths, ...widths],
      ...(widths.length > 0 && { folded: { column: this.columnWidths.length, columns: widths.length } }),
    });
    return this.kind === "values" ? withoutFormulas(sheet) : sheet;
  }

  private putInputs(columns: number): void {
    const { layout, inputs, situation } = this;
    const header = layout.put(area(ROWS.tables, 0), [["Input", "Value", "Unit"]]);
    layout.style({ ...header, columns }, LOOKS.header);
    layout.style(area(header.row, 1, SITUATION_INPUTS.length + 1), LOOKS.right);
    layout.style(area(header.row, 2), LOOKS.indented);
    for (const input of SITUATION_INPUTS) {
      const at = inputPosition(input);
      const value = inputs.name(input, at, situation[input]);
      layout.put(area(at.row, 0), [[inputLabel(input), value, ARGUMENTS[input].unit]]);
      layout.style(area(at.row, 0, 1, columns), LOOKS.body);
      layout.style(area(at.row, 2), LOOKS.note, LOOKS.indented);
      this.allowTyping(area(at.row, at.column), input);
    }
  }
}

function withoutFormulas(sheet: Sheet): Sheet {
  const blocks = sheet.blocks.map(({ at, cells }) => ({
    at,
    cells: cells.map((row) =>
      row.some(isFormula) ? row.map((cell) => (isFormula(cell) ? cell.cached : cell)) : row,
    ),
  }));
  return { ...sheet, blocks };
}
