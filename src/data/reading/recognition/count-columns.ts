// Whether the rows are totals, and which columns count their customers.
import { quoted } from "../../../input/input-error.ts";
import { LIMITS } from "../../../input/limits.ts";
import { mention, phrase } from "../../../input/phrase.ts";
import { DAY, SECONDS, UNIT_NAMES } from "../../../input/time/time-units.ts";
import { median } from "../number-list.ts";
import { Question } from "../table-header.ts";
import { intervalWidth, nameOfWidth } from "../totals.ts";
import { type ColumnProfile, isTime, mostOf, stepsOf, withoutNaN } from "./column-profile.ts";
import { rateUnitIn } from "./headings.ts";
import { firstTied, type Picker } from "./picker.ts";
import { isCounter } from "./time-columns.ts";

/** Reports are cut at multiples of five minutes. */
const GRID = 300;
/** A figure that is usually this large is not of one customer. */
const MANY = 4;
/** No demand rises for so many rows without one fall. */
const LONG_RISE = 20;

function canBeCount(profile: ColumnProfile): boolean {
  const { kind, says, values, unit } = profile;
  const isLength =
    says("duration") ||
    (says("mean") && !/\bper\b/i.test(profile.name)) ||
    (!!unit && !/\w\(s\)/.test(profile.name));
  return (
    kind === "number" &&
    !isLength &&
    !says("notCount") &&
    !says("planned") &&
    !says("id") &&
    mostOf(values, (value) => value >= 0, 0.9)
  );
}

/** The different times of a column, in order, and the step that they keep to: 0 if there is none. */
function gridOf(times: ColumnProfile): { distinct: Float64Array; width: number } {
  const isClock = isTime(times);
  const distinct = Float64Array.from(
    new Set(withoutNaN(times.values).map((time) => (isClock ? Math.round(time) : time))),
  ).sort();
  return { distinct, width: intervalWidth(distinct, isClock && times.kind !== "clock", undefined) ?? 0 };
}

/** Under a heading such as "Interval end" or "Hour ending", the length of an interval. */
export function endsAfter(times: ColumnProfile | undefined): number | undefined {
  if (!times?.says("end") || times.says("start") || times.namesPeriods || !isTime(times)) return undefined;
  const { width } = gridOf(times);
  return width < DAY ? width : undefined;
}

/** One row an interval, or one for each team: customers would not come in the same number every time. */
function isRegular(times: ColumnProfile): boolean {
  const { distinct, width } = gridOf(times);
  const steps = stepsOf([...distinct]);
  const sizes = Array.from(
    distinct,
    (time) => times.values.filter((other) => Math.abs(other - time) < width / 2).length,
  );
  return (
    steps.length > 1 &&
    mostOf(steps, (step) => step < 1.1 * width, 0.6) &&
    mostOf(sizes, (size) => size === sizes[0], 0.85)
  );
}

/** Picks the columns of totals and returns true, if that is what the rows are. A doubt is returned as a question. */
export function pickCounts(picker: Picker, areKnown: boolean): boolean | Question {
  const { arrivals } = picker.columns;
  const isStated = areKnown || (["counts", "answered"] as const).some((role) => picker.columns[role]);
  if (!arrivals || (!isStated && picker.isStated("counts"))) return false;
  const { distinct } = gridOf(arrivals);
  const isOnGrid = isTime(arrivals) && distinct.every((time) => time % GRID === 0);
  const isSure = isStated || arrivals.namesPeriods || isRegular(arrivals);
  if (!isSure && !isOnGrid) return false;

  const isFlag = ({ values }: ColumnProfile): boolean => withoutNaN(values).every((value) => value <= 1);
  const counted = (profile: ColumnProfile): boolean =>
    canBeCount(profile) &&
    (isStated || (!isFlag(profile) && (isSure || withoutNaN(profile.values).every(Number.isInteger))));
  const counts = picker.pick(
    "counts",
    (profile) =>
      counted(profile) &&
      !profile.says("answered") &&
      !profile.says("abandoned") &&
      (profile.says("offered") ? 2 : profile.says("count")),
    // Of "Total calls" and "Sales calls", the whole is the sum of its parts.
    (tied) =>
      tied.find(
        (profile) =>
          profile.says("sum") &&
          tied.every((other) =>
            other.values.every((value, row) => !(value > (profile.values[row] as number))),
          ),
      ),
  );
  const answered = picker.pick(
    "answered",
    (profile) => counted(profile) && profile.says("answered") && !profile.says("abandoned"),
    firstTied,
  );
  if (!counts && !answered && !picker.questions.has("counts")) {
    if (!isSure) return false;
    const isUnnamed = (profile: ColumnProfile): boolean =>
      counted(profile) &&
      !isCounter(profile) &&
      withoutNaN(profile.values).every(Number.isInteger) &&
      !(["service", "handling", "wait", "time", "otherId", "notLength", "price"] as const).some(profile.says);
    if (!isTime(arrivals) && !isStated) return false;
    if (!picker.pick("counts", isUnnamed) && !picker.questions.has("counts")) return isStated;
  }
  const chosen = counts ?? answered;
  // Customers' own times may be rounded too, and stand beside a quantity or a count of earlier visits.
  const isReport =
    !picker.free().some((profile) => profile.says("id") && !/^id$/i.test(profile.name)) &&
    (!!answered ||
      counts?.says("offered") ||
      (distinct.every((time) => time % (3 * GRID) === 0) &&
        median(withoutNaN(counts?.values ?? [])) >= MANY));
  if (!isSure && !isReport && chosen) {
    const question = `Is a row one customer, or an interval whose customers ${quoted(chosen.name)} counts?`;
    return new Question("shape", phrase`${question} Set ${mention("shape")} to "customers" or "totals".`, [
      "customers",
      "totals",
    ]);
  }
  picker.pick("abandoned", (profile) => canBeCount(profile) && profile.says("abandoned"), firstTied);
  picker.pick("staff", isHeadCount);
  doubtCounts(picker, arrivals);
  return true;
}

function isHeadCount({ kind, says, unit, values }: ColumnProfile): boolean {
  const isNamed = says("staff") && !says("notOnDuty") && !says("planned") && !unit;
  return (
    kind === "number" && isNamed && mostOf(values, (value) => value >= 0 && value <= LIMITS.servers, 0.9)
  );
}

/** A rate in another unit, or a running total, would pass for the customers of each row. */
function doubtCounts(picker: Picker, times: ColumnProfile): void {
  const { counts } = picker.columns;
  if (!counts || picker.isStated("counts")) return;
  const [per, width] = [rateUnitIn(counts.name), isTime(times) ? gridOf(times).width : 0];
  const steps = stepsOf(withoutNaN(counts.values));
  const isRunning =
    steps.length >= LONG_RISE && steps.every((step) => step >= 0) && mostOf(steps, (step) => step > 0);
  const isOtherRate = per && width > 0 && width !== SECONDS[per];
  if (!isRunning && !isOtherRate) return;
  const doubt = isOtherRate
    ? `is per ${UNIT_NAMES[per]}, but there is a row per ${nameOfWidth(width)}`
    : "only ever rises, like a running total";
  picker.drop("counts");
  picker.ask(
    "counts",
    [counts],
    `${quoted(counts.name)} ${doubt}. Is it each row's own number of customers?`,
  );
}
