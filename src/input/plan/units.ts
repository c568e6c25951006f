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
