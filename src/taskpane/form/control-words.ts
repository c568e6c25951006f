import { TERM_NAMES, TERMS } from "../../input/plan/terms.ts";

/** The names that no sentence has as ordinary words. */
const NAMED = TERM_NAMES.filter((name) => /[A-Z]|^(lp|mu|scv)$/.test(name));

const WORDS = new Map<string, string>([
  ...NAMED.map((name) => [name, TERMS[name].label.toLowerCase()] as const),
  ["PR", "pre-emption"],
  ["NP", "no pre-emption"],
]);

/** Shared sentences name a formula's arguments, and the pane's user sees only labels. Quoted text stays. */
export function inControlWords(sentence: string): string {
  return sentence.replace(/"[^"]*"| \((?:PR|NP)\)|\w+/g, (found, at: number) => {
    const words = WORDS.get(found);
    if (words === undefined) return found.startsWith(" (") ? "" : found;
    return at === 0 || sentence.endsWith(". ", at)
      ? words.replace(/^./, (first) => first.toUpperCase())
      : words;
  });
}
