import type { Demand } from "../../model/inputs.ts";
import type { CurvedDemand } from "../../model/plan/demand.ts";
import { notAllowed } from "../input-error.ts";
import { SECONDS, type TimeUnit } from "../time/time-units.ts";

/** What the figures of a plan are in. */
export interface Units {
  /** Undefined where the user named no unit: rates and times then share one that only they know. */
  readonly per?: TimeUnit | undefined;
  readonly hoursPerDay?: number | undefined;
  readonly currency?: string | undefined;
}

/** How many of the plan's time unit make one `unit`. Undefined if that takes a `per` or `hoursPerDay` not given. */
export function lengthOf(unit: TimeUnit, { per, hoursPerDay }: Units): number | undefined {
  if (unit === per) return 1;
  if (per === undefined || (hoursPerDay === undefined && (unit === "day" || per === "day"))) return undefined;
  const seconds = (of: TimeUnit): number => (of === "day" ? Number(hoursPerDay) * SECONDS.h : SECONDS[of]);
  return seconds(unit) / seconds(per);
}

/** A sign such as € or US$, a code such as CHF, or one of the abbreviations that stand in for a sign. */
const SIGN = "[A-Z]{0,3}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Ft|lei|Rs\\.?|R";
const WHOLE = new RegExp(`^(?:${SIGN})$`, "u");
const BESIDE_NUMBER = new RegExp(String.raw`^(${SIGN})\s*([-\d.,].*)$|^(.*[\d.])\s*(${SIGN})$`, "u");

export function isCurrency(text: string): boolean {
  return WHOLE.test(text);
}

export function readCurrency(raw: unknown): string {
  if (typeof raw === "string" && isCurrency(raw.trim())) return raw.trim();
  throw notAllowed("currency", "a sign such as € or a code such as CHF", raw);
}

/** "€3.50" or "3,50 €" in its parts. */
export function splitCurrency(text: string): { amount: string; currency: string } | undefined {
  const parts = BESIDE_NUMBER.exec(text);
  return parts ? { amount: parts[2] ?? parts[3] ?? "", currency: parts[1] ?? parts[4] ?? "" } : undefined;
}

/** The same demand in a time unit `length` times as long. Only a straight line has the rate's unit in b and c. */
export function rescaledDemand({ curve, a, b, c }: CurvedDemand, length: number): Demand {
  const ofRate = curve === "linear" ? length : 1;
  return { a: a * length, b: b * ofRate, c: c * length * ofRate };
}
