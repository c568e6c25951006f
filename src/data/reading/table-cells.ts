import { isBlank } from "../../input/input-error.ts";
import { saysNotServed } from "./outcomes.ts";
import type { ColumnProfile } from "./recognition/column-profile.ts";
import { isFlagColumn, type JobEvent, stepOf } from "./recognition/label-columns.ts";
import type { Reading, Role } from "./recognition/reading.ts";
import { type Row, textOf } from "./table-header.ts";

export type CellOf = (row: Row) => unknown;

const NO = /^(n|no|non|nein|false|0)$/i;

/** How to take a role's cell from a row, in a spelling that the column's reader knows. */
export function cellReader(role: Role, reading: Reading): CellOf | undefined {
  const { columns, parts } = reading;
  const { events, arrivals } = columns;
  if (events && arrivals && (role === "starts" || role === "ends"))
    return stepReader(role === "starts" ? "start" : "end", events, arrivals);
  const [profile, pieces] = [columns[role], parts[role]];
  if (pieces)
    return (row) =>
      joined(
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
  return role === "outcomes" ? remembered(profile, (cell) => !saysNotServed(cell)) : cellIn(profile);
}

function cellIn({ index, respell }: ColumnProfile): CellOf {
  return respell ? (row) => respell(row[index]) : (row) => row[index];
}

/** A row's time, if its event is that step. A log that never names a start has no services. */
function stepReader(step: JobEvent, events: ColumnProfile, times: ColumnProfile): CellOf | undefined {
  if (!events.texts.some((event) => stepOf(event) === "start")) return undefined;
  const [stepIn, timeIn] = [remembered(events, (cell) => stepOf(textOf(cell))), cellIn(times)];
  return (row) => (stepIn(row) === step ? timeIn(row) : undefined);
}

/** A date and a time, or else a year, a month and perhaps a day. */
function joined(pieces: readonly string[], role: Role): string {
  if (pieces.includes("")) return "";
  if (role === "starts" || role === "ends") return pieces.join(" ");
  return /^\d/.test(pieces[1] ?? "") ? pieces.join("-") : [...pieces].reverse().join(" ");
}

/** A column of labels repeats a few of them a great many times. */
function remembered({ index }: ColumnProfile, read: (cell: unknown) => unknown): CellOf {
  const known = new Map<unknown, unknown>();
  return (row) => {
    const cell = row[index];
    if (known.has(cell)) return known.get(cell);
    const meaning = read(cell);
    if (known.size < 1000) known.set(cell, meaning);
    return meaning;
  };
}
