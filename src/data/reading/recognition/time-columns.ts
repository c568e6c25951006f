// Which columns say when a customer came, and when their service began and ended.
import { DAY, modulo, SECONDS } from "../../../input/time/time-units.ts";
import { textOf } from "../table-header.ts";
import { type ColumnProfile, isTime, mostOf, stepsOf, withoutNaN } from "./column-profile.ts";
import { wordsOf } from "./headings.ts";
import type { TableLayout } from "./layout.ts";
import type { Picker } from "./picker.ts";

const LENGTHS = ["handling", "service", "duration", "wait", "hold", "wrapUp", "gap"] as const;
const DATE_PARTS = [
  /^(year|yr|jahr|annee|ano|anno|jaar)$/,
  /^(month|monat|mois|mes|mese|maand)$/,
  /^(day|day of month|tag|jour|dia|giorno|dag)$/,
];

const WEEKDAY_NAMES = [
  /^(mon|lun|seg|maa)/,
  /^(tue|die|mar|ter|din)/,
  /^(wed|mi[te]|mer|qua|woe)/,
  /^(thu|don|jeu|jue|qui|gio)/,
  /^(fr[ie]|ven|vie|sex|vri)/,
  /^(sa[tmb]|zat)/,
  /^(s[uo]n|d[io]m|zon)/,
];

/** "Service time" is a length, though "Service start time" is not. */
export function namesLength(profile: ColumnProfile): boolean {
  const { says, kind } = profile;
  if (kind === "moment" || kind === "date") return false;
  if (says("mean")) return true;
  const isMoment = says("start") || says("end") || says("arrival");
  return (
    LENGTHS.some(says) &&
    (!isMoment || says("gap") || says("duration") || /\b(to|of) answer|\bdelay/.test(wordsOf(profile.name)))
  );
}

/** 1, 2, 3…: the rows' own numbers. */
export function isCounter({ values }: ColumnProfile): boolean {
  const numbers = withoutNaN(values);
  return (
    numbers.length > 2 && numbers.every((value, at) => at === 0 || value === (numbers[at - 1] as number) + 1)
  );
}

/** How well a column would serve as the arrivals: the later the better. */
const RANKS = [
  "none",
  "dates beside times",
  "rising numbers",
  "numbers called ends",
  "counts of arrivals",
  "gaps",
  "numbers called times",
  "numbers called arrivals",
  "times called ends",
  "times",
  "unreadable times",
  "times called times",
  "unreadable arrivals",
  "times called arrivals",
] as const;

type Rank = (typeof RANKS)[number];

function arrivalRank(profile: ColumnProfile, hasTimesOfDay: boolean): Rank {
  const { says, kind, texts } = profile;
  if (says("gap") && kind !== "text") return "gaps";
  if (namesLength(profile) || kind === "length" || says("planned")) return "none";
  const called = says("end")
    ? "ends"
    : says("arrival")
      ? "arrivals"
      : says("start") || says("time")
        ? "times"
        : undefined;
  if (kind === "text") {
    // Times in an unknown spelling must be refused by name, and not passed over for some other column.
    const areTimes =
      (called === "arrivals" || called === "times") &&
      mostOf(texts, (text) => /\d[:.h]\d\d|\d+\D+\d+\D+\d/.test(text));
    return areTimes && !says("otherId") ? `unreadable ${called}` : "none";
  }
  // Nobody's log keeps to the first hour after midnight: those are lengths.
  if (
    kind === "clock" &&
    called !== "arrivals" &&
    !isRising(profile) &&
    mostOf(profile.values, (time) => time < SECONDS.h, 0.9)
  )
    return "none";
  if (isTime(profile))
    return kind === "date" && hasTimesOfDay
      ? "dates beside times"
      : called
        ? `times called ${called}`
        : "times";
  if (says("otherId")) return "none";
  if (!called) return isRising(profile) && !isCounter(profile) ? "rising numbers" : "none";
  return /\barrivals\b/.test(wordsOf(profile.name)) && !isRising(profile)
    ? "counts of arrivals"
    : `numbers called ${called}`;
}

