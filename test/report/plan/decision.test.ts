import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { performanceOf } from "../../../src/model/plan/performance.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { accuracyOf } from "../../../src/report/plan/accuracy.ts";
import { decisionOf } from "../../../src/report/plan/decision.ts";
import { describePreemption } from "../../../src/report/plan/sweep.ts";
import { PAPER } from "../../support/cases.ts";
import { fuzzRuns } from "../../support/fuzz.ts";
import { demandAt, keepsPromise } from "../../support/plan-by-trial.ts";
import { inputSets, JOBS } from "../../support/plan-inputs.ts";

const CASE_1 = { ...PAPER.case1, Sp: 0.45 };
const about = (describer) => (given) => describer(readPlanInputs(given), plan(readPlanInputs(given)));
const [decision, accuracy] = [about(decisionOf), about(accuracyOf)];

/** The figures of a decision, as its reader would take them. */
function figuresIn(text) {
  const number = (pattern) => Number(pattern.exec(text)?.[1].replace(/[\s,]/g, ""));
  const strict = {
    "serve current customers first": 0,
    "serve new customers first": Infinity,
    "order of arrival": 1,
  };
  const HOURS = { s: 1 / 3600, min: 1 / 60, h: 1 };
  return {
    price: number(/Charge (.+?), promise/),
    wait: number(/mean wait of (.+?) (?:s|min|h) and/) * HOURS[/ (s|min|h) and admit/.exec(text)?.[1]] || 0,
    rate: number(/admit at most (.+?) per/),
    beta: Object.entries(strict).find(([words]) => text.includes(words))?.[1] ?? number(/β = (.+?)\. [A-Z]/),
  };
}

it("followed to the letter, a decision keeps every term and nearly all the profit", () => {
  fc.assert(
    fc.property(inputSets(), (drawn) => {
      const inputs = { ...drawn, units: { per: "h" } };
      const best = plan(inputs);
      fc.pre(best.status === "sale" && best.waits.secondary * inputs.mu > 1e-4);
      const { price, wait, rate, beta } = figuresIn(decisionOf(inputs, best));
      const spare = inputs.mu * inputs.servers - inputs.lp - rate;
      const rounding = 1 + 1e-9;
      expect(keepsPromise(inputs, rate, beta, 1e-9)).toBe(true);
      expect(performanceOf(inputs, { rate, spare, beta }).secondary.meanWait).toBeLessThanOrEqual(
        wait * rounding,
      );
      expect(wait).toBeLessThanOrEqual((inputs.maxWait ?? Infinity) * rounding);
      if (inputs.price === undefined)
        expect(demandAt(inputs, price, wait)).toBeLessThanOrEqual(rate * rounding);
      const sold = Math.min(rate, demandAt(inputs, price, wait));
      expect(sold * (price - inputs.cost)).toBeGreaterThan(0.985 * best.rate * (best.price - inputs.cost));
    }),
    fuzzRuns(600),
  );
});

it("a decision gives every figure its unit", () => {
  expect(decision({ ...JOBS.scanner, currency: "€" })).toMatch(
    /^Charge €256\.7\d*, promise new customers a mean wait of 3\.59\d* h and admit at most 3\.06\d* per day, which earns about €787\.93 per day\./,
  );
});

it("a decision says to turn customers away only where more would come", () => {
  expect(decision({ ...CASE_1, policy: "NP", price: 100 })).toMatch(/turn the rest away/);
  expect(decision({ ...CASE_1, policy: "NP", price: 499 })).not.toMatch(/turn the rest away/);
});

it("a decision says when pre-emption is limited to current first", () => {
  expect(decision({ ...CASE_1, scv: 2, Sp: 1 })).toMatch(
    /serve current customers first.*only with current first/,
  );
});

