import { isOutsideModel, POLICIES } from "../../model/scenario.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import { area } from "../tools/address.ts";
import type { Area, Chart, Series } from "../description.ts";
import { inputPosition, type PricedSheet } from "../priced/priced-sheet.ts";
import type { ResultTable } from "../priced/results.ts";
import { type Plot, type Plots, PLOTTED, type Plotted } from "./plots.ts";
import { POLICY_COLOURS } from "../tools/theme.ts";

/** Revenue, and price below it: each over all promises on the `left`, and close up on the `right`. */
export function sweepCharts(
  { kind, situation }: PricedSheet,
  { whole, closeUp }: Plots,
  current: ResultTable,
  [left, right]: readonly [Area, Area],
): Chart[] {
  const policies = POLICIES.filter(
    (policy) => kind !== "values" || !isOutsideModel({ ...situation, policy }),
  );
  const lines = (plot: Plot, quantity: Plotted): Series[] =>
    policies.map((policy) => ({
      name: policy,
      x: plot.x,
      y: plot.y(policy, quantity),
      colour: POLICY_COLOURS[policy],
      // Dashes let PR show through where the two are equal.
      line: policy === "PR" ? "solid" : "dashed",
      markers: plot.x.rows === 1,
    }));
  const dots = (quantity: Plotted): Series[] =>
    policies.map((policy) => ({
      name: `${policy} now`,
      x: { ...inputPosition("Sp"), rows: 1, columns: 1 },
      y: { ...current.positionOf(policy, quantity), rows: 1, columns: 1 },
      colour: POLICY_COLOURS[policy],
      line: "none",
      markers: true,
    }));

  return PLOTTED.flatMap((quantity, index) => {
    const { label, unit } = QUANTITIES[quantity];
    const chart = (plot: Plot, place: Area, title: string, more: Series[]): Chart => ({
      kind: "scatter",
      title,
      description: `${title}, with pre-emption (PR) and without (NP). The figures are in the table on the right.`,
      area: area(place.row + index * (place.rows + 1), place.column, place.rows, place.columns),
      x: plot.axis,
      y: { title: `${label} ${unit}` },
      series: [...lines(plot, quantity), ...more],
    });
    return [
      whole && chart(whole, left, `${label} at each promise`, dots(quantity)),
      closeUp && chart(closeUp, right, `${label} at the tightest promises`, []),
    ].filter((one) => one !== undefined);
  });
}
