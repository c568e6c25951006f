import { gridThrough, roundest } from "../grid.ts";
import { automaticGrid } from "../paper/grid.ts";
import { type Load, loadAt } from "../queue/load.ts";
import { isStable, POLICIES, type Policy, surplus } from "../scenario.ts";
import { exceeds } from "../tolerance.ts";
import { type Contract, isCurrentFirst, termsInUse } from "./contract.ts";
import { plan } from "./plan.ts";
import { atMargin, promiseKeptAt } from "./promise.ts";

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
export function planGrid(contract: Contract): number[] {
  const strained = atMargin(contract);
  if (!isStable(strained)) return gridThrough(contract.Sp, [2 * contract.Sp || 1 / contract.mu], false);
  if (termsInUse(contract).length === 0 && contract.scv === 1) return automaticGrid(contract);

  const lowest = promiseKeptAt(strained, loadAt(strained, 0), 0);
  const marks = landmarks(contract, strained).filter((mark) => exceeds(mark, lowest, DISTINCT));
  const last = Math.max(lowest, ...marks) || 1 / contract.mu;
  const rounded = [...marks, 1.5 * last].map((mark) => roundest(mark, 0.02 * (mark - lowest)));
  const others = rounded.filter((mark) => Math.abs(mark - contract.Sp) > DISTINCT * contract.Sp);
  const ends = [...others, contract.Sp]
    .sort((first, second) => first - second)
    .filter((mark, index, sorted) => exceeds(mark, Math.max(lowest, sorted[index - 1] ?? 0), DISTINCT / 2));
  return gridThrough(lowest, ends, true);
}

/** The promises that the rates best under no promise would need. Below the first, NP must turn customers away. */
function landmarks(contract: Contract, strained: Contract): number[] {
  const needed = (policy: Policy, load: Load, beta: number): number =>
    promiseKeptAt({ ...strained, policy }, load, beta);
  const unbound = (terms: Partial<Contract>): { load: Load; beta: number }[] => {
    const best = plan({ ...contract, ...NO_PROMISE, ...terms });
    if (best.status !== "sale") return [];
    return [{ load: loadAt(strained, Math.min(best.rate, FULLEST * surplus(strained))), beta: best.beta }];
  };
  const strict = plan({ ...contract, ...NO_PROMISE, policy: "NP", rule: "current first" });
  const held =
    strict.status === "sale" && strict.rate < surplus(strained) ? [loadAt(strained, strict.rate)] : [];
  return [
    ...held.map((load) => needed("NP", load, 0)),
    ...POLICIES.filter((policy) => !isCurrentFirst({ ...contract, policy })).flatMap((policy) =>
      unbound({ policy }).flatMap(({ load, beta }) => [needed(policy, load, 1), needed(policy, load, beta)]),
    ),
  ];
}
