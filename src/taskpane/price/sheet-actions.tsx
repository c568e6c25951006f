import type { ReactNode } from "react";
import { InputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { whyNotKinds } from "../../sheets/cell-kinds.ts";
import { ActionButton, type Outcome, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { Columns, Folded, Row, Sections } from "../components/layout.tsx";
import type * as Sheets from "../sheets.ts";
import { useWorkspace } from "../workspace.ts";
import { ActionBar } from "./action-bar.tsx";
import { usePromiseGrid } from "./promise-grid.tsx";

type Write = (sheets: typeof Sheets, inputs: PlanInputsWithUnits) => Promise<Outcome>;

/** The main button, and what it writes. */
export function SheetActions(): ReactNode {
  const { inputs, form, inExcel } = useWorkspace();
  const { promises, fields: gridFields } = usePromiseGrid();
  const whyNot = inputs && whyNotKinds(inputs, promises instanceof InputError ? undefined : promises);
  const { kind, field: kindField, explained } = useCellKind("sweep-cells", whyNot);
  const action = useAction(JSON.stringify([inputs, kind, promises instanceof InputError]));

  const notes = { caution: form.caution || undefined };
  const sweep: Write = (sheets, stated) => {
    if (promises instanceof InputError) throw promises;
    return sheets.writeSweep(stated, promises, kind, inExcel, notes).then(explained);
  };
  const button = (label: string, write: Write, appearance?: "primary"): ReactNode => (
    <ActionButton
      appearance={appearance}
      action={action}
      disabled={!inputs}
      work={async () => inputs && write(await import("../sheets.ts"), inputs)}
    >
      {label}
    </ActionButton>
  );

  return (
    <>
      <Folded title="Sheet options" open={promises !== undefined}>
        <Columns>
          <Sections>{gridFields}</Sections>
          <Sections>
            {kindField}
            {inExcel && (
              <Row>
                {button("Add a one-scenario sheet", (sheets, stated) => sheets.writeScenario(stated, kind))}
              </Row>
            )}
          </Sections>
        </Columns>
      </Folded>
      <ActionBar action={action}>
        {inExcel && button("Add summary", (sheets, stated) => sheets.writeSummary(stated, notes))}
        {button(inExcel ? "Fill sheet" : "Download .xlsx", sweep, "primary")}
      </ActionBar>
    </>
  );
}
