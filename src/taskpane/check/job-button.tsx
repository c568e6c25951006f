import { Button, ProgressBar } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Row } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import type { Job } from "./job.ts";
import type { Work } from "./worker.ts";

interface JobButtonProps {
  readonly job: Job<unknown>;
  /** Missing while it cannot start. */
  readonly work: Work | undefined;
  readonly primary: boolean;
  readonly children: string;
}

/** Starts a job, and is its Cancel button while it runs, so the keyboard's focus stays where it is needed. */
export function JobButton({ job, work, primary, children }: JobButtonProps): ReactNode {
  const running = job.progress !== undefined;
  return (
    <>
      <Row>
        <Button
          appearance={primary && !running ? "primary" : "secondary"}
          disabledFocusable={!running && !work}
          onClick={({ detail: clicks }) => {
            // The second half of a double click would cancel what the first began.
            if (clicks > 1) return;
            if (running) job.cancel();
            else if (work) job.start(work);
          }}
        >
          {running ? "Cancel" : children}
        </Button>
        {running && (
          <ProgressBar value={job.progress} thickness="large" aria-label="Simulating" style={{ flex: 1 }} />
        )}
      </Row>
      {job.error && (
        <div role="alert">
          <Notice intent="error">The simulation stopped. {job.error}</Notice>
        </div>
      )}
    </>
  );
}
