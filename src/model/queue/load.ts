import { type Queue, surplus } from "../inputs.ts";

/**
 * How the surplus φ is split: `rate + spare = φ`. Both parts are kept because either may be tiny, and waits
 * grow as 1/spare: recovering it by subtraction would cost a nearly full queue all its digits.
 */
export interface Load {
  /** λs */
  readonly rate: number;
  /** The capacity that neither class uses. */
  readonly spare: number;
}

export function loadAt(queue: Queue, rate: number): Load {
  return { rate, spare: surplus(queue) - rate };
}

/** The split of `whole` at which ln(rate ÷ spare) is `logOdds`. */
export function loadAtOdds(whole: number, logOdds: number): Load {
  const odds = Math.exp(logOdds);
  return { rate: whole / (1 + 1 / odds), spare: whole / (1 + odds) };
}
