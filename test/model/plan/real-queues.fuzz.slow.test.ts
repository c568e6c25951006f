// The search against brute force, on the terms that the reference cases leave out. Both use the queue's own formulas.
import fc from "fast-check";
import { expect, it } from "vitest";
import { assess } from "../../../src/assessment/assessment.ts";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { InputError, orInputError } from "../../../src/input/input-error.ts";
import { performanceOf } from "../../../src/model/plan/performance.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { decisionOf } from "../../../src/report/plan/decision.ts";
import { fuzzRuns } from "../../support/fuzz.ts";
import { between, powerOfTen } from "../../support/scenarios.ts";

const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary, weight: 1 });
const patience = fc.oneof(
  fc.constant(undefined),
  fc.constant("never"),
  powerOfTen(-0.7, 1),
  powerOfTen(-0.7, 1),
);

/** Service takes about 1, and prices come out near 1. */
const queues = fc
  .noBias(
    fc.record({
      servers: fc.constantFrom(1, 2, 5, 20),
      load: between(0.3, 0.85),
      demand: powerOfTen(-0.7, 0.7),
      impatience: powerOfTen(-1.5, 0),
      curve: fc.constantFrom("linear", "exponential", "power"),
      policy: fc.constantFrom("NP", "NP", "NP", "PR"),
      rule: fc.constantFrom("best", "best", "best", "best", "current first", "in order", "new first", 0.3),
      Sp: powerOfTen(-0.7, 0.7),
      level: sometimes(fc.constantFrom(0.5, 0.8)),
      patience,
      newPatience: patience,
      maxAbandon: sometimes(between(0.05, 0.3)),
      newMaxAbandon: sometimes(between(0.05, 0.3)),
      newSp: sometimes(powerOfTen(-0.5, 0.7)),
      newLevel: sometimes(fc.constant(0.7)),
      newServiceTime: sometimes(powerOfTen(-0.4, 0.4)),
      scv: fc.constantFrom(1, 1, 1, 0.5, 2),
      reserve: sometimes(sometimes(fc.constant(1))),
      cost: sometimes(between(0, 0.3)),
      abandonCost: sometimes(between(0, 1)),
      maxUtilization: sometimes(between(0.8, 0.98)),
      margin: sometimes(between(0, 0.1)),
      price: sometimes(between(0.35, 0.9)),
      serverCost: sometimes(between(0.1, 0.5)),
      isQuote: fc.constantFrom(false, false, true),
    }),
  )
  .map(({ load, demand, impatience, isQuote, ...terms }) => {
    const a = demand * terms.servers;
    const isLinear = terms.curve === "linear";
    const curve = { a, b: isLinear ? a : 2, c: impatience * (isLinear ? a : 1) };
    const newLevel = terms.newSp && terms.newLevel;
    return { ...terms, newLevel, lp: load * terms.servers, mu: 1, ...(isQuote ? { volume: a / 5 } : curve) };
  })
  .filter((terms) => !(orInputError(() => readPlanInputs(terms)) instanceof InputError));

const leaves = ({ patience, newPatience }) => typeof patience === "number" || typeof newPatience === "number";

function betasOf(inputs) {
  const { rule, reserve, policy, scv, newServiceTime } = inputs;
  if (rule !== "best") return [{ "current first": 0, "in order": 1, "new first": Infinity }[rule] ?? rule];
  if (reserve > 0 || (policy === "PR" && (scv !== 1 || newServiceTime))) return [0];
  return leaves(inputs) ? [0, 1, Infinity] : [0, 0.1, 0.4, 1, 3, Infinity];
}

const meets = (who, time, level, slack) =>
  level ? who.lateShare(time) <= 1 - level + slack : who.meanWait <= time * (1 + slack);

/** The profit before wages as the manual defines it, or undefined if a term is broken. */
function profitAt(inputs, base, admission, slack = 0) {
  const { lp, Sp, level, newSp, newLevel, a, b, c, curve, volume } = inputs;
  const { maxAbandon = 1, newMaxAbandon = 1, maxUtilization = 1 } = inputs;
  const { isStable, primary, secondary, utilization } = performanceOf(inputs, admission);
  const busier = performanceOf({ ...inputs, lp: lp * (1 + inputs.margin) }, admission);
  const keeps =
    isStable &&
    busier.isStable &&
    utilization <= maxUtilization + slack &&
    busier.primary.abandoned <= maxAbandon + slack &&
    secondary.abandoned <= newMaxAbandon + slack &&
    meets(busier.primary, Sp, level, slack) &&
    (!newSp || meets(secondary, newSp, newLevel, slack));
  if (!keeps) return undefined;
  const { rate } = admission;
  const lessWait = Math.log(a / rate) - c * secondary.meanWait;
  const paid = {
    linear: (a - rate - c * secondary.meanWait) / b,
    exponential: lessWait / b,
    power: Math.exp(lessWait / b),
  }[curve];
  if (!volume && inputs.price > paid + slack) return undefined;
  const today = performanceOf(inputs, { rate: 0, beta: 0, servers: base }).primary.abandoned;
  const price = volume ? 0 : (inputs.price ?? paid);
  return (
    (price - inputs.cost) * rate * (1 - secondary.abandoned) -
    inputs.abandonCost * lp * Math.max(primary.abandoned - today, 0)
  );
}

it("a plan keeps every term, and no rate, order or staffing on a grid does better", () => {
  fc.assert(
    fc.property(queues, (terms) => {
      const inputs = readPlanInputs(terms);
      const best = plan(inputs);
      expect(decisionOf(inputs, best)).not.toMatch(/NaN|undefined|Infinity/);
      if (best.status === "infeasible") return;
      const { baseServers: base } = assess(inputs).recommendation;
      const wage = inputs.serverCost ?? 0;
      const offer = best.status === "sale" ? best : best.unsold;
      const earned =
        offer && profitAt(inputs, base, { rate: offer.rate, beta: offer.beta, servers: offer.servers }, 1e-7);
      if (inputs.volume) {
        expect(wage * offer.addedServers - earned).toBeCloseTo(offer.outlay, 7);
        for (let servers = base; servers < offer.servers; servers++)
          for (const beta of betasOf(inputs))
            expect(profitAt(inputs, base, { rate: inputs.volume, beta, servers })).toBeUndefined();
        return;
      }
      const profit = offer?.profit ?? 0;
      if (offer) expect(earned - wage * offer.addedServers).toBeCloseTo(profit, 6);
      for (let added = 0; added <= (wage ? 6 : 0); added++)
        for (const beta of betasOf(inputs))
          for (let rate = 0.002 * base; rate < 6 * (base + added); rate *= 1.25) {
            const tried = profitAt(inputs, base, { rate, beta, servers: base + added }) ?? 0;
            expect(tried - wage * added).toBeLessThanOrEqual(profit * (1 + 1e-6) + 1e-9);
          }
    }),
    fuzzRuns(150),
  );
});
