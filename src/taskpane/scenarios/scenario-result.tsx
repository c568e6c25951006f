import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { adviceFor } from "../../assessment/advice.ts";
import { formatAmount } from "../../format/amounts.ts";
import { formatMoneyInFull } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { displayResult, RESULTS } from "../../report/plan/results.ts";
import { Paragraph } from "../components/layout.tsx";
import { inControlWords } from "../form/fields.ts";

const useStyles = makeStyles({
  figures: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    columnGap: "12px",
    fontVariantNumeric: "tabular-nums",
  },
  bar: {
    height: "6px",
    minWidth: "2px",
    backgroundColor: tokens.colorCompoundBrandBackground,
    forcedColorAdjust: "none",
  },
});

interface ScenarioResultProps {
  readonly inputs: PlanInputsWithUnits;
  readonly plan: Plan;
  /** The profit that the longest bar stands for. */
  readonly most: number;
}

/** The price as the Price view advises it and the profit, or why nothing sells. */
export function ScenarioResult({ inputs, plan, most }: ScenarioResultProps): ReactNode {
  const styles = useStyles();
  const { units } = inputs;
  if (plan.status !== "sale") return <Paragraph>{inControlWords(whyNoPlan(inputs, plan).reason)}</Paragraph>;
  return (
    <>
      <div className={styles.figures}>
        <span>
          Price <b>{formatAmount(adviceFor(inputs, plan).price, units, formatMoneyInFull)}</b>
        </span>
        <span>
          Profit <b>{displayResult(RESULTS.profit, plan.profit, units)}</b>
        </span>
      </div>
      <div className={styles.bar} style={{ width: `${(100 * plan.profit) / most}%` }} />
    </>
  );
}
