import { describe, expect, it } from "vitest";
import { InputError, notAllowed, quoted } from "../../src/input/input-error.ts";
import { cure, inputsMentioned, inWords, mention, phrase, sentences } from "../../src/input/phrase.ts";

const FLAGS = { nameOf: (input) => ({ hours: "--hours", mu: "--mu" })[input] };

describe("a phrase", () => {
  const advice = phrase`${3} hours look closed. Set ${mention("hours")}, or ${mention("lp")} is too low.`;

  it("names inputs as the library does, unless a vocabulary has its own names", () => {
    expect(inWords(advice)).toBe("3 hours look closed. Set hours, or lp is too low.");
    expect(inWords(advice, FLAGS)).toBe("3 hours look closed. Set --hours, or lp is too low.");
    expect(inputsMentioned(advice)).toEqual(["hours", "lp"]);
  });

  it("leaves a user's text alone, however much it looks like an input", () => {
    const words = phrase`Arrivals are from ${"Set hours"} where ${quoted("mu")}.`;
    expect(inWords(words, FLAGS)).toBe('Arrivals are from Set hours where "mu".');
  });

  it("tells a vocabulary which names open a sentence", () => {
    const words = phrase`${mention("a")} and ${mention("b")}. ${mention("c")}`;
    const nameOf = (input, opensSentence) => (opensSentence ? input.toUpperCase() : input);
    expect(inWords(words, { nameOf })).toBe("A and b. C");
  });

  it("replaces advice that the user cannot follow", () => {
    const words = sentences("It is ambiguous.", false, cure("mark", phrase`Set ${mention("mark")}.`));
    expect(inWords(words)).toBe("It is ambiguous. Set mark.");
    expect(inWords(words, { cures: { mark: "Retype it." } })).toBe("It is ambiguous. Retype it.");
  });
});

describe("an InputError", () => {
  it("can be made again from the data that a worker posts", () => {
    const { argument, phrase: words } = notAllowed("mu", "above 0", -1);
    const posted = structuredClone({ argument, words });
    const error = new InputError(posted.argument, posted.words);
    expect([error.argument, error.message]).toEqual(["mu", "mu must be above 0, but it is -1."]);
    expect(inWords(error.phrase, { ...FLAGS, refused: '"-1/h"' })).toBe(
      '--mu must be above 0, but it is "-1/h".',
    );
  });
});
