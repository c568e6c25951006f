import { Button, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { readSelection } from "../../excel/selection.ts";
import { inputsInCells } from "../../input/labelled-cells.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { Fields, Row, Section } from "../components/layout.tsx";
import { BUSINESS_EXAMPLES, exampleForm, PAPER_EXAMPLES } from "../examples.ts";
import { FIELD_NAMES, isInUse } from "../form/fields.ts";
import { TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";

const MOST_SELECTED_CELLS = 500;

export function Inputs(): ReactNode {
  const { form } = useWorkspace();
  return (
    <Section title="Your queue today">
      <Sources />
      <Fields>
        {FIELD_NAMES.filter((name) => isInUse(name, form)).map((name) => (
          <TermField key={name} name={name} />
        ))}
      </Fields>
    </Section>
  );
}

/** Where inputs can come from, other than typing. */
function Sources(): ReactNode {
  const { apply, edit, inExcel } = useWorkspace();
  const action = useAction();
  const takeSelection = async (): Promise<Outcome> => {
    const { address, values } = await readSelection(MOST_SELECTED_CELLS);
    const inputs = inputsInCells(values);
    apply(inputs);
    return { intent: "success", text: `Took ${Object.keys(inputs).join(", ")} from ${address}.` };
  };
  return (
    <>
      <Row>
        <Menu>
          <MenuTrigger>
            <Button size="small">Load an example</Button>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              {[...BUSINESS_EXAMPLES, ...PAPER_EXAMPLES].map((example) => (
                <MenuItem
                  key={example.name}
                  onClick={() => edit(({ decimalMark }) => exampleForm(example, decimalMark))}
                >
                  {example.name}
                </MenuItem>
              ))}
            </MenuList>
          </MenuPopover>
        </Menu>
        {inExcel && (
          <ActionButton size="small" action={action} work={takeSelection}>
            Use selected cells
          </ActionButton>
        )}
      </Row>
      <ActionStatus action={action} />
    </>
  );
}
