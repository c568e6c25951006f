import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { isSale, solve } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { formatMoney, formatMoneyInFull } from "../../report/format.ts";
import { adviceFor } from "../../report/pricing/advice.ts";
import { type Action, ActionStatus } from "../components/action.tsx";
import { WIDE } from "../components/layout.tsx";

const useStyles = makeStyles({
  bar: {
    position: "sticky",
    bottom: 0,
    zIndex: 1,
    display: "grid",
    gap: "8px",
    margin: "0 -12px -12px",
    padding: "8px 12px",
    backgroundColor: tokens.colorNeutralBackground2,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    // The bar is always in view, so the page's scroll padding must not move the page to show it.
    "& *": { scrollMarginBottom: "-90px" },
    [WIDE]: { margin: "0 -24px -20px", padding: "10px 24px" },
  },
  line: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    gap: "8px",
    "& > button": { flexShrink: 0 },
  },
  figure: { fontWeight: tokens.fontWeightSemibold },
});

interface ActionBarProps {
  readonly scenario: Scenario | undefined;
  readonly action: Action;
  /** The main button. */
  readonly children: ReactNode;
}

/** Keeps the answer and the next step in sight while the user types, however short the pane. */
export function ActionBar({ scenario, action, children }: ActionBarProps): ReactNode {
  const styles = useStyles();
  const optimum = scenario && solve(scenario);
  const figure = (text: string): ReactNode => <span className={styles.figure}>{text}</span>;
  return (
    <div className={styles.bar}>
      <ActionStatus action={action} />
      <div className={styles.line}>
        <span>
          {!scenario || !optimum ? (
            "Correct the marked input"
          ) : isSale(optimum) ? (
            <>
              Charge {figure(formatMoneyInFull(adviceFor(scenario, optimum).price))}, earn&nbsp;
              {figure(formatMoney(optimum.revenue))}
            </>
          ) : (
            "Nothing to sell"
          )}
        </span>
        {children}
      </div>
    </div>
  );
}
