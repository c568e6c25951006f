// Jobs run in workers, so that neither typing nor the workbook's functions wait for them.
import { promptly } from "../../pausable/background.ts";
import type { InputOf, JobName, Reply, Request, ResultOf } from "./jobs.ts";

/** Each of these gets a worker of its own, so it delays no other job. The rest take turns in one worker. */
const LONG_JOBS: readonly JobName[] = ["check", "day"];

/** A cancelled short job may run on for this long, since its worker is slow to replace. */
const GRACE_MS = 400;

const NOT_LOADED = "Its code did not load. Check the connection and try again.";

let lastShortJob: Promise<void> = Promise.resolve();
let idleWorker: Worker | undefined;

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
    if (LONG_JOBS.includes(name)) void start();
    else lastShortJob = lastShortJob.then(start);
  });
}

/** Resolves once the job has ended or been stopped. Rejects if no worker can be started. */
function inWorker(request: Request, signal: AbortSignal, receive: (reply: Reply) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const isLong = LONG_JOBS.includes(request.name);
    const worker = (!isLong && idleWorker) || new Worker(new URL("./worker.ts", import.meta.url));
    if (worker === idleWorker) idleWorker = undefined;
    let hasEnded = false;
    const end = (keepsWorker: boolean): void => {
      if (hasEnded) return;
      hasEnded = true;
      if (keepsWorker) idleWorker = worker;
      else worker.terminate();
      resolve();
    };
    signal.addEventListener("abort", () => setTimeout(() => end(false), isLong ? 0 : GRACE_MS));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>): void => {
      receive(reply);
      // Ending a long job's worker frees the memory that its simulation took.
      if (!("progress" in reply)) end(!isLong);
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
