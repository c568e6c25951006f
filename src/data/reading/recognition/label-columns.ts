// Which columns say what became of a customer, and which rows are the same one.
import { saysNotServed } from "../outcomes.ts";
import { type ColumnProfile, mostOf } from "./column-profile.ts";
import { HEADINGS, wordsOf } from "./headings.ts";
import { firstTied, type Picker } from "./picker.ts";

const FLAG = /^(y|n|yes|no|true|false|0|1|ja|nein|oui|non|si|sí)$/i;
/** These mean "not served" under any heading. Others, such as "hung up", also end calls that were. */
const SURELY_UNSERVED = /aband|missed|unans|no.?answer|lwbs|without being|reneg|gave.?up/i;
const MOST_EVENTS = 30;
const MOST_ROWS_AN_ID = 8;

export type JobEvent = "start" | "end";

export function isFlagColumn({ texts }: ColumnProfile): boolean {
  return mostOf(texts, (text) => FLAG.test(text), 0.9);
}

/** What an event, such as "answered" or "COMPLETECALLER", marks. */
export function eventKindOf(event: string): JobEvent | "arrival" | undefined {
  const words = wordsOf(event);
  if (HEADINGS.end.test(words) || saysNotServed(event)) return "end";
  return HEADINGS.arrival.test(words) ? "arrival" : HEADINGS.start.test(words) ? "start" : undefined;
}

/** A table with a row for each step of a job has ids, one time, and a column that names the steps. */
export function pickIdsAndEvents(picker: Picker): void {
  const ids = picker.pick(
    "ids",
    (profile) => profile.says("id") && !namesKinds(profile) && (/^id$/i.test(profile.name) ? 1 : 2),
    (tied) => tied.find(repeats) ?? tied[0],
  );
  if (!ids || picker.columns.ends) return;
  picker.pick("events", (profile) => {
    const events = [...new Set(profile.texts)];
    const steps = new Set(
      profile.kind === "text" && events.length <= MOST_EVENTS ? events.map(eventKindOf) : [],
    );
    const changes = profile.texts.some((event, row) =>
      ids.texts.some((id, other) => id === ids.texts[row] && profile.texts[other] !== event),
    );
    return (
      steps.has("end") &&
      (steps.has("arrival") || steps.has("start")) &&
      (profile.says("event") ? 2 : changes)
    );
  });
}

export function pickOutcomes(picker: Picker): void {
  const { services } = picker.columns;
  picker.pick(
    "outcomes",
    (profile) => {
      if (isFlagColumn(profile)) return (profile.says("answered") || profile.says("abandoned")) && 3;
      if (profile.kind !== "text") return 0;
      if (profile.texts.some((text) => SURELY_UNSERVED.test(text) && saysNotServed(text)))
        return profile.says("outcome") ? 4 : 2;
      const lengths = profile.texts.flatMap((text, row) =>
        saysNotServed(text) ? [services?.values[row] || 0] : [],
      );
      const hadNoService = services ? mostOf(lengths, (length) => length <= 0) : lengths.length > 0;
      // The first rows of a long log may all have been answered.
      return (
        profile.says("outcome") &&
        (hadNoService || mostOf(profile.texts, (text) => HEADINGS.answered.test(wordsOf(text)), 0.99))
      );
    },
    firstTied,
  );
}

/** Under a bare "Job" or "Case" there may be kinds, such as "backup", whose rows are different customers. */
function namesKinds({ name, texts }: ColumnProfile): boolean {
  const areFew = new Set(texts).size * MOST_ROWS_AN_ID < texts.length;
  return (
    !wordsOf(name).includes(" ") &&
    !/.id$/i.test(name) &&
    (areFew || !mostOf(texts, (text) => /\d/.test(text)))
  );
}

function repeats({ texts }: ColumnProfile): boolean {
  const ids = texts.filter((text) => text !== "");
  return new Set(ids).size < ids.length;
}
