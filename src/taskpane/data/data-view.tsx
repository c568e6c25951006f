import { type ReactNode, useRef, useState } from "react";
import { type FittedInputs, holds } from "../../data/findings/inputs.ts";
import { Columns, Hint, Section, Sections } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { DaySection } from "../day/day-section.tsx";
import { useWorkspace } from "../workspace.ts";
import type { Step } from "./fit-parts.tsx";
import { Loader } from "./loader.tsx";
import { LogFit } from "./log-fit.tsx";
import { Outlook } from "./outlook.tsx";
import { TrialsFit } from "./trials-fit.tsx";

type Applied = Partial<Record<"queue" | "demand", FittedInputs>>;

export default function DataView(): ReactNode {
  const { applyFit, terms } = useWorkspace();
  const [applied, setApplied] = useState<Applied>({});
  const day = useRef<HTMLDivElement>(null);
  const showDay = (): void => {
    day.current?.scrollIntoView();
    day.current?.focus();
  };
  const step = (name: keyof Applied): Step => ({
    applied: applied[name] && holds(terms, applied[name].values) ? applied[name] : undefined,
    onApply: (inputs) => {
      applyFit(inputs);
      setApplied({ ...applied, [name]: inputs });
    },
  });
  return (
    <Columns>
      <Section title="1. Your queue, from a log">
        <Loader
          what="log"
          hint="It can have a row for each customer, or totals for each half hour, day or month. Nothing leaves this computer."
          isNextStep
        >
          {(table) => <LogFit table={table} step={step("queue")} onPriceDay={showDay} />}
        </Loader>
      </Section>
      <Sections>
        <Section title="2. The new customers' demand">
          <Loader
            what="trials"
            hint="Each price that you tried is a row: how many new customers came, the price, and their mean wait if you know it."
            isNextStep={"queue" in applied}
          >
            {(table) => <TrialsFit table={table} step={step("demand")} />}
          </Loader>
          <Hint>
            No trials? <ViewLink to="price">Answer three questions instead</ViewLink>
          </Hint>
        </Section>
        {Object.keys(applied).length > 0 && <Outlook {...applied} />}
        <div ref={day} tabIndex={-1} style={{ outline: "none" }}>
          <DaySection />
        </div>
      </Sections>
    </Columns>
  );
}
