import { checkpoint } from "../checkpoint.ts";
import { gridThrough, roundest } from "../grid.ts";
import { OutOfReach } from "../out-of-reach.ts";
import { automaticGrid } from "../paper/grid.ts";
import { exceeds } from "../tolerance.ts";
import { hasPatience, patienceOf, type PlanInputs, rateThatFits, termsInUse } from "./inputs.ts";
import { offerOf } from "./outcome.ts";
import { plan } from "./plan.ts";
import { addSafetyMargin, promiseKeptAt, tightestPromise } from "./promise.ts";
import { fixedBeta, priceablePolicies } from "./rules.ts";

/** A promise so loose that it holds nothing back. */
const NO_PROMISE = { Sp: 1e100, level: undefined, maxAbandon: undefined };

/** Strong demand fills the queue however long the waits get, so the grid stops at this share of the surplus. */
const FULLEST = 0.95;

/** Landmarks nearer than this, relatively, are one. */
const DISTINCT = 1e-3;

/**
 * Rising promises that show where the policies part: one that cannot be kept, the lowest that can, the user's own,
 * and those at which each policy's plan changes its kind, with round numbers in between.
 */
export function planGrid(inputs: PlanInputs): number[] {
  const lowest = tightestPromise(inputs);
  if (lowest === undefined) return gridThrough(inputs.Sp, [2 * inputs.Sp || 1 / inputs.mu], false);
  if (termsInUse(inputs).length === 0 && inputs.scv === 1) return automaticGrid(inputs);

  const marks = checkpoint(() => landmarksInReach(inputs)).filter((mark) => exceeds(mark, lowest, DISTINCT));
  const last = Math.max(lowest, ...marks) || 1 / inputs.mu;
  const rounded = [...marks, 1.5 * last].map((mark) => roundest(mark, 0.02 * (mark - lowest)));
  const others = rounded.filter((mark) => Math.abs(mark - inputs.Sp) > DISTINCT * inputs.Sp);
  const ends = [...others, inputs.Sp]
    .sort((first, second) => first - second)
    .filter((mark, index, sorted) => exceeds(mark, Math.max(lowest, sorted[index - 1] ?? 0), DISTINCT / 2));
  return gridThrough(lowest, ends, true);
}

/** Under no promise the best rate may be a vast overload, which need not keep the other rows from being shown. */
function landmarksInReach(inputs: PlanInputs): number[] {
  try {
    return landmarks(inputs);
  } catch (error) {
    if (error instanceof OutOfReach) return [];
    throw error;
  }
}

/** The promises that the rates best under no promise would need. Below the first, NP must turn customers away. */
function landmarks(inputs: PlanInputs): number[] {
  /** Under the plan's own β, and under those of `betas` that the rule allows. */
  const needed = (terms: PlanInputs, fullest: number, betas: readonly number[]): (number | undefined)[] => {
    const best = offerOf(plan({ ...terms, ...NO_PROMISE }));
    if (!best) return [];
    const busier = addSafetyMargin({ ...terms, servers: best.servers });
    const fits = fullest * rateThatFits(busier);
    // New customers who give up can still fill the queue, if they go before current ones who never do.
    const canFill = (beta: number): boolean =>
      !hasPatience(terms) || (beta === Infinity && patienceOf(terms, "primary") === Infinity);
    const allowed = fixedBeta(terms) === undefined ? betas : [];
    return [...allowed, best.beta].map((beta) =>
      promiseKeptAt(busier, { rate: canFill(beta) ? Math.min(best.rate, fits) : best.rate, beta }),
    );
  };
  const underPolicy = priceablePolicies(inputs).map((policy) => ({ ...inputs, policy }));
  return [
    ...needed({ ...inputs, policy: "NP", rule: "current first" }, 1, []),
    ...underPolicy.filter((terms) => fixedBeta(terms) !== 0).flatMap((terms) => needed(terms, FULLEST, [1])),
  ].filter((mark) => mark !== undefined);
}
