// A what-if table on a sheet. One input makes a table of one column.
import { type Table, Unavailable, type Value } from "../../format/value.ts";
import { type Term, TERMS } from "../../input/plan/terms.ts";
import { literal } from "../../portable/step.ts";
import { describeResult, type WhatIf, type WhatIfAxis, type WhatIfCell } from "../../report/plan/what-if.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { type Area, type ColourScale, type DataTable, type Formula, type Position } from "../description.ts";
import { type PricedSheet } from "./priced-sheet.ts";
import { inputLabel } from "./terms.ts";
import { address, area, absoluteAddress } from "../tools/address.ts";
import { figureFormat, SIGNED_SHARE, TYPED_SHARE, withUnits } from "../tools/figure-format.ts";
import { distinguishingFormat } from "../tools/number-format.ts";
import { type Scope } from "../tools/scope.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";

/** What a cell says where the promise cannot be kept. A 0 would pass for a quiet day. */
export const BROKEN = "broken";

export function whatIfTitle({ result, inputs: { policy }, down, across }: WhatIf): string {
  const { label } = describeResult(result);
  const isOfOnePolicy =
    result !== "gain" && result !== "breakEven" && down.input !== "policy" && across?.input !== "policy";
  return isOfOnePolicy ? `${label}, ${POLICY_NAMES[policy].toLowerCase()} (${policy})` : label;
}

export function shownValues(cells: readonly (readonly WhatIfCell[])[]): Table {
  return cells.map((row) =>
    row.map(({ value, isBroken }) => (isBroken && value instanceof Unavailable ? BROKEN : value)),
  );
}

/** A formula on names: `result`, or the mark of a broken promise, which the name `regime` tells. */
export function unlessBroken(regime: string, result: string): string {
  const broken = literal(BROKEN);
  return `IF(IFERROR(lp/(servers*mu)>=1,0),${broken},IF(${regime}="infeasible",${broken},${result}))`;
}

/** The headings, axes and styles of a table that holds `values` today. Returns their area, which it leaves empty. */
export function putTwoWayFrame(sheet: PricedSheet, whatIf: WhatIf, values: Table, at: Position): Area {
  const { layout, inputs } = sheet;
  const { down, across } = whatIf;
  const result = describeResult(whatIf.result);
  const body = area(at.row + 2, at.column + 1, down.values.length, across?.values.length ?? 1);
  layout.put(at, [[inputLabel(down.input), across ? inputLabel(across.input) : result.label]]);
  layout.style(area(at.row, at.column, 2, body.columns + 1), STYLES.header, { wrap: false });
  layout.style(area(at.row, at.column), STYLES.right);
  layout.style(area(at.row, body.column), across ? STYLES.indented : STYLES.right);
  if (across) styleAxis(sheet, across, layout.put(area(body.row - 1, body.column), [across.values]));
  const side = layout.put(
    area(body.row, at.column),
    down.values.map((value) => [value]),
    { bold: true, fill: COLOURS.header },
    STYLES.body,
  );
  styleAxis(sheet, down, side);
  const numberFormat =
    whatIf.result === "gain" ? SIGNED_SHARE : figureFormat(result, values.flat(), inputs.units);
  layout.style(body, STYLES.body, STYLES.right, { numberFormat });
  markGaps(sheet, body);
  return body;
}

export function markGaps({ layout }: PricedSheet, body: Area): void {
  layout.highlight(body, `ISERROR(${address(body)})`, { colour: COLOURS.faint });
  layout.highlight(body, `${address(body)}=${literal(BROKEN)}`, {
    colour: COLOURS.bad,
    fill: COLOURS.badFill,
  });
}

export function styleAxis(sheet: PricedSheet, { input, values }: WhatIfAxis, cells: Area): void {
  const { measure }: Term = TERMS[input];
  sheet.layout.style(cells, STYLES.right);
  sheet.allowTyping(
    cells,
    input,
    values.find((value) => typeof value === "number"),
  );
  if (measure === "text" || measure === "number") return;
  const rising = values
    .map(Number)
    .filter(Number.isFinite)
    .sort((first, second) => first - second);
  const numberFormat =
    measure === "share" ? TYPED_SHARE : withUnits(distinguishingFormat(rising), measure, sheet.inputs.units);
  sheet.layout.style(cells, { numberFormat });
}

/** Makes the results a Data Table, which tries each value or pair in the input cells and reads `result`. */
export function asDataTable(
  sheet: PricedSheet,
  { down, across }: WhatIf,
  body: Area,
  result: Formula,
): DataTable {
  // The formula must stand in the corner, or over a single column, but its value would only distract.
  const at = area(body.row - 1, across ? body.column - 1 : body.column);
  sheet.layout.put(at, [[dataTableSource(result)]], { colour: COLOURS.header });
  return {
    area: body,
    ...(across && { rowInput: sheet.trialCell(across.input) }),
    columnInput: sheet.trialCell(down.input),
  };
}

/** A Data Table's result until it is recalculated. LibreOffice would keep an error there for good, but not its text. */
export function untilRecalculated({ method }: PricedSheet, value: Value): Value {
  return method.takesDataTables && value instanceof Unavailable ? "#N/A" : value;
}

export function putResults(sheet: PricedSheet, values: Table, body: Area): void {
  sheet.layout.put(
    body,
    values.map((row) => row.map((value) => untilRecalculated(sheet, value))),
  );
}

/** LibreOffice opens Data Tables empty, or full of one value, unless the formula that they read is volatile. */
export function dataTableSource({ formula, cached }: Formula): Formula {
  return { formula: `IF(TODAY()>0,${formula},NA())`, cached };
}

export function colourScale(body: Area): ColourScale {
  return { area: body, lowest: COLOURS.white, highest: COLOURS.scaleHighest };
}

/** Each axis with the cells that hold its values, beside or above the table's `body`. */
export function axisCells({ down, across }: WhatIf, body: Area): (WhatIfAxis & { cells: Area })[] {
  const side = { ...down, cells: { ...body, column: body.column - 1, columns: 1 } };
  return across ? [side, { ...across, cells: { ...body, row: body.row - 1, rows: 1 } }] : [side];
}

/** The inputs as one cell of the table has them. */
export function scopeAt(
  { inputCells }: PricedSheet,
  whatIf: WhatIf,
  body: Area,
  down: number,
  across: number,
): Scope {
  const scope = inputCells.inner();
  axisCells(whatIf, body).forEach(({ input, values, cells }, isAcross) => {
    const at = isAcross ? area(cells.row, cells.column + across) : area(cells.row + down, cells.column);
    scope.alias(input, { formula: absoluteAddress(at), cached: values[isAcross ? across : down] ?? "" });
    if (input === "serviceTime") scope.alias("mu", scope.formula("(1/serviceTime)"));
  });
  return scope;
}
