import { tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { ARGUMENTS } from "../../input/arguments.ts";
import type { Sale } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { STRESS_CHANGES } from "../../model/paper/stress.ts";
import { formatNumber, formatPercent, formatValue } from "../../report/format.ts";
import { describeHeadroom, type StressRow, stressRows } from "../../report/pricing/stress.ts";
import { Hint, Paragraph, Section } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";

const INPUTS = ["lp", "mu"] as const;

export function StressSection({ scenario, sale }: { scenario: Scenario; sale: Sale }): ReactNode {
  const cases = stressRows(scenario, sale);
  return (
    <Section title="If the estimates are off">
      <Hint>
        {sale.beta === undefined
          ? "β comes from simulation here, so the formulas give no waits: the table shows only whether the queue stays stable."
          : `The current customers’ mean wait against the promise of ${formatNumber(scenario.Sp)}, if you keep the admission rate and β.`}
      </Hint>
      <ResultsTable
        label="Stress table"
        header={["Off by", ...INPUTS.map((input) => ARGUMENTS[input].label)]}
        rows={STRESS_CHANGES.map((change) => [
          `${change > 0 ? "+" : "−"}${formatPercent(Math.abs(change))}`,
          ...cases.filter((row) => row.change === change).map((row) => <Verdict {...row} />),
        ])}
      />
      <Paragraph>{describeHeadroom(scenario, sale)}</Paragraph>
    </Section>
  );
}

function Verdict({ verdict, primaryWait }: StressRow): ReactNode {
  if (verdict === "unknown") return "stable";
  const color = verdict === "kept" ? tokens.colorPaletteGreenForeground1 : tokens.colorPaletteRedForeground1;
  if (verdict === "unstable") return <span style={{ color }}>{verdict}</span>;
  return (
    <>
      {formatValue(primaryWait)}{" "}
      <span style={{ color, display: "inline-block", minWidth: "3.5em", textAlign: "left" }}>{verdict}</span>
    </>
  );
}
