import { trialPeriod } from "../../data/findings/table-fit.ts";
import type { ColumnProfile } from "../../data/reading/recognition/column-profile.ts";
import { rateUnitIn } from "../../data/reading/recognition/headings.ts";
import type { TableLayout } from "../../data/reading/recognition/layout.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import { COLUMN_SECONDS, DAY, parseTimeUnit, SECONDS, type TimeUnit } from "../../input/time/time-units.ts";
import type { Choices } from "./words.ts";

interface TrialUnits {
  /** Of the demand. Absent where the plan has no time unit. */
  readonly per?: TimeUnit;
  /** Absent where there is nothing to choose. */
  readonly waitUnit?: TimeUnit;
  /** The lengths of those two in the plan's unit. Undefined while the hours of a day are lacking. */
  readonly period: number | undefined;
  readonly waitLength: number | undefined;
  readonly needsHours: boolean;
}

/** The units of a price table: as chosen, or as the table shows, or else the plan's own. */
export function trialUnits(layout: TableLayout | undefined, choices: Choices, units: Units): TrialUnits {
  if (!units.per) return { period: 1, waitLength: 1, needsHours: false };
  const per = parseTimeUnit(choices.per ?? "") ?? (layout && demandUnit(layout)) ?? units.per;
  const waits = layout?.columns.waits;
  const seconds = waits && fixedSeconds(waits);
  const waitUnit = seconds
    ? "s"
    : waits && (parseTimeUnit(choices.waitUnit || (waits.unit ?? "")) ?? units.per);
  const length = lengthOf(waitUnit ?? units.per, units);
  return {
    per,
    waitUnit: seconds ? undefined : waitUnit,
    period: lengthOf(per, units),
    waitLength: length && length * (seconds ?? 1),
    needsHours: [per, waitUnit].some((unit) => unit && (unit === "day") !== (units.per === "day")),
  };
}

/** From its heading, or else from dates that lie a day or more apart. */
function demandUnit(layout: TableLayout): TimeUnit | undefined {
  const named = rateUnitIn(layout.columns.demand?.name ?? "");
  return named ?? ((trialPeriod(layout) ?? 0) >= DAY ? "day" : undefined);
}

/** Of a unit that no plan has: one under a second, or the 24-hour day of Excel's times. */
function fixedSeconds({ unit, timeUnit }: ColumnProfile): number | undefined {
  return unit && (timeUnit === "day" || !(unit in SECONDS)) ? COLUMN_SECONDS[unit] : undefined;
}
