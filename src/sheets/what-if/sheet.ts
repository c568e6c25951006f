import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import { replaces } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { ANY_SERVERS } from "../../portable/table.ts";
import { unitOf } from "../../report/plan/results.ts";
import { caveatsOf, describeResult, type WhatIf, whatIfCells } from "../../report/plan/what-if.ts";
import type { Area, CellKind, DataTable, Formula, PrintSetup, Sheet } from "../description.ts";
import { approximate } from "../priced/headline.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { gainOf, solveInCells } from "../priced/results.ts";
import { ROWS, type InputSheet } from "../priced/source.ts";
import {
  asDataTable,
  BROKEN,
  colourScale,
  putResults,
  putTwoWayFrame,
  shownValues,
  unlessBroken,
  whatIfTitle,
} from "../priced/two-way-table.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { heightFor } from "../tools/text.ts";
import { STYLES } from "../tools/theme.ts";
import { axisCells } from "./axes.ts";
import { putCalls } from "./calls.ts";
import { axesOf, whatIfMethod } from "./kinds.ts";
import { putRowPerCell, tableForRows } from "./rows.ts";

const INPUT_WIDTHS = [26, 12, 36, 3];
const AXIS_WIDTH = 23;
const WIDTHS = { figure: 13.5, alone: 24, sentence: 90 };

/** Of the width that prints at 8 pt, what the axis leaves. */
const PAGE_WIDTH = 100;

/** Rows for the caveats, under the inputs. */
const CAVEAT_ROWS = 7;

export interface WhatIfOptions {
  /** Makes portable results a Data Table, which only a file can hold. */
  readonly dataTables: boolean;
  readonly source?: InputSheet | undefined;
}

/** One result against one or two inputs. */
export function whatIfSheet(whatIf: WhatIf, kind: CellKind, { dataTables, source }: WhatIfOptions): Sheet {
  check(whatIf);
  const { inputs, result, across } = whatIf;
  const method = whatIfMethod(whatIf, kind);
  const tried = axesOf(whatIf).map(({ input }) => input);
  // No cell holds the handling time, for a Data Table to try values in.
  const isDataTable = method.kind === "portable" && dataTables && !tried.includes("serviceTime");
  const isSentence = result === "decision" || result === "accuracy";
  const width = WIDTHS[isSentence ? "sentence" : across ? "figure" : "alone"];
  const sheet = new PricedSheet(inputs, method, {
    title: whatIfTitle(whatIf),
    columnWidths: [...INPUT_WIDTHS, AXIS_WIDTH, ...Array<number>(across?.values.length ?? 1).fill(width), 2],
    inputColumns: 3,
    textColumns: INPUT_WIDTHS.length,
    table: isDataTable ? ANY_SERVERS : tableForRows(whatIf),
    tried: isDataTable ? tried : [],
    source,
  });
  const { layout } = sheet;
  const cells = whatIfCells(whatIf);
  const values = shownValues(cells);
  const body = putTwoWayFrame(sheet, whatIf, values, area(ROWS.tables, INPUT_WIDTHS.length));
  sheet.putHeading(ROWS.headline, guide(whatIf));
  if (isSentence) {
    layout.style(body, { wrap: true, align: "left", verticalAlign: "top" });
    values.forEach((row, down) =>
      layout.height(
        body.row + down,
        Math.max(...row.map((text) => heightFor(typeof text === "string" ? text : "", width))),
      ),
    );
  }

  const caveat = method.kind === "qp" ? putCalls(sheet, whatIf, values, body) : undefined;
  if (method.kind === "values" || isDataTable) putResults(sheet, values, body);
  else if (method.kind === "portable") putRowPerCell(sheet, whatIf, body);
  layout.paragraph(
    area(sheet.inputsEnd + 1, 0, CAVEAT_ROWS, 3),
    method.kind === "values"
      ? caveatsOf(cells).join(" ") || null
      : (caveat ?? approximation(sheet, whatIf, body)),
    STYLES.note,
    STYLES.warning,
  );
  return sheet.finish({
    name: "What-if",
    colourScales: [colourScale(body)],
    dataTables: isDataTable ? [dataTable(sheet, whatIf, body)] : [],
    print: printSetup(sheet, body, width),
  });
}

function check(whatIf: WhatIf): void {
  const { down, across } = whatIf;
  if (across && replaces(down.input, across.input))
    throw new InputError(down.input, "Choose two different inputs for the table.");
  for (const { input, values } of axesOf(whatIf)) {
    if (values.length === 0) throw new InputError(input, `Give at least one value of ${input} to try.`);
    requireAtMost(LIMITS.whatIfValues, "values", input, values.length);
  }
}

function guide(whatIf: WhatIf): string {
  const result = describeResult(whatIf.result);
  const unit = unitOf(result, whatIf.inputs.units);
  const axes = axesOf(whatIf).map(({ input }) => TERMS[input].label.toLowerCase());
  return `${result.label}${unit && ` (${unit})`} against ${axes.join(" and ")}. “${BROKEN}”: the promise cannot be kept. A grey error: there is no such result.`;
}

function dataTable(sheet: PricedSheet, whatIf: WhatIf, body: Area): DataTable {
  const { result, inputs } = whatIf;
  const scopes = solveInCells(sheet);
  const found = result === "gain" ? gainOf(scopes) : scopes[inputs.policy].formula(result);
  return asDataTable(sheet, whatIf, body, unlessBroken(sheet.inputCells, scopes.NP.formula("regime"), found));
}

/** Says so if any cell of the table is an approximation, whatever is typed over its axes. */
function approximation({ inputCells }: PricedSheet, whatIf: WhatIf, body: Area): Formula {
  const scope = inputCells.inner();
  for (const name of ["least", "most"]) scope.alias(name, inputCells.formula("scv"));
  for (const { input, values, cells } of axisCells(whatIf, body)) {
    const [range, numbers] = [areaAddress(cells, absoluteAddress), values.map(Number)];
    const most = { formula: `MAX(${range})`, cached: Math.max(...numbers) };
    if (input === "servers") scope.alias("servers", most);
    if (input !== "scv") continue;
    scope.alias("most", most).alias("least", { formula: `MIN(${range})`, cached: Math.min(...numbers) });
  }
  return scope.formula(approximate("least", "most"));
}

/** The inputs, then the table in as many parts as it takes, each beside its axis. One narrow column shares their page. */
function printSetup({ inputsEnd }: PricedSheet, body: Area, width: number): PrintSetup {
  const [axis, inputRows, end] = [body.column - 1, inputsEnd + 1 + CAVEAT_ROWS, body.row + body.rows];
  const headingRows = { row: ROWS.tables, rows: 2 };
  if (body.columns * width <= WIDTHS.alone) {
    return {
      orientation: "landscape",
      areas: [area(0, 0, Math.max(inputRows, end), body.column + body.columns)],
      headingRows,
    };
  }
  const perPage = Math.floor(PAGE_WIDTH / width);
  const parts = Array.from({ length: Math.ceil(body.columns / perPage) }, (_, page) =>
    area(
      ROWS.tables,
      body.column + page * perPage,
      end - ROWS.tables,
      Math.min(perPage, body.columns - page * perPage),
    ),
  );
  return {
    orientation: "landscape",
    areas: [area(0, 0, inputRows, axis), ...parts],
    headingRows,
    headingColumns: { column: axis, columns: 1 },
  };
}
