import { formatInFull } from "../../format/numbers.ts";
import type { Policy } from "../../model/inputs.ts";
import type { Wording } from "../plan/accuracy.ts";

export interface OperatingRule {
  readonly policy: Policy;
  /** Shown with every digit, so round it down first. */
  readonly beta: number;
  readonly reserve?: number;
}

const NEVER_INTERRUPT = "Never interrupt a service.";
const RESUME = "resume that service later where it stopped.";

/** Whom to serve next and whom to interrupt, completely enough to be followed to the letter. */
export function describeRule(
  { policy, beta, reserve = 0 }: OperatingRule,
  wording: Wording = "symbols",
): string {
  if (reserve > 0)
    return `Always serve current customers first, and start a new customer only while at least ${formatInFull(reserve + 1)} servers are free. ${NEVER_INTERRUPT}`;
  if (beta === 1) return `Serve everyone in order of arrival. ${NEVER_INTERRUPT}`;
  if (beta === 0 || beta === Infinity) {
    const [first, last] = beta === 0 ? ["current", "new"] : ["new", "current"];
    const interruption = `When one finds no server free, interrupt the ${last} customer in service who arrived last, and ${RESUME}`;
    return `Always serve ${first} customers first. ${policy === "PR" ? interruption : NEVER_INTERRUPT}`;
  }
  const ratio = `${wording === "symbols" ? "β = " : ""}${formatInFull(beta)}`;
  return policy === "NP"
    ? `Serve whoever has waited longest, after multiplying a new customer's wait by ${ratio}. ${NEVER_INTERRUPT}`
    : `Rank customers, those in service too, by their time since arrival, after multiplying a new customer's time by ${ratio}. Serve the highest. As soon as someone waiting outranks the lowest in service, interrupt that one, and ${RESUME}`;
}
