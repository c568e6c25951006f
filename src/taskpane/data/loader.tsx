import { Fragment, type ReactNode, useState } from "react";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { FileButton } from "../components/file-button.tsx";
import { Hint, Row } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { type LoadedTable, loadFile, loadSelection } from "./table.ts";

interface LoaderProps {
  /** Such as "log". */
  readonly what: string;
  /** What the table must hold. */
  readonly hint: string;
  readonly isNextStep: boolean;
  readonly children: (table: LoadedTable) => ReactNode;
}

/** Takes the selected cells, or a CSV file, and shows its children afresh for each. */
export function Loader({ what, hint, isNextStep, children }: LoaderProps): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const [loaded, setLoaded] = useState<{ table: LoadedTable; serial: number }>();
  const take = async (loading: Promise<LoadedTable>): Promise<undefined> => {
    const table = await loading;
    setLoaded((before) => ({ table, serial: (before?.serial ?? 0) + 1 }));
  };
  const lead = isNextStep && !loaded ? "primary" : "secondary";
  return (
    <>
      {!loaded && <Hint>{inExcel ? `Select the ${what}, with its header. ${hint}` : hint}</Hint>}
      <Row>
        {inExcel && (
          <ActionButton appearance={lead} action={action} work={() => take(loadSelection())}>
            Use selected {what}
          </ActionButton>
        )}
        <FileButton
          appearance={inExcel ? "secondary" : lead}
          label={`CSV file of the ${what}`}
          accept=".csv,.tsv,.txt,text/csv"
          onFile={(file) => action.run(() => take(loadFile(file)))}
        >
          Open a CSV file
        </FileButton>
        {loaded && <Hint>{loaded.table.name}</Hint>}
      </Row>
      <ActionStatus action={action} />
      {loaded && <Fragment key={loaded.serial}>{children(loaded.table)}</Fragment>}
    </>
  );
}
