import { type ComponentType, type ReactNode, startTransition, useEffect, useMemo, useState } from "react";
import { Dimmed } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import type { InputOf, JobName, ResultOf } from "./jobs.ts";
import { runJob } from "./run-job.ts";

export interface Done<Name extends JobName> {
  readonly input: InputOf<Name>;
  readonly result: ResultOf<Name>;
}

export interface Job<Name extends JobName> {
  /** The last result, with the input that it is for. */
  readonly done?: Done<Name>;
  /** Why the present input has no result. */
  readonly failure?: string;
  /** From 0 to 1, while the job runs. */
  readonly progress?: number;
  /** `done` is missing, or is for an earlier input. */
  readonly isStale: boolean;
}

/** Cancels the job whenever `input` is another object, and starts it again unless that is undefined. */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | Promise<InputOf<Name>> | undefined,
): Job<Name> {
  const [last, setLast] = useState<Omit<Job<Name>, "isStale"> & { input?: unknown }>({});
  useEffect(() => {
    if (input === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const show = (next: Parameters<typeof setLast>[0]): void => {
      if (!signal.aborted) startTransition(() => setLast(next));
    };
    const onProgress = (progress: number): void => show(({ done }) => ({ input, done, progress }));
    Promise.resolve(input)
      .then(async (ready) => ({ input: ready, result: await runJob(name, ready, signal, onProgress) }))
      .then(
        (done) => show({ input, done }),
        (error: Error) => show({ input, failure: error.message }),
      );
    return () => controller.abort();
  }, [name, input]);
  if (input === undefined) return { done: last.done, isStale: true };
  if (input !== last.input) return { done: last.done, progress: 0, isStale: true };
  return { ...last, isStale: last.progress !== undefined };
}

interface JobResultProps<Name extends JobName> {
  readonly job: Job<Name>;
  /** It is drawn again only for a new result. */
  readonly Content: ComponentType<Done<Name>>;
}

/** A job's last result, dimmed while it is out of date, or else why there is none. */
export function JobResult<Name extends JobName>({ job, Content }: JobResultProps<Name>): ReactNode {
  const { done, failure, isStale } = job;
  const content = useMemo(() => done && <Content {...done} />, [done, Content]);
  if (failure) return <Notice intent="error">This could not be worked out. {failure}</Notice>;
  return <Dimmed when={isStale}>{content}</Dimmed>;
}
