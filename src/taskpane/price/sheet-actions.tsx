import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { InputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { whyNotKinds } from "../../sheets/cell-kinds.ts";
import { type Action, ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { Columns, Folded, Hint, Row, Sections, WIDE } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { FIELD_NAMES, isInUse, labelOf } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";
import { usePromiseGrid } from "./promise-grid.tsx";
import type * as Sheets from "../sheets.ts";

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

const useStyles = makeStyles({
  bar: {
    position: "sticky",
    bottom: 0,
    zIndex: 1,
    display: "grid",
    gap: "8px",
    margin: "0 -12px -12px",
    padding: "8px 12px",
    backgroundColor: tokens.colorNeutralBackground2,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    // The bar is always in view, so the page's scroll padding must not move the page to show it.
    "& *": { scrollMarginBottom: "-90px" },
    [WIDE]: { margin: "0 -24px -20px", padding: "10px 24px" },
  },
  buttons: { display: "flex", flexWrap: "wrap", justifyContent: "end", alignItems: "center", gap: "6px 8px" },
  change: { flex: "1 1 auto" },
});

/** Keeps the next step in sight, however short the pane. */
function ActionBar({ action, children }: { action: Action; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <ActionStatus action={action} />
      <div className={styles.buttons}>
        <div role="status" className={styles.change}>
          <LastChange />
        </div>
        {children}
      </div>
    </div>
  );
}

const MOST_NAMED = 3;

/** What a click, in any view, did to the inputs, and the way back. */
function LastChange(): ReactNode {
  const { form, before, edit, inExcel } = useWorkspace();
  const changed = FIELD_NAMES.filter((name) => before && isInUse(name, form) && form[name] !== before[name]);
  if (!before || changed.length === 0) return null;
  const names = new Intl.ListFormat("en-GB").format(changed.map((name) => labelOf(name).toLowerCase()));
  return (
    <Hint>
      {changed.length > MOST_NAMED ? "Replaced your inputs." : `Changed the ${names}.`}{" "}
      {inExcel && "Sheets already in the workbook keep their own inputs. "}
      <TextButton onClick={() => edit(() => before)}>Undo</TextButton>
    </Hint>
  );
}
