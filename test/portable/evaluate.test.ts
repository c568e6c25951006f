import { describe, expect, it } from "vitest";
import { compile } from "../../src/portable/evaluate.ts";
import { literal, replaceNames, step, stepsFor } from "../../src/portable/step.ts";

const evaluate = (formula) => compile(formula)((name) => ({ x: 3, text: "a" })[name]);

describe("working out a formula", () => {
  it.each([
    ["1+2*x^2", 19],
    ["2^x^2", 64],
    ["10-x-2", 5],
    ['1+1&"""!"="2""!"', 1],
    ["IF(x>=3,1E-2,1/0)", 0.01],
    ["ROUND(0.285,2)+ROUND(1250,0-2)", 1300.29],
    ['IFERROR(text+1,"no")', "no"],
    ["AND(0,NA())", NaN],
    ["IF(1/0=1,1,2)", NaN],
    ["CHOOSE(x,1,2)", NaN],
  ])("gives for %s what Excel gives", (formula, expected) => {
    expect(evaluate(formula)).toBe(expected);
  });

  it.each(["-x^2", "LET(x,1,x)", "MIN(1,2", "1 2", "MIN(1;2)", ""])("refuses %j", (formula) => {
    expect(() => compile(formula)).toThrow(/Not a portable formula/);
  });
});

describe("steps", () => {
  it("have their names replaced, but not their text, functions or numbers", () => {
    expect(replaceNames('IF(Sp>1E-9,"a b",a)', (name) => `[${name}]`)).toBe('IF([Sp]>1E-9,"a b",[a])');
  });

  it("are narrowed to those that a result rests on", () => {
    const steps = [step("p", "", "1"), step("q", "", "2"), step("s", "", 'p&"q"'), step("t", "", "s")];
    expect(stepsFor(["t"], steps).map(({ name }) => name)).toEqual(["p", "s", "t"]);
  });

  it("cannot hold text longer than Excel allows", () => {
    expect(literal("x".repeat(255))).toHaveLength(257);
    expect(() => literal("x".repeat(256))).toThrow(RangeError);
  });
});
