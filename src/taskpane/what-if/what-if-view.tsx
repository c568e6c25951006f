import { type ReactNode, useMemo, useState } from "react";
import { VARIED_TERMS, type VariedTerm } from "../../assessment/varied.ts";
import { tellingInputs } from "../../assessment/what-if-axes.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Policy } from "../../model/inputs.ts";
import { plan } from "../../model/plan/plan.ts";
import { RESULT_NAMES, RESULTS } from "../../report/plan/results.ts";
import { describeResult, type WhatIf } from "../../report/plan/what-if.ts";
import { whyNotWhatIfKinds } from "../../sheets/what-if/kinds.ts";
import { useJob } from "../background/use-job.ts";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Columns, Dimmed, Fields, Folded, Row, Section, Sections } from "../components/layout.tsx";
import { WithInputs } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { labelOf } from "../form/fields.ts";
import { PolicyField } from "../form/term-field.tsx";
import { writeWhatIf } from "../sheets.ts";
import { useWorkspace } from "../workspace.ts";
import {
  AXIS_LABELS,
  type AxisField,
  displayValue,
  type ReadAxis,
  readAxis,
  type TypedAxis,
} from "./axis.ts";
import { ProfitTarget } from "./profit-target.tsx";
import { ShadedTable } from "./shaded-table.tsx";

export default function WhatIfView(): ReactNode {
  const { per, serviceAs } = useWorkspace().form;
  // What was typed for one time unit, or chosen for one way to give the service, does not suit the next.
  return <WithInputs>{(inputs) => <WhatIfTable key={per + serviceAs} inputs={inputs} />}</WithInputs>;
}

interface Axes {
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

function WhatIfTable({ inputs: stated }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { inExcel, form, units } = useWorkspace();
  const [result, setResult] = useState<WhatIf["result"]>("profit");
  const [policy, setPolicy] = useState<{ chosen: Policy; over: Policy }>();
  const [chosen, choose] = useState<Axes>();
  const [typed, setTyped] = useState<Partial<Record<VariedTerm, TypedAxis>>>({});

  // The switch follows the Price view's again when that changes.
  const own = policy?.over === stated.policy ? policy.chosen : stated.policy;
  const inputs = useMemo(() => ({ ...stated, policy: own }), [stated, own]);
  const telling = useMemo(() => tellingInputs(stated, plan(stated)), [stated]);
  const axes = chosen ?? telling;
  const { down, across, whatIf } = useMemo(() => {
    const read = (input: VariedTerm, count: number): ReadAxis =>
      readAxis(inputs, units, input, typed[input] ?? {}, count);
    const [down, across] = [
      read(axes.down, COUNTS.down),
      axes.across ? read(axes.across, COUNTS.across) : undefined,
    ];
    const [rows, columns] = [down, across].map(
      (axis) => axis?.values && { input: axis.input, values: axis.values },
    );
    return {
      down,
      across,
      whatIf: rows && (columns || !across) ? { inputs, result, down: rows, across: columns } : undefined,
    };
  }, [inputs, units, axes, typed, result]);
  const {
    kind,
    field: kindField,
    explained,
  } = useCellKind("what-if-cells", whatIf && whyNotWhatIfKinds(whatIf));
  const action = useAction(whatIf);
  const { done, failure, isStale } = useJob("whatIf", whatIf);

  // A handling time and a service rate are one input.
  const unused = form.serviceAs === "time" ? "mu" : "serviceTime";
  const options = VARIED_TERMS.filter((name) => name !== unused).map((value) => ({
    value,
    label: labelOf(value),
  }));
  // Choosing the other side's input swaps the two.
  const chooseDown = (input: VariedTerm): void =>
    choose({ down: input, across: input === axes.across ? axes.down : axes.across });
  const chooseAcross = (input: Axes["across"]): void => {
    const other = axes.across || (axes.down === telling.down ? telling.across : telling.down);
    choose({ down: input === axes.down ? other : axes.down, across: input });
  };
  const fieldsOf = (axis: ReadAxis): ReactNode => (
    <AxisFields
      axis={axis}
      typed={typed[axis.input]}
      onChange={(texts) => setTyped({ ...typed, [axis.input]: texts })}
    />
  );

  return (
    <>
      <Columns>
        <Section title="What if the inputs were different?">
          <Fields>
            <ChoiceField label="Rows" value={axes.down} options={options} onChange={chooseDown} />
            <ChoiceField
              label="Columns"
              value={axes.across}
              options={[{ value: "", label: "None" }, ...options]}
              onChange={chooseAcross}
            />
            <ChoiceField label="Result" value={result} options={RESULT_OPTIONS} onChange={setResult} />
            <PolicyField value={own} onChange={(next) => setPolicy({ chosen: next, over: stated.policy })} />
          </Fields>
          <Folded title="Table options" open={!whatIf}>
            {fieldsOf(down)}
            {across && fieldsOf(across)}
            {kindField}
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
              work={async () => whatIf && explained(await writeWhatIf(whatIf, kind, inExcel))}
            >
              {inExcel ? "Add this table as a sheet" : "Download this table"}
            </ActionButton>
          </Row>
          <ActionStatus action={action} />
        </Sections>
      </Columns>
      <ProfitTarget inputs={inputs} />
    </>
  );
}

interface AxisFieldsProps {
  readonly axis: ReadAxis;
  readonly typed: TypedAxis | undefined;
  readonly onChange: (typed: TypedAxis) => void;
}

function AxisFields({ axis: { input, steps, error }, typed, onChange }: AxisFieldsProps): ReactNode {
  const { units } = useWorkspace();
  if (!steps) return null;
  return (
    <div
      role="group"
      aria-label={`Values of ${labelOf(input).toLowerCase()}`}
      style={{ display: "grid", gap: 4 }}
    >
      <strong style={{ fontSize: 12 }}>{labelOf(input)}</strong>
      <Fields>
        {(Object.keys(AXIS_LABELS) as AxisField[]).map((field) => (
          <FigureField
            key={field}
            label={AXIS_LABELS[field]}
            value={typed?.[field] ?? ""}
            decimalMark={input === "servers" ? undefined : units.decimalMark}
            placeholder={field === "list" ? undefined : displayValue(input, steps[field], units)}
            error={error?.argument === field ? error.message : undefined}
            onChange={(text) => onChange({ ...typed, [field]: text })}
          />
        ))}
      </Fields>
    </div>
  );
}
