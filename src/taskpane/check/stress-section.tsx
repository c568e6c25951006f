import { type ReactNode, useMemo } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { plan } from "../../model/plan/plan.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { describeOverload, planStress, STRESSED_TERMS } from "../../report/plan/stress.ts";
import { displayFigure, promisedKind } from "../../report/simulation/check/figures.ts";
import { Hint, Paragraph, Section } from "../components/layout.tsx";
import { Missed, ResultsTable } from "../components/results-table.tsx";

export function StressSection({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { level, Sp, units } = inputs;
  const [best, rows] = useMemo(() => {
    const held = plan(inputs);
    return [held, planStress(inputs, held)] as const;
  }, [inputs]);
  const time = displayTerm("Sp", Sp, units);
  const [measure, promised] =
    level === undefined
      ? ["The current customers’ mean wait", time]
      : [`The share of current customers within ${time}`, displayTerm("level", level, units)];
  return (
    <Section title="If the estimates are off">
      <Hint>
        {measure}, at a steady {displayTerm("lp", inputs.lp, units)} with no peaks,{" "}
        {best.status === "sale" ? "if you keep to the plan" : "with nothing sold"}. ✗ marks a miss of the
        promised {promised}.
        {approximations(inputs, best).length > 0 && " For this queue these figures are approximate."}
      </Hint>
      <ResultsTable
        label="Stress table"
        header={["Off by", ...STRESSED_TERMS.map((name) => TERMS[name].label)]}
        rows={rows.map(({ label, cells }) => [
          label,
          ...cells.map((cell) => {
            const text =
              "figure" in cell ? displayFigure(promisedKind(inputs), cell.figure, units) : cell.verdict;
            return cell.verdict === "kept" ? text : <Missed>{text}</Missed>;
          }),
        ])}
      />
      <Paragraph>{describeOverload(inputs, best)}</Paragraph>
    </Section>
  );
}
