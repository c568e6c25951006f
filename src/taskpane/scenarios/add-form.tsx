import { Button } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useState } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { NamedScenario } from "../../sheets/scenario-book/format.ts";
import { ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { TextField } from "../components/fields.tsx";
import { Row, Section } from "../components/layout.tsx";
import { WithInputs } from "../components/links.tsx";

interface AddFormProps {
  /** Returns what else the user should know. */
  readonly onAdd: (scenario: NamedScenario) => Promise<readonly string[]>;
}

/** Names the Price view's inputs and adds them to the book. */
export function AddForm({ onAdd }: AddFormProps): ReactNode {
  const action = useAction();
  const [name, setName] = useState("");
  const [note, setNote] = useState("");
  const add = async (inputs: PlanInputsWithUnits): Promise<ActionOutcome> => {
    const notices = await onAdd({ name: name.trim(), note: note.trim(), inputs });
    setName("");
    setNote("");
    const text = [`Added “${name.trim()}”.`, ...notices].join(" ");
    return { intent: notices.length > 0 ? "warning" : "success", text };
  };
  const submit = (inputs: PlanInputsWithUnits) => (event: FormEvent) => {
    event.preventDefault();
    action.run(() => add(inputs));
  };
  return (
    <WithInputs>
      {(inputs) => (
        <form onSubmit={submit(inputs)}>
          <Section title="Keep these inputs as a scenario">
            <TextField label="Name" value={name} onChange={setName} />
            <TextField label="Note (optional)" value={note} onChange={setNote} />
            <Row>
              <Button type="submit" appearance="primary" disabledFocusable={action.isBusy}>
                Add to scenario book
              </Button>
            </Row>
            <ActionStatus action={action} />
          </Section>
        </form>
      )}
    </WithInputs>
  );
}
