import { InputError } from "../input/input-error.ts";
import { contractOf, type Entry, readStatement, type StatedContract } from "../input/plan/contract.ts";
import type { Units } from "../input/plan/units.ts";
import type { DataChoices, Traffic } from "../report/fitting/data.ts";
import { queueInputs } from "../report/fitting/inputs.ts";
import { displayTerm } from "../report/plan/inputs.ts";
import { readTrafficFile } from "./fit-file.ts";
import { inFlags } from "./fit-flags.ts";

export interface Logged {
  readonly contract: StatedContract;
  readonly traffic: Traffic;
  /** How the log was read, and what was taken from it. */
  readonly reading: readonly string[];
}

/** The fit's warnings that put the log itself in doubt. The others are about the model, which a replay does without. */
const DOUBTS = ["Arrivals skipped", "Services skipped", "Notes"];

/** The log supplies the arrivals and the service where the flags do not. `slot` is for the day's profile. */
export async function readLogged(
  path: string,
  terms: readonly Entry[],
  choices: DataChoices,
  slot?: number,
): Promise<Logged> {
  const stated = readStatement(terms);
  const units = { per: stated.per?.value, hoursPerDay: stated.hoursPerDay?.value } as Units;
  const { fit, traffic } = await readTrafficFile(path, choices, slot);
  if (traffic.per && !units.per) {
    throw new InputError(
      "per",
      "The log is in clock time, so --per is needed: s, min, h or day, the unit of the plan's figures.",
    );
  }
  const fitted = queueInputs(fit, {}, units)?.values ?? {};
  const hasService = stated.mu ?? stated.serviceTime;
  const wanted = [!stated.lp && "lp", !hasService && "mu", !hasService && !stated.scv && "scv"] as const;
  const taken = wanted.filter((name) => name !== false).filter((name) => fitted[name] !== undefined);
  const contract = contractOf(readStatement([...terms, ...taken.map((name): Entry => [name, fitted[name]])]));
  const figures = taken.map((name) => `${name} ${displayTerm(name, contract[name], contract.units)}`);
  const doubts = fit.findings
    .filter(({ label, verdict }) => verdict === "Warning" && DOUBTS.includes(label))
    .map(({ label, text }) => `Warning. ${label}: ${text}`);
  return {
    contract,
    traffic,
    reading: [
      ...[fit.reading, ...doubts].map(inFlags),
      ...(figures.length > 0 ? [`From the log: ${figures.join(", ")}.`] : []),
    ],
  };
}
