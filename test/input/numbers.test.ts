import { describe, expect, it } from "vitest";
import { ARGUMENTS } from "../../src/input/arguments.ts";
import { orInputError } from "../../src/input/input-error.ts";
import { readQueue, readOperatingPoint } from "../../src/input/paper-inputs.ts";

const { a, lp, mu, Sp, scv, servers, policy, beta } = ARGUMENTS;

describe("a number stored as text", () => {
  it.each([
    [" 8 ", 8],
    ["0,45", 0.45],
    ["0,450", 0.45],
    ["1234,567", 1234.567],
    ["1,2345", 1.2345],
    ["1.234", 1.234],
    ["1.234,5", 1234.5],
    ["1,234.56", 1234.56],
    ["1,234,567", 1234567],
    ["1.234.567", 1234567],
    ["12,34,567.25", 1234567.25],
    ["1,23,456", 123456],
    ["1\u00a0234,5", 1234.5],
    ["123\u202f456", 123456],
    ["1\u2019234.5", 1234.5],
    [".5", 0.5],
    ["5.", 5],
    ["+3", 3],
    ["\u22122.5", -2.5],
    ["1e3", 1000],
    ["1,234E-12", 1.234e-12],
    ["45%", 0.45],
    ["7 %", 0.07],
    ["-0", 0],
  ])("reads %j as %d", (text, value) => {
    expect(a.read(text)).toBe(value);
  });

  it.each(["1,234", " -12,345", "123,456%"])("refuses %j as ambiguous, with both readings", (text) => {
    expect(orInputError(() => a.read(text)).message).toMatch(
      /^a is ambiguous: .* could be -?\d+%? or -?\d+\.\d{3}/,
    );
  });

  it.each(
    "abc|.|,|-|%|e5|1e|0x10|1_000|Infinity|NaN|1e999|1,23,4|1.2.3|1,234,56|1.234.5|1,234.567,8|0,123,456|1 2|1,234 567,8|--1|5-|$5|8 min|3/4|123,45,678|1,23,4567".split(
      "|",
    ),
  )("refuses %j", (text) => {
    expect(() => a.read(text)).toThrow(`a must be a number, but it is "${text}".`);
  });

  it("is not read with a curly quote in the wrong place", () => {
    expect(() => a.read("12\u20195")).toThrow("a must be a number");
  });

  it("is quoted briefly when it is long", () => {
    expect(() => a.read("9".repeat(100_000))).toThrow(`but it is "${"9".repeat(40)}…".`);
  });
});

describe("an argument", () => {
  it.each([
    [mu, 0, "mu must be a number above 0, but it is 0."],
    [lp, -0.1 - 0.2, "lp must be a number above 0, but it is -0.3."],
    [lp, null, "lp must be a number above 0, but it is blank."],
    [Sp, " ", "Sp must be a number, 0 or more, but it is blank."],
    [Sp, -1, "Sp must be a number, 0 or more, but it is -1."],
    [scv, true, "scv must be a number, 0 or more, but it is TRUE."],
    [a, false, "a must be a number, but it is FALSE."],
    [a, NaN, "a must be a number, but it is NaN."],
    [a, {}, "a must be a number, but it is neither a number nor text."],
    [a, -2e30, "a must be at most 1e+30 in size, but it is -2e+30."],
    [mu, 9e-31, "mu must be at least 1e-30, but it is 9e-31."],
    [servers, 2.5, "servers must be a whole number from 1 to 10,000, but it is 2.5."],
    [servers, 0, "servers must be a whole number from 1 to 10,000, but it is 0."],
    [servers, 10_001, "servers must be a whole number from 1 to 10,000, but it is 10001."],
    [beta, "-inf", 'beta must be a number, 0 or more, or "∞", but it is "-inf".'],
    [beta, "info", 'beta must be a number, 0 or more, or "∞", but it is "info".'],
    [beta, -1, 'beta must be a number, 0 or more, or "∞", but it is -1.'],
    [policy, 1, 'policy must be "PR" (pre-emptive) or "NP" (non-pre-emptive), but it is 1.'],
    [
      policy,
      "constructor",
      'policy must be "PR" (pre-emptive) or "NP" (non-pre-emptive), but it is "constructor".',
    ],
  ])("that is not allowed is refused: %#", (argument, raw, message) => {
    expect(() => argument.read(raw)).toThrow(message);
  });

  it("may sit on its limits", () => {
    expect([
      Sp.read(0),
      a.read(1e30),
      mu.read(1e-30),
      servers.read(1),
      servers.read("10000"),
      beta.read(0),
    ]).toEqual([0, 1e30, 1e-30, 1, 10_000, 0]);
  });

  it("takes its default when optional and blank", () => {
    expect([policy.read(null), scv.read(""), servers.read(undefined)]).toEqual(["PR", 1, 1]);
  });

  it("names a policy in any case, with any spaces and hyphens", () => {
    expect(["pr", " Pre-emptive ", "PRE EMPTIVE"].map(policy.read)).toEqual(["PR", "PR", "PR"]);
    expect(["Np", "non-preemptive", "Non\u2011pre\u2011emptive"].map(policy.read)).toEqual([
      "NP",
      "NP",
      "NP",
    ]);
  });

  it("gives strict priority as ∞ or inf", () => {
    expect(["∞", " INF ", "infinity", Infinity].map(beta.read)).toEqual(Array(4).fill(Infinity));
  });
});

describe("an overloaded queue", () => {
  it("is refused, naming the capacity", () => {
    expect(() => readQueue({ lp: 10, mu: 10 })).toThrow("lp must be below mu (10), but it is 10");
    expect(() => readQueue({ lp: 31, mu: 10, servers: 3 })).toThrow(
      "lp must be below servers × mu (30), but it is 31",
    );
  });

  it("blames the input that overloads it", () => {
    const blamed = (lp) => orInputError(() => readOperatingPoint({ lp, ls: 3, mu: 10, beta: 1 })).argument;
    expect([blamed(12), blamed(8)]).toEqual(["lp", "ls"]);
  });

  it.each([1e-20, 1e20])("is judged alike in a time unit %d times as long", (scale) => {
    expect(readQueue({ lp: 0.999 * scale, mu: scale }).lp).toBe(0.999 * scale);
    expect(() => readQueue({ lp: (1 - 2e-16) * scale, mu: scale })).toThrow("lp must be below");
  });

  it("is refused when only rounding leaves it room", () => {
    expect(() => readQueue({ lp: 0.3, mu: 0.1, servers: 3 })).toThrow("lp must be below");
    expect(() => readOperatingPoint({ lp: 0.1, ls: 0.7, mu: 0.8, beta: 1 })).toThrow(
      "lp + ls must be below mu (0.8), but it is 0.8",
    );
  });
});

it("a fault in the code is not passed off as bad input", () => {
  expect(() => orInputError(() => JSON.parse("{"))).toThrow(SyntaxError);
});
