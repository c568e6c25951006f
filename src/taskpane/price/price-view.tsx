import type { ReactNode } from "react";
import { InputError } from "../../input/input-error.ts";
import type { Situation } from "../../model/scenario.ts";
import { pricingWorkbook } from "../../sheets/pricing-workbook.ts";
import { scenarioSheet } from "../../sheets/scenario/sheet.ts";
import { sweepSheet } from "../../sheets/sweep/sheet.ts";
import { ActionButton, type Outcome, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { Columns, Folded, Row, Sections } from "../components/layout.tsx";
import { addSheet, download } from "../deliver.ts";
import { useWorkspace } from "../workspace.ts";
import { ActionBar } from "./action-bar.tsx";
import { Decision } from "./decision.tsx";
import { Inputs } from "./inputs.tsx";
import { usePromiseGrid } from "./promise-grid.tsx";
import { RevenueCharts } from "./revenue-charts.tsx";
import { SweepPreview } from "./sweep-preview.tsx";

export default function PriceView(): ReactNode {
  const { scenario, inExcel } = useWorkspace();
  const { promises, fields: gridFields } = usePromiseGrid();
  const { kind, field: kindField } = useCellKind("sweep-cells");
  const action = useAction();

  const writeSweep = (situation: Situation): Promise<Outcome> => {
    if (promises instanceof InputError) throw promises;
    return inExcel || kind === "qp"
      ? addSheet(sweepSheet(situation, promises, kind))
      : download(pricingWorkbook(situation, promises, kind), "queue-pricing.xlsx");
  };
  const writeScenario = (situation: Situation): Promise<Outcome> =>
    addSheet(scenarioSheet(situation, kind, { dataTables: false }));
  const button = (label: string, write: typeof writeSweep, appearance?: "primary"): ReactNode => (
    <ActionButton
      appearance={appearance}
      action={action}
      disabled={!scenario}
      work={async () => scenario && write(scenario)}
    >
      {label}
    </ActionButton>
  );

  return (
    <Sections>
      <Columns>
        <Inputs />
        {scenario && <Decision scenario={scenario} />}
      </Columns>
      {scenario && <RevenueCharts situation={scenario} />}
      <Folded title="Sheet options" open={promises instanceof InputError}>
        <Columns>
          <Sections>{gridFields}</Sections>
          <Sections>
            {kindField}
            {inExcel && <Row>{button("Add a one-scenario sheet", writeScenario)}</Row>}
          </Sections>
        </Columns>
      </Folded>
      {scenario && !inExcel && !(promises instanceof InputError) && (
        <SweepPreview market={scenario} promises={promises} />
      )}
      <ActionBar scenario={scenario} action={action}>
        {button(inExcel ? "Fill sheet" : "Download .xlsx", writeSweep, "primary")}
      </ActionBar>
    </Sections>
  );
}
