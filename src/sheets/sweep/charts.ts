import { POLICIES } from "../../model/inputs.ts";
import { RESULTS, unitOf } from "../../report/plan/results.ts";
import type { Area, Chart, Series } from "../description.ts";
import type { PricedSheet } from "../priced/priced-sheet.ts";
import { area } from "../tools/address.ts";
import { POLICY_COLOURS } from "../tools/theme.ts";
import type { Line, Plot, Plots } from "./plots.ts";

/** A row of charts for each quantity: over all promises on the `left`, and close up on the `right`. */
export function sweepCharts(
  { kind, inputs }: PricedSheet,
  { quantities, whole, closeUp, now }: Plots,
  [left, right]: readonly [Area, Area],
): Chart[] {
  // On a live sheet a line may appear later, in its policy's colour.
  const seriesOf = ({ x, y, isDrawn }: Line, styles: Omit<Series, "x" | "y">): Series[] =>
    isDrawn || kind !== "values" ? [{ x, y, ...styles, isUnlisted: !isDrawn }] : [];

  return quantities.flatMap((quantity, index) => {
    const { label } = RESULTS[quantity];
    const lines = (plot: Plot): Series[] =>
      POLICIES.flatMap((policy) => {
        const line = plot.line(policy, quantity);
        // Dashes let PR show through where the two are equal.
        const style = policy === "PR" ? "solid" : "dashed";
        return seriesOf(line, {
          name: policy,
          colour: POLICY_COLOURS[policy],
          line: style,
          markers: line.x.rows === 1,
        });
      });
    const dots = POLICIES.flatMap((policy) =>
      seriesOf(now(policy, quantity), {
        name: `${policy} now`,
        colour: POLICY_COLOURS[policy],
        line: "none",
        markers: true,
      }),
    );
    const chart = (plot: Plot, place: Area, title: string, more: Series[]): Chart => ({
      kind: "scatter",
      title,
      description: `${title}, with pre-emption (PR) and without (NP). The figures are in the table on the right.`,
      area: area(place.row + index * (place.rows + 1), place.column, place.rows, place.columns),
      x: plot.axis,
      y: { title: unitOf(RESULTS[quantity], inputs.units) },
      series: [...lines(plot), ...more],
    });
    return [
      whole && chart(whole, left, `${label} at each promise`, dots),
      closeUp && chart(closeUp, right, `${label} at the tightest promises`, []),
    ].filter((one): one is Chart => one !== undefined && one.series.length > 0);
  });
}
