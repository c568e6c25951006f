import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type Action, ActionStatus } from "../components/action.tsx";
import { WIDE } from "../components/layout.tsx";
import { LastChange } from "./last-change.tsx";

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
  buttons: { display: "flex", flexWrap: "wrap", justifyContent: "end", alignItems: "center", gap: "6px 8px" },
  change: { flex: "1 1 auto" },
});

/** Keeps the next step in sight, however short the pane. */
export function ActionBar({ action, children }: { action: Action; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <ActionStatus action={action} />
      <div className={styles.buttons}>
        <div role="status" className={styles.change}>
          <LastChange />
        </div>
        {children}
      </div>
    </div>
  );
}