describe("terms that cannot all be met", () => {
  const centre = JOBS.callCentre;

  it.each([
    [{ ...centre, servers: 39 }, /^39 servers cannot keep the promise; 40 can\./],
    [{ ...centre, servers: 30 }, /^30 servers cannot keep the promise; 40 can\. .* 117% of the capacity/],
    [
      { ...centre, margin: "2%" },
      /^40 servers cannot keep the promise with current arrivals 2% higher; 41 can/,
    ],
    [{ ...CASE_1, Sp: 0.3 }, /^1 server cannot keep the promise; 2 can\. .* a mean wait of 0\.4\.$/],
    [{ ...CASE_1, Sp: 0 }, /No number of servers up to 10,000 keeps this promise/],
    [
      { ...centre, maxUtilization: "85%" },
      /alone use 87\.5% of the capacity, .* allowed is 85%\. .* use 42 servers/,
    ],
    [
      { ...CASE_1, policy: "NP", rule: "current first", maxWait: 1 },
      /would wait 2\.001, and the longest wait offered is 1\./,
    ],
    [{ ...CASE_1, policy: "NP", Sp: 0.4 }, /the promise leaves no room/],
    [{ ...JOBS.gpuCloud, cost: "€7" }, /would pay at most €6\.249, which does not cover the cost of €7/],
    [
      { ...JOBS.gpuCloud, price: 3 },
      /the fixed price of €3(\.00)? leaves nothing over the cost of €3\.50?\./,
    ],
    [{ ...JOBS.gpuCloud, price: 9 }, /nobody buys at the fixed price\. Demand ends at €6\.249/],
    [{ ...CASE_1, Sp: 0.4, interruptionCost: 1000 }, /does not cover the interruptions/],
    [{ ...CASE_1, a: 1e-7, c: 1e-12 }, /demand is under a millionth of the spare capacity/],
    [{ ...CASE_1, a: -1, curve: "exponential" }, /no new customer would pay a positive price/],
  ])("name the one that fails and its cure: %#", (given, message) => {
    expect(decision(given)).toMatch(message);
  });

  it("name a lowest promise that can be kept as it is written", () => {
    const [, Sp] = /80% within (.*)\.$/.exec(decision({ ...centre, servers: 39 }));
    expect(plan(readPlanInputs({ ...centre, servers: 39, Sp })).status).not.toBe("infeasible");
    expect(plan(readPlanInputs({ ...centre, servers: 39, Sp: `${parseFloat(Sp) - 0.02} s` })).status).toBe(
      "infeasible",
    );
  });
});

describe("accuracy", () => {
  const several = { lp: 8, mu: 1, servers: 10, a: 30, b: 1, c: 5, Sp: 0.5 };

  it.each([
    [CASE_1, /^exact$/],
    [{ ...CASE_1, scv: 3, Sp: 9, level: 0.8 }, /^exact$/],
    [{ ...several, policy: "NP", level: 0.8 }, /^exact$/],
    [{ ...several, rule: "current first" }, /^exact$/],
    [several, /β is an estimate, though the rate, price and profit are exact/],
    [
      { ...several, margin: 0.01 },
      /waits at this β are an approximation: whoever goes first may wait up to \d+% longer/,
    ],
    [
      { ...several, policy: "NP", scv: 0.5 },
      /are an approximation\. Current customers' mean wait is typically off by \d+%/,
    ],
    [{ ...several, policy: "NP", scv: 2 }, /are an approximation\..* For new customers it is \d+%/],
    [{ ...CASE_1, scv: 0, level: 0.8 }, /about three digits/],
  ])("says what is approximate: %#", (given, message) => {
    expect(accuracy(given)).toMatch(message);
    if (accuracy(given) !== "exact") expect(decision(given)).toContain(accuracy(given));
  });
});

it("says what pre-emption is worth, or costs", () => {
  const worth = (terms) => describePreemption(readPlanInputs({ ...CASE_1, ...terms }));
  expect(worth({})).toMatch(/^Pre-emption earns 392\.01 per time unit more here\. The two break even when/);
  expect(worth({ interruptionCost: 1e4 })).toMatch(
    /^Pre-emption earns [\d.]+ per time unit less here\. The two break even/,
  );
  expect(worth({ Sp: 1 })).toMatch(/^Both policies earn the same/);
  expect(worth({ Sp: 5, scv: 2 })).toMatch(
    /less here, and would earn less even if interruptions cost nothing/,
  );
});
