import { describe, expect, it } from "vitest";
import { cell, CellError, column, spill } from "../support/functions.ts";
import { expectNear } from "../support/near.ts";

const MARKET = [8, 10, 100, 0.2, 0.1];
const TWO_SERVERS = [8, 5, 100, 0.2, 0.1];
const notAvailable = (reason) => new CellError("#N/A", expect.stringMatching(reason));

describe("with nothing to sell", () => {
  it.each([
    ["infeasible", [...MARKET, 0.39], /cannot be kept.* 0\.4\.$/],
    ["no-admission", [...MARKET, 0.4, "NP"], /lowest that can be kept/],
    ["no-admission", [8, 10, -1, 0.2, 0.1, 1], /no new customer would pay/],
  ])("(%s) the rate and revenue are 0, and the rest #N/A with the reason", (regime, scenario, reason) => {
    expect(["REGIME", "LAMBDA_S", "REVENUE"].map((id) => cell(id, ...scenario))).toEqual([regime, 0, 0]);
    for (const id of ["PRICE", "BETA", "SERVICE_S", "SERVICE_P", "UTILIZATION", "SHADOW_PRICE"]) {
      expect(cell(id, ...scenario)).toEqual(notAvailable(reason));
    }
    expect(cell("EXPLAIN", ...scenario)).toMatch(reason);
  });
});

it("PR with scv other than 1 is #N/A everywhere, never 0", () => {
  const results = [
    ...["LAMBDA_S", "REVENUE", "PRICE", "REGIME", "SP_FOR_REVENUE"].map((id) =>
      cell(id, ...MARKET, 1, "PR", 2),
    ),
    ...["WAIT_P", "WAIT_S", "BETA_FOR"].map((id) => cell(id, 8, 1, 10, 1, "PR", 2)),
  ];
  expect(results).toEqual(results.map(() => notAvailable(/exponential service/)));
});

describe("EXPLAIN", () => {
  it.each([
    [
      [...MARKET, 0.45, "NP"],
      "Charge 492.75, promise new customers a mean wait of 4.5 and admit at most 1 per time unit, which earns about 492.75 per time unit. Always serve current customers first. Never interrupt a service.",
    ],
    [[...MARKET, 6, "NP"], "multiplying a new customer's wait by β = 0.2289. Never interrupt a service."],
    [[...MARKET, 15], "where it stopped. Current customers then wait as long as promised."],
    [[8, 10, 3, 0.2, 0.1, 4], "Current customers still wait only 2.244."],
    [
      [...TWO_SERVERS, 1, "NP", 2, 2],
      "whoever goes first waits less, by up to half, and the others may wait a little longer.",
    ],
  ])("says what to do: %j", (scenario, ending) => {
    expect(cell("EXPLAIN", ...scenario).slice(-ending.length)).toBe(ending);
  });

  it("estimates β for several pre-emptive servers, and says so", () => {
    expect(cell("EXPLAIN", ...TWO_SERVERS, 1, "PR", 1, 2)).toMatch(
      /time by β = 0\.\d+\. Serve the highest\..*interrupt that one.*β is an estimate/,
    );
  });

  it("does not quote a wait that nobody would feel", () => {
    expect(cell("EXPLAIN", 100, 10, 50, 3, 90, 1, "PR", 1, 14)).toContain(
      "promise new customers next to no wait and",
    );
  });

  it("calls nothing exact an approximation", () => {
    for (const [scv, servers] of [
      [2, 1],
      [1, 2],
    ])
      expect(cell("EXPLAIN", ...MARKET, 1, "NP", scv, servers)).not.toMatch(/approx/);
  });

  it("is text even when the input is wrong", () => {
    expect(spill("EXPLAIN", column(-1, new CellError("#REF!")), 10, 100, 0.2, 0.1, 1)).toEqual([
      ["lp must be a number above 0, but it is -1."],
      ["An argument holds the error #REF!"],
    ]);
  });
});

describe("GAIN", () => {
  it("is Table 4's, and Table 6's with its misprints corrected", () => {
    expect(cell("GAIN", ...MARKET, 0.45)).toBeCloseTo(0.7956, 4);
    expect(cell("GAIN", 8, 10, 3, 0.2, 0.1, 0.41)).toBeCloseTo(1.9508, 4);
    expect(spill("GAIN", 8, 10, 3, 0.2, 0.1, [[0.55, 0.95, 1]])).toEqual([[0, 0, 0]]);
  });

  it("is #N/A where NP earns nothing", () => {
    expect(cell("GAIN", ...MARKET, 0.4)).toEqual(notAvailable(/NP earns nothing/));
  });
});

it("UTILIZATION counts both classes against all servers", () => {
  expectNear(cell("UTILIZATION", ...MARKET, 0.45, "NP"), 0.9);
  expectNear(cell("UTILIZATION", 1, 1, 2, 1, 1e-9, 1, "NP", 1, 100), 0.02);
});

it("MIN_SP scales with the variability of service", () => {
  expect(spill("MIN_SP", 8, 10, [[0, 1, 4]])).toEqual([[0.2, 0.4, 1]]);
});

it("SP_FOR_REVENUE names the ceiling", () => {
  expect(cell("SP_FOR_REVENUE", 8, 10, 3, 0.2, 0.1, 12, "NP")).toEqual(
    notAvailable(/ceiling on revenue is 11\.166/),
  );
});

describe("at a chosen operating point", () => {
  it("the waits take ∞ as BETA gives it", () => {
    const scenario = [...MARKET, 15];
    expectNear(cell("WAIT_P", 8, cell("LAMBDA_S", ...scenario), 10, cell("BETA", ...scenario)), 15);
    expectNear(cell("WAIT_S", 8, 1, 10, "inf"), 1 / 90);
  });

  it("BETA_FOR is the largest that keeps the promise", () => {
    const [[none, zero, half, strict]] = spill("BETA_FOR", 8, 1, 10, [[0.44, 0.45, 0.825, 1]], "NP");
    expect([none, zero, strict]).toEqual([notAvailable(/current customers wait 0\.45\.$/), 0, "∞"]);
    expectNear(half, 0.5);
  });

  it("several pre-emptive servers point to simulation", () => {
    expect(cell("WAIT_P", 8, 1, 5, 0.5, "PR", 1, 2)).toEqual(notAvailable(/simulation/));
    expect(cell("BETA_FOR", 8, 1, 5, 0.6, "PR", 1, 2)).toEqual(notAvailable(/simulation/));
  });

  it("an overloaded queue is refused", () => {
    for (const id of ["WAIT_S", "BETA_FOR"])
      expect(cell(id, 8, 2, 10, 1).message).toMatch(/^lp \+ ls must be below mu/);
  });
});
