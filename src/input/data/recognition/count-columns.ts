// Whether the rows are totals, and which columns count their customers.
import { quoted } from "../../input-error.ts";
import { median } from "../number-list.ts";
import { Question } from "../question.ts";
import { widthOf } from "../totals.ts";
import { isTime, known, type Look, mostOf } from "./column-look.ts";
import type { Picker } from "./picker.ts";
import { isCounter } from "./time-columns.ts";

/** Reports are cut at multiples of five minutes. */
const GRID = 300;
/** A figure that is usually this large is not of one customer. */
const MANY = 4;

function canBeCount(look: Look): boolean {
  const { kind, says, values, unit } = look;
  const isLength =
    says("duration") ||
    (says("mean") && !/\bper\b/i.test(look.name)) ||
    (!!unit && !/\w\(s\)/.test(look.name));
  return (
    kind === "number" &&
    !isLength &&
    !says("notCount") &&
    !says("planned") &&
    !says("id") &&
    mostOf(values, (value) => value >= 0, 0.9)
  );
}

/** Picks the columns of totals and returns true, if that is what the rows are. A doubt is returned as a question. */
export function pickCounts(picker: Picker, areKnown: boolean): boolean | Question {
  const { arrivals } = picker.columns;
  const isStated = areKnown || (["counts", "answered"] as const).some((role) => picker.columns[role]);
  if (!arrivals || (!isStated && picker.isStated("counts"))) return false;
  const distinct = Float64Array.from(
    new Set(known(arrivals.values).map((time) => (isTime(arrivals) ? Math.round(time) : time))),
  ).sort();
  const width = widthOf(distinct, arrivals.kind !== "clock" && isTime(arrivals), undefined) ?? 0;
  const steps = Array.from(distinct.subarray(1), (time, at) => time - (distinct[at] as number));
  const isSteady = steps.length > 1 && mostOf(steps, (step) => step < 1.1 * width, 0.6);
  const isOnGrid = isTime(arrivals) && distinct.every((time) => time % GRID === 0);
  // One row an interval, or one for each team: customers would not come in the same number every time.
  const sizes = Array.from(
    distinct,
    (time) => known(arrivals.values).filter((other) => Math.abs(other - time) < width / 2).length,
  );
  const isSure =
    isStated || arrivals.namesPeriods || (isSteady && mostOf(sizes, (size) => size === sizes[0], 0.85));
  if (!isSure && !isOnGrid) return false;

  const isFlag = ({ values }: Look): boolean => known(values).every((value) => value <= 1);
  const counted = (look: Look): boolean =>
    canBeCount(look) &&
    (isStated || (!isFlag(look) && (isSure || known(look.values).every(Number.isInteger))));
  const counts = picker.pick(
    "counts",
    (look) =>
      counted(look) &&
      !look.says("answered") &&
      !look.says("abandoned") &&
      (look.says("offered") ? 2 : look.says("count")),
    // Of "Total calls" and "Sales calls", the whole is the sum of its parts.
    (tied) =>
      tied.find(
        (look) =>
          look.says("sum") &&
          tied.every((other) => other.values.every((value, row) => !(value > (look.values[row] as number)))),
      ),
  );
  const answered = picker.pick(
    "answered",
    (look) => counted(look) && look.says("answered") && !look.says("abandoned"),
    ([first]) => first,
  );
  if (!counts && !answered && !picker.questions.has("counts")) {
    if (!isSure) return false;
    const isUnnamed = (look: Look): boolean =>
      counted(look) &&
      !isCounter(look) &&
      known(look.values).every(Number.isInteger) &&
      !(["service", "handling", "wait", "time", "otherId", "notLength", "price"] as const).some(look.says);
    if (!isTime(arrivals) && !isStated) return false;
    if (!picker.pick("counts", isUnnamed) && !picker.questions.has("counts")) return isStated;
  }
  const chosen = counts ?? answered;
  // Customers' own times may be rounded too, and stand beside a quantity or a count of earlier visits.
  const isReport =
    !picker.free().some((look) => look.says("id") && !/^id$/i.test(look.name)) &&
    (!!answered ||
      counts?.says("offered") ||
      (distinct.every((time) => time % (3 * GRID) === 0) && median(known(counts?.values ?? [])) >= MANY));
  if (!isSure && !isReport && chosen) {
    const question = `Is a row one customer, or an interval whose customers ${quoted(chosen.name)} counts?`;
    return new Question("shape", `${question} Set shape to "customers" or "totals".`, [
      "customers",
      "totals",
    ]);
  }
  picker.pick(
    "abandoned",
    (look) => canBeCount(look) && look.says("abandoned"),
    ([first]) => first,
  );
  return true;
}
