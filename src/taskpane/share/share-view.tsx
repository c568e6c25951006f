import type { ReactNode } from "react";
import { installNamedFunctions } from "../../excel/named-functions.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { Folded, Hint, Paragraph, Row, Section, Sections } from "../components/layout.tsx";
import { Rewriter } from "./rewriter.tsx";

async function install(): Promise<ActionOutcome> {
  const added = await installNamedFunctions();
  const state = added > 0 ? "Installed the QPX functions." : "The QPX functions are installed already.";
  return { intent: "success", text: `${state} Try =QPX.PRICE(8,10,100,0.2,0.1,0.45) in a cell.` };
}

export default function ShareView(): ReactNode {
  const installing = useAction();
  return (
    <Sections>
      <Section title="Work without the add-in">
        <Paragraph>
          QP formulas fail for a colleague who has no add-in, and in Data Tables and Goal Seek. Their QPX
          twins are stored in the workbook, so they work there too.
        </Paragraph>
        <Hint>
          The twins need Microsoft 365 or Excel 2024. A result that has none can be kept as values. You see
          every change before it is made.
        </Hint>
        <Rewriter target="QPX" label="Make this workbook shareable" />
      </Section>
      <Folded title="Only install the QPX functions">
        <Paragraph>Adds QPX.PRICE, QPX.REVENUE and the rest as names, and changes no formula.</Paragraph>
        <Row>
          <ActionButton action={installing} work={install}>
            Install named functions
          </ActionButton>
        </Row>
        <ActionStatus action={installing} />
      </Folded>
      <Folded title="Go back to the add-in’s functions">
        <Paragraph>Data Tables and Goal Seek that rest on these formulas will stop working.</Paragraph>
        <Rewriter target="QP" label="Change QPX back to QP" />
      </Folded>
    </Sections>
  );
}
