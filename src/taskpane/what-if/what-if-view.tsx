import { type ReactNode, useMemo, useState } from "react";
import type { VariedTerm } from "../../assessment/varied.ts";
import { tellingInputs, variableTerms } from "../../assessment/what-if-axes.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { readTypedNumber } from "../../input/plan/typed.ts";
import type { Policy } from "../../model/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { RESULTS, resultsWorthShowing } from "../../report/plan/results.ts";
import { describeResult, type WhatIf } from "../../report/plan/what-if.ts";
import { whyNotWhatIfKinds } from "../../sheets/cell-kinds.ts";
import { JobResult, useJob } from "../background/use-job.tsx";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import {
  Columns,
  Dimmed,
  FieldGroup,
  Fields,
  Folded,
  Hint,
  Paragraph,
  Row,
  Section,
  Sections,
} from "../components/layout.tsx";
import { WithInputs } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { isInUse, isWhole, labelOf, shortLabelOf } from "../form/fields.ts";
import { PolicyField, whyNoPreemption } from "../form/term-field.tsx";
import { volumePeriod } from "../form/volume.ts";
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
import { ShadedTable } from "./shaded-table.tsx";

export default function WhatIfView(): ReactNode {
  const { form, inputs, volumeUnit } = useWorkspace();
  const { done, failure } = useJob("decide", inputs);
  const { down, across } = done ? tellingInputs(done.input, done.result.best) : {};
  const telling = useMemo(() => down && across && { down, across }, [down, across]);
  if (failure) return <Notice intent="error">{failure}</Notice>;
  // What was typed for one time unit, or chosen for one question or one way to give the service, does not suit the next.
  const key = form.per + form.asked + form.serviceAs + volumeUnit;
  return <WithInputs>{(stated) => telling && <WhatIfTable key={key} {...{ stated, telling }} />}</WithInputs>;
}

interface Axes {
  readonly down: VariedTerm;
  /** Blank for a table of one input. */
  readonly across: VariedTerm | "";
}

/** Five columns fit a task pane. */
const COUNTS = { down: 7, across: 5 };

/** The results that say something under these inputs, the most telling first. */
function resultsFor(inputs: PlanInputsWithUnits): WhatIf["result"][] {
  const first = isQuote(inputs)
    ? (["floorPrice", "addedServers", "profit"] as const)
    : (["profit", "price"] as const);
  const figures = resultsWorthShowing(inputs).filter(
    (name) => RESULTS[name].kind !== "text" || name === "limit",
  );
  const all = [...new Set([...first, ...figures, "gain" as const])];
  return whyNoPreemption(inputs) ? all.filter((name) => name !== "gain" && name !== "breakEven") : all;
}

interface WhatIfTableProps {
  readonly stated: PlanInputsWithUnits;
  /** The sides that the table has until the user chooses others. */
  readonly telling: Record<keyof Axes, VariedTerm>;
}

