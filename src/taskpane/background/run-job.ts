// Jobs run in workers, so that neither typing nor the workbook's functions wait for them.
import { promptly } from "../../pausable/background.ts";
import type { InputOf, JobName, Reply, Request, ResultOf } from "./jobs.ts";

/** Each of these gets a worker of its own, so it delays no other job. */
const LONG_JOBS: readonly JobName[] = ["check", "confirm", "day"];

/** A cancelled short job may run on for this long, since its worker is slow to replace. */
const GRACE_MS = 400;

const NOT_LOADED = "Its code did not load. Check the connection and try again.";

/** Short jobs that take turns in one worker. */
interface Line {
  last: Promise<void>;
  idleWorker?: Worker | undefined;
}

/** The headline has a line of its own, so that it never waits behind a chart. */
const headlines: Line = { last: Promise.resolve() };
const others: Line = { last: Promise.resolve() };

const lineOf = (name: JobName): Line | undefined =>
  LONG_JOBS.includes(name) ? undefined : name === "decide" ? headlines : others;

/** The promise is rejected as soon as `signal` cancels the job. `onProgress` gets a share from 0 to 1. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  signal: AbortSignal = new AbortController().signal,
  onProgress?: (share: number) => void,
): Promise<ResultOf<Name>> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new Error("Cancelled."));
    if (signal.aborted) return cancel();
    signal.addEventListener("abort", cancel);
    const receive = (reply: Reply): void => {
      if ("result" in reply) resolve(reply.result as ResultOf<Name>);
      else if ("failure" in reply) reject(new Error(reply.failure));
      else if (!signal.aborted) onProgress?.(reply.progress);
    };
    const start = async (): Promise<void> => {
      if (signal.aborted) return;
      await inWorker({ name, input }, signal, receive).catch(() => onPage({ name, input }, signal, receive));
    };
    const line = lineOf(name);
    if (line) line.last = line.last.then(start);
    else void start();
  });
}

/** Resolves once the job has ended or been stopped. Rejects if no worker can be started. */
function inWorker(request: Request, signal: AbortSignal, receive: (reply: Reply) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const line = lineOf(request.name);
    const worker = line?.idleWorker ?? new Worker(new URL("./worker.ts", import.meta.url));
    if (line) line.idleWorker = undefined;
    let hasEnded = false;
    const end = (keepsWorker: boolean): void => {
      if (hasEnded) return;
      hasEnded = true;
      // Ending a long job's worker frees the memory that its simulation took.
      if (keepsWorker && line) line.idleWorker = worker;
      else worker.terminate();
      resolve();
    };
    signal.addEventListener("abort", () => setTimeout(() => end(false), line ? GRACE_MS : 0));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>): void => {
      receive(reply);
      if (!("progress" in reply)) end(true);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      reject(new Error(event.message));
      end(false);
    };
    worker.postMessage(request);
  });
}

/** A job that pauses shares the page's thread in slices, so the pane still answers meanwhile. */
async function onPage(request: Request, signal: AbortSignal, receive: (reply: Reply) => void): Promise<void> {
  const jobs = await import("./jobs.ts").catch(() => receive({ failure: NOT_LOADED }));
  if (jobs && !signal.aborted) await promptly(jobs.perform(request, receive), () => signal.aborted);
}
