// The reports' sentences, for a reader who knows the business and not the model.

const PLAIN_WORDS: readonly (readonly [RegExp, string])[] = [
  [/by β = /g, "by "],
  [/at this β/g, "under this rule"],
  [/β/g, "the rule's multiplier"],
  [/scv below 1/g, "steady handling times"],
  [/scv above 1/g, "very uneven handling times"],
];

export function plainly(sentence: string): string {
  return PLAIN_WORDS.reduce((text, [symbol, words]) => text.replace(symbol, words), sentence);
}