function WhatIfTable({ stated, telling }: WhatIfTableProps): ReactNode {
  const { inExcel, form, units, volumeUnit } = useWorkspace();
  const [chosenResult, setResult] = useState<WhatIf["result"]>();
  const [policy, setPolicy] = useState<{ chosen: Policy; over: Policy }>();
  const [chosen, choose] = useState<Axes>();
  const [typed, setTyped] = useState<Partial<Record<VariedTerm, TypedAxis>>>({});

  // The switch follows the Price view's again when that changes.
  const noPreemption = whyNoPreemption(stated);
  const own = policy?.over === stated.policy && !noPreemption ? policy.chosen : stated.policy;
  const inputs = useMemo(() => ({ ...stated, policy: own }), [stated, own]);
  const variable = useMemo(() => variableTerms(inputs), [inputs]);
  // A choice gives way while the inputs leave it nothing to show.
  const isOffered = (input: Axes["across"]): boolean => input === "" || variable.includes(input);
  const axes = chosen && isOffered(chosen.down) && isOffered(chosen.across) ? chosen : telling;
  const results = resultsFor(inputs);
  const usual = !isQuote(inputs) ? "profit" : inputs.serverCost === undefined ? "addedServers" : "floorPrice";
  const result = chosenResult && results.includes(chosenResult) ? chosenResult : usual;
  const period = volumePeriod(volumeUnit, units).length;
  const { down, across, whatIf } = useMemo(() => {
    const read = (input: VariedTerm, count: number): ReadAxis =>
      readAxis(inputs, units, input, typed[input] ?? {}, count, period);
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
  }, [inputs, units, axes, typed, result, period]);
  const cells = useCellKind("what-if-cells", whatIf && whyNotWhatIfKinds(whatIf));
  const action = useAction(whatIf);
  const table = useJob("whatIf", whatIf);

  // A mean promise can be tried as a level, and a, b and c varied where the five answers gave them.
  const ways = { ...form, promiseAs: "level", demandAs: "coefficients" } as const;
  const options = variable
    .filter((name) => isInUse(name, ways))
    .map((value) => ({
      value,
      label: shortLabelOf(value),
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
            <ChoiceField
              label="Result"
              value={result}
              options={results.map((value) => ({ value, label: describeResult(value).label }))}
              onChange={setResult}
            />
            {noPreemption ? (
              <Hint>{noPreemption}</Hint>
            ) : (
              <PolicyField
                value={own}
                onChange={(next) => setPolicy({ chosen: next, over: stated.policy })}
              />
            )}
          </Fields>
          <Folded title="Table options" open={!whatIf}>
            {fieldsOf(down)}
            {across && fieldsOf(across)}
            {cells.field}
          </Folded>
        </Section>
        <Sections>
          <JobResult job={table} Content={ShadedTable} />
          <Row>
            <ActionButton
              appearance="primary"
              action={action}
              disabled={!whatIf}
              work={async () => whatIf && cells.explained(await writeWhatIf(whatIf, cells.kind, inExcel))}
            >
              {inExcel ? "Add this table as a sheet" : "Download this table"}
            </ActionButton>
          </Row>
          <ActionStatus action={action} />
        </Sections>
      </Columns>
      {!isQuote(inputs) && <ProfitTarget inputs={inputs} />}
    </>
  );
}

interface AxisFieldsProps {
  readonly axis: ReadAxis;
  readonly typed: TypedAxis | undefined;
  readonly onChange: (typed: TypedAxis) => void;
}

function AxisFields({ axis: { input, steps, error }, typed, onChange }: AxisFieldsProps): ReactNode {
  const { units, volumeUnit } = useWorkspace();
  const { per, length } = volumePeriod(volumeUnit, units);
  if (!steps) return null;
  return (
    <FieldGroup
      title={input === "volume" ? `${labelOf(input)}, ${per}` : labelOf(input)}
      label={`Values of ${labelOf(input).toLowerCase()}`}
    >
      <Fields>
        {(Object.keys(AXIS_LABELS) as AxisField[]).map((field) => (
          <FigureField
            key={field}
            label={AXIS_LABELS[field]}
            value={typed?.[field] ?? ""}
            decimalMark={isWhole(input) ? undefined : units.decimalMark}
            placeholder={field === "list" ? undefined : displayValue(input, steps[field], units, length)}
            error={error?.argument === field ? error.message : undefined}
            onChange={(text) => onChange({ ...typed, [field]: text })}
          />
        ))}
      </Fields>
    </FieldGroup>
  );
}

const TARGET_LABEL = "Profit target";

/** Finds the promise that earns a given profit. */
function ProfitTarget({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { units } = useWorkspace();
  const [text, setText] = useState("");
  const read = isBlank(text)
    ? undefined
    : orInputError(() => readTypedNumber("cost", text, units, TARGET_LABEL));
  const target = read instanceof InputError ? undefined : read;
  const question = useMemo(() => (target === undefined ? undefined : { inputs, target }), [inputs, target]);
  const { done, failure, isStale } = useJob("profitTarget", question);
  return (
    <Columns>
      <Section title="What promise earns a profit?">
        <FigureField
          decimalMark={units.decimalMark}
          label={TARGET_LABEL}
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
