// Which kinds of cell can hold a contract's results.
import { grouped } from "../input/numbers.ts";
import { type TermName, TERMS } from "../input/plan/terms.ts";
import { isOutsideModel, isStable } from "../model/inputs.ts";
import { type PlanInputs, termsInUse } from "../model/plan/inputs.ts";
import { PORTABLE_RULES, PORTABLE_TERMS } from "../portable/checks.ts";
import type { CellKind } from "./description.ts";

/** A sentence for each kind that will not do. */
export type WhyNotKinds = Partial<Record<CellKind, string | undefined>>;

/** Several servers take about as many formulas in this many rows as one server does in the longest sweep. */
const MOST_SEARCHED_ROWS = 2_000;

/** For a sweep over these promises, or any other sheet without them. */
export function whyNotKinds(inputs: PlanInputs, promises?: readonly number[]): WhyNotKinds {
  const portable = whyNotPortable(inputs) ?? whyTooLong(inputs.servers, promises);
  return portable ? { portable } : {};
}

/** Whether this is the paper's problem, which QP.SWEEP and its kin solve. */
export function isPaper(inputs: PlanInputs): boolean {
  return termsInUse(inputs).length === 0 && isStable(inputs);
}

export const NOT_EXPONENTIAL = "Portable formulas cannot carry pre-emption where scv is not 1.";

export function cannotCarry(terms: readonly TermName[]): string {
  const labels = terms.map((term) => TERMS[term].label.toLowerCase());
  return `Portable formulas cannot carry the ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(labels)}.`;
}

export function whyNotPortable(inputs: PlanInputs): string | undefined {
  const beyond = termsInUse(inputs).filter((term) => !PORTABLE_TERMS.some((carried) => carried === term));
  if (beyond.length > 0) return cannotCarry(beyond);
  if (!PORTABLE_RULES.includes(String(inputs.rule))) return cannotCarry(["rule"]);
  if (!isStable(inputs)) return "Portable formulas need a queue that keeps up with its current customers.";
  return !isPaper(inputs) && isOutsideModel(inputs) ? NOT_EXPONENTIAL : undefined;
}

function whyTooLong(servers: number, promises: readonly number[] | undefined): string | undefined {
  if (servers === 1 || !promises || promises.length <= MOST_SEARCHED_ROWS) return undefined;
  return `Portable formulas for several servers take at most ${grouped(MOST_SEARCHED_ROWS)} promises.`;
}

/** A sweep that is too long for portable formulas is one of values, and so are the sheets beside it. */
export function kindForSweep(
  { servers }: PlanInputs,
  promises: readonly number[] | undefined,
  kind: CellKind,
): CellKind {
  return kind === "portable" && whyTooLong(servers, promises) ? "values" : kind;
}

/** How a sheet gets its results. */
export interface Method {
  readonly kind: CellKind;
  /** From the plan under any terms, rather than from the paper's closed form. */
  readonly isPlanned: boolean;
  /** Why they are values although the sheet is to be shared. It then watches its inputs. */
  readonly whyValues?: string | undefined;
}

/** A kind that will not do gives way to values. */
export function methodFor(
  inputs: PlanInputs,
  kind: CellKind,
  whyNot: WhyNotKinds = whyNotKinds(inputs),
): Method {
  const whyValues = whyNot[kind === "qp" ? "qp" : "portable"];
  if (whyValues) return { kind: "values", isPlanned: true, whyValues };
  return { kind, isPlanned: kind !== "portable" && !isPaper(inputs) };
}
