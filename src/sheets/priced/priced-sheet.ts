import type { VariedTerm } from "../../assessment/varied.ts";
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Policy } from "../../model/inputs.ts";
import { priceablePolicies } from "../../model/plan/rules.ts";
import { CHECKS, firstProblem, type InputCheck, IS_EXACT, PORTABLE_TERMS } from "../../portable/checks.ts";
import type { FormulaStep } from "../../portable/step.ts";
import type { StepTable } from "../../portable/table.ts";
import type { Method } from "../cell-kinds.ts";
import {
  type Area,
  type Cell,
  type CellStyle,
  type Formula,
  type Highlight,
  isFormula,
  type Position,
  type Sheet,
} from "../description.ts";
import { NEEDS_ADD_IN } from "../kept-values/subtitle.ts";
import { absoluteAddress, area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import {
  isUnchanged,
  outOfDateHighlights,
  outOfDateMessage,
  readsAlike,
  whileUnchanged,
} from "../tools/out-of-date.ts";
import { Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import { Working } from "../tools/working.ts";
import { copyOf, type InputCell, type InputLayout, putInputs, TERMS_ROW } from "./input-block.ts";
import { type InputSheet, NEEDS_NOTHING, PLAIN_VALUES, ROWS, WATCHED_VALUES } from "./source.ts";
import { hasFurtherTerms, inputLabel, inputValidation, termsRead } from "./terms.ts";

/** Room for two lines. */
const HEADING_HEIGHT = 30;

interface Outline extends InputLayout {
  readonly title: string;
  /** Of the columns in view. The working follows them. */
  readonly columnWidths: readonly number[];
  /** How many columns the sentences under the title span. */
  readonly textColumns: number;
  /** The steps behind portable results. */
  readonly table: StepTable;
  /** The inputs that Data Tables vary, if the kind of cell takes them. */
  readonly tried?: readonly VariedTerm[] | undefined;
}

/**
 * A sheet about one set of inputs, as it is being laid out: a title, the inputs and what is wrong with them.
 * Its parts write formulas whatever the kind of cell, and a sheet of values keeps only their results.
 */
export class PricedSheet {
  readonly inputs: PlanInputsWithUnits;
  readonly method: Method;
  /** Those that have a formula under these terms. The other one's cells stay empty. */
  readonly policies: readonly Policy[];
  /** Whether it holds Data Tables, which try values in its inputs. */
  readonly hasDataTables: boolean;
  readonly table: StepTable;
  readonly source: InputSheet | undefined;
  readonly layout = new Layout();
  /** Names the paper's inputs, the terms that portable formulas carry, and `problem`. */
  readonly inputCells = new Scope();
  readonly cells: ReadonlyMap<VariedTerm, InputCell>;
  /** The row under the inputs that start at the top. */
  readonly inputsEnd: number;
  readonly working: Working;
  private readonly outline: Outline;
  private readonly trialCells = new Map<VariedTerm, Position>();
  /** The formulas that a sheet of values keeps. */
  private readonly lasting: Set<Cell>;

  constructor(inputs: PlanInputsWithUnits, method: Method, outline: Outline) {
    const { title, columnWidths, termsRow, table } = outline;
    this.inputs = inputs;
    this.method = method;
    this.policies = priceablePolicies(inputs);
    this.hasDataTables = method.takesDataTables && outline.tried !== undefined;
    this.table = table;
    this.outline = outline;
    const isPlain = !method.isLive && !method.whyValues;
    this.source = isPlain ? undefined : outline.source;
    const { layout, source } = this;
    this.working = new Working(layout, area(ROWS.tables - 1, columnWidths.length));
    layout.title(title, null);
    this.putHeading(ROWS.subtitle, subtitleOf(method, source), STYLES.note);

    const { cells, formulas } = putInputs(layout, inputs, method, { ...outline, source });
    this.cells = cells;
    this.inputsEnd = termsRow === undefined ? ROWS.tables + 1 + cells.size : TERMS_ROW;
    this.nameInputs();
    const problem = this.putProblem();
    this.lasting = new Set(isPlain ? [] : [...formulas, problem]);
  }

  /** One of the sentences under the title. */
  putHeading(row: number, cell: Cell, ...styles: CellStyle[]): void {
    this.layout.paragraph(area(row, 0, 1, this.outline.textColumns), cell, ...styles, {
      verticalAlign: "center",
    });
    this.layout.height(row, HEADING_HEIGHT);
  }

  /** Has `scope` name each step: as a cell of the working, or on a sheet of values as its result. */
  workOut(title: string, steps: readonly FormulaStep[], scope: Scope): void {
    if (this.method.isLive) this.working.list(title, steps, { Value: scope });
    else
      for (const { name, formula } of steps)
        scope.alias(name, { formula: name, cached: scope.value(formula) });
  }

  /** Marks cells as ones to type in, with the rule of that input. */
  allowTyping(cells: Area, input: VariedTerm, value?: Cell): void {
    if (!this.method.isLive) return;
    this.layout.style(cells, STYLES.input);
    this.layout.validate(inputValidation(cells, input, this.inputs.units, value));
  }

  /** The cell in which a Data Table tries an input's values. */
  trialCell(input: VariedTerm): Position {
    const cell = this.trialCells.get(input) ?? this.cells.get(input)?.at;
    if (!cell) throw new RangeError(`This sheet has no cell for ${input}.`);
    return cell;
  }

  /** A sentence that formulas cannot keep true. */
  whileUnchanged(text: string): Formula {
    return whileUnchanged(isUnchanged([...this.cells.values()]).formula, text);
  }

  finish(rest: Pick<Sheet, "name" | "frozen" | "charts" | "colourScales" | "dataTables" | "print">): Sheet {
    const [{ columnWidths }, { widths }] = [this.outline, this.working];
    const sheet = this.layout.toSheet({
      ...rest,
      columnWidths: [...columnWidths, ...widths],
      ...(widths.length > 0 && { folded: { column: columnWidths.length, columns: widths.length } }),
    });
    const highlights = [...this.staleHighlights(), ...(sheet.highlights ?? [])];
    return { ...(this.method.isLive ? sheet : withoutFormulas(sheet, this.lasting)), highlights };
  }

  private nameInputs(): void {
    const { inputCells, cells, source, working, layout } = this;
    for (const name of [...PAPER_INPUT_NAMES, ...PORTABLE_TERMS]) {
      const cell = cells.get(name);
      if (cell) inputCells.alias(name, { formula: cell.reference, cached: cell.value });
      else inputCells.constant(name, 0);
    }
    // A Data Table tries its values in a cell of the working. In a grey cell, the check would take them for typing.
    for (const name of (source && this.hasDataTables && this.outline.tried) || []) {
      const at = working.columns([`${inputLabel(name)}, as tried`]);
      const cell = cells.get(name);
      layout.put(at, [[inputCells.name(name, at, cell ? copyOf(cell.reference, cell.value) : 0)]]);
      this.trialCells.set(name, at);
    }
  }

  private putProblem(): Formula {
    const { inputCells, method, source, cells } = this;
    const checks: InputCheck[] = [];
    const require = (name: string, question: string, formula: string, otherwise: string): void => {
      const cell = { formula, cached: 1 };
      if (!method.isLive) inputCells.alias(name, cell);
      else inputCells.name(name, this.layout.put(this.working.columns([question]), [[cell]]), cell);
      checks.push({ holds: name, otherwise });
    };
    if (source) {
      const pairs = [...cells].map(([name, { reference }]) =>
        readsAlike({ reference, copy: source.inputCells.get(name) ?? "" }),
      );
      const otherwise = `A grey cell has been typed over. Undo that, and change the input on the sheet “${source.sheetName}”.`;
      // An error in an input is for the checks that follow.
      require("isIntact", "Are the grey cells intact?", `IF(IFERROR(AND(${pairs.join()}),1),1,0)`, otherwise);
    }
    const read = method.isLive ? [...PAPER_INPUT_NAMES, ...termsRead(this.inputs, method)] : [];
    const unread = [...cells].filter(([name]) => !read.includes(name)).map(([, cell]) => cell);
    if (unread.length > 0)
      require("isUnchanged", "Are the other inputs unchanged?", isUnchanged(unread).formula, INPUT_CHANGED);
    const own =
      method.kind === "portable"
        ? this.table.problem
        : firstProblem(method.isPlanned ? CHECKS : [...CHECKS, IS_EXACT]);
    // Further terms change what is allowed, such as a load above the capacity, so the add-in then checks the inputs.
    const isUnchecked = !method.isLive || (method.isPlanned && hasFurtherTerms(this.inputs));
    const last = isUnchecked ? undefined : unlessOverloaded(own.formula);
    const problem = inputCells.place(firstProblem(checks, last), area(ROWS.problem, 0));
    this.putHeading(ROWS.problem, problem, STYLES.warning, { bold: true });
    return problem;
  }

  /** Strikes out all but the inputs, where results would otherwise outlive them. */
  private staleHighlights(): Highlight[] {
    const { method, source, cells, lasting, inputsEnd, outline } = this;
    // Portable formulas read the problem cell, and a plan's calls can be out of date only if they read copied inputs.
    if (method.kind === "portable" || (method.isLive && method.isPlanned && !source)) return [];
    const when =
      lasting.size > 0
        ? `${absoluteAddress(area(ROWS.problem, 0))}<>""`
        : `1-${isUnchanged([...cells.values()]).formula}`;
    const [columns, left] = [outline.columnWidths.length, outline.inputColumns];
    const rows = this.layout.rowsInUse(columns);
    const results = [
      area(ROWS.headline, 0),
      area(ROWS.tables, left, rows - ROWS.tables, columns - left),
      area(inputsEnd, 0, rows - inputsEnd, left),
    ];
    return outOfDateHighlights(when, { results });
  }
}

const INPUT_CHANGED = outOfDateMessage(
  "an input has changed that these figures and charts cannot follow",
  "Put it back, or write the sheet again in Queue Pricing.",
);

/** The commonest problem, with its figures. */
function unlessOverloaded(formula: string): string {
  const isOverloaded =
    "IF(AND(ISNUMBER(lp),ISNUMBER(mu),ISNUMBER(servers)),AND(mu>0,servers>=1,lp>=servers*mu),0)";
  const words = `"Current customers need "&ROUND(100*lp/(servers*mu),0)&"% of the capacity, so the queue grows without end. They alone keep "&ROUND(lp/mu,2)&" servers busy."`;
  return `IF(${isOverloaded},${words},${formula})`;
}

function subtitleOf({ kind, whyValues }: Method, source: InputSheet | undefined): string {
  if (whyValues) return `${WATCHED_VALUES} ${whyValues}`;
  if (kind === "values") return PLAIN_VALUES;
  const follows = `Change a yellow cell${source ? ` on the sheet “${source.sheetName}”` : ""} and this sheet follows`;
  return kind === "qp" ? `${follows}. ${NEEDS_ADD_IN}` : `${follows}, ${NEEDS_NOTHING}`;
}

function withoutFormulas(sheet: Sheet, lasting: ReadonlySet<Cell>): Sheet {
  const blocks = sheet.blocks.map(({ at, cells }) => ({
    at,
    cells: cells.map((row) =>
      row.some(isFormula)
        ? row.map((cell) => (isFormula(cell) && !lasting.has(cell) ? cell.cached : cell))
        : row,
    ),
  }));
  return { ...sheet, blocks };
}
