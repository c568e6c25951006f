// Which input or result a label names, and the unit that it states in brackets.
import { closest, distance } from "fastest-levenshtein";
import { InputError, quoted } from "../input-error.ts";
import { parseTimeUnit, type TimeUnit } from "../time/time-units.ts";
import { simplified, TERM_NAMES, type TermName, TERMS } from "./terms.ts";
import { isCurrency } from "./units.ts";

/** What the bare numbers under a label are in. A `clock` is Excel's time of day, which counts in 24 hours. */
interface LabelUnit {
  readonly time?: TimeUnit | "clock";
  readonly currency?: string;
  readonly isPercent?: boolean;
}

export interface Label {
  readonly name: TermName;
  /** As the user wrote it, for errors. */
  readonly text: string;
  readonly unit?: LabelUnit;
}

/** No label is longer, and the search for the nearest one grows with the length. */
const LONGEST = 100;

/** A reader of names in any of their spellings. What is not one gets an InputError that offers the nearest. */
export function nameReader<Name extends string>(
  what: "input" | "result",
  spellings: readonly (readonly [spelling: string, name: Name])[],
): (raw: unknown) => Name {
  // Of spellings that differ only in case, the first is the one to offer.
  const known = new Map([...spellings].reverse().map((entry) => [simplified(entry[0]), entry]));
  return (raw) => {
    const text = typeof raw === "string" ? simplified(raw.slice(0, LONGEST)) : "";
    const [, name] = known.get(text) ?? [];
    if (name) return name;
    const key = closest(text, [...known.keys()]);
    // A spelling that shares no letter with it is no nearer than any other.
    const [nearest] = (distance(text, key) < Math.max(text.length, key.length) && known.get(key)) || [];
    const hint = nearest ? `The nearest is "${nearest}".` : `Name one, such as "${spellings[0]?.[0]}".`;
    throw new InputError(what, `There is no ${what} called ${quoted(raw)}. ${hint}`);
  };
}

const readName = nameReader<TermName>("input", [
  ...TERM_NAMES.flatMap((name) =>
    [name, TERMS[name].label, TERMS[name].symbol]
      .filter(Boolean)
      .map((spelling) => [spelling, name] as const),
  ),
  ["lambda p", "lp"],
]);

const BRACKETS = /[([]([^()[\]]*)[)\]]/g;

/** "Sp", "Promised wait (Sp)", "Sp (s)" or "Promised wait (Sp, in seconds)". */
export function readLabel(raw: unknown): Label {
  const text = typeof raw === "string" ? raw.trim().slice(0, LONGEST) : "";
  const name = readName(text.replace(BRACKETS, "").trim() || raw);
  const { symbol } = TERMS[name];
  const [stated, ...more] = [...text.matchAll(BRACKETS)]
    .flatMap(([, inside = ""]) => inside.split(",").map((part) => part.trim()))
    .filter((part) => part !== "" && ![name, symbol || name].map(simplified).includes(simplified(part)));
  if (stated === undefined) return { name, text };
  const unit = more.length === 0 ? unitIn(stated, name) : undefined;
  if (unit) return { name, text, unit };
  const allowed = UNITS_ALLOWED[TERMS[name].measure];
  throw new InputError(
    name,
    `The label ${quoted(raw)} has a unit that is not known. ${name} takes ${allowed}.`,
  );
}

const UNITS_ALLOWED = {
  rate: "per s, per min, per h or per day",
  time: "s, min, h, day or h:mm:ss",
  money: "a currency, such as €",
  share: "%",
  number: "none",
  text: "none",
};

function unitIn(text: string, name: TermName): LabelUnit | undefined {
  const { measure } = TERMS[name];
  if (measure === "money") return isCurrency(text) ? { currency: text } : undefined;
  if (measure === "share") return text === "%" ? { isPercent: true } : undefined;
  if (measure === "time" && /^h+:mm(:ss)?$/i.test(text)) return { time: "clock" };
  if (measure !== "time" && measure !== "rate") return undefined;
  const time = parseTimeUnit(text.replace(measure === "time" ? /^in /i : /^(per |1?\/)/i, ""));
  return time && { time };
}
