// Which input or result a label names, and the unit that it states in brackets.
import { closest, distance } from "fastest-levenshtein";
import { InputError, quoted } from "../input-error.ts";
import { parseTimeUnit } from "../time/time-units.ts";
import { isPerTime, simplified, TERM_NAMES, type TermName, TERMS } from "./terms.ts";
import { isCurrency, parseRateUnit, type RateUnit } from "./units.ts";

/** What the bare numbers under a label are in. A `clock` is Excel's time of day, which counts in 24 hours. */
interface LabelUnit {
  readonly time?: RateUnit | "clock";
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
  const exact = new Map<unknown, Name>(
    spellings.map(([spelling]) => [spelling, known.get(simplified(spelling))?.[1] as Name]),
  );
  return (raw) => {
    if (exact.has(raw)) return exact.get(raw) as Name;
    const text = typeof raw === "string" ? simplified(raw.slice(0, LONGEST)) : "";
    const [, name] = known.get(text) ?? [];
    if (name) return name;
    // A label with a word added is nearer to that label than to one that merely has more letters in common.
    const begun = [...known.keys()].filter((spelling) => spelling.length > 4 && text.startsWith(spelling));
    const key = closest(text, begun.length > 0 ? begun : [...known.keys()]);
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
  const bare = text.replace(BRACKETS, "").trim();
  const name = readName(bare || raw);
  if (bare === text) return { name, text };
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
  rate: "per s, per min, per h, per day, per week, per month or per year",
  "money rate": "a currency, a time unit or both, such as € per h",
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
  if (measure === "time") {
    const time = parseTimeUnit(text.replace(/^in /i, ""));
    return time && { time };
  }
  if (!isPerTime(measure)) return undefined;
  if (measure === "money rate" && isCurrency(text)) return { currency: text };
  const [, before = "", word = text] = /^(.*?)\s*(?:\bper |\/)(.*)$/i.exec(text) ?? [];
  const time = parseRateUnit(word);
  if (before === "" || before === "1") return time && { time };
  return time && measure === "money rate" && isCurrency(before) ? { time, currency: before } : undefined;
}
