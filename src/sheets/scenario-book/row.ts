import { SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import { compare } from "../../model/paper/comparison.ts";
import { POLICIES, type Policy, type Situation } from "../../model/scenario.ts";
import { literal } from "../../portable/step.ts";
import { GAIN, QUANTITIES, type QuantityName } from "../../report/pricing/quantities.ts";
import { approximationsIn } from "../../report/reasons.ts";
import { Unavailable, type Value } from "../../report/value.ts";
import { rowAddress } from "../tools/address.ts";
import type { Cell, Formula } from "../description.ts";
import type { PortableRow } from "../priced/portable-row.ts";
import {
  BOOK_RESULTS,
  GAIN_HEADING,
  type Headings,
  INPUT_HEADINGS,
  NAME,
  type NamedScenario,
  NOTE,
  resultHeading,
  STATUS,
} from "./format.ts";
import { LAYOUT_1_LABELS, layout1Row } from "./layout-1-working.ts";
import { rankingCells, type Standing } from "./ranking.ts";

interface Results {
  readonly status: Formula;
  readonly gain: Formula;
  readonly result: (policy: Policy, quantity: QuantityName) => Formula;
}

const NP_ONLY = "NP only: PR needs scv = 1.";
const OUT_OF_DATE = "An input has changed. Load this scenario in Queue Pricing to price it again.";

/**
 * A scenario's cells from column A, under whichever headings the book has, and null under the user's own.
 * Every formula looks along its own row or down a whole column, so rows can be sorted.
 */
export function scenarioRow(
  scenario: NamedScenario,
  row: number,
  headings: Headings,
  standing?: Standing,
): Cell[] {
  const { name, note, situation } = scenario;
  const cells: Cell[] = [];
  const put = (heading: string, cell: Cell): void => {
    const column = headings.find(heading);
    if (column !== undefined) cells[column] = cell;
  };
  const input = (which: SituationInput): Formula => ({
    formula: rowAddress({ row, column: headings.find(INPUT_HEADINGS[which]) ?? 0 }),
    cached: situation[which],
  });
  put(NAME, name);
  put(NOTE, note === "" ? null : note);
  for (const which of SITUATION_INPUTS) put(INPUT_HEADINGS[which], situation[which]);

  // Every row has the working, even one that cannot use it, in case a sort leaves the folded columns out.
  const column = headings.findRun(LAYOUT_1_LABELS);
  const portable = column === undefined ? undefined : layout1Row(input, { row, column });
  portable?.working.forEach((cell, offset) => (cells[(column ?? 0) + offset] = cell));

  const { status, gain, result } =
    portable && situation.servers === 1
      ? liveResults(portable, input("scv"))
      : savedResults(situation, input);
  put(STATUS, status);
  put(GAIN_HEADING, gain);
  for (const policy of POLICIES) {
    for (const quantity of BOOK_RESULTS) put(resultHeading(policy, quantity), result(policy, quantity));
  }
  for (const [heading, cell] of rankingCells(row, headings, standing)) put(heading, cell);
  return Array.from(cells, (cell) => cell ?? null);
}

function liveResults({ problem, gain, result }: PortableRow, scv: Formula): Results {
  const status = {
    formula: `IF(${problem.formula}<>"",${problem.formula},IF(${scv.formula}=1,"",${literal(NP_ONLY)}))`,
    cached: scv.cached === 1 ? "" : NP_ONLY,
  };
  return { status, gain, result };
}

/** For what no formula can work out: today's results, shown only for as long as the inputs are today's. */
function savedResults(situation: Situation, input: (which: SituationInput) => Formula): Results {
  // Excel keeps only 15 digits of a number in a formula.
  const unchanged = SITUATION_INPUTS.map((which) => {
    const margin = Number((1e-13 * Math.abs(situation[which])).toPrecision(1));
    return `ABS(${input(which).formula}-(${literal(situation[which])}))<=${literal(margin)}`;
  });
  const saved = (value: Value, otherwise = "NA()"): Formula => ({
    formula:
      value instanceof Unavailable
        ? "NA()"
        : `IF(IFERROR(AND(${unchanged.join(",")}),FALSE),${literal(value)},${otherwise})`,
    cached: value,
  });
  const comparison = compare(situation);
  const status = ["Saved results, for these inputs only.", ...approximationsIn(situation)].join(" ");
  return {
    status: saved(status, literal(OUT_OF_DATE)),
    gain: saved(GAIN.of(comparison)),
    result: (policy, quantity) => saved(QUANTITIES[quantity].of(comparison[policy])),
  };
}
