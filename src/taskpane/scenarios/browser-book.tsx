import { type ReactNode, useState } from "react";
import { newcomers, requireNew } from "../../sheets/scenario-book/changes.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { type BookContents, booksInFile } from "../../sheets/scenario-book/reader.ts";
import { scenarioBook } from "../../sheets/scenario-book/sheet.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { FileButton } from "../components/fields.tsx";
import { Columns, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { download } from "../deliver.ts";
import { useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { AddForm } from "./add-form.tsx";
import { describeProblems, ScenarioList } from "./scenario-list.tsx";
import { BOOK_KEY, reviveScenarios, storedScenarios } from "./stored.ts";

/** Outside Excel the browser keeps the scenarios, and they travel as a file. */
export function BrowserBook(): ReactNode {
  const { load, show } = useWorkspace();
  const action = useAction();
  const [scenarios, setScenarios] = useStoredState(BOOK_KEY, reviveScenarios, storedScenarios);
  const [removed, setRemoved] = useState<NamedScenario>();

  const add = (scenario: NamedScenario): Promise<string[]> => {
    requireNew(scenario, scenarios);
    setScenarios([...scenarios, scenario]);
    return Promise.resolve([]);
  };
  const restore = (scenario: NamedScenario): Promise<undefined> => {
    setScenarios([...scenarios, ...newcomers([scenario], scenarios)]);
    setRemoved(undefined);
    return Promise.resolve(undefined);
  };
  const open = async (file: File): Promise<ActionOutcome> => {
    const { scenarios: incoming, problems } = await readBookFile(file);
    const added = newcomers(incoming, scenarios);
    setScenarios((present) => [...present, ...added]);
    const names =
      added.length <= 3 ? added.map(({ name }) => `“${name}”`).join(", ") : `${added.length} scenarios`;
    const known = incoming.length - added.length;
    const sentences = [
      added.length > 0 ? `Added ${names} from ${file.name}.` : `Nothing new in ${file.name}.`,
      ...(known > 0 ? [`${known} ${known === 1 ? "was" : "were"} here already.`] : []),
      ...(problems.length > 0 ? [describeProblems(problems)] : []),
    ];
    return { intent: problems.length > 0 ? "warning" : "success", text: sentences.join(" ") };
  };

  return (
    <Columns>
      <AddForm onAdd={add} />
      <Section title="Scenario book">
        {scenarios.length === 0 ? (
          <Hint>
            Empty so far. Add scenarios to compare them, and to send them as a workbook that needs no add-in.
          </Hint>
        ) : (
          <ScenarioList
            scenarios={scenarios}
            onLoad={({ inputs }) => {
              load(inputs);
              show("price");
            }}
            onRemove={(unwanted) => {
              setScenarios(scenarios.filter((scenario) => scenario !== unwanted));
              setRemoved(unwanted);
            }}
          />
        )}
        {removed && (
          <Paragraph>
            Removed “{removed.name}”.{" "}
            <TextButton onClick={() => action.run(() => restore(removed))}>Undo</TextButton>
          </Paragraph>
        )}
        <Row>
          {scenarios.length > 0 && (
            <ActionButton
              action={action}
              work={() => download([scenarioBook(scenarios)], "scenario-book.xlsx")}
            >
              Download book
            </ActionButton>
          )}
          <FileButton
            label="Scenario book file"
            accept=".xlsx,.xlsm"
            onFile={(file) => action.run(() => open(file))}
          >
            Open a book
          </FileButton>
        </Row>
        <ActionStatus action={action} />
      </Section>
    </Columns>
  );
}

/** The scenarios in an .xlsx file. Throws an InputError. */
export function readBookFile(file: File): Promise<BookContents> {
  return booksInFile(file, async (...wanted) => {
    const { readWorkbook } = await import(
      /* webpackChunkName: "xlsx-reader" */ "../../xlsx/read-workbook.ts"
    );
    return readWorkbook(new Uint8Array(await file.arrayBuffer()), ...wanted);
  });
}
