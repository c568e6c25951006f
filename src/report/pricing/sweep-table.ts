import type { Table, Value } from "../../format/value.ts";
import { type Market, POLICIES, type Policy } from "../../model/inputs.ts";
import { compareOn, type Comparison, frontiersOf } from "../../model/paper/comparison.ts";
import { automaticGrid } from "../../model/paper/grid.ts";
import { type PaperResultName, type ResultDescription, RESULTS } from "../plan/results.ts";
import { approximationsIn } from "../reasons.ts";
import { GAIN } from "./gain.ts";

export interface SweepColumn extends ResultDescription {
  /** Missing in the first column, Sp, and the last, the gain. */
  readonly result?: { readonly policy: Policy; readonly quantity: PaperResultName };
  readonly of: (comparison: Comparison) => Value;
}

const PER_POLICY: readonly (readonly [PaperResultName, string])[] = [
  ["regime", "regime"],
  ["beta", "β"],
  ["rate", "rate"],
  ["price", "price"],
  ["secondaryWait", "new wait"],
  ["revenue", "revenue"],
];

/** The columns of QP.SWEEP. Workbooks refer to them by position, so a new one goes last. */
export const SWEEP_COLUMNS: readonly SweepColumn[] = [
  { label: "Sp", kind: "time", of: ({ promise }) => promise },
  ...POLICIES.flatMap((policy) =>
    PER_POLICY.map(([quantity, label]): SweepColumn => {
      const { kind, paper } = RESULTS[quantity];
      return {
        label: `${policy} ${label}`,
        kind,
        result: { policy, quantity },
        of: (row) => paper.of(row[policy]),
      };
    }),
  ),
  { label: "Gain", kind: GAIN.kind, of: (row) => GAIN.of(row) },
];

export const SWEEP_HEADER: readonly string[] = SWEEP_COLUMNS.map(({ label }) => label);

/** Gives the row of any promise, from frontiers that are worked out once. */
export function sweepRowsFor(market: Market): (promise: number) => Value[] {
  const frontiers = frontiersOf(market);
  return (promise) => {
    const comparison = compareOn(frontiers, promise);
    return SWEEP_COLUMNS.map((column) => column.of(comparison));
  };
}

/** A header, then a row per promise. */
export function sweepTable(market: Market, promises: readonly number[] = automaticGrid(market)): Table {
  return [SWEEP_HEADER, ...promises.map(sweepRowsFor(market))];
}

/** The table with a column for its caveat, if it has one. A row would be counted and looked up as a promise. */
export function withSweepNote<Cell>(
  market: Market,
  table: readonly (readonly Cell[])[],
): readonly (readonly (Cell | string)[])[] {
  const [caveat] = approximationsIn(market);
  return caveat ? table.map((row, index) => [...row, ["Note", caveat][index] ?? ""]) : table;
}
