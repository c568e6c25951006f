import { describe, expect, it } from "vitest";
import { demandFromStatements } from "../../../src/data/fitting/demand-statements.ts";
import { readTrials } from "../../../src/data/reading/trials.ts";
import { analyseTrials, fitDemand } from "../../../src/data/findings/demand.ts";
import { expectNear } from "../../support/near.ts";

const row = (fit, label) => fit.findings.find((finding) => finding.label === label);

describe("the demand fit", () => {
  // 20 − 2·price − 3·wait, missed by +0.5, −0.5, −0.5, +0.5: the variance is 1, with one degree of freedom.
  const square = { demand: [15.5, 10.5, 8.5, 5.5], prices: [1, 3, 1, 3], waits: [1, 1, 3, 3] };
  const T1 = 12.7062047;

  it("gives the estimates and bounds worked by hand", () => {
    const fit = fitDemand(square);
    for (const [name, value, error] of [
      ["a", 20, 1.5],
      ["b", 2, 0.5],
      ["c", 3, 0.5],
    ]) {
      expectNear(fit.estimates[name].value, value);
      expectNear(fit.estimates[name].low, value - T1 * error, 1e-7);
      expectNear(fit.estimates[name].high, value + T1 * error, 1e-7);
    }
    expectNear(row(fit, "R²").figure, 52 / 53);
    expect(row(fit, "Price effect").text).toMatch(/bounds of b include 0/);
  });

  it("moves a with b so that the line still passes through the mean price", () => {
    for (const { a, b, c } of analyseTrials(readTrials(square), "linear").ends.b) {
      expectNear(a - 20, 2 * (b - 2));
      expect(c).toBe(3);
    }
  });

  it("recovers an exact plane from correlated columns of large prices", () => {
    const prices = [1, 2, 3, 4, 5].map((step) => 1e6 + step);
    const waits = [1, 2, 2, 4, 7];
    const { a, b, c } = fitDemand({
      demand: prices.map((price, at) => 3e6 - 2 * price - 5 * waits[at]),
      prices,
      waits,
    }).estimates;
    [
      [a, 3e6],
      [b, 2],
      [c, 5],
    ].forEach(([estimate, value]) => expectNear(estimate.value, value));
  });

  it("reads text and currency, and leaves out whole the rows that it cannot use", () => {
    const fit = fitDemand({
      demand: ["Sold", "30", 25, "", 20, 7, -1, 9, "-2", "10,0", "Total", null],
      prices: ["Price ($)", "$1", null, "", "2 €", "?", 4, -4, 1, 3, 6, null],
    });
    expect([fit.estimates.a.value, fit.estimates.b.value]).toEqual([40, 10]);
    expect(row(fit, "Trials skipped").text).toContain(
      '1 title or header; 1 with a value missing; 1 blank; 1 unreadable ("?" in row 6); 3 negative, so missing; 1 total',
    );
  });

  it("keeps a price of 0, and skips a negative number written as text", () => {
    const { prices, skipped } = readTrials({ demand: [3, 2, "-1,5"], prices: [0, "-0", 2] });
    expect([prices.length, skipped]).toEqual([2, [{ reason: "negative", count: 1 }]]);
  });

  it.each([
    [undefined, /Without waits, c .* must be assumed/],
    [["", null, ""], /Without waits/],
    [[2, 2, 2], /wait never varies.* must be assumed\. Then add c × 2 to a/],
  ])("has no c with waits of %j", (waits, reason) => {
    const fit = fitDemand({ demand: [30, 20, 10], prices: [1, 2, 3], waits });
    expect([fit.estimates.c.reason, row(fit, "Wait effect").text]).toEqual(
      Array(2).fill(expect.stringMatching(reason)),
    );
  });

  it.each([
    [
      { demand: [3, 2], prices: [1, 2] },
      "Too few points: the fit needs at least 3 complete trials, but has 2.",
    ],
    [{ demand: [3, 2, 1], prices: [1, 2, 3], waits: [1, 3, 2] }, "at least 4 complete trials, but has 3"],
    [{ demand: [3, 2, 1], prices: [0.3, 0.1 + 0.2, 0.3] }, "The price never varies (it is always 0.3)"],
    [{ ...square, waits: [0.1, 0.3, 0.1, 0.3] }, "Price and wait move together"],
    [{ ...square, prices: [1, 2, 3] }, "demand has 4 cells and prices has 3"],
    [{ ...square, waits: [1, 2, 3] }, "demand has 4 cells and waits has 3"],
  ])("is refused with the cause (%#)", (columns, message) => {
    expect(() => fitDemand(columns)).toThrow(message);
  });

  it("warns of a slope of the wrong sign, and of price and wait that nearly move together", () => {
    expect(row(fitDemand({ demand: [1, 2, 4], prices: [1, 2, 3] }), "Price effect").text).toMatch(
      /b has the wrong sign/,
    );
    expect(row(fitDemand({ ...square, waits: [3, 3, 1, 1] }), "Wait effect").text).toMatch(
      /c has the wrong sign/,
    );
    expect(row(fitDemand({ ...square, waits: [1, 3, 1.2, 3.3] }), "Notes").text).toMatch(/move together/);
  });
});

describe("three statements", () => {
  const statements = { demand: "30", price: 10, wait: "0,5", ceiling: 25, waitCost: 8 };

  it("give the line that makes them true", () => {
    expect(demandFromStatements(statements)).toEqual({ a: 58, b: 2, c: 16 });
  });

  it("are refused when nobody buys at the price that was said to sell", () => {
    expect(() => demandFromStatements({ ...statements, ceiling: 10 })).toThrow("ceiling must be above 10");
  });
});
