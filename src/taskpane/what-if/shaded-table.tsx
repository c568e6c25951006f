import type { CSSProperties, ReactNode } from "react";
import { ARGUMENTS } from "../../input/arguments.ts";
import { formatNumber } from "../../report/format.ts";
import { approximationsIn } from "../../report/reasons.ts";
import { Unavailable } from "../../report/value.ts";
import { describeResult, type WhatIf, whatIfCaveats, whatIfTable } from "../../report/pricing/what-if.ts";
import { Figure } from "../components/figure.tsx";
import { Hint } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";

/** Pale enough for the text on it to keep its contrast, in either theme. */
const DEEPEST_SHADE = 0.45;

/** The results, shaded from the lowest to the highest, with today's inputs in bold. */
export function ShadedTable({ whatIf }: { whatIf: WhatIf }): ReactNode {
  const { situation, down, across } = whatIf;
  const described = describeResult(whatIf.result);
  const table = whatIfTable(whatIf);
  const numbers = table.flat().filter((value) => typeof value === "number");
  const [lowest, highest] = [Math.min(...numbers), Math.max(...numbers)];
  const gap = table.flat().find((value) => value instanceof Unavailable);
  // The view already opens with the caveat of today's inputs.
  const caveats = whatIfCaveats(whatIf).filter((caveat) => !approximationsIn(situation).includes(caveat));

  const cellStyle = (row: number, column: number): CSSProperties => {
    const value = table[row]?.[column];
    const depth = typeof value === "number" && highest > lowest ? (value - lowest) / (highest - lowest) : 0;
    const isToday =
      down.values[row] === situation[down.input] && across.values[column] === situation[across.input];
    return {
      backgroundColor: `rgb(40 134 222 / ${DEEPEST_SHADE * depth})`,
      fontWeight: isToday ? 700 : undefined,
    };
  };
  return (
    <div>
      <ResultsTable
        label={`${described.label} by ${ARGUMENTS[down.input].label} and ${ARGUMENTS[across.input].label}`}
        header={[
          `${ARGUMENTS[down.input].symbol}\u00a0↓\u00a0${ARGUMENTS[across.input].symbol}\u00a0→`,
          ...across.values.map((value) => formatNumber(value)),
        ]}
        rows={down.values.map((value, row) => [
          formatNumber(value),
          ...(table[row] ?? []).map((cell) => <Figure of={described} value={cell} />),
        ])}
        cellStyle={cellStyle}
      />
      {caveats.length > 0 && <Hint>{caveats.join(" ")}</Hint>}
      {gap && <Hint>A dash has no result. For the first one: {gap.reason}</Hint>}
    </div>
  );
}