export function pickArrivals(picker: Picker): TableLayout["parts"] {
  const hasTimesOfDay = picker.profiles.some(
    (profile) =>
      profile.kind !== "date" && isTime(profile) && !namesLength(profile) && !profile.says("planned"),
  );
  const rank = (profile: ColumnProfile): number => RANKS.indexOf(arrivalRank(profile, hasTimesOfDay));
  const dateParts = DATE_PARTS.map((part) =>
    picker.free().find(({ name, kind }) => part.test(wordsOf(name)) && kind !== "date" && kind !== "moment"),
  );
  const [year, month, day] = dateParts;
  const inParts =
    year && month && !picker.profiles.some(({ kind }) => kind === "date" || kind === "moment")
      ? [year, month, ...(day ? [day] : [])]
      : undefined;
  if (inParts && !hasTimesOfDay && !picker.isStated("arrivals")) {
    picker.columns.arrivals = {
      ...(inParts.at(-1) as ColumnProfile),
      kind: "date",
      isPlain: false,
      respell: undefined,
      namesPeriods: true,
    };
    return { arrivals: inParts };
  }
  const arrivals = picker.pick("arrivals", rank, earliest);
  if (!arrivals) return {};
  if (arrivals.kind === "date") {
    const [times, ...others] = picker.free().filter((profile) => {
      // The dates were named, and the times of day stand beside them.
      if (picker.isStated("arrivals"))
        return !picker.columns.dates && profile.kind === "clock" && rank(profile) >= RANKS.indexOf("times");
      return isBareTime(profile) && rank(profile) >= RANKS.indexOf("numbers called times");
    });
    if (times && others.length === 0)
      Object.assign(picker.columns, { dates: arrivals, arrivals: { ...times, kind: "clock" } });
  }
  if (picker.columns.arrivals?.kind !== "clock") return {};
  if (inParts && day && !picker.isStated("dates")) {
    picker.columns.dates = { ...day, kind: "date", respell: undefined };
    return { dates: inParts };
  }
  picker.pick(
    "dates",
    (profile) =>
      profile.kind === "date" &&
      !profile.namesPeriods &&
      !profile.says("planned") &&
      2 + +profile.says("arrival") - +profile.says("end"),
    earliest,
  );
  return {};
}

/** Beside a date, even a few small numbers are times of day. */
function isBareTime({ isPlain, unit, name, values }: ColumnProfile): boolean {
  const isNamed = /^(\w+ )?(time|zeit|uhrzeit|heure|hora)$/.test(wordsOf(name));
  return isPlain && !unit && isNamed && mostOf(values, (value) => value <= 2400, 0.95);
}

/** A report of one typical week names its days in place of dates. They are read as those of a week that begins on 1 January 2001. */
export function pickWeekdays(picker: Picker): void {
  const { arrivals, dates } = picker.columns;
  if (arrivals?.kind !== "clock" || (dates && dates.kind !== "text")) return;
  const dayOf = (cell: unknown): number =>
    WEEKDAY_NAMES.findIndex((name) => name.test(wordsOf(textOf(cell))));
  const days = picker.pick("dates", ({ kind, texts }) => {
    const slots = texts.flatMap((text, row) => (dayOf(text) < 0 ? [] : `${text} ${arrivals.texts[row]}`));
    return (
      kind === "text" &&
      mostOf(texts, (text) => dayOf(text) >= 0, 0.8) &&
      new Set(slots).size === slots.length
    );
  });
  if (days)
    picker.columns.dates = {
      ...days,
      respell: (cell) => (dayOf(cell) < 0 ? cell : `2001-01-0${dayOf(cell) + 1}`),
    };
}

export function pickStartAndEnd(picker: Picker): TableLayout["parts"] {
  const { arrivals } = picker.columns;
  if (!arrivals) return {};
  const dateOf = (meaning: "start" | "end"): ColumnProfile | undefined =>
    picker.columns.dates &&
    picker
      .free()
      .find(
        (profile) =>
          profile.kind === "date" && profile.says(meaning) && !profile.says("planned") && !profile.isPlain,
      );
  const isLater = (profile: ColumnProfile): boolean =>
    (isTime(arrivals) ? isTime(profile) && profile.kind !== "date" : profile.kind === "number") &&
    !namesLength(profile) &&
    !profile.says("planned") &&
    (follows(arrivals, profile) || (profile.says("end") && !!dateOf("end")));
  const rank = (meaning: "start" | "end") => (profile: ColumnProfile) =>
    isLater(profile) &&
    profile.says(meaning) &&
    (meaning === "end" || !profile.says("end")) &&
    (profile.says("ofWaiting") ? 0 : 1 + +profile.says("ofService"));
  const [starts, ends] = [picker.pick("starts", rank("start")), picker.pick("ends", rank("end"))];
  // A service of over a day needs the date of its end.
  const withDate = (
    times: ColumnProfile | undefined,
    meaning: "start" | "end",
  ): ColumnProfile[] | undefined => {
    const date = dateOf(meaning);
    return times?.kind === "clock" && !times.isPlain && date ? [date, times] : undefined;
  };
  return { starts: withDate(starts, "start"), ends: withDate(ends, "end") };
}

/** Whether, row by row, the second column's time comes with or after the first's. Zeros stand for "none". */
export function follows(first: ColumnProfile, second: ColumnProfile): boolean {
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
    !mostOf(first.values, (time) => modulo(time + SECONDS.h, DAY) < 2 * SECONDS.h);
  return !isLength && mostOf(steps, (step) => step >= 0, 0.8);
}

function earliest(tied: readonly ColumnProfile[]): ColumnProfile | undefined {
  const first = tied.filter((profile) => tied.every((other) => other === profile || follows(profile, other)));
  return first.find(({ kind }) => kind === "moment") ?? first[0];
}

function isRising({ values }: ColumnProfile): boolean {
  const steps = stepsOf(withoutNaN(values));
  return mostOf(steps, (step) => step > 0, 0.3) && mostOf(steps, (step) => step >= 0, 0.9);
}
