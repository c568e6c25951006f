import { expect, it } from "vitest";
import { conclude, describeBeta } from "../../../src/report/simulation/check.ts";

const waited = (value, rough = false) => ({ meanWait: { value, halfWidth: 0.1 }, rough });

/** A run against promises of 1 and 2. */
function concluded(changes, foundBeta) {
  const point = { lp: 4, ls: 4, mu: 10, scv: 1, servers: 1 };
  const simulation = {
    point,
    customersNeeded: 29_000,
    tooShort: false,
    primary: waited(1),
    secondary: waited(2),
  };
  return conclude({
    simulation: { ...simulation, ...changes },
    promised: { primary: 1, secondary: 2 },
    foundBeta,
  });
}

it.each([
  [{ primary: waited(1.09) }, "kept", /Neither class/],
  [{ primary: waited(0.2) }, "kept", /Neither class/],
  [{ primary: waited(1.15) }, "unsure", /The current customers waited a little longer/],
  [{ secondary: waited(2.3) }, "broken", /The new customers waited longer/],
  [{ primary: waited(2), secondary: waited(3) }, "broken", /The current and new customers/],
  [{ tooShort: true }, "unsure", /too short .* 80% utilization.* 29,000/],
  [{ tooShort: true, primary: waited(5) }, "unsure", /too short/],
  [{ secondary: waited(2, true) }, "unsure", /Too few new customers/],
  [{ secondary: undefined }, "unsure", /No new customer came/],
])("judges %j as %s", (changes, verdict, detail) => {
  expect(concluded(changes)).toMatchObject({ verdict, detail: expect.stringMatching(detail) });
});

it("names the likely cause of a miss", () => {
  const late = { primary: waited(2) };
  expect(concluded({ ...late, point: { servers: 3, scv: 4 } }).detail).toMatch(/approximation/);
  expect(concluded(late, { beta: 0.5 }).detail).toMatch(/β is itself an estimate/);
});

it("describes a β with its interval", () => {
  expect(describeBeta({ beta: 41.26, low: 9.5, high: Infinity })).toBe("β = 41.2 (95% interval 9.5 to ∞)");
});
