import { POLICIES, type Policy } from "../../model/inputs.ts";
import { REGIMES } from "../../model/paper/regimes.ts";
import { INTERVAL_FORMULAS } from "../../portable/interval-formulas.ts";
import { literal } from "../../portable/step.ts";
import { NOTHING } from "../../format/numbers.ts";
import { breakpointsTable } from "../../report/pricing/breakpoints-table.ts";
import { REGIME_MEANINGS } from "../../report/pricing/explain.ts";
import { area } from "../tools/address.ts";
import type { Formula, Position } from "../description.ts";
import { withUnits } from "../tools/figure-format.ts";
import { distinguishingFormat } from "../tools/number-format.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { call, MARKET } from "../priced/results.ts";
import type { PolicyScopes, Scope } from "../tools/scope.ts";
import { STYLES, policyHeader } from "../tools/theme.ts";

/**
 * Each regime with the promises that it covers, the figures from column `figures` on. Returns a scope that
 * names where NP's regimes end, as `end1` (Ŝ, where infeasible ends) to `end6`.
 */
export function putRegimeTable(
  sheet: PricedSheet,
  scopes: PolicyScopes,
  at: Position,
  figures: number,
): Scope {
  const { layout } = sheet;
  const ends = sheet.inputCells.inner();
  layout.put(at, [["Regime", "Meaning"], ...REGIMES.map((regime) => [regime, REGIME_MEANINGS[regime]])]);
  layout.style(area(at.row, at.column, 1, figures - at.column), STYLES.header, { wrap: false });
  layout.style(area(at.row + 1, at.column, REGIMES.length, figures - at.column), STYLES.body);
  layout.style(area(at.row + 1, at.column + 1, REGIMES.length), STYLES.note);

  const cells = POLICIES.map((policy) => bounds(sheet, scopes[policy], policy));
  const numbers = cells.flat(2).flatMap(({ cached }) => (typeof cached === "number" ? [cached] : []));
  const numberFormat = withUnits(
    distinguishingFormat([...new Set(numbers.map((x) => Number(x.toPrecision(6))))].sort((x, y) => x - y)),
    "time",
    sheet.inputs.units,
  );
  POLICIES.forEach((policy, index) => {
    const [column, rows] = [figures + 2 * index, cells[index] ?? []];
    layout.put(
      area(at.row, column),
      [[`${policy} from Sp`, `${policy} to Sp`]],
      policyHeader(policy),
      STYLES.right,
    );
    layout.put(area(at.row + 1, column), rows, STYLES.body, STYLES.right, { numberFormat });
    if (policy !== "NP") return;
    rows.forEach(
      ([, to], down) => to && ends.name(`end${down + 1}`, area(at.row + 1 + down, column + 1), to),
    );
  });
  return ends;
}

const orDash = (formula: string): string => `IFERROR(${formula},"${NOTHING}")`;

function bounds({ kind, inputs, layout, working }: PricedSheet, scope: Scope, policy: Policy): Formula[][] {
  if (kind === "portable") {
    return REGIMES.map((regime) =>
      INTERVAL_FORMULAS[regime].map((formula) => scope.formula(orDash(formula))),
    );
  }
  const [header = [], ...rows] = breakpointsTable({ ...inputs, policy });
  const spill = kind === "qp" ? working.take(header.length) : area(0, 0);
  if (kind === "qp") {
    const parameters = [...MARKET, literal(policy), "scv", "servers"];
    layout.put(spill, [[call(scope, "BREAKPOINTS", parameters, header[0] ?? "")]]);
  }
  return rows.slice(0, REGIMES.length).map((row, down) =>
    row.slice(1, 3).map((value, across) => {
      const cell = scope.inner();
      cell.name("bound", area(spill.row + 1 + down, spill.column + 1 + across), value);
      // After a bad input nothing spills, and an empty cell would read as 0.
      return cell.formula(orDash(`IF(bound="","${NOTHING}",bound)`));
    }),
  );
}
