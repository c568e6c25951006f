import {
  Button,
  type ButtonProps,
  type MessageBarIntent,
  ProgressBar,
  Spinner,
} from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Progress, Watch } from "../../excel/watch.ts";
import { Row } from "./layout.tsx";
import { Notice } from "./notice.tsx";

/** How an action ended, in words for the user. */
export interface ActionOutcome {
  readonly intent: MessageBarIntent;
  readonly text: string;
}

/** Work that tells `watch` its progress can be cancelled. */
type Work = (watch: Watch) => Promise<ActionOutcome | undefined>;

export interface Action {
  /** Runs the work unless other work is running. What it throws becomes an error outcome. */
  readonly run: (work: Work) => void;
  readonly isBusy: boolean;
  readonly progress: Progress | undefined;
  readonly cancel: () => void;
  readonly outcome: ActionOutcome | undefined;
  readonly dismiss: () => void;
}

/**
 * Shared by the buttons of one section, which then run one at a time and report in one place. An outcome goes when
 * `subject`, which it is about, is replaced.
 */
export function useAction(subject?: unknown): Action {
  const [running, setRunning] = useState<AbortController>();
  const [progress, onProgress] = useState<Progress>();
  const [outcome, setOutcome] = useState<ActionOutcome>();
  const [seen, setSeen] = useState(subject);
  if (seen !== subject) {
    setSeen(subject);
    setOutcome(undefined);
  }
  const run = (work: Work): void => {
    if (running) return;
    const controller = new AbortController();
    const { signal } = controller;
    setRunning(controller);
    setOutcome(undefined);
    void Promise.resolve({ signal, onProgress })
      .then(work)
      .catch((error: unknown): ActionOutcome => ({
        intent: signal.aborted ? "warning" : "error",
        text: error instanceof Error ? error.message : String(error),
      }))
      .then((result) => {
        setOutcome(result);
        onProgress(undefined);
        setRunning(undefined);
      });
  };
  const cancel = (): void => running?.abort();
  const dismiss = (): void => setOutcome(undefined);
  return { run, isBusy: running !== undefined, progress, cancel, outcome, dismiss };
}

interface ActionButtonProps extends Pick<ButtonProps, "appearance" | "disabled" | "size" | "children"> {
  readonly action: Action;
  readonly work: Work;
}

export function ActionButton({ action, work, ...button }: ActionButtonProps): ReactNode {
  return <Button {...button} disabledFocusable={action.isBusy} onClick={() => action.run(work)} />;
}

/** A spinner while the action runs, and then its outcome. */
export function ActionStatus({ action }: { action: Action }): ReactNode {
  const { isBusy, progress, cancel, outcome, dismiss } = action;
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) place.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [outcome]);
  return (
    <div ref={place} role="status" style={{ display: "contents" }}>
      {isBusy && (
        <Row>
          <Spinner size="extra-tiny" label={progress?.doing ?? "Working"} />
          {progress && (
            <Button size="small" onClick={cancel}>
              Stop
            </Button>
          )}
        </Row>
      )}
      {progress && <ProgressBar aria-label={progress.doing} value={progress.share} />}
      {outcome && (
        <Notice intent={outcome.intent} onDismiss={dismiss}>
          {outcome.text}
        </Notice>
      )}
    </div>
  );
}
