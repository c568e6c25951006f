import { gridThrough, roundest } from "../grid.ts";
import { automaticGrid } from "../paper/grid.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { isStable, POLICIES, type Policy, surplus } from "../inputs.ts";
import { exceeds } from "../tolerance.ts";
import { type PlanInputs, isCurrentFirst, termsInUse } from "./inputs.ts";
import { plan } from "./plan.ts";
import { addSafetyMargin, promiseKeptAt } from "./promise.ts";

/** A promise so loose that it holds nothing back. */
const NO_PROMISE = { Sp: 1e100, level: undefined };

/** Strong demand fills the queue however long the waits get, so the grid stops at this share of the surplus. */
const FULLEST = 0.95;

/** Landmarks nearer than this, relatively, are one. */
const DISTINCT = 1e-3;

/**
 * Rising promises that show where the policies part: one that cannot be kept, the lowest that can, the user's own,
 * and those at which each policy's plan changes its kind, with round numbers in between.
 */
export function planGrid(inputs: PlanInputs): number[] {
  const withSafetyMargin = addSafetyMargin(inputs);
  if (!isStable(withSafetyMargin)) return gridThrough(inputs.Sp, [2 * inputs.Sp || 1 / inputs.mu], false);
  if (termsInUse(inputs).length === 0 && inputs.scv === 1) return automaticGrid(inputs);

  const lowest = promiseKeptAt(withSafetyMargin, loadAt(withSafetyMargin, 0), 0);
  const marks = landmarks(inputs, withSafetyMargin).filter((mark) => exceeds(mark, lowest, DISTINCT));
  const last = Math.max(lowest, ...marks) || 1 / inputs.mu;
  const rounded = [...marks, 1.5 * last].map((mark) => roundest(mark, 0.02 * (mark - lowest)));
  const others = rounded.filter((mark) => Math.abs(mark - inputs.Sp) > DISTINCT * inputs.Sp);
  const ends = [...others, inputs.Sp]
    .sort((first, second) => first - second)
    .filter((mark, index, sorted) => exceeds(mark, Math.max(lowest, sorted[index - 1] ?? 0), DISTINCT / 2));
  return gridThrough(lowest, ends, true);
}

/** The promises that the rates best under no promise would need. Below the first, NP must turn customers away. */
function landmarks(inputs: PlanInputs, withSafetyMargin: PlanInputs): number[] {
  const needed = (policy: Policy, load: Load, beta: number): number =>
    promiseKeptAt({ ...withSafetyMargin, policy }, load, beta);
  const unbound = (terms: Partial<PlanInputs>): { load: Load; beta: number }[] => {
    const best = plan({ ...inputs, ...NO_PROMISE, ...terms });
    if (best.status !== "sale") return [];
    return [
      {
        load: loadAt(withSafetyMargin, Math.min(best.rate, FULLEST * surplus(withSafetyMargin))),
        beta: best.beta,
      },
    ];
  };
  const strict = plan({ ...inputs, ...NO_PROMISE, policy: "NP", rule: "current first" });
  const held =
    strict.status === "sale" && strict.rate < surplus(withSafetyMargin)
      ? [loadAt(withSafetyMargin, strict.rate)]
      : [];
  return [
    ...held.map((load) => needed("NP", load, 0)),
    ...POLICIES.filter((policy) => !isCurrentFirst({ ...inputs, policy })).flatMap((policy) =>
      unbound({ policy }).flatMap(({ load, beta }) => [needed(policy, load, 1), needed(policy, load, beta)]),
    ),
  ];
}
