import { Button, type ButtonProps, type MessageBarIntent, Spinner } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Notice } from "./notice.tsx";

/** How an action ended, in words for the user. */
export interface Outcome {
  readonly intent: MessageBarIntent;
  readonly text: string;
}

type Work = () => Promise<Outcome | undefined>;

export interface Action {
  /** Runs the work unless other work is running. What it throws becomes an error outcome. */
  readonly run: (work: Work) => void;
  readonly isBusy: boolean;
  readonly outcome: Outcome | undefined;
  readonly dismiss: () => void;
}

/** Shared by the buttons of one section, which then run one at a time and report in one place. */
export function useAction(): Action {
  const [isBusy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  const run = (work: Work): void => {
    if (isBusy) return;
    setBusy(true);
    setOutcome(undefined);
    void Promise.resolve()
      .then(work)
      .catch((error: unknown): Outcome => ({
        intent: "error",
        text: error instanceof Error ? error.message : String(error),
      }))
      .then((result) => {
        setOutcome(result);
        setBusy(false);
      });
  };
  return { run, isBusy, outcome, dismiss: () => setOutcome(undefined) };
}

interface ActionButtonProps extends Pick<ButtonProps, "appearance" | "disabled" | "size" | "children"> {
  readonly action: Action;
  readonly work: Work;
}

export function ActionButton({ action, work, ...button }: ActionButtonProps): ReactNode {
  return <Button {...button} disabledFocusable={action.isBusy} onClick={() => action.run(work)} />;
}

/** A spinner while the action runs, and then its outcome. */
export function ActionStatus({ action: { isBusy, outcome, dismiss } }: { action: Action }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) place.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [outcome]);
  return (
    <div ref={place} role="status" style={{ display: "contents" }}>
      {isBusy && <Spinner size="extra-tiny" label="Working" style={{ justifyContent: "start" }} />}
      {outcome && (
        <Notice intent={outcome.intent} onDismiss={dismiss}>
          {outcome.text}
        </Notice>
      )}
    </div>
  );
}
