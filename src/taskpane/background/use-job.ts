import { startTransition, useEffect, useState } from "react";
import type { InputOf, JobName, ResultOf } from "./jobs.ts";
import { request } from "./queue.ts";

export interface Done<Name extends JobName> {
  readonly input: InputOf<Name>;
  readonly result: ResultOf<Name>;
}

export interface Job<Name extends JobName> {
  /** The last result, with the input that it is for. */
  readonly done?: Done<Name>;
  readonly failure?: string;
  /** The result is for an earlier input. */
  readonly isStale: boolean;
}

/** Runs the job again whenever `input` is another object. */
export function useJob<Name extends JobName>(name: Name, input: InputOf<Name> | undefined): Job<Name> {
  const [last, setLast] = useState<Omit<Job<Name>, "isStale"> & { input?: unknown }>({});
  useEffect(() => {
    if (input === undefined) return;
    return request({ name, input }, (reply) => {
      const outcome =
        "failure" in reply ? reply : { done: { input, result: reply.result as ResultOf<Name> } };
      startTransition(() => setLast({ ...outcome, input }));
    });
  }, [name, input]);
  return { done: last.done, failure: last.failure, isStale: input === undefined || last.input !== input };
}
