import { type ReactNode, useMemo, useState } from "react";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { readTypedNumber } from "../../input/plan/typed.ts";
import { useJob } from "../background/use-job.ts";
import { FigureField } from "../components/fields.tsx";
import { Columns, Dimmed, Paragraph, Section } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";

const LABEL = "Profit target";

/** The question that starts from a profit instead of ending with one. */
export function ProfitTarget({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { units } = useWorkspace();
  const [text, setText] = useState("");
  const read = isBlank(text) ? undefined : orInputError(() => readTypedNumber("cost", text, units, LABEL));
  const target = read instanceof InputError ? undefined : read;
  const question = useMemo(() => (target === undefined ? undefined : { inputs, target }), [inputs, target]);
  const { done, failure, isStale } = useJob("profitTarget", question);
  return (
    <Columns>
      <Section title="What promise earns a profit?">
        <FigureField
          decimalMark={units.decimalMark}
          label={LABEL}
          hint={`${target === undefined ? "" : formatAmount(target, units)} ${perTime(units)}`}
          value={text}
          onChange={setText}
          error={read instanceof InputError ? read.message : undefined}
        />
        <Dimmed when={question !== undefined && isStale}>
          {question && <Paragraph>{done?.result ?? failure}</Paragraph>}
        </Dimmed>
      </Section>
    </Columns>
  );
}
