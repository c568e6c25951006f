// A check of an approximate plan, in one short line for the answer.
import { adviceFor } from "../../../assessment/advice.ts";
import { formatRate } from "../../../format/amounts.ts";
import { isQuote } from "../../../model/plan/inputs.ts";
import type { SimulatedCheck } from "../../../simulation/check/check.ts";
import { type SaferTerms, isMended, type Mended } from "../../../simulation/check/remedy.ts";
import { countOfServers } from "../../plan/inputs.ts";
import { conclude, type Conclusion } from "./conclusion.ts";
import { describeRemedy, safeRate } from "./remedy.ts";

export interface Confirmed {
  readonly tone: Conclusion["tone"];
  readonly text: string;
  /** The figures behind the line, and what the cure costs. */
  readonly detail: string;
  /** Only a change that a second run has confirmed. */
  readonly cure: { readonly label: string; readonly change: SaferTerms } | undefined;
}

/** Each is short enough to share one line of a narrow pane with its cure. */
const LINES = {
  kept: "Simulation confirms the promise.",
  broken: "Missed in simulation.",
  "too close to call": "Simulation cannot tell.",
};

export function confirmationOf(check: SimulatedCheck): Confirmed {
  const { trial, remedy } = check;
  const { tone, detail } = conclude(check);
  const isCured = isMended(remedy) && remedy.trial.verdict === "kept";
  return {
    tone,
    text: LINES[trial.verdict],
    detail: remedy ? `${detail} ${describeRemedy(check, remedy)}` : detail,
    cure: isCured ? { label: labelOf(check, remedy), change: remedy.change } : undefined,
  };
}

function labelOf({ inputs, operation: { offer } }: SimulatedCheck, remedy: Mended): string {
  if (isQuote(inputs)) return `Use ${countOfServers(remedy.operation.offer?.servers ?? 0)}`;
  const rate = safeRate(inputs, remedy) ?? 0;
  // A lower priority, or another server, can keep the promise at the same volume.
  return offer && rate < adviceFor(inputs, offer).rate
    ? `Admit ${formatRate(rate, inputs.units)}`
    : "Use a safer plan";
}
