import { complete, type Pausable } from "../pausable/pausable.ts";

interface Terminal {
  readonly isTTY?: boolean;
  readonly write: (text: string) => unknown;
}

/** Rewrites one line of a terminal, which "" clears. A script's error stream gets nothing but errors. */
export function progressLine(terminal: Terminal = process.stderr): (text: string) => void {
  let shown = "";
  return (text) => {
    if (terminal.isTTY && text !== shown) terminal.write(`\r${(shown = text)}\x1b[K`);
  };
}

export function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}

export function withProgress<Result>(doing: string, steps: Pausable<Result>): Result {
  const show = progressLine();
  try {
    return complete(steps, (share) => show(`${doing}… ${percent(share)}`));
  } finally {
    show("");
  }
}
