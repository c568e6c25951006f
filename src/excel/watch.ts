import { ExcelError } from "./run.ts";

export interface Progress {
  /** Such as "Reading formulas". */
  readonly doing: string;
  /** From 0 to 1. */
  readonly share: number;
}

/** How a user follows a long job, and stops it. */
export interface Watch {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** Takes the share of a stage that is done, between two requests. It throws once the user has cancelled. */
export type Checkpoint = (share: number) => void;

export function stage({ onProgress, signal }: Watch, doing: string): Checkpoint {
  return (share) => {
    if (signal?.aborted) throw new ExcelError("Cancelled.");
    onProgress?.({ doing, share });
  };
}
