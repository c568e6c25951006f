import { isBlank } from "../../input/input-error.ts";
import { COLUMN_SECONDS, DAY, modulo, SECONDS } from "../../input/time/time-units.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { DurationColumn } from "./duration-column.ts";
import { type LogCells, LogReader, type LogRole, type LogRows, logRowsOf } from "./log-reader.ts";
import { countOf, mapInPlace } from "./number-list.ts";
import { saysNotServed } from "./outcomes.ts";
import type { ColumnProfile } from "./recognition/column-profile.ts";
import { eventKindOf, isFlagColumn, type JobEvent } from "./recognition/label-columns.ts";
import type { Role, TableLayout } from "./recognition/layout.ts";
import { lengthUnit } from "./recognition/length-columns.ts";
import { JOB_STEP, mergeEvents, mergeLegs, RowIds } from "./repeated-rows.ts";
import { isTotalLabel } from "./skipped-rows.ts";
import { type ParsedTable, type Row, textOf } from "./table-header.ts";
import { labelReader, visitRows } from "./table-rows.ts";
import type { Times } from "./times.ts";

/** A table's rows, one for each customer or interval, and what was done to make them so. */
export interface TableLog {
  readonly rows: LogRows;
  /** Rows that shared an id were made one. */
  readonly wereMerged: boolean;
  /** Service times of 0 were taken for customers who were not served. */
  readonly zerosUnserved: boolean;
}

const FURTHER_ROLES = ["holds", "wrapUps", "answered", "abandoned", "staff"] as const;

type Further = Partial<Record<(typeof FURTHER_ROLES)[number], Float64Array>>;

/** Reads a table in one pass, keeping nothing but the numbers of its chosen columns. The steps that it returns finish the work. */
export async function readTableLog(table: ParsedTable, layout: TableLayout): Promise<Pausable<TableLog>> {
  if (layout.question) throw layout.question;
  const { columns, options, shape } = layout;
  const from = (role: LogRole): CellOf | undefined =>
    cellReader(role, layout) ?? (role === "counts" ? cellReader("answered", layout) : undefined);
  const reader = new LogReader(options, (role) => !!from(role));
  const [arrivalIn = (): undefined => undefined, serviceIn] = [from("arrivals"), from("services")];
  const others = (["dates", "starts", "ends", "waits", "counts", "outcomes"] as const).flatMap((role) => {
    const cellIn = from(role);
    return cellIn ? [{ role, cellIn }] : [];
  });
  const further = FURTHER_ROLES.flatMap((role) => {
    const profile = columns[role];
    const unit =
      role === "holds" || role === "wrapUps"
        ? (profile?.unit ?? options.serviceUnit ?? lengthUnit(profile))
        : undefined;
    return profile
      ? [{ role, index: profile.index, column: new DurationColumn(unit, reader.conventions.marks) }]
      : [];
  });
  const { ids: idColumn } = columns;
  const ids = idColumn && new RowIds();
  const hasSteps =
    !!idColumn?.texts.some((id) => JOB_STEP.test(id)) && idColumn.texts.some((id) => /^[\d_+]+$/.test(id));
  const cells: LogCells = {};
  let steps = 0;
  const use = (row: Row): void => {
    cells.arrivals = arrivalIn(row);
    if ((shape === "totals" || isBlank(cells.arrivals)) && row.some(isTotalLabel))
      return reader.skip("total");
    if (hasSteps && JOB_STEP.test(String(row[idColumn?.index ?? 0])))
      return (steps++, reader.skip("repeated"));
    cells.services = serviceIn?.(row);
    for (const { role, cellIn } of others) cells[role] = cellIn(row);
    reader.add(cells);
    for (const { index, column } of further) column.add(row[index]);
    ids?.add(row[idColumn?.index ?? 0]);
  };
  await visitRows(table, layout.filter, use, (reason) => reader.skip(reason));

  return (function* (): Pausable<TableLog> {
    const read = yield* reader.finish();
    if (layout.endsAfter) moveToStarts(read.arrivals, layout.endsAfter);
    const groups = ids?.groups() ?? [];
    if (columns.events) mergeEvents(read, groups);
    const values: Further = Object.fromEntries(
      further.map(({ role, column }) => [role, column.finish().values]),
    );
    const rows = completed(yield* logRowsOf(read), values, layout);
    const zerosUnserved =
      shape !== "totals" && (layout.zeros ? layout.zeros === "unserved" : zerosStandApart(rows));
    const marked = zerosUnserved ? withZerosUnserved(rows) : rows;
    const merged = columns.events ? groups.length : mergeLegs(marked, groups);
    return { rows: marked, wereMerged: merged + steps > 0, zerosUnserved };
  })();
}

/** For intervals that are listed by their ends. */
function moveToStarts({ values, form }: Times, width: number): void {
  mapInPlace(values, (end) => (form === "clock" ? modulo(end - width, DAY) : end - width));
}

