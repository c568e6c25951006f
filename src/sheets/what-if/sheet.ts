import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import { replaces } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { ANY_SERVERS, tableFor } from "../../portable/table.ts";
import { noPreemption, unitOf } from "../../report/plan/results.ts";
import { aboutBaseServers } from "../../report/plan/sweep.ts";
import { caveatsOf, describeResult, type WhatIf, whatIfCells } from "../../report/plan/what-if.ts";
import { axesOf, valuesTaken, whatIfMethod } from "../cell-kinds.ts";
import type { Area, CellKind, PrintSetup, Sheet } from "../description.ts";
import { PricedSheet } from "../priced/priced-sheet.ts";
import { type InputSheet, ROWS } from "../priced/source.ts";
import { inputLabel, labelWidth } from "../priced/terms.ts";
import { BROKEN, colourScale, putTwoWayFrame, shownValues, whatIfTitle } from "../priced/two-way-table.ts";
import { providerFor } from "../results/choose.ts";
import { area } from "../tools/address.ts";
import { heightFor } from "../tools/text.ts";
import { STYLES } from "../tools/theme.ts";

const INPUT_WIDTHS = [26, 12, 36, 3] as const;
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
  const isDataTable = dataTables && !tried.includes("serviceTime");
  const isSentence = result === "decision" || result === "accuracy";
  const width = WIDTHS[isSentence ? "sentence" : across ? "figure" : "alone"];
  const count = whatIf.down.values.length * (across?.values.length ?? 1);
  const sheet = new PricedSheet(inputs, method, {
    title: whatIfTitle(whatIf),
    columnWidths: [
      labelWidth(inputs, INPUT_WIDTHS[0]),
      ...INPUT_WIDTHS.slice(1),
      Math.max(AXIS_WIDTH, inputLabel(whatIf.down.input).length),
      ...Array<number>(across?.values.length ?? 1).fill(width),
      2,
    ],
    inputColumns: 3,
    textColumns: INPUT_WIDTHS.length,
    table: isDataTable
      ? ANY_SERVERS
      : tableFor(count, [inputs.servers, ...valuesTaken(whatIf, "servers").map(Number)]),
    tried: isDataTable ? tried : undefined,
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

  const filled = providerFor(sheet).putWhatIf(whatIf, { body, values, caveats: caveatsOf(cells) });
  layout.paragraph(area(sheet.inputsEnd + 1, 0, CAVEAT_ROWS, 3), filled.caveat, STYLES.note, STYLES.warning);
  const base = aboutBaseServers(inputs);
  if (base)
    layout.paragraph(area(sheet.inputsEnd + 1 + CAVEAT_ROWS, 0, 2, 3), base, STYLES.note, STYLES.warning);
  return sheet.finish({
    name: "What-if",
    colourScales: [colourScale(body)],
    dataTables: filled.dataTables ?? [],
    print: printSetup(sheet.inputsEnd + 1 + CAVEAT_ROWS + (base ? 2 : 0), body, width),
  });
}

function check(whatIf: WhatIf): void {
  const { down, across, result, inputs } = whatIf;
  const refused = (result === "gain" || result === "breakEven") && noPreemption(inputs);
  if (refused) throw new InputError("result", `This result compares both policies. ${refused.reason}`);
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

/** The inputs, then the table in as many parts as it takes, each beside its axis. One narrow column shares their page. */
function printSetup(inputRows: number, body: Area, width: number): PrintSetup {
  const [axis, end] = [body.column - 1, body.row + body.rows];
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
