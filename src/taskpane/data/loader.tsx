import { Fragment, type ReactNode, useState } from "react";
import { Question } from "../../data/reading/question.ts";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { ChoiceField, FileButton } from "../components/fields.tsx";
import { Hint, Row } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { type LoadedTable, loadFile, loadSelection } from "./table.ts";
import { LABELS } from "./words.ts";

interface LoaderProps {
  /** Such as "log". */
  readonly what: string;
  /** What the table must hold. */
  readonly hint: string;
  readonly isNextStep: boolean;
  readonly children: (table: LoadedTable) => ReactNode;
}

/** Takes the selected cells, or a file, and shows its children afresh for each. */
export function Loader({ what, hint, isNextStep, children }: LoaderProps): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const [loaded, setLoaded] = useState<{ table: LoadedTable; serial: number }>();
  const [workbook, setWorkbook] = useState<{ file: File; sheets: readonly string[]; sheet: string }>();
  const show = (table: LoadedTable): undefined =>
    void setLoaded((before) => ({ table, serial: (before?.serial ?? 0) + 1 }));
  const take = async (loading: Promise<LoadedTable>): Promise<undefined> => {
    show(await loading);
    setWorkbook(undefined);
  };
  const open = (file: File): Promise<undefined> =>
    take(loadFile(file)).catch((error: unknown) => {
      if (!(error instanceof Question)) throw error;
      setLoaded(undefined);
      setWorkbook({ file, sheets: error.choices, sheet: "" });
      return undefined;
    });
  const lead = isNextStep && !loaded ? "primary" : "secondary";
  return (
    <>
      {!loaded && <Hint>{inExcel ? `Select the ${what}, header included. ${hint}` : hint}</Hint>}
      <Row>
        {inExcel && (
          <ActionButton appearance={lead} action={action} work={() => take(loadSelection())}>
            Use selected {what}
          </ActionButton>
        )}
        <FileButton
          appearance={inExcel ? "secondary" : lead}
          label={`Excel or CSV file of the ${what}`}
          accept=".csv,.tsv,.psv,.txt,.log,.dat,.swf,.gwf,.xlsx,.xlsm,.gz,.zip,text/csv"
          onFile={(file) => action.run(() => open(file))}
        >
          Open a file
        </FileButton>
        {loaded && <Hint>{loaded.table.name}</Hint>}
      </Row>
      {workbook && (
        <ChoiceField
          label={LABELS.sheet}
          hint={`${workbook.file.name} has several tables.`}
          value={workbook.sheet}
          options={[
            { value: "", label: "Choose…", disabled: true },
            ...workbook.sheets.map((value) => ({ value, label: value })),
          ]}
          onChange={(sheet) => {
            setWorkbook({ ...workbook, sheet });
            action.run(() => loadFile(workbook.file, sheet).then(show));
          }}
        />
      )}
      <ActionStatus action={action} />
      {loaded && <Fragment key={loaded.serial}>{children(loaded.table)}</Fragment>}
    </>
  );
}
