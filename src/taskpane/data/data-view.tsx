import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Market } from "../../model/scenario.ts";
import type { FittedInputs } from "../../report/fitting/inputs.ts";
import { Columns, Section, Sections } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import type { Step } from "./fit-parts.tsx";
import { Loader } from "./loader.tsx";
import { LogFit } from "./log-fit.tsx";
import { Outlook } from "./outlook.tsx";
import { StatementsFit } from "./statements.tsx";
import { TrialsFit } from "./trials-fit.tsx";
import { useValidInputs } from "./use-valid-inputs.ts";

type Applied = Partial<Record<"queue" | "demand", FittedInputs>>;

export default function DataView(): ReactNode {
  const { apply } = useWorkspace();
  const present = useValidInputs();
  const [applied, setApplied] = useState<Applied>({});
  const [source, setSource] = useState("statements");
  const step = (name: keyof Applied): Step => ({
    applied: isHeld(applied[name], present) ? applied[name] : undefined,
    onApply: (inputs) => {
      apply(inputs.values);
      setApplied({ ...applied, [name]: inputs });
    },
  });
  const unit = step("queue").applied?.unit ?? "time unit";
  return (
    <Columns>
      <Section title="1. Your queue, from a log">
        <Loader
          what="log"
          hint="It needs a row for each customer: when they arrived, and how long their service took. Nothing leaves this computer."
          isNextStep
        >
          {(table) => <LogFit table={table} step={step("queue")} />}
        </Loader>
      </Section>
      <Sections>
        <Section title="2. The new customers' demand">
          <Field label="Have you tried several prices?" size="small">
            <RadioGroup layout="horizontal" value={source} onChange={(_, { value }) => setSource(value)}>
              <Radio value="statements" label="No" />
              <Radio value="trials" label="Yes: fit the trials" />
            </RadioGroup>
          </Field>
          {source === "statements" ? (
            <StatementsFit unit={unit} step={step("demand")} />
          ) : (
            <Loader
              what="trials"
              hint={`Each trial is a row: new customers per ${unit}, the price, and the mean wait in ${unit}s if you know it.`}
              isNextStep={"queue" in applied}
            >
              {(table) => <TrialsFit table={table} step={step("demand")} />}
            </Loader>
          )}
        </Section>
        {Object.keys(applied).length > 0 && <Outlook {...applied} unit={unit} />}
      </Sections>
    </Columns>
  );
}

/** The number of servers is the user's to change afterwards. */
function isHeld(inputs: FittedInputs | undefined, present: Partial<Market>): boolean {
  return Object.entries(inputs?.values ?? {}).every(
    ([name, value]) => name === "servers" || present[name as keyof Market] === value,
  );
}
