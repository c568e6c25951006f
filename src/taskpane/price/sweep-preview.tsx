import type { ReactNode } from "react";
import { grouped } from "../../input/numbers.ts";
import { sweep } from "../../model/paper/comparison.ts";
import { automaticGrid } from "../../model/paper/grid.ts";
import type { Market } from "../../model/scenario.ts";
import { SWEEP_COLUMNS } from "../../report/pricing/sweep-table.ts";
import { approximationsIn } from "../../report/reasons.ts";
import { Figure } from "../components/figure.tsx";
import { Hint, Section } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";

const MOST_ROWS = 200;

/** The sweep as a table, for a browser, which has no sheet to show it in. */
export function SweepPreview({
  market,
  promises,
}: {
  market: Market;
  promises?: readonly number[];
}): ReactNode {
  const all = promises ?? automaticGrid(market);
  const rows = sweep(market, all.slice(0, MOST_ROWS)).map((row) =>
    SWEEP_COLUMNS.map((column) => <Figure of={column} value={column.of(row)} />),
  );
  return (
    <Section title="Both policies at each promise">
      <Hint>
        PR is with pre-emption, NP without. {approximationsIn(market)}
        {all.length > MOST_ROWS &&
          ` These are the first ${MOST_ROWS} of ${grouped(all.length)} rows; the download has all.`}
      </Hint>
      <ResultsTable label="Sweep" header={SWEEP_COLUMNS.map(({ label }) => label)} rows={rows} />
    </Section>
  );
}
