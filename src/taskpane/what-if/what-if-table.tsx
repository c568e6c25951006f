import { type ReactNode, useMemo, useState } from "react";
import type { StatedContract } from "../../input/plan/contract.ts";
import { plan } from "../../model/plan/plan.ts";
import type { Policy } from "../../model/scenario.ts";
import { RESULT_NAMES, RESULTS } from "../../report/plan/results.ts";
import { VARIED_TERMS, type VariedTerm } from "../../report/plan/varied.ts";
import { tellingInputs } from "../../report/plan/what-if-axes.ts";
import { describeResult, type WhatIf } from "../../report/plan/what-if.ts";
import { whyNotWhatIfKinds } from "../../sheets/what-if/kinds.ts";
import { useJob } from "../background/use-job.ts";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { Dimmed } from "../components/dimmed.tsx";
import { ChoiceField, TextField } from "../components/fields.tsx";
import { Columns, Fields, Folded, Row, Section, Sections } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ValuesInstead } from "../components/values-instead.tsx";
import { PolicyField } from "../form/policy-field.tsx";
import { writeWhatIf } from "../sheets.ts";
import { useWorkspace } from "../workspace.ts";
import {
  AXIS_LABELS,
  type AxisField,
  displayValue,
  labelOfInput,
  type ReadAxis,
  readAxis,
  type TypedAxis,
} from "./axis.ts";
import { ShadedTable } from "./shaded-table.tsx";

interface Inputs {
  readonly down: VariedTerm;
  /** Blank for a table of one input. */
  readonly across: VariedTerm | "";
}

/** Five columns fit a task pane. */
const COUNTS = { down: 7, across: 5 };

const FIGURES = RESULT_NAMES.filter((name) => RESULTS[name].kind !== "text" || name === "limit");
const RESULT_OPTIONS = [...new Set(["profit", "price", ...FIGURES, "gain"] as const)].map((value) => ({
  value,
  label: describeResult(value).label,
}));
const INPUT_OPTIONS = VARIED_TERMS.map((value) => ({ value, label: labelOfInput(value) }));

/** A handling time and a service rate are one input. */
const isSame = (first: string, second: string): boolean =>
  first.replace("serviceTime", "mu") === second.replace("serviceTime", "mu");

interface WhatIfTableProps {
  readonly contract: StatedContract;
  /** What else follows this view's choice of policy. */
  readonly children: (contract: StatedContract) => ReactNode;
}

export function WhatIfTable({ contract: stated, children }: WhatIfTableProps): ReactNode {
  const { inExcel, units } = useWorkspace();
  const [result, setResult] = useState<WhatIf["result"]>("profit");
  const [policy, setPolicy] = useState<{ chosen: Policy; over: Policy }>();
  const [chosen, choose] = useState<Inputs>();
  const [typed, setTyped] = useState<Partial<Record<VariedTerm, TypedAxis>>>({});
  const { kind, field: kindField } = useCellKind("what-if-cells");

  // The switch follows the Price view's again when that changes.
  const own = policy?.over === stated.policy ? policy.chosen : stated.policy;
  const contract = useMemo(() => ({ ...stated, policy: own }), [stated, own]);
  const telling = useMemo(() => tellingInputs(stated, plan(stated)), [stated]);
  const inputs = chosen ?? telling;
  const { down, across, whatIf } = useMemo(() => {
    const read = (input: VariedTerm, count: number): ReadAxis =>
      readAxis(contract, units, input, typed[input] ?? {}, count);
    const [down, across] = [
      read(inputs.down, COUNTS.down),
      inputs.across ? read(inputs.across, COUNTS.across) : undefined,
    ];
    const [rows, columns] = [down, across].map(
      (axis) => axis?.values && { input: axis.input, values: axis.values },
    );
    return {
      down,
      across,
      whatIf: rows && (columns || !across) ? { contract, result, down: rows, across: columns } : undefined,
    };
  }, [contract, units, inputs, typed, result]);
  const action = useAction(whatIf);
  const { done, failure, isStale } = useJob("whatIf", whatIf);

  // Choosing the other side's input swaps the two.
  const chooseDown = (input: VariedTerm): void =>
    choose({ down: input, across: isSame(input, inputs.across) ? inputs.down : inputs.across });
  const chooseAcross = (input: Inputs["across"]): void => {
    const other = inputs.across || (inputs.down === telling.down ? telling.across : telling.down);
    choose({ down: isSame(input, inputs.down) ? other : inputs.down, across: input });
  };
  const valueFields = (axis: ReadAxis | undefined): ReactNode => {
    if (!axis?.suggested) return null;
    const { input, suggested, error } = axis;
    return (
      <div
        role="group"
        aria-label={`Values of ${labelOfInput(input).toLowerCase()}`}
        style={{ display: "grid", gap: 4 }}
      >
        <strong style={{ fontSize: 12 }}>{labelOfInput(input)}</strong>
        <Fields>
          {(Object.keys(AXIS_LABELS) as AxisField[]).map((field) => (
            <TextField
              key={field}
              label={AXIS_LABELS[field]}
              value={typed[input]?.[field] ?? ""}
              placeholder={field === "list" ? undefined : displayValue(input, suggested[field], units)}
              error={error?.argument === field ? error.message : undefined}
              onChange={(text) => setTyped({ ...typed, [input]: { ...typed[input], [field]: text } })}
            />
          ))}
        </Fields>
      </div>
    );
  };

  return (
    <>
      <Columns>
        <Section title="What if the inputs were different?">
          <Fields>
            <ChoiceField label="Rows" value={inputs.down} options={INPUT_OPTIONS} onChange={chooseDown} />
            <ChoiceField
              label="Columns"
              value={inputs.across}
              options={[{ value: "", label: "None" }, ...INPUT_OPTIONS]}
              onChange={chooseAcross}
            />
            <ChoiceField label="Result" value={result} options={RESULT_OPTIONS} onChange={setResult} />
            <PolicyField value={own} onChange={(next) => setPolicy({ chosen: next, over: stated.policy })} />
          </Fields>
          <Folded title="Table options" open={!whatIf}>
            {valueFields(down)}
            {valueFields(across)}
            {kindField}
            <ValuesInstead reason={whatIf && whyNotWhatIfKinds(whatIf)[kind]} />
          </Folded>
        </Section>
        <Sections>
          {failure && <Notice intent="error">The table could not be worked out. ({failure})</Notice>}
          <Dimmed when={isStale}>{done && <ShadedTable done={done} />}</Dimmed>
          <Row>
            <ActionButton
              appearance="primary"
              action={action}
              disabled={!whatIf}
              work={async () => whatIf && writeWhatIf(whatIf, kind, inExcel)}
            >
              {inExcel ? "Add this table as a sheet" : "Download this table"}
            </ActionButton>
          </Row>
          <ActionStatus action={action} />
        </Sections>
      </Columns>
      {children(contract)}
    </>
  );
}
