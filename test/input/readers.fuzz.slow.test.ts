import fc from "fast-check";
import { expect, it } from "vitest";
import { ARGUMENTS } from "../../src/input/arguments.ts";
import { InputError, orInputError } from "../../src/input/input-error.ts";
import { inputsInCells } from "../../src/input/labelled-cells.ts";
import { readPromiseList } from "../../src/input/lists.ts";
import { AMBIGUOUS, parseNumber } from "../../src/input/number-text.ts";
import { fuzzRuns } from "../support/fuzz.ts";

const NUMBER_LIKE = fc.string({
  unit: fc.constantFrom(..."0011239..,,  ';eE+-%\u00a0\u2212∞\n"),
  maxLength: 12,
});
const ANYTHING = fc.oneof(NUMBER_LIKE, fc.string({ unit: "binary" }), fc.double(), fc.anything());

it("reads back any number that JavaScript prints", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
    expect(parseNumber(String(value)) + 0).toBe(value + 0);
  });
  fc.assert(property, fuzzRuns(3000));
});

it("reads a number as any country prints it, or calls it ambiguous", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR", "pl-PL");
  const property = fc.property(
    locales,
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.integer({ min: 1, max: 5 }),
    (locale, digits, places) => {
      const value = Number(`${digits}e-${places}`);
      const text = value.toLocaleString(locale, { minimumFractionDigits: places });
      expect(parseNumber(text)).toBe(/^\D?[1-9]\d{0,2},\d{3}$/.test(text) ? AMBIGUOUS : value);
    },
  );
  fc.assert(property, fuzzRuns(2000));
});

it("gives every argument a usable value or a short error that names it", () => {
  const property = fc.property(
    fc.constantFrom(...Object.values(ARGUMENTS)),
    ANYTHING,
    ({ name, read }, raw) => {
      const value = orInputError(() => read(raw));
      if (value instanceof InputError) expect(value.message).toMatch(new RegExp(`^${name} .{1,250}$`));
      else if (name === "policy") expect(["PR", "NP"]).toContain(value);
      else expect(Number.isFinite(value) || (name === "beta" && value === Infinity)).toBe(true);
    },
  );
  fc.assert(property, fuzzRuns(5000));
});

it("reads any typed list as promises, or refuses it", () => {
  const property = fc.property(NUMBER_LIKE, (text) => {
    const list = orInputError(() => readPromiseList(text));
    expect(list instanceof InputError || (list.length > 0 && list.every((promise) => promise >= 0))).toBe(
      true,
    );
  });
  fc.assert(property, fuzzRuns(2000));
});

it("takes from any selection only values that are in it", () => {
  const cell = fc.oneof(fc.constantFrom("lp", "μ", "a", "Promised wait", "", "note", true), fc.nat(99));
  const property = fc.property(
    fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { maxLength: 5 }),
    (cells) => {
      const found = orInputError(() => inputsInCells(cells));
      // A label in the last corner has its blank just outside the selection.
      const present = [...cells.flat(), ...(cells.at(-1)?.at(-1) === "μ" ? [""] : [])];
      expect(
        found instanceof InputError || Object.values(found).every((value) => present.includes(value)),
      ).toBe(true);
    },
  );
  fc.assert(property, fuzzRuns(1000));
});
