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
import { type ReactNode, useState } from "react";
import { readSelection } from "../../excel/selection.ts";
import { inputsInCells } from "../../input/labelled-cells.ts";
import { type TermName, TERMS } from "../../input/plan/terms.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { Hint, Row } from "../components/layout.tsx";
import { TextButton } from "../components/text-button.tsx";
import { BUSINESS_EXAMPLES, type Example, exampleForm, PAPER_EXAMPLES } from "../examples.ts";
import { FIELD_NAMES, type Form } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";

const MOST_SELECTED_CELLS = 500;

const GROUPS = [
  { heading: "Illustrative businesses", examples: BUSINESS_EXAMPLES, caption: "An illustrative example" },
  { heading: "From the paper", examples: PAPER_EXAMPLES, caption: "From the paper" },
];

/** Where inputs can come from, other than typing. */
export function Sources(): ReactNode {
  const { form, apply, edit, inExcel } = useWorkspace();
  const action = useAction();
  const [replaced, setReplaced] = useState<Form>();
  const caption = captionOf(form);
  const open = (example: Example): void => {
    if (!caption) setReplaced(form);
    action.dismiss();
    edit(({ decimalMark }) => exampleForm(example, decimalMark));
  };
  const takeSelection = async (): Promise<Outcome> => {
    const { address, values, numberFormats } = await readSelection(MOST_SELECTED_CELLS);
    const inputs = inputsInCells(values, { numberFormats, decimalMark: form.decimalMark });
    apply(inputs);
    const taken = (Object.keys(inputs) as TermName[]).filter((name) => inputs[name] !== "");
    return {
      intent: "success",
      text: `Took ${taken.map((name) => TERMS[name].label.toLowerCase()).join(", ")} from ${address}.`,
    };
  };
  return (
    <div style={{ display: "grid", gap: 6, marginBottom: -6 }}>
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
                    <MenuItem key={example.name} onClick={() => open(example)}>
                      {example.name}
                    </MenuItem>
                  ))}
                </MenuGroup>
              ))}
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
        {caption ?? "Type figures with their units: 20 s, 3:30, 12/day."}{" "}
        {caption && replaced && (
          <TextButton onClick={() => edit(() => replaced)}>Back to my inputs</TextButton>
        )}
      </Hint>
      <ActionStatus action={action} />
    </div>
  );
}

/** Says so while the form is an example that nobody has changed. */
function captionOf(form: Form): string | undefined {
  for (const { examples, caption } of GROUPS) {
    const shown = examples.find((example) => {
      const own = exampleForm(example, form.decimalMark);
      return FIELD_NAMES.every((name) => own[name] === form[name]);
    });
    if (shown) return `${caption}: ${shown.name.replace(/:.*/, "")}.`;
  }
  return undefined;
}
