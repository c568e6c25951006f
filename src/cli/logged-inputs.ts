import { meanStaffing } from "../assessment/day/logged-queue.ts";
import { openWeek } from "../assessment/day/volume.ts";
import { queueInputs } from "../data/findings/inputs.ts";
import { analyseTraffic, type DataChoices } from "../data/findings/table-fit.ts";
import type { Traffic } from "../data/fitting/traffic.ts";
import { formatNumber } from "../format/numbers.ts";
import { Unavailable } from "../format/value.ts";
import { InputError } from "../input/input-error.ts";
import { inWords, mention, phrase } from "../input/phrase.ts";
import { type Entry, type PlanInputsWithUnits, readStatement, type Statement } from "../input/plan/inputs.ts";
import type { TermName } from "../input/plan/terms.ts";
import type { Units } from "../input/plan/units.ts";
import { displayTerm } from "../report/plan/inputs.ts";
import { flaggedTerms, inputsInFlags, LOG_FLAGS } from "./flags.ts";
import { withTable } from "./table-file.ts";

export interface Logged {
  readonly inputs: PlanInputsWithUnits;
  readonly traffic: Traffic;
  /** How the log was read, and what was taken from it. */
  readonly reading: readonly string[];
}

/** The fit's warnings that put the log itself in doubt. The others are about the model, which a replay does without. */
const DOUBTS = ["Arrivals skipped", "Services skipped", "Offered load", "Notes"];

/** What a day takes from the log in place of a flag: the mean of its roster, and for a quote its hours and days. */
export function dayTermsIn(traffic: Traffic, stated: Statement): Entry[] {
  const week =
    stated.volume?.value &&
    openWeek(traffic, { daysPerWeek: stated.daysPerWeek?.value as number | undefined });
  return Object.entries({ servers: meanStaffing(traffic), ...(week || {}) }).filter(
    ([name, value]) => value !== undefined && !stated[name as TermName],
  );
}

/**
 * The log supplies the arrivals and the service where the flags do not, and any `further` terms. `slot` is for the
 * day's profile.
 */
export async function readLogged(
  path: string,
  flags: DataChoices,
  slot?: number,
  further?: typeof dayTermsIn,
): Promise<Logged> {
  const stated = readStatement(flaggedTerms(flags));
  const { fit, traffic } = await withTable(path, flags.sheet, (source) =>
    analyseTraffic(source, flags, slot),
  );
  const logged = further?.(traffic, stated) ?? [];
  const { per, hoursPerDay } = { ...readStatement(logged), ...stated };
  const units = { per: per?.value, hoursPerDay: hoursPerDay?.value } as Units;
  if (traffic.per) requireClock(units);
  const fitted = queueInputs(fit, {}, units)?.values ?? {};
  const hasService = stated.mu ?? stated.serviceTime;
  if (!hasService && fit.estimates.mu instanceof Unavailable) {
    const why = fit.findings.find(({ label }) => label === "Offered load")?.text ?? "";
    throw new InputError(
      "mu",
      phrase`The log gives no service rate, so ${mention("mu")} or ${mention("serviceTime")} is needed. ${why}`,
    );
  }
  const wanted = [!stated.lp && "lp", !hasService && "mu", !hasService && !stated.scv && "scv"] as const;
  const taken = wanted.filter((name) => name !== false).filter((name) => fitted[name] !== undefined);
  const inputs = inputsInFlags(flags, [...taken.map((name): Entry => [name, fitted[name]]), ...logged]);
  const figures = [
    ...taken.map((name) => `${name} ${displayTerm(name, inputs[name], inputs.units)}`),
    ...logged.map(([name, value]) => `${String(name)} ${formatNumber(Number(value))}`),
  ];
  const doubts = fit.findings
    .filter(({ label, verdict }) => verdict === "Warning" && DOUBTS.includes(label))
    .map(({ label, text }) => phrase`Warning. ${label}: ${text}`);
  return {
    inputs,
    traffic,
    reading: [
      ...[fit.reading, ...doubts].map((text) => inWords(text, LOG_FLAGS)),
      ...(figures.length > 0 ? [`From the log: ${figures.join(", ")}.`] : []),
    ],
  };
}

function requireClock({ per, hoursPerDay }: Units): void {
  if (!per) {
    throw new InputError(
      "per",
      phrase`The log is in clock time, so ${mention("per")} is needed: s, min, h or day, the unit of the plan's figures.`,
    );
  }
  if (per === "day" && !hoursPerDay) {
    throw new InputError(
      "hoursPerDay",
      phrase`The log is in clock time and ${mention("per")} is "day", so ${mention("hoursPerDay")} is needed: how many hours a day is open, up to 24.`,
    );
  }
}
