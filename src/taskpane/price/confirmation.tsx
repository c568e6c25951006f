import { makeStyles, tokens } from "@fluentui/react-components";
import { CheckmarkCircleFilled, ErrorCircleFilled, WarningFilled } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { offerOf } from "../../model/plan/outcome.ts";
import { type Done, useJob } from "../background/use-job.tsx";
import { TextButton, ViewLink } from "../components/links.tsx";
import { useWorkspace } from "../workspace.ts";

const useStyles = makeStyles({
  line: {
    display: "flex",
    gap: "6px",
    margin: "0 0 2px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "16px",
    color: tokens.colorNeutralForeground2,
    outlineStyle: "none",
    "& a, & button": { fontSize: "inherit" },
  },
  icon: { flex: "0 0 16px", fontSize: "16px" },
});

const ICONS = {
  success: { Icon: CheckmarkCircleFilled, color: tokens.colorStatusSuccessForeground1 },
  warning: { Icon: WarningFilled, color: tokens.colorStatusWarningForeground3 },
  error: { Icon: ErrorCircleFilled, color: tokens.colorStatusDangerForeground1 },
};

/** Each run starts a worker, so it waits until the typing has paused for this long. */
const PAUSE_MS = 400;

/**
 * Simulates an approximate plan in the background, and confirms it or offers the change that keeps its promises.
 * `decided` is the last answer, even if out of date, so that the line keeps its place while the user types.
 */
export function Confirmation({ decided }: { decided: Done<"decide"> | undefined }): ReactNode {
  const styles = useStyles();
  const { inputs, apply } = useWorkspace();
  const line = useRef<HTMLParagraphElement>(null);
  const isWanted = decided?.result.isApproximate && offerOf(decided.result.best);
  const settled = useSettled(isWanted && decided.input === inputs ? inputs : undefined);
  const { done, failure, isStale } = useJob("confirm", settled);
  if (!isWanted) return null;

  const found = isStale ? undefined : done?.result;
  const { tone, text, cure } = found ?? {};
  const { Icon, color } = ICONS[tone ?? "warning"];
  const waiting = inputs ? "Confirming by simulation…" : "Not simulated until the inputs are valid.";
  return (
    <p
      ref={line}
      className={styles.line}
      role="status"
      aria-label="Simulation"
      title={found?.detail}
      tabIndex={-1}
    >
      {found || failure ? (
        <Icon className={styles.icon} style={{ color }} />
      ) : (
        <span className={styles.icon} />
      )}
      <span>
        {text ?? (failure ? "The simulation could not be run." : waiting)}{" "}
        {cure && (
          <TextButton
            onClick={() => {
              apply(cure.change);
              // The button is about to go, and the keyboard's focus would go with it.
              line.current?.focus();
            }}
          >
            {cure.label}
          </TextButton>
        )}
        {!cure && (failure || (found && tone !== "success")) && <ViewLink to="check">Check it</ViewLink>}
      </span>
    </p>
  );
}

/** The inputs once they have stood for a moment, and undefined as soon as they change. */
function useSettled(inputs: PlanInputsWithUnits | undefined): PlanInputsWithUnits | undefined {
  const [settled, setSettled] = useState<PlanInputsWithUnits>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(inputs), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [inputs]);
  return settled === inputs ? settled : undefined;
}
