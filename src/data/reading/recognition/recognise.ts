import { InputError, isBlank, notAllowed, quoted } from "../../../input/input-error.ts";
import { numberIn } from "../../../input/number-text.ts";
import { mention, phrase } from "../../../input/phrase.ts";
import { rateUnit } from "../../../input/time/time-units.ts";
import { LOG_SHAPES, type LogOptions, readChoice, readLogOptions } from "../log-options.ts";
import {
  comparable,
  findColumn,
  type Header,
  isValue,
  type ParsedTable,
  Question,
  type Row,
  textOf,
} from "../table-header.ts";
import {
  type ColumnProfile,
  isTime,
  mostOf,
  columnProfilesOf,
  stepsOf,
  withoutNaN,
} from "./column-profile.ts";
import { endsAfter, pickCounts } from "./count-columns.ts";
import { pickIdsAndEvents, pickOutcomes } from "./label-columns.ts";
import { ROLE_NAMES, type Shape, type TableChoices, type TableLayout } from "./layout.ts";
import { isOwnStart, isSummed, lengthUnit, pickLengths } from "./length-columns.ts";
import { firstTied, Picker } from "./picker.ts";
import {
  follows,
  isCounter,
  namesLength,
  pickArrivals,
  pickStartAndEnd,
  pickWeekdays,
} from "./time-columns.ts";

const CLASS = /^([^=]+)=(.*)$/s;

/** The headings that the choices name, by which the header can be found under a title. */
export function namedColumns(choices: TableChoices): string[] {
  const classColumn = typeof choices.class === "string" ? CLASS.exec(choices.class)?.[1] : undefined;
  return [...ROLE_NAMES.map((role) => choices[role]), classColumn].filter(
    (name): name is string => typeof name === "string" && !isBlank(name) && comparable(name) !== "none",
  );
}

/**
 * Works out a table's shape, columns and units from its headings and its first rows, wherever the choices leave
 * them open. A bad choice throws an InputError. A doubt does not: it is a question in the reading.
 */
export function recognise(table: ParsedTable, choices: TableChoices = {}): TableLayout {
  const shape = readChoice<Shape>("shape", choices.shape, [...LOG_SHAPES, "trials"]);
  const options = readLogOptions({ ...choices, shape: shape === "trials" ? undefined : shape });
  if (table.header.sample.every((row) => row.every(isBlank)))
    throw new InputError("file", "It has a header, but no rows under it.");
  refuseCrossTable(table.header);
  const picker = new Picker(columnProfilesOf(table), table.header, choices);
  const isPooled = comparable(choices.class) === "none";
  const stated = {
    filter: isPooled ? undefined : readFilter(choices.class, table, picker.profiles),
    zeros: readChoice("zeros", choices.zeros, ["served", "unserved"] as const),
  };
  const handling = readChoice("handling", choices.handling, ["means", "sums"]);
  const { columns } = picker;
  const namesTrials = !!(columns.prices ?? columns.demand);
  if (
    shape
      ? shape === "trials"
      : namesTrials || (!columns.arrivals && !columns.counts && looksLikeTrials(picker))
  ) {
    const products = pickTrials(picker);
    const groups = isPooled || stated.filter ? [] : products;
    const [question] = picker.questions.values();
    return { ...stated, shape: "trials", columns, options, summed: [], parts: {}, groups, question };
  }

  const dateParts = pickArrivals(picker);
  if (!columns.arrivals && !picker.questions.has("arrivals")) picker.ask("arrivals", picker.profiles);
  const areGaps = shape ? shape === "gaps" : !!columns.arrivals?.says("gap");
  const totals = !areGaps && shape !== "customers" && pickCounts(picker, shape === "totals");
  const found = areGaps ? "gaps" : totals === true ? "totals" : "customers";
  if (found === "totals" && !columns.counts && !columns.answered && !picker.questions.has("counts"))
    picker.ask("counts", picker.free());
  if (found !== "totals") for (const role of ["counts", "answered", "staff"] as const) picker.drop(role);
  if (found === "totals") pickWeekdays(picker);
  const endParts = found === "customers" ? pickStartAndEnd(picker) : {};
  if (found === "customers") pickIdsAndEvents(picker);
  pickLengths(picker, found === "totals");
  const serviceQuestion = settleServices(picker, options);
  if (found !== "totals" && !columns.events) pickOutcomes(picker);

  const counts = columns.counts ?? columns.answered;
  const summed = (["services", "holds", "wrapUps", "waits"] as const).filter((role) => {
    const profile = columns[role];
    return (
      found === "totals" && profile && counts && (handling ? handling === "sums" : isSummed(profile, counts))
    );
  });
  const [question] = (["arrivals", "dates", "counts"] as const).flatMap(
    (role) => picker.questions.get(role) ?? [],
  );
  return {
    ...stated,
    shape: found,
    columns,
    // Left open, the shape is checked again on all the rows.
    options: { ...withUnits(options, picker), shape: found === "customers" ? options.shape : found },
    summed,
    parts: { ...dateParts, ...endParts },
    endsAfter: found === "totals" ? endsAfter(columns.arrivals) : undefined,
    groups: [],
    question: question ?? (totals instanceof Question ? totals : undefined),
    serviceQuestion,
  };
}

