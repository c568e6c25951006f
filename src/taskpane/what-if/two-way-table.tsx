import { type ReactNode, useState } from "react";
import { ARGUMENTS, SITUATION_INPUTS, type SituationInput } from "../../input/arguments.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { readList } from "../../input/lists.ts";
import type { Scenario } from "../../model/scenario.ts";
import { QUANTITIES, type QuantityName } from "../../report/pricing/quantities.ts";
import { describeResult, valuesAround, type WhatIf, type WhatIfAxis } from "../../report/pricing/what-if.ts";
import { whatIfSheet } from "../../sheets/what-if/sheet.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { useCellKind } from "../components/cell-kind.tsx";
import { ChoiceField, TextField } from "../components/fields.tsx";
import { Columns, Folded, Row, Section, Sections } from "../components/layout.tsx";
import { addSheet, download } from "../deliver.ts";
import { useWorkspace } from "../workspace.ts";
import { ShadedTable } from "./shaded-table.tsx";

type Direction = "down" | "across";
/** A blank list stands for values around the present one. */
type Axes = Record<Direction, { readonly input: SituationInput; readonly list: string }>;

const DIRECTIONS: readonly Direction[] = ["down", "across"];
const HEADINGS = { down: "Rows", across: "Columns" };
/** Five columns fit a task pane. */
const EITHER_SIDE = { down: 3, across: 2 };
const RESULT_OPTIONS = [...(Object.keys(QUANTITIES) as QuantityName[]), "gain" as const].map((value) => ({
  value,
  label: describeResult(value).label,
}));
const INPUT_OPTIONS = SITUATION_INPUTS.map((value) => ({ value, label: ARGUMENTS[value].label }));

export function TwoWayTable({ scenario }: { scenario: Scenario }): ReactNode {
  const { inExcel } = useWorkspace();
  const [result, setResult] = useState<WhatIf["result"]>("revenue");
  const [axes, setAxes] = useState<Axes>({
    down: { input: "Sp", list: "" },
    across: { input: "a", list: "" },
  });
  const read = { down: readAxis(scenario, axes, "down"), across: readAxis(scenario, axes, "across") };
  const { down, across } = read;
  const whatIf =
    down instanceof InputError || across instanceof InputError
      ? undefined
      : { situation: scenario, policy: scenario.policy, result, down, across };
  const { kind, field: kindField } = useCellKind("what-if-cells");
  const action = useAction();

  const write = (chosen: WhatIf): Promise<Outcome> => {
    const sheet = whatIfSheet(chosen, kind, { dataTables: !inExcel });
    return inExcel ? addSheet(sheet) : download([sheet], "queue-pricing-what-if.xlsx");
  };
  // Choosing the other axis's input swaps the two.
  const vary = (direction: Direction, input: SituationInput): void => {
    const isTaken = DIRECTIONS.some((other) => axes[other].input === input);
    setAxes(
      isTaken ? { down: axes.across, across: axes.down } : { ...axes, [direction]: { input, list: "" } },
    );
  };

  return (
    <Columns>
      <Section title="One result against two inputs">
        <ChoiceField label="Result" value={result} options={RESULT_OPTIONS} onChange={setResult} />

        {DIRECTIONS.map((direction) => (
          <ChoiceField
            key={direction}
            label={HEADINGS[direction]}
            value={axes[direction].input}
            options={INPUT_OPTIONS}
            onChange={(input) => vary(direction, input)}
          />
        ))}

        <Folded title="Table options">
          {DIRECTIONS.map((direction) => (
            <TextField
              key={direction}
              label={`Values in the ${HEADINGS[direction].toLowerCase()}`}
              value={axes[direction].list}
              placeholder={valuesAround(scenario, axes[direction].input, EITHER_SIDE[direction]).join(", ")}
              error={read[direction] instanceof InputError ? read[direction].message : undefined}
              onChange={(list) => setAxes({ ...axes, [direction]: { ...axes[direction], list } })}
            />
          ))}
          {kindField}
        </Folded>
      </Section>
      {whatIf && (
        <Sections>
          <ShadedTable whatIf={whatIf} />
          <Row>
            <ActionButton appearance="primary" action={action} work={() => write(whatIf)}>
              {inExcel ? "Add this table as a sheet" : "Download this table"}
            </ActionButton>
          </Row>
          <ActionStatus action={action} />
        </Sections>
      )}
    </Columns>
  );
}

function readAxis(scenario: Scenario, axes: Axes, direction: Direction): WhatIfAxis | InputError {
  const { input, list } = axes[direction];
  return orInputError(() => ({
    input,
    values: isBlank(list)
      ? valuesAround(scenario, input, EITHER_SIDE[direction])
      : readList(ARGUMENTS[input], list, LIMITS.whatIfValues),
  }));
}
