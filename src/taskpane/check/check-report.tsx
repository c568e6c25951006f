import type { ReactNode } from "react";
import { describeMethod, remarksOn } from "../../report/simulation/check/remarks.ts";
import { summaryTable } from "../../report/simulation/check/tables.ts";
import { checkSheet } from "../../sheets/simulation/sheet.ts";
import type { Check } from "../../simulation/check/check.ts";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { Hint, Paragraph, Row } from "../components/layout.tsx";
import { addSheet, download } from "../deliver.ts";
import { useWorkspace } from "../workspace.ts";
import { Breakdown } from "./breakdown.tsx";
import { DistributionPlot } from "./distribution-plot.tsx";
import { Figures } from "./figure-table.tsx";

/** The figures behind a verdict. */
export function CheckReport({ check }: { check: Check }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const { units } = check.inputs;
  const summary = summaryTable(check);
  if (!summary) return null;
  const deliver = (): ReturnType<typeof addSheet> =>
    inExcel ? addSheet(checkSheet(check)) : download([checkSheet(check)], "queue-check.xlsx");
  return (
    <>
      <Figures table={summary} units={units} />
      <Hint>± gives the 95% interval. {describeMethod(check)}</Hint>
      {remarksOn(check).map((remark) => (
        <Paragraph key={remark}>{remark}</Paragraph>
      ))}
      {check.kind === "replay" ? (
        <Breakdown check={check} />
      ) : (
        check.simulation && <DistributionPlot simulation={check.simulation} units={units} />
      )}
      <Row>
        <ActionButton action={action} work={deliver}>
          {inExcel ? "Write report to a sheet" : "Download report"}
        </ActionButton>
      </Row>
      <ActionStatus action={action} />
    </>
  );
}