function readFilter(
  raw: unknown,
  { header }: ParsedTable,
  profiles: readonly ColumnProfile[],
): TableLayout["filter"] {
  if (isBlank(raw)) return undefined;
  const [, name, value = ""] = (typeof raw === "string" && CLASS.exec(raw)) || [];
  if (!name) throw notAllowed("class", "COLUMN=VALUE", raw);
  return { column: profiles[findColumn("class", name, header)] as ColumnProfile, value };
}

/** Drops what would give the services wrongly, and returns what the user must say for them to be read. */
function settleServices(picker: Picker, options: LogOptions): Question | undefined {
  const { columns, questions } = picker;
  const { arrivals, services, starts, ends, waits } = columns;
  if (!arrivals) return undefined;
  if (services) {
    if (!services.isPlain || lengthUnit(services) || options.serviceUnit) return undefined;
    // Somebody who names the arrivals alone may want no more than their rate.
    if (picker.isStated("arrivals") && !picker.isStated("services")) return void picker.drop("services");
    const borrowsWrongly =
      arrivals.timeUnit && !options.arrivalUnit && !mostOf(services.values, (value) => value < 1);
    const units = ["ms", "s", "min", "h"];
    return borrowsWrongly
      ? new Question(
          "serviceUnit",
          phrase`What unit is ${quoted(services.name)} in? Set ${mention("serviceUnit")}.`,
          units,
        )
      : undefined;
  }
  if (questions.has("services") || questions.has("starts") || questions.has("ends")) {
    picker.drop("ends");
    return questions.get("services") ?? questions.get("starts") ?? questions.get("ends");
  }
  if (picker.isStated("services") && !picker.isStated("ends")) return void picker.drop("ends");
  if (
    ends &&
    !starts &&
    !isOwnStart(arrivals) &&
    !picker.isStated("ends") &&
    !(waits && (!waits.isPlain || lengthUnit(waits) || !isTime(arrivals)))
  ) {
    const includesWait = `The time from ${quoted(arrivals.name)} to ${quoted(ends.name)} includes any wait.`;
    const between = laterTimes(picker, arrivals).filter((profile) => follows(profile, ends));
    picker.drop("ends");
    if (between.length > 0 && !picker.isStated("starts"))
      picker.ask("starts", between, `${includesWait} Does a column say when service began?`);
    else picker.ask("ends", [ends], `${includesWait} Is it all service?`);
  } else if (!ends && !columns.events && !picker.isStated("arrivals")) {
    const later = laterTimes(picker, arrivals);
    if (later.length > 0) picker.ask("ends", later, "Does a column say when service ended?");
  }
  return questions.get("starts") ?? questions.get("ends");
}

/** The columns without a role whose times follow the arrivals. */
function laterTimes(picker: Picker, arrivals: ColumnProfile): ColumnProfile[] {
  return picker
    .free()
    .filter(
      (profile) =>
        profile.kind === arrivals.kind &&
        isTime(profile) &&
        !profile.says("planned") &&
        follows(arrivals, profile),
    );
}

/** A unit that the table shows does not change the unit of the rates, unless the arrivals are plain numbers. */
function withUnits(stated: LogOptions, { columns }: Picker): LogOptions {
  const { arrivals, services, waits, dates } = columns;
  const isPlain = !!arrivals?.isPlain || (!!arrivals?.says("gap") && arrivals.kind === "clock");
  const statedUnit =
    stated.arrivalUnit === "hhmm" ? stated.serviceUnit : (stated.arrivalUnit ?? stated.serviceUnit);
  const isSerial = arrivals?.timeUnit === "day" && !arrivals.unit && !dates;
  const isElapsed =
    arrivals?.kind === "number" || (isPlain && arrivals?.kind === "moment" && arrivals.timeUnit !== "day");
  return {
    ...stated,
    arrivalUnit: stated.arrivalUnit ?? (isPlain ? (arrivals?.timeUnit ?? arrivals?.unit) : undefined),
    serviceUnit: stated.serviceUnit ?? lengthUnit(services),
    waitUnit: stated.waitUnit ?? lengthUnit(waits),
    per: stated.per ?? (statedUnit ? rateUnit(statedUnit) : isElapsed ? undefined : isSerial ? "day" : "h"),
  };
}

