import type { Comparison } from "../model/paper/comparison.ts";
import { type Market, POLICIES } from "../model/scenario.ts";
import { display, GAIN, QUANTITIES } from "../report/pricing/quantities.ts";
import { approximationsIn, NEEDS_SIMULATION, PR_NEEDS_EXPONENTIAL } from "../report/reasons.ts";
import { SWEEP_COLUMNS } from "../report/pricing/sweep-table.ts";
import { asJson } from "./json.ts";
import { textTable } from "./text-table.ts";

export function sweepAsText(market: Market, rows: readonly Comparison[]): string {
  const header = SWEEP_COLUMNS.map(({ label }) => label);
  const lines = rows.map((row) => SWEEP_COLUMNS.map((column) => display(column, column.of(row))));
  const table = textTable([header, ...lines], (column) => SWEEP_COLUMNS[column]?.kind === "text");
  const key =
    "PR is with pre-emption, NP without. β is the new customers' priority ratio. A dash has no value.";
  return [table, "", key, ...notes(market, rows)].join("\n");
}

/** Every result of both policies, unrounded. One that does not exist is null. */
export function sweepAsJson(market: Market, rows: readonly Comparison[]): string {
  const described = rows.map((row) => {
    const results = POLICIES.map((policy) => {
      const values = Object.entries(QUANTITIES).map(([name, { of }]) => [name, of(row[policy])] as const);
      return [policy, Object.fromEntries(values)] as const;
    });
    return { Sp: row.promise, ...Object.fromEntries(results), gain: GAIN.of(row) };
  });
  return asJson({ inputs: market, rows: described, notes: notes(market, rows) });
}

/** What the numbers alone do not tell. */
function notes(market: Market, rows: readonly Comparison[]): string[] {
  const gaps = [PR_NEEDS_EXPONENTIAL, NEEDS_SIMULATION].filter((gap) =>
    rows.some(({ PR }) => QUANTITIES.beta.of(PR) === gap),
  );
  return [...gaps.map(({ reason }) => reason), ...approximationsIn(market)];
}
