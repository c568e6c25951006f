import { tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { formatNumber, formatPercent } from "../../report/format.ts";
import type { Check } from "../../report/simulation/check.ts";
import { CLASS_LABELS, CLASS_NAMES, describeRun } from "../../report/simulation/notes.ts";
import { type Measure, measured, measuresOf } from "../../report/simulation/table.ts";
import type { Value } from "../../report/value.ts";
import { simulationSheet } from "../../sheets/simulation/sheet.ts";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { Figure } from "../components/figure.tsx";
import { Hint, Row } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { addSheet, download } from "../deliver.ts";
import { useWorkspace } from "../workspace.ts";
import { DistributionPlot } from "./distribution-plot.tsx";

export function SimulationReport({ check }: { check: Check }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const { simulation, promised } = check;
  const { target } = simulation.settings;
  const sheet = (): ReturnType<typeof addSheet> =>
    inExcel ? addSheet(simulationSheet(check)) : download([simulationSheet(check)], "queue-simulation.xlsx");
  return (
    <>
      <ResultsTable
        label="Simulated waits beside the promised ones"
        header={["Measure", ...CLASS_NAMES.map((name) => CLASS_LABELS[name])]}
        rows={[
          ["Promised wait", ...CLASS_NAMES.map((name) => formatNumber(promised[name]))],
          ...measuresOf(simulation).map((measure) => [
            measure.kind === "share" ? `Within ${formatNumber(target ?? 0)}` : measure.label,
            ...CLASS_NAMES.map((name) => (
              <Estimated of={measure} figures={measured(simulation, name, measure.of)} />
            )),
          ]),
        ]}
        strongRow={1}
      />
      <Hint>± gives the 95% interval. {describeRun(simulation)}</Hint>
      <DistributionPlot simulation={simulation} />
      <Row>
        <ActionButton action={action} work={sheet}>
          {inExcel ? "Write report to a sheet" : "Download report"}
        </ActionButton>
      </Row>
      <ActionStatus action={action} />
    </>
  );
}

function Estimated({ of, figures: [value, halfWidth] }: { of: Measure; figures: [Value, Value] }): ReactNode {
  const format = of.kind === "share" ? formatPercent : formatNumber;
  return (
    <>
      <Figure of={of} value={value} />
      {halfWidth !== 0 && (
        <div
          style={{
            fontSize: 11,
            lineHeight: "13px",
            fontWeight: "normal",
            color: tokens.colorNeutralForeground3,
          }}
        >
          {typeof halfWidth === "number" ? `± ${format(halfWidth, 2)}` : "no interval"}
        </div>
      )}
    </>
  );
}
