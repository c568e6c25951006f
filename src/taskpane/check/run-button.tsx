import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactNode, Ref } from "react";
import { Row } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import type { CheckRun } from "./use-check.ts";

interface RunButtonProps {
  readonly run: CheckRun;
  readonly canStart: boolean;
  readonly ref: Ref<HTMLButtonElement>;
  readonly children: string;
}

/** Starts a run, and is its Cancel button meanwhile, so the keyboard's focus stays where it is needed. */
export function RunButton({ run, canStart, ref, children }: RunButtonProps): ReactNode {
  const isRunning = run.progress !== undefined;
  return (
    <>
      <Row>
        <Button
          ref={ref}
          appearance={isRunning || run.check ? "secondary" : "primary"}
          disabledFocusable={!canStart}
          onClick={({ detail: clicks }) => {
            // The second half of a double click would cancel what the first began.
            if (clicks > 1) return;
            if (isRunning) run.cancel();
            else run.start();
          }}
        >
          {isRunning ? "Cancel" : children}
        </Button>
        {isRunning && (
          <ProgressBar value={run.progress} thickness="large" aria-label="Checking" style={{ flex: 1 }} />
        )}
      </Row>
      {run.error && (
        <div role="alert">
          <Notice intent="error">The check stopped. {run.error}</Notice>
        </div>
      )}
    </>
  );
}
