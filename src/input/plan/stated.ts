// One input as the user stated it: a checked value, still in the unit that it or its label gave.
import { InputError, notAllowed, quoted, refusal } from "../input-error.ts";
import { numberIn, parseNumber } from "../number-text.ts";
import { ABOVE_ZERO, readNumber } from "../numbers.ts";
import { inWords } from "../phrase.ts";
import { parseDuration } from "../time/durations.ts";
import { DAY, parseTimeUnit } from "../time/time-units.ts";
import type { Label } from "./labels.ts";
import { type Measure, type TermName, TERMS } from "./terms.ts";
import { parseRateUnit, type RateUnit, splitCurrency } from "./units.ts";

export interface Stated {
  readonly label: Label;
  readonly value: unknown;
  readonly unit?: RateUnit | undefined;
  readonly currency?: string | undefined;
  /** Another term that the same text gives: the 20 s of a level of 80/20, or a cost of 3.50/h as costPerTime. */
  readonly implied?: Stated;
}

/** A value in its parts. */
interface Parts extends Pick<Stated, "unit" | "currency"> {
  readonly amount: unknown;
  /** How many of the unit a rate is counted over: the 30 in "100 per 30 min". */
  readonly period?: string | undefined;
}

const EXAMPLES: Partial<Record<Measure, string>> = {
  rate: "a number, or a rate such as 600/h or 12 per day",
  time: "a number, or a time such as 20 s, 3.5 min or 0:03:30",
  money: "a number, or an amount such as €3.50, for each one and not per time unit",
  "money rate": "a number, or an amount per time unit such as €28/h",
};

/** The time that each service level is about. */
export const TIME_OF_LEVEL: Partial<Record<TermName, TermName>> = { level: "Sp", newLevel: "newSp" };

const LEVEL_WITH_TIME = /^([\d.,]+)\s*(%?)\s*(?:\/|(?:answered |served )?(?:in|within) )\s*(\d.*)$/i;

/** "80/20" or "80% in 20 s" as a share and a time. A bare time is in seconds, as call centres write it. */
export function splitLevel(text: string): { level: string; time: string } | undefined {
  const [, share = "", percent, time = ""] =
    (text.length <= LONGEST && LEVEL_WITH_TIME.exec(text.trim())) || [];
  const number = parseNumber(share);
  if (typeof number !== "number") return undefined;
  // Nobody promises 19% within 20 s, so "19/20" is a fraction.
  if (!percent && number >= 1 && number < Math.min(50, Number(time))) return undefined;
  return {
    level: percent || number >= 1 ? `${share}%` : share,
    time: /[a-z:]/i.test(time) ? time : `${time} s`,
  };
}

/** Undefined unless the text gives another term than its own. */
function withImplied(label: Label, text: string, typed: unknown): Stated | undefined {
  const other = (name: TermName, raw: string): Stated => readStated({ name, text: label.text }, raw, typed);
  const timeName = TIME_OF_LEVEL[label.name];
  const parts = timeName && splitLevel(text);
  if (parts) return { ...other(label.name, parts.level), implied: other(timeName, parts.time) };
  const isCostPerTime =
    label.name === "cost" && text.length <= LONGEST && SPLITTERS["money rate"]?.(text, label.name)?.unit;
  return isCostPerTime ? { label, value: 0, implied: other("costPerTime", text) } : undefined;
}

/** Errors show `typed`, which is what the user typed before a form tidied it into `raw`. */
export function readStated(label: Label, raw: unknown, typed = raw): Stated {
  const double = typeof raw === "string" && withImplied(label, raw.trim(), typed);
  if (double) return double;
  try {
    const own = typeof raw === "string" ? partsOf(label, raw.trim()) : undefined;
    const { amount, period, unit, currency } = own ?? underLabel(label, raw);
    const value = TERMS[label.name].read(amount);
    if (value === undefined || typeof value === "string") return { label, value };
    const count = period ? readNumber(label.name, period, ABOVE_ZERO) : undefined;
    return { label, value: count ? Number(value) / count : value, unit, currency };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The error is about the term and the number alone, and the user knows the label and the whole value.
    const vocabulary = { nameOf: () => label.text, refused: quoted(typed) };
    throw new InputError(label.name, inWords(error.phrase, vocabulary));
  }
}

const RATE = /^(.*?[\d.])\s*(?:\/|per |an? )\s*([\d.,]*)\s*([a-z]+)$/i;
const MONEY_RATE = /^(.*?\d.*?)\s*(?:\/|\bper |\ban? )\s*([\d.,]*)\s*([a-z]+)$/i;
const TIME = /^(.*[\d.])\s*([a-z]+)$/i;
/** No number with its unit is longer. */
const LONGEST = 60;

/** Undefined for text that carries no unit. */
function partsOf({ name, unit: ofLabel }: Label, text: string): Parts | undefined {
  const { measure } = TERMS[name];
  const example = EXAMPLES[measure];
  if (!example || !/\d/.test(text) || parseNumber(text) !== undefined) return undefined;
  const parts = text.length > LONGEST ? undefined : SPLITTERS[measure]?.(text, name);
  if (!parts || parseNumber(String(parts.amount)) === undefined) throw notAllowed(name, example, text);
  if (ofLabel?.currency && parts.currency && ofLabel.currency !== parts.currency)
    throw notAllowed(name, `in ${ofLabel.currency}`, text);
  // "€28" under "Cost per server (per h)" still takes the label's time unit.
  const labelled = ofLabel?.time === "clock" ? undefined : ofLabel?.time;
  return { ...parts, unit: parts.unit ?? labelled, currency: parts.currency ?? ofLabel?.currency };
}

const SPLITTERS: Partial<Record<Measure, (text: string, name: string) => Parts | undefined>> = {
  money: splitCurrency,
  "money rate"(text) {
    const [, money = text, period, word] = MONEY_RATE.exec(text) ?? [];
    const unit = word === undefined ? undefined : parseRateUnit(word);
    return word && !unit ? undefined : { amount: money, ...splitCurrency(money), period, unit };
  },
  rate(text) {
    const [, amount, period, word = ""] = RATE.exec(text) ?? [];
    const unit = parseRateUnit(word);
    return unit && { amount, period, unit };
  },
  time(text, name) {
    const [, amount = "", word = ""] = TIME.exec(text) ?? [];
    const unit = parseTimeUnit(word);
    if (unit && parseNumber(amount) !== undefined) return { amount, unit };
    // A day here lasts hoursPerDay, and a day in a duration 24 hours.
    const duration = /\d\s*d|\d-\d/i.test(text) ? undefined : parseDuration(text);
    if (!duration?.hasTwoParts) return duration && { amount: duration.seconds, unit: "s" };
    throw refusal(name, `is ambiguous: write ${quoted(text)} as 0:${text.padStart(5, "0")} or ${text}:00.`);
  },
};

function underLabel({ name, unit }: Label, raw: unknown): Parts {
  if (!unit) return { amount: raw };
  const isBare = typeof raw === "number" || (typeof raw === "string" && !raw.includes("%"));
  const number = numberIn(raw);
  if (!isBare || typeof number !== "number") return { amount: raw };
  if (unit.time === "clock") return { amount: number * DAY, unit: "s" };
  if (!unit.isPercent) return { amount: raw, unit: unit.time, currency: unit.currency };
  // A cell that shows 80% holds 0.8.
  if (number > 0 && number <= 1) {
    const readings = `${quoted(number)}% or ${quoted(100 * number)}%`;
    throw refusal(name, `is ambiguous: ${quoted(raw)} could be ${readings}. Take (%) off the label.`);
  }
  return { amount: `${number}%` };
}
