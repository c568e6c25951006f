import { expect, it } from "vitest";
import { solve } from "../../src/model/paper/optimum.ts";
import { betaSteps, findBeta } from "../../src/simulation/find-beta.ts";
import { simulate } from "../../src/simulation/simulate.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { textbookWaits } from "../support/textbook.ts";

const QUEUE = { lp: 0.4, ls: 0.3, mu: 1, scv: 1, servers: 1, policy: "PR" };

/** Asks for the β of a one-server queue, where the answer is known. */
function refind(point, settings, onProgress) {
  const [primary, secondary] = textbookWaits(point, point.ls, point.beta);
  return complete(
    betaSteps({ ...point, beta: undefined, waits: { primary, secondary } }, settings),
    onProgress,
  );
}

it.each([0.1, 0.5, 4])("recovers β = %d from the waits that it causes, within 10% or so", (beta) => {
  const found = refind({ ...QUEUE, beta }, { customers: 100_000, seed: 1 });
  const reach = found.high - found.low;
  expect(Math.abs(found.beta - beta)).toBeLessThan(reach);
  expect(reach).toBeLessThan(0.2 * beta);
  expect(found.tooShort).toBe(false);
});

it("covers the true β with about 95% of its intervals", () => {
  const point = { ...QUEUE, ls: 0.2, beta: 0.5 };
  const found = Array.from({ length: 60 }, (_, seed) => refind(point, { customers: 10_000, seed }));
  // Fewer than 52 of 60 would cover once in 350 times.
  expect(found.filter(({ low, high }) => low <= 0.5 && 0.5 <= high).length).toBeGreaterThanOrEqual(52);
});

it("finds β closely even at 99% load, where it warns of the run's length", () => {
  const found = refind({ ...QUEUE, lp: 0.8, ls: 0.19, beta: 0.3 }, { customers: 100_000, seed: 1 });
  expect(found).toMatchObject({ beta: expect.closeTo(0.3, 1), tooShort: true });
});

it("lets the interval reach 0 or ∞ when strict priority cannot be ruled out", () => {
  const settings = { customers: 20_000, seed: 1 };
  expect(refind({ ...QUEUE, beta: 1e-6 }, settings).low).toBe(0);
  expect(refind({ ...QUEUE, beta: 1e6 }, settings).high).toBe(Infinity);
});

it("keeps the promise of three pre-emptive servers in a fresh run", () => {
  const scenario = { lp: 1.6, mu: 1, a: 2, b: 1, c: 0.2, Sp: 0.5, scv: 1, servers: 3, policy: "PR" };
  const { beta, rate: ls } = solve(scenario);
  expect(beta).toBeUndefined();
  const found = findBeta(scenario, { customers: 200_000 });
  const { meanWait } = simulate({ ...scenario, ls, beta: found.beta }, { seed: 2 }).primary;
  expect(Math.abs(meanWait.value - 0.5)).toBeLessThan(0.02);
});

it("gives the exact β where a formula has it, and none where nothing is sold", () => {
  const market = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1 };
  expect(findBeta({ ...market, Sp: 0.4 })).toEqual({ beta: 0, low: 0, high: 0, tooShort: false });
  expect(findBeta({ ...market, Sp: 0.3 })).toBeUndefined();
});

it("does not rule out a β at which the wanted wait is too rare to be seen", () => {
  // With strict priority the primary class of these 14 servers waits 2.5e-9, and the run sees no such wait.
  const question = { ...QUEUE, lp: 2, ls: 9, servers: 14, waits: { primary: 1e-8, secondary: 0.1234 } };
  expect(complete(betaSteps(question, { customers: 20_000, seed: 1 })).low).toBe(0);
});

it("gives no β when nobody waits", () => {
  const question = { ...QUEUE, servers: 30, waits: { primary: 1e-40, secondary: 2e-40 } };
  expect(complete(betaSteps(question, { customers: 1000, seed: 1 }))).toBeUndefined();
});

it("reports progress that only rises, from 0 towards 1", () => {
  const shares = [];
  refind({ ...QUEUE, beta: 0.5 }, { customers: 5000, seed: 1 }, (share) => shares.push(share));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeLessThan(0.05);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
