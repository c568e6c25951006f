import type { WhatIf, WhatIfAxis } from "../../report/plan/what-if.ts";
import type { Area } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { absoluteAddress, area } from "../tools/address.ts";
import type { Scope } from "../tools/scope.ts";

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
