// Which columns say how long a customer was served, and how long they waited.
import { median } from "../number-list.ts";
import { COLUMN_SECONDS, type ColumnUnit } from "../time-units.ts";
import { known, type Look, mostOf } from "./column-look.ts";
import type { Picker } from "./picker.ts";
import { isCounter, namesLength } from "./time-columns.ts";

/** No mean call lasts this many minutes, so a call's figure that is as large counts seconds. */
const LONG_CALL = 45;

function canBeLength(look: Look): boolean {
  const { kind, says } = look;
  const isTimed = kind === "length" || kind === "clock" || (kind === "number" && !isCounter(look));
  return isTimed && !says("planned") && !says("notLength") && !says("gap");
}

export function pickLengths(picker: Picker, isTotals: boolean): void {
  const { columns } = picker;
  const named = (look: Look): boolean => canBeLength(look) && namesLength(look);
  const ofWaiting = (look: Look): boolean => look.says("wait") || look.says("hold") || look.says("wrapUp");
  // "Queue" alone may be the number of one, and a wait to abandon is not everybody's.
  picker.pick(
    "waits",
    (look) =>
      named(look) &&
      look.says("wait") &&
      !look.says("abandoned") &&
      (!look.isPlain || !!look.unit || !/^queue$/i.test(look.name)) &&
      2 + +/wait/i.test(look.name) - +/ring/i.test(look.name),
    ([first]) => first,
  );
  // From arrival to start needs no unit.
  if (
    columns.starts &&
    columns.waits?.isPlain &&
    !lengthUnit(columns.waits) &&
    columns.arrivals?.kind !== "number"
  )
    picker.drop("waits");
  if (picker.isStated("ends") && columns.ends) return;
  const hasEnds = !!columns.ends && (!!columns.starts || isOwnStart(columns.arrivals));
  const services = picker.pick(
    "services",
    (look) => {
      if (!canBeLength(look) || ofWaiting(look) || look.says("abandoned")) return 0;
      // A start and an end need no unit, and leave no doubt of whether the wait is included.
      if (hasEnds && look.isPlain && !lengthUnit(look) && columns.arrivals?.kind !== "number") return 0;
      if (!namesLength(look))
        return !hasEnds &&
          !look.says("arrival") &&
          !look.says("start") &&
          !look.says("end") &&
          (look.kind === "length" ||
            (look.kind === "number" && !!look.unit && !/^Column \d+$/.test(look.name)))
          ? 1
          : 0;
      const rank = look.says("handling") ? 4 : look.says("service") ? 3 : columns.starts && hasEnds ? 0 : 2;
      return rank && rank + (isTotals && look.says("mean") ? 0.5 : 0);
    },
    (tied) => (tied.every((look) => agree(look, tied[0] as Look)) ? clearest(tied) : undefined),
  );
  // Of two columns that agree, the one that shows its unit is the safer.
  const twin =
    services?.isPlain &&
    !picker.isStated("services") &&
    picker.free().find((look) => named(look) && !look.isPlain && !ofWaiting(look) && agree(look, services));
  if (twin) columns.services = twin;
  if (services && !picker.isStated("services") && /talk|acd|gespr|conversa/i.test(services.name)) {
    const wrapUps = picker.pick("wrapUps", (look) => named(look) && look.says("wrapUp"));
    // By itself, "hold" may be the wait in the queue.
    if (wrapUps ?? columns.waits) picker.pick("holds", (look) => named(look) && look.says("hold"));
  }
  if (!columns.waits && !picker.isStated("services"))
    picker.pick("waits", (look) => named(look) && look.says("hold"));
}

/** The row's first time is called its start, so its service lasts from there to its end. */
export function isOwnStart(arrivals: Look | undefined): boolean {
  return !!arrivals && arrivals.says("start") && !arrivals.says("arrival");
}

export function lengthUnit(look: Look | undefined): ColumnUnit | undefined {
  if (!look || look.unit || !look.isPlain) return look?.unit;
  return look.says("ofCalls") && median(known(look.values).filter((value) => value > 0)) >= LONG_CALL
    ? "s"
    : undefined;
}

/** Whether a row of totals has the sum of its customers' times, which grows with their number, and not their mean. */
export function isSummed(look: Look, counts: Look): boolean {
  if (look.says("mean") || look.says("sum")) return !look.says("mean");
  const rows = look.values.flatMap((value, row) =>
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
function agree(one: Look, other: Look): boolean {
  const ratios = one.values.map((value, row) => (value > 0 ? value / (other.values[row] as number) : NaN));
  const usual = median(known(ratios));
  const isOfUnits = Object.values(COLUMN_SECONDS).some((unit) =>
    [usual / unit, usual * unit].some((ratio) => Math.abs(ratio - 1) < 0.02),
  );
  return isOfUnits && mostOf(ratios, (ratio) => Math.abs(ratio / usual - 1) < 0.05, 0.8);
}

function clearest(looks: readonly Look[]): Look | undefined {
  return looks.find(({ isPlain }) => !isPlain) ?? looks.find(({ unit }) => unit) ?? looks[0];
}
