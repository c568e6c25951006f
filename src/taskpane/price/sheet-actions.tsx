import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import { InputError, orInputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { whyNotKinds } from "../../sheets/cell-kinds.ts";
import {
  type Action,
  ActionButton,
  ActionStatus,
  type ActionOutcome,
  useAction,
} from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Columns, Fields, Folded, Hint, Row, Sections, WIDE } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { FIELD_NAMES, isInUse, labelOf } from "../form/fields.ts";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { BLANK_GRID, GRID_LABELS, readGrid } from "./read-grid.ts";
import type * as Sheets from "../sheets.ts";

type Write = (sheets: typeof Sheets, inputs: PlanInputsWithUnits) => Promise<ActionOutcome>;

/** The main button, and what it writes. The children stand before it. */
export function SheetActions({ children }: { children: ReactNode }): ReactNode {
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
        {children}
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

const GRID_MODES = [
  { value: "automatic", label: "Automatic: where the plan changes" },
  { value: "range", label: "A range in equal steps" },
  { value: "list", label: "A list" },
];

/** The promises that the sweep tries, which are undefined while it chooses its own, and the fields that set them. */
function usePromiseGrid(): { promises: readonly number[] | InputError | undefined; fields: ReactNode } {
  const { units } = useWorkspace();
  const [grid, setGrid] = useStoredState("grid", textFields(BLANK_GRID));
  const { per, hoursPerDay } = units;
  // A list may have 10,000 promises, so a keystroke in another field must not read it again.
  const promises = useMemo(
    () => orInputError(() => readGrid(grid, { per, hoursPerDay })),
    [grid, per, hoursPerDay],
  );
  const field = (key: keyof typeof GRID_LABELS, placeholder?: string): ReactNode => (
    <FigureField
      decimalMark={key !== "count" && grid.decimalMark === "," ? "," : undefined}
      label={GRID_LABELS[key]}
      value={grid[key]}
      placeholder={placeholder}
      onChange={(text) => setGrid({ ...grid, [key]: text, per: per ?? "", decimalMark: units.decimalMark })}
      error={promises instanceof InputError && promises.argument === key ? promises.message : undefined}
    />
  );
  const shown = (promise = 0): string => displayTerm("Sp", promise, units);
  const fields = (
    <>
      <ChoiceField
        label="Promises to try"
        value={grid.mode}
        options={GRID_MODES}
        onChange={(mode) => setGrid({ ...grid, mode })}
      />
      {grid.mode === "range" && (
        <Fields>
          {field("from", "10 s")}
          {field("to", "2 min")}
          {field("count")}
        </Fields>
      )}
      {grid.mode === "list" && field("list", "10 s, 20 s, 1 min")}
      {Array.isArray(promises) && (
        <Hint>
          From {shown(promises[0])} to {shown(promises.at(-1))}.
        </Hint>
      )}
    </>
  );
  return { promises, fields };
}
