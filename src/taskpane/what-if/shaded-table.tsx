import { tokens } from "@fluentui/react-components";
import { type CSSProperties, type ReactNode } from "react";
import { advisedFloor } from "../../assessment/advice.ts";
import { presentValue } from "../../assessment/varied.ts";
import { perTime } from "../../format/amounts.ts";
import { formatMoney, formatMoneyInFull, formatNumber, NOTHING } from "../../format/numbers.ts";
import { isPerTime, TERMS } from "../../input/plan/terms.ts";
import { INPUT_TOLERANCE, isNear } from "../../model/tolerance.ts";
import { displayWait } from "../../report/plan/figures.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import { displayResult, unitOf } from "../../report/plan/results.ts";
import {
  caveatsOf,
  describeResult,
  type WhatIf,
  type WhatIfAxis,
  type WhatIfCell,
} from "../../report/plan/what-if.ts";
import type { Done } from "../background/use-job.tsx";
import { Hint } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inControlWords, labelOf } from "../form/fields.ts";
import { volumePeriod } from "../form/volume.ts";
import { useWorkspace } from "../workspace.ts";
import { displayValue } from "./axis.ts";

/** Pale enough for the text on it to keep its contrast, in either theme. */
const DEEPEST_SHADE = 0.4;

/** The results, shaded from the lowest to the highest, with today's inputs outlined. */
export function ShadedTable({ input: whatIf, result: cells }: Done<"whatIf">): ReactNode {
  const { inputs, down, across } = whatIf;
  const { units } = inputs;
  const volume = volumePeriod(useWorkspace().volumeUnit, units);
  const { label, kind } = describeResult(whatIf.result);
  const numbers = cells.flat().flatMap(({ value }) => (typeof value === "number" ? [value] : []));
  const [lowest, highest] = [Math.min(...numbers), Math.max(...numbers)];
  const gaps = cells
    .flat()
    .flatMap(({ value, isBroken }) => (typeof value === "object" ? [{ ...value, isBroken }] : []));
  const otherGap = gaps.find(({ isBroken }) => !isBroken);

  const isPresent = (axis: WhatIfAxis | undefined, index: number): boolean => {
    const [value, present] = axis ? [axis.values[index], presentValue(inputs, axis.input)] : [];
    return (
      value === present ||
      (typeof value === "number" && typeof present === "number" && isNear(value, present, INPUT_TOLERANCE))
    );
  };
  const cellStyle = (row: number, column: number): CSSProperties => {
    const value = cells[row]?.[column]?.value;
    const isSpread = typeof value === "number" && !isNear(highest, lowest, 1e-6) && highest > lowest;
    return {
      backgroundColor: `rgb(40 134 222 / ${isSpread ? (DEEPEST_SHADE * (value - lowest)) / (highest - lowest) : 0})`,
      ...(isPresent(down, row) &&
        isPresent(across, column) && { fontWeight: 700, outline: "1.5px solid", outlineOffset: -1.5 }),
    };
  };
  const named = ({ input }: WhatIfAxis): string =>
    `${labelOf(input).toLowerCase()}${input === "volume" ? ` ${volume.per}` : isPerTime(TERMS[input].measure) ? ` ${perTime(units)}` : ""}`;
  const unit = kind === "rate" || kind === "income" || kind === "money" ? unitOf({ kind }, units) : "";
  const figure = unit ? `${label} (${unit})` : label;
  const hasBothPolicies = whatIf.result === "gain" || down.input === "policy" || across?.input === "policy";
  const policy = hasBothPolicies ? "" : `, ${POLICY_NAMES[inputs.policy].toLowerCase()}`;
  const title = `${figure} by ${named(down)}${across ? ` and ${named(across)}` : ""}${policy}`;
  return (
    <div style={{ display: "grid", gap: 6, gridTemplateColumns: "minmax(0, 1fr)" }}>
      <strong style={{ fontSize: 12, lineHeight: "16px" }}>{title}</strong>
      <ResultsTable
        label={title}
        header={[
          labelOf(down.input),
          ...(across
            ? across.values.map((value) => displayValue(across.input, value, units, volume.length))
            : [label]),
        ]}
        rows={down.values.map((value, row) => [
          <span style={{ whiteSpace: "nowrap" }}>
            {displayValue(down.input, value, units, volume.length)}
          </span>,
          ...(cells[row] ?? []).map((cell) => displayCell(cell, whatIf)),
        ])}
        cellStyle={cellStyle}
      />
      {gaps.some(({ isBroken }) => isBroken) && (
        <Hint>“broken”: the promise cannot be kept there, even with nobody new.</Hint>
      )}
      {otherGap && (
        <Hint>
          A dash has no result. For the first one: {inControlWords(otherGap.phrase ?? otherGap.reason)}
        </Hint>
      )}
      {caveatsOf(cells).map((caveat) => (
        <Hint key={caveat}>{caveat}</Hint>
      ))}
    </div>
  );
}

function displayCell({ value, isBroken }: WhatIfCell, { inputs, result }: WhatIf): ReactNode {
  if (typeof value === "string") return value;
  // A reason arrives from the worker as a plain object.
  if (typeof value === "object") {
    const style = isBroken ? { color: tokens.colorStatusDangerForeground3, fontSize: 11 } : undefined;
    return (
      <span title={inControlWords(value.phrase ?? value.reason)} style={style}>
        {isBroken ? "broken" : NOTHING}
      </span>
    );
  }
  if (result === "floorPrice") return formatMoneyInFull(advisedFloor(value));
  const described = describeResult(result);
  if (described.kind === "rate") return formatNumber(value);
  if (described.kind === "income" || described.kind === "money") return formatMoney(value);
  return described.kind === "time"
    ? displayWait(value, inputs)
    : displayResult(described, value, inputs.units);
}
