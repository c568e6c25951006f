import {
  Button,
  Link,
  Menu,
  MenuGroup,
  MenuGroupHeader,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import { ChevronDownRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { readSelection } from "../../excel/selection.ts";
import { inputsInCells } from "../../input/labelled-cells.ts";
import type { TermName } from "../../input/plan/terms.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { Hint, Row } from "../components/layout.tsx";
import { BUSINESS_EXAMPLES, type Example, exampleForm, exampleIn, PAPER_EXAMPLES } from "../examples.ts";
import { type Form, labelOf } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";

const MOST_SELECTED_CELLS = 500;

const GROUPS = [
  { heading: "Illustrative businesses", examples: BUSINESS_EXAMPLES, caption: "An illustrative example" },
  { heading: "From the paper", examples: PAPER_EXAMPLES, caption: "From the paper" },
];

/** Where inputs can come from, other than typing. The children follow them closely. */
export function Sources({ children }: { children: ReactNode }): ReactNode {
  const { form, earlier, apply, loadForm, inExcel } = useWorkspace();
  const action = useAction();
  const open = (next: Form): void => {
    action.dismiss();
    loadForm(next);
  };
  const takeSelection = async (): Promise<ActionOutcome> => {
    const { address, values, numberFormats } = await readSelection(MOST_SELECTED_CELLS);
    const inputs = inputsInCells(values, { numberFormats, decimalMark: form.decimalMark });
    apply(inputs);
    const taken = (Object.keys(inputs) as TermName[]).filter((name) => inputs[name] !== "");
    return {
      intent: "success",
      text: `Took ${taken.map((name) => labelOf(name).toLowerCase()).join(", ")} from ${address}.`,
    };
  };
  return (
    <div style={{ display: "grid", gap: 6, marginBottom: -12 }}>
      <Row>
        <Menu>
          <MenuTrigger>
            <Button size="small" icon={<ChevronDownRegular fontSize={12} />} iconPosition="after">
              Examples
            </Button>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              {GROUPS.map(({ heading, examples }) => (
                <MenuGroup key={heading}>
                  <MenuGroupHeader>{heading}</MenuGroupHeader>
                  {examples.map((example) => (
                    <MenuItem key={example.name} onClick={() => open(exampleForm(example, form.decimalMark))}>
                      {example.name}
                    </MenuItem>
                  ))}
                </MenuGroup>
              ))}
              {earlier.length > 0 && (
                <MenuGroup>
                  <MenuGroupHeader>Your earlier inputs</MenuGroupHeader>
                  {earlier.map((own, index) => (
                    <MenuItem key={index} onClick={() => open(own)}>
                      {nameOf(own)}
                    </MenuItem>
                  ))}
                </MenuGroup>
              )}
            </MenuList>
          </MenuPopover>
        </Menu>
        {inExcel && (
          <ActionButton size="small" action={action} work={takeSelection}>
            Use selected cells
          </ActionButton>
        )}
        <Link href="help.html" target="_blank" rel="noopener" style={{ marginLeft: "auto", fontSize: 12 }}>
          Help
        </Link>
      </Row>
      <Hint>
        {captionOf(exampleIn(form))} {earlier.length > 0 && "Your earlier inputs are under Examples."}
      </Hint>
      <ActionStatus action={action} />
      {children}
    </div>
  );
}

function nameOf({ asked, volume, lp, servers, Sp }: Form): string {
  return `${asked === "quote" && volume ? `Quote for ${volume}` : `Arrivals ${lp}`}, servers ${servers}, promise ${Sp}`;
}

function captionOf(example: Example | undefined): string {
  const group = example && GROUPS.find(({ examples }) => examples.includes(example));
  return group
    ? `${group.caption}: ${example.name.replace(/:.*/, "")}.`
    : "Type figures with their units: 20 s, 3:30, 12/day.";
}
