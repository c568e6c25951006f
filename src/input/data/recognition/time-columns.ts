// Which columns say when a customer came, and when their service began and ended.
import { modulo } from "../number-list.ts";
import { SECONDS } from "../time-units.ts";
import { isTime, known, type Look, mostOf } from "./column-look.ts";
import { wordsOf } from "./headings.ts";
import type { Picker } from "./picker.ts";
import type { Reading } from "./reading.ts";

const DAY = SECONDS.day;
const LENGTHS = ["handling", "service", "duration", "wait", "hold", "wrapUp", "gap"] as const;
const DATE_PARTS = [
  /^(year|yr|jahr|annee|ano|anno|jaar)$/,
  /^(month|monat|mois|mes|mese|maand)$/,
  /^(day|day of month|tag|jour|dia|giorno|dag)$/,
];

/** "Service time" is a length, though "Service start time" is not. */
export function namesLength(look: Look): boolean {
  const { says, kind } = look;
  if (kind === "moment" || kind === "date") return false;
  const isMoment = says("start") || says("end") || says("arrival");
  return (
    LENGTHS.some(says) &&
    (!isMoment ||
      says("gap") ||
      says("duration") ||
      says("mean") ||
      /\b(to|of) answer|\bdelay/.test(wordsOf(look.name)))
  );
}

/** 1, 2, 3…: the rows' own numbers. */
export function isCounter({ values }: Look): boolean {
  const numbers = known(values);
  return (
    numbers.length > 2 && numbers.every((value, at) => at === 0 || value === (numbers[at - 1] as number) + 1)
  );
}

export function pickArrivals(picker: Picker): Reading["parts"] {
  const hasTimesOfDay = picker.looks.some(
    (look) => look.kind !== "date" && isTime(look) && !namesLength(look) && !look.says("planned"),
  );
  const rank = (look: Look): number => {
    const { says, kind } = look;
    if (kind === "text") return 0;
    if (says("gap")) return 25;
    if (namesLength(look) || kind === "length") return 0;
    const byHeading = says("planned")
      ? 1
      : says("end")
        ? 2
        : says("arrival")
          ? 6
          : says("start") || says("time")
            ? 4
            : 3;
    if (isTime(look)) return kind === "date" && hasTimesOfDay ? 1 : byHeading === 1 ? 2 : 40 + byHeading;
    if (byHeading === 3 || says("otherId"))
      return isRising(look) && !isCounter(look) && !says("otherId") ? 10 : 0;
    // Beside a count of "Arrivals", the other column is the time.
    return byHeading < 3
      ? 10 + byHeading
      : /\barrivals\b/.test(wordsOf(look.name)) && !isRising(look)
        ? 15
        : 30 + byHeading;
  };
  const dateParts = DATE_PARTS.map((part) =>
    picker.free().find(({ name, kind }) => part.test(wordsOf(name)) && kind !== "date" && kind !== "moment"),
  );
  const [year, month, day] = dateParts;
  const inParts =
    year && month && !picker.looks.some(({ kind }) => kind === "date" || kind === "moment")
      ? [year, month, ...(day ? [day] : [])]
      : undefined;
  if (inParts && !hasTimesOfDay && !picker.isStated("arrivals")) {
    picker.columns.arrivals = {
      ...(inParts.at(-1) as Look),
      kind: "date",
      isPlain: false,
      respell: undefined,
      namesPeriods: true,
    };
    return { arrivals: inParts };
  }
  const arrivals = picker.pick("arrivals", rank, earliest);
  if (!arrivals) return {};
  if (arrivals.kind === "date" && picker.isStated("arrivals") && !picker.columns.dates) {
    // The dates were named, and the times of day stand beside them.
    const beside = picker.free().filter((look) => look.kind === "clock" && rank(look) > 42);
    if (beside.length === 1) Object.assign(picker.columns, { dates: arrivals, arrivals: beside[0] });
  } else if (arrivals.kind === "date" && !picker.isStated("arrivals")) {
    // Beside a date, even a few small numbers are times of day.
    const beside = picker
      .free()
      .filter(
        (look) =>
          look.isPlain &&
          !look.unit &&
          /^(\w+ )?(time|zeit|uhrzeit|heure|hora)$/.test(wordsOf(look.name)) &&
          rank(look) > 33 &&
          mostOf(look.values, (value) => value <= 2400, 0.95),
      );
    if (beside.length === 1)
      Object.assign(picker.columns, { dates: arrivals, arrivals: { ...beside[0], kind: "clock" } });
  }
  if (picker.columns.arrivals?.kind !== "clock") return {};
  if (inParts && day && !picker.isStated("dates")) {
    picker.columns.dates = { ...day, kind: "date", respell: undefined };
    return { dates: inParts };
  }
  picker.pick(
    "dates",
    (look) =>
      look.kind === "date" &&
      !look.namesPeriods &&
      !look.says("planned") &&
      2 + +look.says("arrival") - +look.says("end"),
    earliest,
  );
  return {};
}

export function pickStartAndEnd(picker: Picker): Reading["parts"] {
  const { arrivals } = picker.columns;
  if (!arrivals) return {};
  const isLater = (look: Look): boolean =>
    (isTime(arrivals) ? isTime(look) && look.kind !== "date" : look.kind === "number") &&
    !namesLength(look) &&
    !look.says("planned") &&
    follows(arrivals, look);
  const rank = (meaning: "start" | "end") => (look: Look) =>
    isLater(look) &&
    look.says(meaning) &&
    (meaning === "end" || !look.says("end")) &&
    (look.says("ofWaiting") ? 0 : 1 + +look.says("ofService"));
  const [starts, ends] = [picker.pick("starts", rank("start")), picker.pick("ends", rank("end"))];
  if (!picker.columns.dates) return {};
  // A service of over a day needs the date of its end.
  const withDate = (times: Look | undefined, meaning: "start" | "end"): Look[] | undefined => {
    const date = picker
      .free()
      .find((look) => look.kind === "date" && look.says(meaning) && !look.says("planned") && !look.isPlain);
    return times?.kind === "clock" && !times.isPlain && date ? [date, times] : undefined;
  };
  return { starts: withDate(starts, "start"), ends: withDate(ends, "end") };
}

/** Whether, row by row, the second column's time comes with or after the first's. Zeros stand for "none". */
export function follows(first: Look, second: Look): boolean {
  const onClock = first.kind === "clock" || second.kind === "clock";
  const steps = first.values.map((from, row) => {
    const to = second.values[row] as number;
    return from * to > 0 ? (onClock ? modulo(to - from + DAY / 4, DAY) - DAY / 4 : to - from) : NaN;
  });
  // A length, taken for a time of day, is hours away from the arrival.
  const isLength =
    onClock &&
    mostOf(
      second.values.filter((time) => time > 0),
      (time) => time < SECONDS.h,
    ) &&
    !mostOf(first.values, (time) => modulo(time, DAY) < SECONDS.h);
  return !isLength && mostOf(steps, (step) => step >= 0, 0.8);
}

function earliest(tied: readonly Look[]): Look | undefined {
  const first = tied.filter((look) => tied.every((other) => other === look || follows(look, other)));
  return first.find(({ kind }) => kind === "moment") ?? first[0];
}

function isRising({ values }: Look): boolean {
  const numbers = known(values);
  const steps = numbers.slice(1).map((value, at) => value - (numbers[at] as number));
  return steps.some((step) => step > 0) && mostOf(steps, (step) => step >= 0, 0.9);
}
