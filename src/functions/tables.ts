// The functions that spill a labelled table for one scenario.
import { ARGUMENTS } from "../input/arguments.ts";
import { isBlank } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { readMarket, readPaperInputs, readComparisonInputs } from "../input/paper-inputs.ts";
import { automaticGrid } from "../model/paper/grid.ts";
import { breakpointsTable, compareTable, quoteTable, solveTable } from "../report/pricing/tables.ts";
import { SWEEP_HEADER, sweepRowsFor, withSweepNote } from "../report/pricing/sweep-table.ts";
import type { Table } from "../format/value.ts";
import { repeatInSteps, type Pausable } from "../pausable/pausable.ts";
import { calculate } from "./calculate.ts";
import { attempt, content, singleValues, widthOf } from "./cells.ts";
import type { Calculation, Declaration, Outcome, Outcomes, Parameter, Range } from "./declaration.ts";
import { SCENARIO_EXAMPLE, SCENARIO_PARAMETERS } from "./optimum.ts";

const { lp, mu, a, b, c, Sp, price, policy, scv, servers } = ARGUMENTS;

const PROMISES: Parameter = {
  name: Sp.name,
  description: "The promised waits to try, up to 10,000. Leave it out for a grid that shows every regime.",
  fallback: "automatic",
};

function ofSingleValues(
  parameters: readonly Parameter[],
  table: (raw: Record<string, unknown>) => Table,
): Calculation {
  return { parameters, evaluate: (ranges) => table(singleValues(parameters, ranges)) };
}

export const TABLE_FUNCTIONS: readonly Declaration[] = [
  {
    id: "SOLVE",
    description: "Every result for one scenario, as a table of labels and values.",
    example: SCENARIO_EXAMPLE,
    ...ofSingleValues(SCENARIO_PARAMETERS, (raw) => solveTable(readPaperInputs(raw))),
  },
  {
    id: "COMPARE",
    description:
      "The best decision with pre-emption (PR) and without (NP), side by side, with the difference and the gain.",
    details: "For one server, the last four rows place the scenario in the paper's sections 4 and 5.",
    example: "8,10,100,0.2,0.1,0.45",
    ...ofSingleValues([lp, mu, a, b, c, Sp, servers], (raw) => compareTable(readComparisonInputs(raw))),
  },
  {
    id: "BREAKPOINTS",
    description: "Each kind of decision (regime), with the range of promises Sp for which it is best.",
    details:
      "All six regimes are always listed. One that never occurs has #N/A for its range. A Note row follows where the ranges are approximate.",
    example: '8,10,100,0.2,0.1,"NP"',
    ...ofSingleValues([lp, mu, a, b, c, policy, scv, servers], (raw) =>
      breakpointsTable({ ...readMarket(raw), policy: policy.read(raw.policy) }),
    ),
  },
  {
    id: "SWEEP",
    description:
      "Both policies' best decisions for a list of promises Sp, one row each, with the gain from pre-emption.",
    details:
      "Without Sp the grid has 40 rows, and holds every breakpoint of both policies. A Note column follows where the figures are approximate.",
    example: "8,10,100,0.2,0.1,{0.41;0.45;1}",
    parameters: [lp, mu, a, b, c, PROMISES, scv, servers],
    cancelable: true,
    evaluate: (ranges, isCanceled) => calculate(sweepCells(ranges), isCanceled),
  },
  {
    id: "QUOTE",
    description:
      "What happens at a price that you set: how many to admit, their priority, the waits, and the revenue given up.",
    example: '8,10,100,0.2,0.1,0.45,480,"PR"',
    ...ofSingleValues([lp, mu, a, b, c, Sp, price, policy, scv, servers], (raw) =>
      quoteTable(readPaperInputs(raw), price.read(raw.price)),
    ),
  },
];

function* sweepCells(ranges: readonly Range[]): Pausable<Outcomes> {
  const [list = []] = ranges.slice(5);
  requireAtMost(LIMITS.sweepRows, "values", Sp.name, list.length * widthOf(list));
  const market = readMarket(
    singleValues([lp, mu, a, b, c, scv, servers], [...ranges.slice(0, 5), ...ranges.slice(6)]),
  );
  const cells = list.flat();
  const isAutomatic = cells.every((cell) => isBlank(attempt(() => content(cell))));
  const promises = isAutomatic ? automaticGrid(market) : cells;
  const rowAt = sweepRowsFor(market);
  const rows: (readonly Outcome[])[] = [SWEEP_HEADER];
  yield* repeatInSteps(promises.length, (index) => {
    // A promise that cannot be read spoils its own row, and the others keep their places.
    const promise = isAutomatic ? Number(promises[index]) : attempt(() => Sp.read(content(promises[index])));
    rows.push(typeof promise === "number" ? rowAt(promise) : SWEEP_HEADER.map(() => promise));
  });
  return withSweepNote(market, rows);
}
