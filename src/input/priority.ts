import type { Policy } from "../model/inputs.ts";
import { notAllowed } from "./input-error.ts";
import { type NumberRule, readNumber } from "./numbers.ts";

const POLICY_NAMES = new Map<string, Policy>([
  ["pr", "PR"],
  ["preemptive", "PR"],
  ["np", "NP"],
  ["nonpreemptive", "NP"],
]);
const SPACES_AND_HYPHENS = /[\s\u00ad\u2010-\u2015\u2212-]/g;

export function readPolicy(raw: unknown): Policy {
  if (raw === "PR" || raw === "NP") return raw;
  const name = typeof raw === "string" ? raw.toLowerCase().replace(SPACES_AND_HYPHENS, "") : "";
  const policy = POLICY_NAMES.get(name);
  if (!policy) throw notAllowed("policy", '"PR" (pre-emptive) or "NP" (non-pre-emptive)', raw);
  return policy;
}

const WEIGHT: NumberRule = { allowed: 'a number, 0 or more, or "∞"', holds: (x) => x >= 0 };

/** A priority weight or ratio, where infinity means strict priority. */
export function readWeight(argument: string, raw: unknown): number {
  const isInfinite = raw === Infinity || (typeof raw === "string" && /^(∞|inf|infinity)$/i.test(raw.trim()));
  return isInfinite ? Infinity : readNumber(argument, raw, WEIGHT);
}
