import type { Order, Reply, Results } from "./order-worker.ts";

const NOT_LOADED = "Its code did not load. Check the connection and try again.";

/** Carries out the order in a Web Worker of its own, which `signal` ends at once. */
export function inWorker<Kind extends Order["kind"]>(
  order: Order & { kind: Kind },
  onProgress: (share: number) => void,
  signal?: AbortSignal,
): Promise<Results[Kind]> {
  const worker = new Worker(new URL("./order-worker.ts", import.meta.url));
  return new Promise<Results[Kind]>((resolve, reject) => {
    const cancel = (): void => reject(new Error("Cancelled."));
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    worker.onmessage = ({ data }: MessageEvent<Reply<Results[Kind]>>): void => {
      if ("progress" in data) onProgress(data.progress);
      else if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.onerror = ({ message }): void => reject(new Error(message || NOT_LOADED));
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}
