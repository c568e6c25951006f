// Which columns say how long a customer was served, and how long they waited.
import { quoted } from "../../../input/input-error.ts";
import { median } from "../number-list.ts";
import { COLUMN_SECONDS, type ColumnUnit } from "../../../input/time/time-units.ts";
import { withoutNaN, type ColumnProfile, mostOf } from "./column-profile.ts";
import type { Meaning } from "./headings.ts";
import { firstTied, type Picker } from "./picker.ts";
import { isCounter, namesLength } from "./time-columns.ts";

/** No mean call lasts this many minutes, so a call's figure that is as large counts seconds. */
const LONG_CALL = 45;
/** Of so many customers, some would wait longer than their service lasts. */
const ENOUGH_WAITS = 30;

function canBeLength(profile: ColumnProfile): boolean {
  const { kind, says } = profile;
  const isTimed = kind === "length" || kind === "clock" || (kind === "number" && !isCounter(profile));
  return isTimed && !says("planned") && !says("notLength") && !says("gap");
}

function isNamedLength(profile: ColumnProfile): boolean {
  return canBeLength(profile) && namesLength(profile);
}

function isBesideService({ says }: ColumnProfile): boolean {
  return says("wait") || says("hold") || says("wrapUp");
}

export function pickLengths(picker: Picker, isTotals: boolean): void {
  const { columns } = picker;
  const named = (meaning: Meaning) => (profile: ColumnProfile) =>
    isNamedLength(profile) && profile.says(meaning);
  // A start and an end need no unit, and leave no doubt of whether the wait is included.
  const lacksUnit = (profile: ColumnProfile | undefined): boolean =>
    !!profile?.isPlain && !lengthUnit(profile) && columns.arrivals?.kind !== "number";
  picker.pick("waits", waitRank, firstTied);
  if (columns.starts && lacksUnit(columns.waits)) picker.drop("waits");
  if (picker.isStated("ends") && columns.ends) return;
  const hasEnds = !!columns.ends && (!!columns.starts || isOwnStart(columns.arrivals));
  const services = picker.pick(
    "services",
    (profile) => {
      const rank = serviceRank(profile);
      if (hasEnds && (lacksUnit(profile) || rank <= (columns.starts ? 2 : 1))) return 0;
      return rank > 1 && isTotals && profile.says("mean") ? rank + 0.5 : rank;
    },
    (tied) =>
      tied.every((profile) => agree(profile, tied[0] as ColumnProfile)) ? clearest(tied) : undefined,
  );
  if (picker.isStated("services")) return;
  if (services) {
    // Of two columns that agree, the one that shows its unit is the safer.
    const isTwin = (profile: ColumnProfile): boolean =>
      isNamedLength(profile) && !profile.isPlain && !isBesideService(profile) && agree(profile, services);
    if (services.isPlain) columns.services = picker.free().find(isTwin) ?? services;
    if (/talk|acd|gespr|conversa/i.test(services.name)) {
      // By itself, "hold" may be the wait in the queue.
      if (picker.pick("wrapUps", named("wrapUp")) ?? columns.waits) picker.pick("holds", named("hold"));
    }
    if (mayIncludeWait(services, isTotals ? undefined : columns.waits)) doubtServices(picker, services);
  }
  picker.pick("waits", named("hold"));
}

/** "Queue" alone may be the number of one, and a wait to abandon is not everybody's. */
function waitRank(profile: ColumnProfile): number {
  const { name, says, isPlain, unit } = profile;
  if (!isNamedLength(profile) || !says("wait") || says("abandoned")) return 0;
  return isPlain && !unit && /^queue$/i.test(name) ? 0 : 2 + +/wait/i.test(name) - +/ring/i.test(name);
}

/** From a handling time, 4, down to 1 for any length that has a unit. */
function serviceRank(profile: ColumnProfile): number {
  const { name, says, kind, unit } = profile;
  if (!canBeLength(profile) || isBesideService(profile) || says("abandoned")) return 0;
  if (namesLength(profile)) return says("handling") ? 4 : says("service") ? 3 : 2;
  if (says("arrival") || says("start") || says("end")) return 0;
  return +(kind === "length" || (kind === "number" && !!unit && !/^Column \d+$/.test(name)));
}

/** A heading that does not name the service itself may name the whole stay, or its values never fall below the waits. */
function mayIncludeWait(lengths: ColumnProfile, waits: ColumnProfile | undefined): boolean {
  if (lengths.says("handling") || lengths.says("service")) return false;
  if (lengths.says("stay") && !(lengths.says("sum") && lengths.says("duration"))) return true;
  if (!waits) return false;
  const unitOf = (profile: ColumnProfile): number =>
    profile.isPlain ? COLUMN_SECONDS[lengthUnit(profile) ?? "s"] : 1;
  const scale = unitOf(waits) / unitOf(lengths);
  const shares = waits.values.map((wait, row) => (wait * scale) / (lengths.values[row] || NaN));
  const waited = shares.filter((share) => share > 0);
  return waited.length >= ENOUGH_WAITS && waited.every((share) => share <= 1) && median(waited) > 0.2;
}

/** An end and a wait give the service either way. Without them, the user must say. */
function doubtServices(picker: Picker, lengths: ColumnProfile): void {
  picker.drop("services");
  if (picker.columns.ends && picker.columns.waits) return;
  const why = `${quoted(lengths.name)} may include the wait, which must first be taken out of it. Is it all service?`;
  picker.ask("services", [lengths], why);
}

/** The row's first time is called its start, so its service lasts from there to its end. */
export function isOwnStart(arrivals: ColumnProfile | undefined): boolean {
  return !!arrivals && arrivals.says("start") && !arrivals.says("arrival");
}

export function lengthUnit(profile: ColumnProfile | undefined): ColumnUnit | undefined {
  if (!profile || profile.unit || !profile.isPlain) return profile?.unit;
  return profile.says("ofCalls") &&
    median(withoutNaN(profile.values).filter((value) => value > 0)) >= LONG_CALL
    ? "s"
    : undefined;
}

/** Whether a row of totals has the sum of its customers' times, which grows with their number, and not their mean. */
export function isSummed(profile: ColumnProfile, counts: ColumnProfile): boolean {
  if (profile.says("mean") || profile.says("sum")) return !profile.says("mean");
  const rows = profile.values.flatMap((value, row) =>
    value * (counts.values[row] as number) > 0 ? [[value, counts.values[row] as number] as const] : [],
  );
  const spread = (logs: number[]): number => {
    const middle = median(logs);
    return logs.reduce((total, value) => total + Math.abs(value - middle), 0);
  };
  return (
    rows.length > 4 &&
    spread(rows.map(([value, count]) => Math.log(value / count))) <
      0.8 * spread(rows.map(([value]) => Math.log(value)))
  );
}

/** The same lengths, but for their unit and their rounding. */
function agree(one: ColumnProfile, other: ColumnProfile): boolean {
  const ratios = one.values.map((value, row) => (value > 0 ? value / (other.values[row] as number) : NaN));
  const usual = median(withoutNaN(ratios));
  const isOfUnits = Object.values(COLUMN_SECONDS).some((unit) =>
    [usual / unit, usual * unit].some((ratio) => Math.abs(ratio - 1) < 0.02),
  );
  return isOfUnits && mostOf(ratios, (ratio) => Math.abs(ratio / usual - 1) < 0.05, 0.8);
}

function clearest(profiles: readonly ColumnProfile[]): ColumnProfile | undefined {
  return profiles.find(({ isPlain }) => !isPlain) ?? profiles.find(({ unit }) => unit) ?? profiles[0];
}
