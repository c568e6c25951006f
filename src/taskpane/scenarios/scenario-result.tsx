import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { StatedContract } from "../../input/plan/contract.ts";
import type { Plan } from "../../model/plan/outcome.ts";
import { formatMoneyInFull } from "../../report/format.ts";
import { adviceFor } from "../../report/plan/advice.ts";
import { formatAmount } from "../../report/plan/amounts.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { displayResult, RESULTS } from "../../report/plan/results.ts";
import { Paragraph } from "../components/layout.tsx";
import { inControlWords } from "../form/control-words.ts";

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
  readonly contract: StatedContract;
  readonly plan: Plan;
  /** The profit that the longest bar stands for. */
  readonly most: number;
}

/** The price as the Price view advises it and the profit, or why nothing sells. */
export function ScenarioResult({ contract, plan, most }: ScenarioResultProps): ReactNode {
  const styles = useStyles();
  const { units } = contract;
  if (plan.status !== "sale")
    return <Paragraph>{inControlWords(whyNoPlan(contract, plan).reason)}</Paragraph>;
  return (
    <>
      <div className={styles.figures}>
        <span>
          Price <b>{formatAmount(adviceFor(contract, plan).price, units, formatMoneyInFull)}</b>
        </span>
        <span>
          Profit <b>{displayResult(RESULTS.profit, plan.profit, units)}</b>
        </span>
      </div>
      <div className={styles.bar} style={{ width: `${(100 * plan.profit) / most}%` }} />
    </>
  );
}