/** Adds hold and wrap-up to the services. Of totals, works out who gave up, and turns sums into means. */
function completed(
  rows: LogRows,
  { holds, wrapUps, answered, abandoned, staff }: Further,
  layout: TableLayout,
): LogRows {
  const { counts, services, waits } = rows;
  let { gaveUp, served } = rows;
  if (counts) {
    if (abandoned && !layout.columns.counts)
      mapInPlace(counts, (count, row) => count + (abandoned[row] || 0));
    const isOffered = answered && layout.columns.counts;
    gaveUp =
      abandoned ??
      (isOffered ? counts.map((count, row) => Math.max(0, count - (answered[row] as number))) : undefined);
    served = answered ?? counts.map((count, row) => count - (gaveUp?.[row] || 0));
    const lengths = { services: services?.values, waits: waits?.values, holds, wrapUps };
    for (const role of layout.summed) {
      const sums = lengths[role as keyof typeof lengths];
      if (sums) mapInPlace(sums, (sum, row) => (served?.[row] ? sum / served[row] : NaN));
    }
  }
  if (services && (holds ?? wrapUps))
    mapInPlace(services.values, (talk, row) => talk && talk + (holds?.[row] || 0) + (wrapUps?.[row] || 0));
  const doubt = layout.serviceQuestion?.phrase;
  const doubted = doubt ? { values: new Float64Array(), inSeconds: false, ...services, doubt } : services;
  const arrivals = { ...rows.arrivals, isTypicalWeek: layout.columns.dates?.kind === "text" };
  return { ...rows, arrivals, services: doubted, gaveUp, served, staff };
}

/** Whether there are far more zeros than services too short for the log's clock would make. */
function zerosStandApart({ services, gaveUp, options }: LogRows): boolean {
  const lengths = services?.values ?? new Float64Array();
  let [zeros, count, total] = [0, 0, 0];
  for (let row = 0; row < lengths.length; row++) {
    const length = lengths[row] as number;
    if (length === 0 && !gaveUp?.[row]) zeros++;
    if (!(length > 0)) continue;
    count++;
    total += length;
  }
  if (zeros < 2) return false;
  const unit = COLUMN_SECONDS[options.serviceUnit ?? "s"];
  const top = lengths.subarray(0, 10_000);
  const ticks = [SECONDS.h, SECONDS.min, SECONDS.s, unit, unit / 10, unit / 100, unit / 1000].sort(
    (x, y) => y - x,
  );
  const tick =
    ticks.find((step) => !top.some((length) => Math.abs(length / step - Math.round(length / step)) > 1e-3)) ??
    0;
  return (
    zeros > (3 * count * count * tick) / total &&
    zeros > countOf(lengths, (length) => length > 0 && length <= 2.5 * tick) + 1
  );
}

function withZerosUnserved(rows: LogRows): LogRows {
  const { arrivals, services, gaveUp = new Uint8Array(arrivals.values.length) } = rows;
  services?.values.forEach((length, row) => length === 0 && (gaveUp[row] = 1));
  return { ...rows, gaveUp };
}

type CellOf = (row: Row) => unknown;

const NO = /^(n|no|non|nein|false|0)$/i;

/** How to take a role's cell from a row, in a spelling that the column's reader knows. */
function cellReader(role: Role, layout: TableLayout): CellOf | undefined {
  const { columns, parts } = layout;
  const { events, arrivals } = columns;
  if (events && arrivals && (role === "starts" || role === "ends"))
    return stepReader(role === "starts" ? "start" : "end", events, arrivals);
  const [profile, pieces] = [columns[role], parts[role]];
  if (pieces)
    return (row) =>
      joinedDate(
        pieces.map((piece) =>
          textOf(role === "arrivals" || role === "dates" ? row[piece.index] : cellIn(piece)(row)),
        ),
        role,
      );
  if (!profile) return undefined;
  if (role === "outcomes" && isFlagColumn(profile)) {
    const marksLost = profile.says("abandoned");
    return (row) => isBlank(row[profile.index]) || NO.test(textOf(row[profile.index])) === marksLost;
  }
  return role === "outcomes" ? labelReader(profile, (cell) => !saysNotServed(cell)) : cellIn(profile);
}

function cellIn({ index, respell }: ColumnProfile): CellOf {
  return respell ? (row) => respell(row[index]) : (row) => row[index];
}

/** A row's time, if its event is that step. A log that never names a start has no services. */
function stepReader(step: JobEvent, events: ColumnProfile, times: ColumnProfile): CellOf | undefined {
  if (!events.texts.some((event) => eventKindOf(event) === "start")) return undefined;
  const [stepIn, timeIn] = [labelReader(events, (cell) => eventKindOf(textOf(cell))), cellIn(times)];
  return (row) => (stepIn(row) === step ? timeIn(row) : undefined);
}

/** A date and a time, or else a year, a month and perhaps a day. */
function joinedDate(pieces: readonly string[], role: Role): string {
  if (pieces.includes("")) return "";
  if (role === "starts" || role === "ends") return pieces.join(" ");
  return /^\d/.test(pieces[1] ?? "") ? pieces.join("-") : [...pieces].reverse().join(" ");
}
