import { type ReactNode, useCallback, useEffect, useState } from "react";
import { addScenario } from "../../excel/add-scenario.ts";
import { chooseBook, findBooks, type FoundBook } from "../../excel/find-books.ts";
import { InputError } from "../../input/input-error.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import type { Book, BookScenario } from "../../sheets/scenario-book/reader.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { ChoiceField } from "../components/fields.tsx";
import { Columns, Hint, Row, Section } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { useWorkspace } from "../workspace.ts";
import { AddForm } from "./add-form.tsx";
import { describeProblems, ScenarioList } from "./scenario-list.tsx";

/** The books in the workbook, or why they could not be looked for. Read again whenever the view is shown. */
function useBooks(): [FoundBook[] | Error | undefined, () => Promise<FoundBook[]>] {
  const { view } = useWorkspace();
  const [books, setBooks] = useState<FoundBook[] | Error>();
  const refresh = useCallback(async () => {
    const found = await findBooks().catch((error: Error) => error);
    setBooks(found);
    return found instanceof Error ? [] : found;
  }, []);
  useEffect(() => {
    if (view === "scenarios") void Promise.resolve().then(refresh);
  }, [view, refresh]);
  return [books, refresh];
}

function readable(found: FoundBook | undefined): Book | undefined {
  return found?.book instanceof InputError ? undefined : found?.book;
}

/** In Excel the scenarios live in a sheet's cells, and nowhere else. */
export function ExcelBook(): ReactNode {
  const { load: loadInputs, show } = useWorkspace();
  const action = useAction();
  const [state, refresh] = useBooks();
  const [choice, choose] = useState<string>();
  const books = Array.isArray(state) ? state : [];
  const chosen = chooseBook(books, choice);
  const book = readable(chosen);
  const failure = [state, chosen?.book].find((candidate) => candidate instanceof Error);

  const add = async (scenario: NamedScenario): Promise<string[]> => {
    const { name, notices } = await addScenario(scenario, chosen?.sheetId);
    choose((await refresh()).find(({ sheetName }) => sheetName === name)?.sheetId);
    return notices;
  };
  // The cells may have been edited or sorted since the list was drawn.
  const load = async ({ name, row }: BookScenario): Promise<ActionOutcome | undefined> => {
    const now = readable((await refresh()).find(({ sheetId }) => sheetId === chosen?.sheetId));
    const namesakes = now?.scenarios.filter((scenario) => scenario.name === name) ?? [];
    const scenario = namesakes.length === 1 ? namesakes[0] : namesakes.find((other) => other.row === row);
    if (!scenario)
      return { intent: "warning", text: `“${name}” could not be loaded from the sheet as it is now.` };
    loadInputs(scenario.inputs);
    show("price");
    return undefined;
  };

  return (
    <Columns>
      <AddForm onAdd={add} />
      <Section title="Scenario book">
        {books.length > 1 && chosen && (
          <ChoiceField
            label="Sheet"
            value={chosen.sheetId}
            options={books.map(({ sheetId, sheetName }) => ({ value: sheetId, label: sheetName }))}
            onChange={choose}
          />
        )}
        {failure && <Notice intent="error">{failure.message}</Notice>}
        {book && book.problems.length > 0 && (
          <Notice intent="warning">{describeProblems(book.problems)}</Notice>
        )}
        {book && book.scenarios.length > 0 && (
          <ScenarioList scenarios={book.scenarios} onLoad={(scenario) => action.run(() => load(scenario))} />
        )}
        {Array.isArray(state) && (
          <Hint>
            {chosen
              ? `Kept on the sheet “${chosen.sheetName}”, which works without the add-in. To share it, send this workbook.`
              : "Empty so far. The first scenario starts a sheet that a colleague can use without the add-in."}
          </Hint>
        )}
        {book && book.version === 1 && (
          <Hint>
            That sheet has no columns for a policy, terms or units. Adding a scenario leaves it as it is, and
            carries the book on in a new sheet.
          </Hint>
        )}
        <Row>
          <ActionButton size="small" action={action} work={() => refresh().then(() => undefined)}>
            Refresh
          </ActionButton>
        </Row>
        <ActionStatus action={action} />
      </Section>
    </Columns>
  );
}
