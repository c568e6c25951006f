import type { ReactNode } from "react";
import { demandFromStatements, readStatement, type Statements } from "../../estimation/demand-statements.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { statedInputs } from "../../report/fitting/inputs.ts";
import { statementsPlot } from "../../report/fitting/plots.ts";
import { formatNumber } from "../../report/format.ts";
import { TextField } from "../components/fields.tsx";
import { Fields, Paragraph } from "../components/layout.tsx";
import { textFields, useStoredState } from "../stored-state.ts";
import { FitChart } from "./fit-chart.tsx";
import { Apply, type Step } from "./fit-parts.tsx";

const BLANK: Record<keyof Statements, string> = {
  price: "",
  wait: "",
  demand: "",
  ceiling: "",
  waitCost: "",
};

export function StatementsFit({ step, unit }: { step: Step; unit: string }): ReactNode {
  const [typed, setTyped] = useStoredState("statements", textFields(BLANK));
  const demand = orInputError(() => demandFromStatements(typed));
  const field = (name: keyof Statements, label: string, hint: string): ReactNode => {
    const own = typed[name].trim() === "" ? undefined : orInputError(() => readStatement(name, typed));
    return (
      <TextField
        label={label}
        hint={hint}
        value={typed[name]}
        error={own instanceof InputError ? own.message.replace(name, "This") : undefined}
        onChange={(text) => setTyped({ ...typed, [name]: text })}
      />
    );
  };
  const isKnown = !(demand instanceof InputError);
  return (
    <>
      <Fields>
        {field("price", "At a price of", "per new customer")}
        {field("wait", "and a mean wait of", `in ${unit}s`)}
      </Fields>
      {field("demand", "I expect this many new customers", `per ${unit}`)}
      {field("ceiling", "Nobody buys at a price of", "with the same wait")}
      {field("waitCost", `One ${unit} of waiting costs a customer`, "what they would pay to avoid it")}
      {isKnown && (
        <Paragraph>
          Demand = {formatNumber(demand.a)} − {formatNumber(demand.b)} × price − {formatNumber(demand.c)} ×
          wait
        </Paragraph>
      )}
      <Apply step={step} inputs={isKnown ? statedInputs(demand) : undefined}>
        Apply the demand
      </Apply>
      {isKnown && (
        <FitChart
          title="Demand at that wait"
          plot={statementsPlot(typed)}
          names={["Your statements", "Demand"]}
          shape="points"
        />
      )}
    </>
  );
}
