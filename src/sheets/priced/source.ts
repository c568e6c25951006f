// A workbook has one set of inputs, on its Sweep. The other sheets read them there.
import { VARIED_TERMS, type VariedTerm } from "../../assessment/varied.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isApproximate, POLICIES, type Policy } from "../../model/inputs.ts";
import { isQuote, termsInUse } from "../../model/plan/inputs.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { isFormula, type Position, type Sheet } from "../description.ts";
import { absoluteAddress, area, sheetPrefix } from "../tools/address.ts";
import { isSameValue } from "../tools/out-of-date.ts";
import { cellValue, inputLabel, inputUnit, paperInputsOf } from "./terms.ts";

const SWEEP_TITLES = {
  sale: "What the spare capacity earns at each promised wait",
  quote: "What the quoted volume costs at each promised wait",
};

export const sweepTitle = (inputs: PlanInputsWithUnits): string =>
  SWEEP_TITLES[isQuote(inputs) ? "quote" : "sale"];

export const isSweepTitle = (cell: unknown): boolean => Object.values<unknown>(SWEEP_TITLES).includes(cell);

export const PLAIN_VALUES = "Values from Queue Pricing. They stay as they are if an input is changed.";

/** Starts the subtitle of a sheet whose values stand in for formulas. */
export const WATCHED_VALUES = "These are values, which go out of date if an input changes.";

/** Ends the subtitle of a sheet of portable formulas. */
export const NEEDS_NOTHING = "with no add-in. The working is folded away on the right.";

/** The rows that every priced sheet starts with. Its tables begin at `tables`. */
export const ROWS = { subtitle: 1, headline: 2, problem: 3, tables: 4 } as const;

/** Where a Sweep labels its results at the promised wait, and where their figures start. */
export const SWEEP_RESULTS = { labels: 4, figures: 6 } as const;

/** The part of a Sweep that holds its inputs and those results. */
export const SOURCE_CORNER = area(
  0,
  0,
  ROWS.tables + 1 + VARIED_TERMS.length,
  SWEEP_RESULTS.figures + POLICIES.length,
);

/** The cells of a Sweep, each as a formula on another sheet mentions it. */
export interface InputSheet {
  readonly sheetName: string;
  /** Whether its results follow its inputs. */
  readonly isLive: boolean;
  readonly isPortable: boolean;
  /** Whether its results are a plan's, rather than the closed form's. */
  readonly isPlanned: boolean;
  readonly inputCells: ReadonlyMap<VariedTerm, string>;
  /** Holds text while the results are not to be trusted. */
  readonly problem: string;
  /** Missing if the sheet has no such result. */
  readonly result: (label: string, policy: Policy) => string | undefined;
}

/** The sheet whose corner shows `rows`, if it is a Sweep that heeds its inputs, and they are these. */
export function inputSheetIn(
  sheetName: string,
  rows: readonly (readonly unknown[] | undefined)[],
  inputs: PlanInputsWithUnits,
): InputSheet | undefined {
  const at = ({ row, column }: Position): unknown => rows[row]?.[column] ?? "";
  const reference = (position: Position): string => sheetPrefix(sheetName) + absoluteAddress(position);
  const rowOf = (label: string, column: number): number => rows.findIndex((row) => row?.[column] === label);
  const subtitle = String(at(area(ROWS.subtitle, 0)));
  if (!isSweepTitle(at(area(0, 0))) || subtitle === PLAIN_VALUES) return undefined;
  const isPlanned = rowOf(RESULTS.status.label, SWEEP_RESULTS.labels) >= 0;
  // A released Sweep may hold the paper's approximation, which is no longer the plan's.
  if (!isPlanned && isApproximate(inputs)) return undefined;
  const found = VARIED_TERMS.map((name) => ({ name, row: rowOf(inputLabel(name), 0) })).filter(
    ({ row }) => row >= 0,
  );
  const has = (wanted: VariedTerm): boolean => found.some(({ name }) => name === wanted);
  const isSame = ({ name, row }: (typeof found)[number]): boolean =>
    isSameValue(at(area(row, 1)), cellValue(inputs, name)) &&
    // The same numbers in other units are other inputs.
    (!["lp", "b", "serverCost"].includes(name) || at(area(row, 2)) === inputUnit(inputs, name));
  if (![...paperInputsOf(inputs), ...termsInUse(inputs)].every(has) || !found.every(isSame)) return undefined;
  return {
    sheetName,
    isLive: !subtitle.startsWith(WATCHED_VALUES),
    isPortable: subtitle.endsWith(NEEDS_NOTHING),
    isPlanned,
    inputCells: new Map(found.map(({ name, row }) => [name, reference(area(row, 1))])),
    problem: reference(area(ROWS.problem, 0)),
    result(label, policy) {
      const cell = area(rowOf(label, SWEEP_RESULTS.labels), SWEEP_RESULTS.figures + POLICIES.indexOf(policy));
      return cell.row < 0 ? undefined : reference(cell);
    },
  };
}

/** The same, for a sheet that is yet to be written. */
export function inputSheetOf({ name, blocks }: Sheet, inputs: PlanInputsWithUnits): InputSheet | undefined {
  const rows: unknown[][] = Array.from({ length: SOURCE_CORNER.rows }, () => []);
  for (const { at, cells } of blocks.filter(({ at }) => at.column < SOURCE_CORNER.columns)) {
    for (const [down, line] of cells.entries()) {
      const row = rows[at.row + down] ?? [];
      line.forEach((cell, across) => (row[at.column + across] = isFormula(cell) ? cell.cached : cell));
    }
  }
  return inputSheetIn(name, rows, inputs);
}