// A report with days down its side and hours along its top, or the reverse, has no column that holds the whole day.

const FEWEST_COLUMNS = 5;

/** A week, between two of Excel's dates. */
const LONGEST_STEP = 7;

/** Its headings are values, so they come as the first row of data, and any one column would pass for the totals. */
function refuseCrossTable({ sample }: Header): void {
  const at = sample.findIndex((row) => row.filter(isValue).length >= FEWEST_COLUMNS);
  if (at < 0) return;
  const [top = [], next = []] = sample.slice(at).filter((row) => !row.every(isBlank));
  const [first, last] = [top.findIndex(isValue), top.findLastIndex(isValue)];
  const [headings, counts] = [top.slice(first, last + 1), next.slice(first, last + 1)];
  const isCrossed =
    next.slice(0, first).some(isValue) &&
    areTimes(headings) &&
    counts.every((cell) => isBlank(cell) || numberIn(cell) !== undefined);
  if (!isCrossed) return;
  throw new InputError(
    "file",
    `It has a column for each time, from ${quoted(textOf(top[first]))} to ${quoted(textOf(top[last]))}. ` +
      "Give a row for each interval instead: in Excel, choose Data › From Table/Range, then Unpivot Other Columns.",
  );
}

/** Written out, or as rising numbers: the hours, or Excel's own times. */
function areTimes(cells: Row): boolean {
  const read = cells.map(numberIn);
  if (read.every((number) => number === undefined)) return cells.every(isValue);
  const numbers = read.map((number) => (typeof number === "number" ? number : NaN));
  return stepsOf(numbers).every((step) => step > 0 && step <= LONGEST_STEP);
}

// Which columns of a price table hold the prices, the demand and the waits.

const isFigure = (profile: ColumnProfile): boolean => profile.kind === "number" && !profile.says("otherId");
const isPrice = (profile: ColumnProfile): boolean => isFigure(profile) && profile.says("price");

/** Prices that vary, and no time of day: a till's log has prices too, but a row of it is a customer. */
function looksLikeTrials({ profiles }: Picker): boolean {
  const isTimed = profiles.some(
    (profile) => (profile.kind === "moment" || profile.kind === "clock") && !namesLength(profile),
  );
  const hasArrivals = profiles.some(
    (profile) => profile.says("gap") || (/arriv(al|ed)?\b/i.test(profile.name) && !isTime(profile)),
  );
  return (
    !isTimed &&
    !hasArrivals &&
    profiles.some((profile) => isPrice(profile) && new Set(withoutNaN(profile.values)).size > 1)
  );
}

/** Returns the columns whose values may be different products. */
function pickTrials(picker: Picker): ColumnProfile[] {
  picker.pick("prices", (profile) => isPrice(profile) && (profile.says("otherPrice") ? 1 : 2));
  picker.pick("waits", (profile) => isFigure(profile) && profile.says("wait"));
  const isUnnamed = (profile: ColumnProfile): boolean =>
    isFigure(profile) && !(["time", "aside", "product", "price", "otherPrice"] as const).some(profile.says);
  picker.pick(
    "demand",
    (profile) =>
      isFigure(profile) &&
      !profile.says("price") &&
      (profile.says("units")
        ? 4
        : profile.says("sales")
          ? 3
          : isUnnamed(profile) && (isCounter(profile) ? 1 : 2)),
  );
  if (!picker.questions.has("demand")) picker.pick("prices", isUnnamed);
  for (const role of ["prices", "demand"] as const) {
    if (!picker.columns[role] && !picker.questions.has(role)) picker.ask(role, picker.profiles);
  }
  picker.pick("dates", (profile) => profile.kind === "date" || profile.kind === "moment", firstTied);
  const groups = picker
    .free()
    .filter(
      (profile) =>
        (profile.kind === "text" && !profile.says("aside")) ||
        (profile.says("product") &&
          !profile.says("price") &&
          !isTime(profile) &&
          (profile.says("otherId") || /^\w+$/.test(profile.name))),
    );
  return groups.sort((one, other) => +other.says("product") - +one.says("product"));
}
