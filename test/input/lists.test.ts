import { describe, expect, it } from "vitest";
import { readPromiseList } from "../../src/input/lists.ts";
import { readTypedList } from "../../src/input/plan/typed.ts";

describe("a typed list", () => {
  it.each([
    "0.41,0.45,1",
    " 0.41, 0.45,1, ",
    "0.41 0.45  1",
    "0,41; 0,45; 1",
    "0,41 0,45 1",
    "0,41, 0,45, 1",
    "0,41\n0,45\r\n1\n",
    "0,41\t0,45\t1",
  ])("reads %j", (text) => {
    expect(readPromiseList(text)).toEqual([0.41, 0.45, 1]);
  });

  it("splits whole numbers at commas", () => {
    expect(readPromiseList("0,1,20")).toEqual([0, 1, 20]);
    expect(readPromiseList("10,20")).toEqual([10, 20]);
    expect(readPromiseList("100 200 300")).toEqual([100, 200, 300]);
    expect(readPromiseList("100, 200, 300")).toEqual([100, 200, 300]);
  });

  it.each(["0,45", "0,41,0,45", "1,05", "3,0,5", " 0,45 ", "1 000 2 000", "1 500, 2 500"])(
    "does not guess at %j",
    (text) => {
      expect(() => readPromiseList(text)).toThrow("Sp is ambiguous");
    },
  );

  it("names a bad value, an empty list and the limit", () => {
    expect(() => readPromiseList("1; soon")).toThrow('Sp must be a number, 0 or more, but it is "soon".');
    expect(() => readPromiseList(" ; ")).toThrow("Sp must be a list of numbers");
    expect(readPromiseList("1;".repeat(10_000))).toHaveLength(10_000);
    expect(() => readPromiseList("1;".repeat(10_001))).toThrow(
      "Sp has 10,001 values, and the limit is 10,000.",
    );
  });
});

describe("a list with units", () => {
  const read = (name, text) => readTypedList(name, text, { per: "s", decimalMark: "," }, "Values", 25);

  it.each(["10s,90s", "10 s, 1,5 min", "10 s;1,5 min", "10, 1.5 min"])("reads %j", (text) => {
    expect(read("Sp", text)).toEqual([10, 90]);
  });

  it("parts percentages at their commas", () => expect(read("level", "70%,80%")).toEqual([0.7, 0.8]));

  it("does not add up values that nothing parts", () => {
    expect(() => read("Sp", "10 s 20 s")).toThrow('but it is "10 s 20 s"');
  });

  it("refuses a value too long to work out", () => {
    expect(() => read("Sp", `${"1*".repeat(10_000)}1`)).toThrow("Values is over 200 characters long.");
  });
});
