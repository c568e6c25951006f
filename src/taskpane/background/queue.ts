// Jobs run one at a time in a worker, so that neither typing nor the workbook's functions wait for them.
import type { Reply, Request } from "./jobs.ts";

interface Ticket {
  readonly request: Request;
  readonly onReply: (reply: Reply) => void;
  isWanted: boolean;
}

/** An unwanted job may run on for this long, since a new worker starts cold. */
const PATIENCE_MS = 400;

const waiting: Ticket[] = [];
let running: Ticket | undefined;
let worker: Worker | undefined;
let hasWorkers = typeof Worker === "function";

/** Returns the function that withdraws the request. */
export function request(job: Request, onReply: Ticket["onReply"]): () => void {
  const ticket = { request: job, onReply, isWanted: true };
  waiting.push(ticket);
  runNext();
  return () => {
    ticket.isWanted = false;
    if (running === ticket) setTimeout(() => abandon(ticket), PATIENCE_MS);
  };
}

function runNext(): void {
  while (!running && waiting.length > 0) {
    const next = waiting.shift();
    if (next?.isWanted) run((running = next));
  }
}

function run(ticket: Ticket): void {
  if (!hasWorkers) {
    import("./jobs.ts")
      .then(({ answer }) => finish(answer(ticket.request)))
      .catch((error: unknown) => finish({ failure: String(error) }));
    return;
  }
  worker ??= startWorker();
  worker.postMessage(ticket.request);
}

function startWorker(): Worker {
  const started = new Worker(new URL("./job-worker.ts", import.meta.url));
  started.onmessage = ({ data }: MessageEvent<Reply>): void => {
    if (worker === started) finish(data);
  };
  started.onerror = (event): void => {
    event.preventDefault();
    // One that was ended while it loaded fails too, and says nothing of the next.
    if (worker !== started) return;
    // Its code did not load, so the page does the work itself.
    [worker, hasWorkers] = [undefined, false];
    if (running) run(running);
  };
  return started;
}

function finish(reply: Reply): void {
  if (running?.isWanted) running.onReply(reply);
  running = undefined;
  runNext();
}

function abandon(ticket: Ticket): void {
  if (running !== ticket || !worker) return;
  worker.terminate();
  [worker, running] = [undefined, undefined];
  runNext();
}
