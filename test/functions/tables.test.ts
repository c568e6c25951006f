import { describe, expect, it } from "vitest";
import { byLabel, cell, CellError, column, spill } from "../support/functions.ts";
import { expectNear } from "../support/near.ts";

const MARKET = [8, 10, 100, 0.2, 0.1];
const near = (value, digits = 2) => expect.closeTo(value, digits);
const NOT_AVAILABLE = expect.objectContaining({ code: "#N/A" });
const shapeOf = (rows) => rows.map((row) => row.length);

it.each([
  ["SOLVE", (Sp) => [...MARKET, Sp, "NP"]],
  ["COMPARE", (Sp) => [...MARKET, Sp]],
  ["QUOTE", (Sp) => [...MARKET, Sp, 480]],
  ["BREAKPOINTS", (a) => [8, 10, a ** 3 - 0.05, 0.2, 0.1]],
  ["SWEEP", (a) => [8, 10, a ** 3 - 0.05, 0.2, 0.1]],
])("%s keeps its shape in every regime", (id, given) => {
  const [first, ...others] = [0.3, 0.4, 0.45, 1.5, 15].map((value) => shapeOf(spill(id, ...given(value))));
  expect(first.length).toBeGreaterThan(1);
  expect(new Set(first).size).toBe(1);
  for (const shape of others) expect(shape).toEqual(first);
});

it("a table names the argument that should have been one value", () => {
  expect(spill("SOLVE", ...MARKET, column(1, 2))).toEqual([
    [new CellError("#VALUE!", "Sp must be one value here, but it is 2 cells.")],
  ]);
  expect(cell("COMPARE", ...MARKET, new CellError("#NUM!")).code).toBe("#NUM!");
});

it("SOLVE lists Table 5's row for NP at 0.45", () => {
  expect(spill("SOLVE", ...MARKET, 0.45, "NP").map(([, value]) => value)).toEqual([
    ...[near(1), near(492.75), near(492.75), 0, near(4.5), 0.45, near(0.9), near(9705), "primary-first"],
    ...[expect.stringMatching(/^Charge 492.75/), near(0.7956, 4), 0.4],
  ]);
});

describe("COMPARE", () => {
  it("sets Table 2's policies side by side, and places them in the paper", () => {
    expect(byLabel(spill("COMPARE", 6, 10, 1000, 300, 4700, 2))).toMatchObject({
      Revenue: [near(8.4038, 3), near(3.9465, 3), near(4.4573, 3)],
      "Priority ratio β": ["∞", "∞", ""],
      Regime: ["secondary-first", "slack", ""],
      "Gain from pre-emption": [near(1.1294, 3), "", ""],
      "Paper: classification": ["scenario β", "", ""],
      "Paper: interval": ["C", "", ""],
      "Paper: Cl": [near(1.09657, 5), "", ""],
      "Paper: condition": ["C′", "", ""],
    });
  });

  it("has no difference where one policy has no price, and no classification for several servers", () => {
    expect(byLabel(spill("COMPARE", ...MARKET, 0.4)).Price).toEqual([
      near(466.04),
      NOT_AVAILABLE,
      NOT_AVAILABLE,
    ]);
    expect(byLabel(spill("COMPARE", ...MARKET, 1, 2))["Paper: classification"][0].message).toMatch(
      /one server only/,
    );
  });
});

describe("BREAKPOINTS", () => {
  it("lists every regime with its interval", () => {
    expect(
      spill("BREAKPOINTS", ...MARKET, "NP")
        .slice(1)
        .map((row) => row.slice(0, 3)),
    ).toEqual([
      ["infeasible", 0, 0.4],
      ["no-admission", 0.4, 0.4],
      ["primary-first", 0.4, near(0.4949, 5)],
      ["dynamic", near(0.4949, 5), near(11.98337, 5)],
      ["secondary-first", near(11.98337, 5), "∞"],
      ["slack", NOT_AVAILABLE, NOT_AVAILABLE],
    ]);
  });

  it("has no intervals for PR outside its model", () => {
    expect(byLabel(spill("BREAKPOINTS", ...MARKET, "PR", 2)).dynamic[0].message).toMatch(/exponential/);
  });
});

