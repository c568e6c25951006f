import { Button, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { readSelection } from "../../excel/selection.ts";
import { ARGUMENTS, type SituationInput } from "../../input/arguments.ts";
import { inputsInCells } from "../../input/labelled-cells.ts";
import { lowestPromise } from "../../model/queue/waits.ts";
import { formatAtLeast } from "../../report/format.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { TextField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Row, Section, Sections } from "../components/layout.tsx";
import { EXAMPLES } from "../examples.ts";
import { ViewLink } from "../components/view-link.tsx";
import { useWorkspace } from "../workspace.ts";

const MOST_SELECTED_CELLS = 500;

export function Inputs(): ReactNode {
  const { form, errors, apply, scenario } = useWorkspace();
  const field = (name: SituationInput, hint = ARGUMENTS[name].unit): ReactNode => (
    <TextField
      label={ARGUMENTS[name].label}
      symbol={ARGUMENTS[name].symbol}
      hint={hint}
      value={form[name]}
      error={errors[name]}
      onChange={(text) => apply({ [name]: text })}
    />
  );
  return (
    <Sections>
      <Section title="Your queue today">
        <Sources />
        <Fields>
          {field("lp")}
          {field("mu")}
          {field("Sp", scenario && `mean; at least ${formatAtLeast(lowestPromise(scenario), 3)}`)}
          {field("servers")}
        </Fields>
      </Section>
      <Section title="The new customers">
        <Fields>
          {field("a")}
          {field("b")}
          {field("c")}
        </Fields>
        <Folded title="Variability of service times" open={form.scv !== "1"}>
          {field("scv", "Variance ÷ mean²: 0 if constant, 1 if exponential.")}
        </Folded>
        <Hint>
          Use one time unit throughout, such as hours. Unsure of these?{" "}
          <ViewLink to="data">Estimate them from your data</ViewLink>
        </Hint>
      </Section>
    </Sections>
  );
}

/** Where inputs can come from, other than typing. */
function Sources(): ReactNode {
  const { apply, inExcel } = useWorkspace();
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
              {EXAMPLES.map(({ name, situation }) => (
                <MenuItem key={name} onClick={() => apply(situation)}>
                  {name}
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
