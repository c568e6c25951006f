import { notAllowed } from "../input-error.ts";

/** A sign such as € or US$, a code such as CHF, or one of the abbreviations that stand in for a sign. */
const SIGN = "[A-Z]{0,3}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Ft|lei|Rs\\.?|R";
const WHOLE = new RegExp(`^(?:${SIGN})$`, "u");
const BESIDE_NUMBER = new RegExp(String.raw`^(${SIGN})\s*([-\d.,].*)$|^(.*[\d.])\s*(${SIGN})$`, "u");

export function isCurrency(text: string): boolean {
  return WHOLE.test(text);
}

export function readCurrency(raw: unknown): string {
  if (typeof raw === "string" && isCurrency(raw.trim())) return raw.trim();
  throw notAllowed("currency", "a sign such as € or a code such as CHF", raw);
}

/** "€3.50" or "3,50 €" in its parts. */
export function splitCurrency(text: string): { amount: string; currency: string } | undefined {
  const parts = BESIDE_NUMBER.exec(text);
  return parts ? { amount: parts[2] ?? parts[3] ?? "", currency: parts[1] ?? parts[4] ?? "" } : undefined;
}