describe("SWEEP", () => {
  it("gives Tables 4 and 5, from a row or a column of promises", () => {
    const [, row] = spill("SWEEP", ...MARKET, [[0.45, 15]]);
    expect(row).toEqual([
      ...[0.45, "dynamic", near(0.001, 3), near(1.898), near(466.14), near(48.73), near(884.76)],
      ...["primary-first", 0, near(1), near(492.75), near(4.5), near(492.75), near(0.7956, 4)],
    ]);
    expect(spill("SWEEP", ...MARKET, column(0.45, 15))).toEqual(spill("SWEEP", ...MARKET, [[0.45, 15]]));
  });

  it("fills the NP columns when PR has no model", () => {
    const [, row] = spill("SWEEP", ...MARKET, 0.225, 0);
    expect([...row.slice(1, 7), row[13]]).toEqual(Array(7).fill(NOT_AVAILABLE));
    expectNear(row[9], 1);
  });

  it("lets a bad promise spoil only its own row", () => {
    const rows = spill("SWEEP", ...MARKET, column(1, null, new CellError("#NUM!"), "2")).slice(1);
    expect(rows.map((row) => row[0].code ?? row[0])).toEqual([1, "#VALUE!", "#NUM!", 2]);
    expect(rows[1].every(({ code }) => code === "#VALUE!")).toBe(true);
  });

  it("takes blank promises for none, and refuses more than 10,000", () => {
    expect(spill("SWEEP", ...MARKET, column(null, ""))).toHaveLength(41);
    expect(spill("SWEEP", ...MARKET, Array(10_000).fill([1]))).toHaveLength(10_001);
    expect(cell("SWEEP", ...MARKET, Array(10_001).fill([1])).message).toBe(
      "Sp has 10,001 values, and the limit is 10,000.",
    );
  });
});

describe("QUOTE", () => {
  const values = (...given) => spill("QUOTE", ...MARKET, ...given).map(([, value]) => value);

  it("says what a low price gives up", () => {
    expect(values(0.45, 400, "NP")).toEqual([
      near(1),
      0,
      near(4.5),
      near(0.45),
      near(400),
      near(92.75),
      near(492.75),
      expect.stringMatching(/turn the rest away/),
    ]);
  });

  it("gives up nothing at the best price, and everything at one that nobody pays", () => {
    expect(values(0.45, 492.75, "NP")[5]).toBe(0);
    expect(values(0.45, 600)).toEqual([
      0,
      NOT_AVAILABLE,
      NOT_AVAILABLE,
      NOT_AVAILABLE,
      0,
      near(884.76),
      near(466.14),
      "Nobody buys at this price. Demand ends at 500.00.",
    ]);
  });

  it("sells nothing on a promise that cannot be kept, and knows nothing outside the model", () => {
    expect(values(0.3, 400).slice(4, 6)).toEqual([0, 0]);
    expect(values(1, 400, "PR", 2).slice(0, 7)).toEqual(Array(7).fill(NOT_AVAILABLE));
  });
});

describe("CLASS_WAITS", () => {
  const STRICT = [near(0.23809524, 8), near(0.32467532, 8), near(0.90909091, 8)];

  it("answers in the orientation of the first list, with one value standing for all", () => {
    expect(spill("CLASS_WAITS", [[0.2, 0.6, 1.2]], 3, column("∞", 1, 0), "NP")).toEqual([STRICT]);
    expect(spill("CLASS_WAITS", column(0.2, 0.6, 1.2), 3, [["inf", 1, 0]], "NP", [[1, null, "1"]])).toEqual(
      column(...STRICT),
    );
    expect(spill("CLASS_WAITS", 4, 10, [[0, 0]])).toEqual([[near(0.4, 12), near(0.4, 12)]]);
  });

  it("is #N/A under PR unless every class is exponential", () => {
    expect(spill("CLASS_WAITS", 1, 3, 1, "PR", [[1, 2]])).toEqual([[NOT_AVAILABLE, NOT_AVAILABLE]]);
  });

  it.each([
    [[[[1, 1, 1]], [[9, 9]], 1], "mus must have 1 value or 3, one for each class, but it has 2."],
    [[[[1, -1]], 9, 1], "rates (class 2) must be a number, 0 or more, but it is -1."],
    [[[[1, 1]], 0, 1], "mus must be a number above 0, but it is 0."],
    [
      [
        [
          [1, 1],
          [1, 1],
        ],
        9,
        1,
      ],
      "rates must be one row or one column, but it is 2 by 2.",
    ],
    [
      [[Array(10).fill(0.1)], 1, 1],
      "rates ÷ mus must add up to less than 1, but the sum is 1: the queue would grow without end.",
    ],
    [[1e-4, 1, [Array(1001).fill(1)]], "weights has 1,001 classes, and the limit is 1,000."],
  ])("names what is wrong: %#", (given, message) => {
    expect(spill("CLASS_WAITS", ...given)).toEqual([[new CellError("#VALUE!", message)]]);
  });
});
