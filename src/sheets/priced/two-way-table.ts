import { describeResult, type WhatIf, whatIfTable } from "../../report/pricing/what-if.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { Unavailable, type Value } from "../../report/value.ts";
import { address, area } from "../tools/address.ts";
import type { Area, ColourScale, DataTable, Formula, Position } from "../description.ts";
import { formatFor } from "../tools/number-format.ts";
import { inputLabel, inputPosition, type PricedSheet } from "./priced-sheet.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";

export function whatIfTitle({ result, policy }: WhatIf): string {
  const { label } = describeResult(result);
  return result === "gain" ? label : `${label}, ${POLICY_NAMES[policy].toLowerCase()} (${policy})`;
}

/** The headings, axes and looks of a what-if table. Returns the area of its results, which it leaves empty. */
export function putTwoWayFrame(sheet: PricedSheet, whatIf: WhatIf, at: Position): Area {
  const { layout } = sheet;
  const { down, across } = whatIf;
  const body = area(at.row + 2, at.column + 1, down.values.length, across.values.length);
  layout.put(at, [[inputLabel(down.input), inputLabel(across.input)]]);
  layout.style(area(at.row, at.column, 2, body.columns + 1), LOOKS.header, { wrap: false });
  layout.style(area(at.row, at.column), LOOKS.right);
  layout.style(area(at.row, body.column), LOOKS.indented);
  const top = layout.put(area(body.row - 1, body.column), [across.values]);
  const side = layout.put(
    area(body.row, at.column),
    down.values.map((value) => [value]),
    { bold: true, fill: COLOURS.header },
    LOOKS.body,
  );
  sheet.allowTyping(top, across.input);
  sheet.allowTyping(side, down.input);
  const numberFormat = formatFor(describeResult(whatIf.result).kind, whatIfTable(whatIf).flat());
  layout.style(body, LOOKS.body, LOOKS.right, { numberFormat });
  layout.highlight(body, `ISERROR(${address(body)})`, { colour: COLOURS.faint });
  return body;
}

/** Makes the results a Data Table, which tries each pair of values in the input cells and reads `result`. */
export function asDataTable({ layout }: PricedSheet, whatIf: WhatIf, body: Area, result: Formula): DataTable {
  // The corner must hold the formula, but its value would only distract.
  layout.put(area(body.row - 1, body.column - 1), [[dataTableSource(result)]], { colour: COLOURS.header });
  return {
    area: body,
    rowInput: inputPosition(whatIf.across.input),
    columnInput: inputPosition(whatIf.down.input),
  };
}

/** A Data Table's result until it is recalculated. LibreOffice would keep an error there for good, but not its text. */
export function carried({ kind }: PricedSheet, value: Value): Value {
  return kind === "portable" && value instanceof Unavailable ? "#N/A" : value;
}

export function putResults(sheet: PricedSheet, whatIf: WhatIf, body: Area): void {
  sheet.layout.put(
    body,
    whatIfTable(whatIf).map((row) => row.map((value) => carried(sheet, value))),
  );
}

/** LibreOffice opens Data Tables empty, or full of one value, unless the formula that they read is volatile. */
export function dataTableSource({ formula, cached }: Formula): Formula {
  return { formula: `IF(TODAY()>0,${formula},NA())`, cached };
}

export function colourScale(body: Area): ColourScale {
  return { area: body, lowest: COLOURS.white, highest: COLOURS.scaleHighest };
}
