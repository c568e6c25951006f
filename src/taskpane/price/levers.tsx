import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { displayGain, type Lever } from "../../report/plan/levers.ts";
import { Hint, Section } from "../components/layout.tsx";
import type { Workspace } from "../workspace.ts";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  lever: {
    display: "flex",
    alignItems: "start",
    justifyContent: "space-between",
    gap: "10px",
    padding: "6px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    "& > button": { flexShrink: 0, minWidth: "48px" },
  },
  gain: { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
});

interface LeversProps {
  readonly inputs: PlanInputsWithUnits;
  readonly levers: readonly Lever[];
  /** They mend a promise that cannot be kept. */
  readonly isCure: boolean;
  readonly adopt: Workspace["apply"] | undefined;
}

export function Levers({ inputs, levers, isCure, adopt }: LeversProps): ReactNode {
  const styles = useStyles();
  // The answer itself offers the servers that would keep the promise.
  const offered = levers.filter(({ kind }) => !isCure || kind !== "server");
  if (offered.length === 0) return null;
  return (
    <Section title={isCure ? "What else would keep it" : "What would pay"}>
      <ul className={styles.list}>
        {offered.map(({ kind, title, change, gain, note }) => (
          <li key={kind} className={styles.lever}>
            <div>
              {title}
              {(gain > 0 || !isCure) && (
                <>
                  : <span className={styles.gain}>{displayGain(gain, inputs).replace(/^N/, "n")}</span>
                </>
              )}
              {note && <Hint>{note}</Hint>}
            </div>
            {(gain > 0 || isCure) && (
              <Button
                size="small"
                aria-label={`Try: ${title}`}
                disabledFocusable={!adopt}
                onClick={() => adopt?.(change)}
              >
                Try
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
