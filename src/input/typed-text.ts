// A form knows its user's locale and shows how it read each number, so it can accept 1,200, which a formula refuses.
import { parseNumber } from "./number-text.ts";

export type DecimalMark = "." | ",";

export function decimalMarkOf(locale: string | undefined): DecimalMark {
  return new Intl.NumberFormat(locale).format(1.5).includes(",") ? "," : ".";
}

const NUMBER = String.raw`[\d.,](?:[\d.,'’]|\s(?=\d{3}))*(?:e[+-]?\d+)?`;
const EACH_NUMBER = new RegExp(NUMBER, "gi");
/** 1200 or 1.2, as the country has it. */
const EITHER_WAY = /^([1-9]\d{0,2})([.,])(\d{3})$/;

export function readsEitherWay(text: string): boolean {
  return (text.match(EACH_NUMBER) ?? []).some((number) => EITHER_WAY.test(number));
}

/** The text with each number such as 1.200 written so that it has one reading. Without a mark, both group digits. */
export function disambiguated(text: string, mark: DecimalMark | undefined): string {
  return text.replace(EACH_NUMBER, (number) => {
    const [, whole, sign, rest] = EITHER_WAY.exec(number) ?? [];
    return whole === undefined ? number : `${whole}${sign === mark ? "." : ""}${rest}`;
  });
}

/** Text that was typed under one decimal mark, so that it means the same under the other. */
export function underOtherMark(text: string): string {
  return text.replace(EACH_NUMBER, (number) =>
    EITHER_WAY.test(number) ? number.replace(/[.,]/, (sign) => (sign === "." ? "," : ".")) : number,
  );
}

const SUM = new RegExp(String.raw`^(\D*?)(${NUMBER})\s*([/÷*×])\s*(${NUMBER})(.*)$`, "i");

/** Works out a quotient or a product at the start, as in 60/3.5 or 8*60 min. In a rate, 100/30 min is no quotient. */
export function withArithmeticDone(text: string, isRate: boolean): string {
  const [, before = "", first = "", sign = "", second = "", after = ""] = SUM.exec(text) ?? [];
  const [left, right] = [parseNumber(first), parseNumber(second)];
  if (typeof left !== "number" || typeof right !== "number") return text;
  if (isRate && sign === "/" && /^\s*[a-z]+$/i.test(after)) return text;
  const result = "/÷".includes(sign) ? left / right : left * right;
  return Number.isFinite(result) ? withArithmeticDone(`${before}${result}${after}`, isRate) : text;
}

/** The seconds in 3:30, read as minutes and seconds. */
export function minutesAndSeconds(text: string): number | undefined {
  const [, minutes, seconds] = /^(\d{1,6}):([0-5]\d(?:[.,]\d+)?)$/.exec(text) ?? [];
  return seconds === undefined ? undefined : 60 * Number(minutes) + Number(seconds.replace(",", "."));
}

/** A number as its user would type it. */
export function typedNumber(value: number, mark: DecimalMark, digits = 15): string {
  const text = value.toLocaleString("en-US", { maximumSignificantDigits: digits, useGrouping: false });
  return text.replace(".", mark);
}
