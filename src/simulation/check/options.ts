import { LIMITS } from "../../input/limits.ts";
import { type Notation, readTyped } from "../../input/plan/typed.ts";
import { SETTINGS, type RunSettings } from "../settings.ts";

export interface CheckOptions {
  /** In one run, or in all the replays of a log together. Missing for as many as the load calls for. */
  readonly customers?: number | undefined;
  readonly seed: number;
  /** To try on a plan that cannot take a patience itself. In the plan's time unit. */
  readonly patience?: number | undefined;
}

export const USUAL_CUSTOMERS = SETTINGS.customers.fallback as number;

/** The share of the progress that the plan's own run takes. A search for a remedy may follow. */
export const FIRST_RUN = 0.5;

/** A confirmation is this many times as long as the trials that found the remedy, which halves its interval. */
const LONGER = 4;

/** A patience is a time above 0, with or without its unit, as a handling time is. Errors call it `label`. */
export function readPatience(text: string, notation: Notation, label: string): number | undefined {
  return readTyped("serviceTime", text, notation, label).value as number | undefined;
}

/** Round 0 has the check's own random numbers, and each later round has others. */
export function runOfRound(
  customers: number,
  seed: number,
  round: number,
): Pick<RunSettings, "customers" | "seed"> {
  if (round === 0) return { customers, seed };
  return { customers: Math.min(LONGER * customers, LIMITS.customers), seed: (seed + round) >>> 0 };
}
