// Which kinds of cell can hold a sheet's results.
import { presentValue, type VariedTerm } from "../assessment/varied.ts";
import { PAPER_INPUT_NAMES, type PaperInputName } from "../input/arguments.ts";
import { grouped } from "../input/numbers.ts";
import { declarationOf, type TermName, TERMS } from "../input/plan/terms.ts";
import { isApproximate, isOutsideModel, isStable } from "../model/inputs.ts";
import { isQuote, type PlanInputs, termsInUse } from "../model/plan/inputs.ts";
import { PORTABLE_RULES, PORTABLE_TERMS } from "../portable/checks.ts";
import { PORTABLE_RESULTS } from "../portable/table.ts";
import { describeResult, type WhatIf, type WhatIfAxis } from "../report/plan/what-if.ts";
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

/** Whether this is the paper's problem, and QP.SWEEP and its kin give the plan's answer to it. */
export function isPaper(inputs: PlanInputs): boolean {
  return termsInUse(inputs).length === 0 && isStable(inputs) && !isApproximate(inputs);
}

export type MainResult = "revenue" | "profit" | "price" | "floorPrice" | "addedServers";

/** The two results that a sheet charts or tabulates. A quote at its floor earns nothing, so it has those that it costs. */
export function mainResults(inputs: PlanInputs): [MainResult, MainResult] {
  if (isQuote(inputs)) return ["floorPrice", "addedServers"];
  return [isPaper(inputs) ? "revenue" : "profit", "price"];
}

const NOT_EXPONENTIAL = "Portable formulas cannot carry pre-emption where the service variability is not 1.";

const NOT_EXACT = "Portable formulas cannot carry several servers where the service variability is not 1.";

function cannotCarry(terms: readonly TermName[]): string {
  const all = terms.map((term) => TERMS[term].label.toLowerCase());
  // The subtitle that says so has two lines.
  const labels = all.length > 4 ? [...all.slice(0, 3), `${all.length - 3} other terms`] : all;
  return `Portable formulas cannot carry the ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(labels)}.`;
}

export function whyNotPortable(inputs: PlanInputs): string | undefined {
  const beyond = termsInUse(inputs).filter((term) => !PORTABLE_TERMS.some((carried) => carried === term));
  if (beyond.length > 0) return cannotCarry(beyond);
  if (!PORTABLE_RULES.includes(String(inputs.rule))) return cannotCarry(["rule"]);
  if (!isStable(inputs)) return "Portable formulas need a queue that keeps up with its current customers.";
  if (isApproximate(inputs)) return NOT_EXACT;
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

/** What a kind of cell can do. Pages ask this, and not which kind they hold. */
interface Abilities {
  /** Its results follow the inputs. */
  readonly isLive: boolean;
  /** A table of its results spills from one cell. */
  readonly spills: boolean;
  /** Data Tables and Goal Seek work on it. */
  readonly takesDataTables: boolean;
}

const ABILITIES: Record<CellKind, Abilities> = {
  qp: { isLive: true, spills: true, takesDataTables: false },
  portable: { isLive: true, spills: false, takesDataTables: true },
  values: { isLive: false, spills: false, takesDataTables: false },
};

/** How a sheet gets its results. */
export interface Method extends Abilities {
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
  if (whyValues) return { ...ABILITIES.values, kind: "values", isPlanned: true, whyValues };
  return { ...ABILITIES[kind], kind, isPlanned: kind !== "portable" && !isPaper(inputs) };
}

export function axesOf({ down, across }: WhatIf): WhatIfAxis[] {
  return across ? [down, across] : [down];
}

/** The values that an input takes somewhere in the table. */
export function valuesTaken(whatIf: WhatIf, input: VariedTerm): readonly (number | string | undefined)[] {
  return axesOf(whatIf).find((axis) => axis.input === input)?.values ?? [presentValue(whatIf.inputs, input)];
}

/** A table of formulas varies numbers alone. */
const isCarried = (input: VariedTerm): boolean =>
  isPaperInput(input) ||
  input === "serviceTime" ||
  PORTABLE_TERMS.some((term) => term === input && !declarationOf(term).choices);

export function whyNotWhatIfKinds(whatIf: WhatIf): WhyNotKinds {
  const isIdle = whatIf.result === "gain" && axesOf(whatIf).some(({ input }) => input === "policy");
  const [qp, portable] = [
    isIdle && "The gain compares both policies, so no formula varies the policy.",
    whyNoClosedForm(whatIf),
  ];
  return { ...(qp && { qp }), ...(portable && { portable }) };
}

function whyNoClosedForm(whatIf: WhatIf): string | undefined {
  const { inputs, result } = whatIf;
  const beyond = axesOf(whatIf).flatMap(({ input }) => (isCarried(input) ? [] : [input]));
  if (beyond.length > 0) return whyNotPortable(inputs) ?? cannotCarry(beyond);
  const departs = (input: VariedTerm): boolean => valuesTaken(whatIf, input).some((value) => value !== 1);
  const preempts = result === "gain" || inputs.policy === "PR";
  if (preempts && departs("scv")) return NOT_EXPONENTIAL;
  if (departs("scv") && departs("servers")) return NOT_EXACT;
  if (preempts && result === "beta" && departs("servers"))
    return "Portable formulas cannot estimate β for several pre-emptive servers.";
  if (result === "gain" || PORTABLE_RESULTS.includes(result)) return whyNotPortable(inputs);
  return `Portable formulas do not give this result: ${describeResult(result).label.toLowerCase()}.`;
}

/** Where the paper's functions will do, the sheet calls those: they stay live when it is made shareable. */
export function whatIfMethod(whatIf: WhatIf, kind: CellKind): Method {
  const whyNot = whyNotWhatIfKinds(whatIf);
  const method = methodFor(whatIf.inputs, kind, whyNot);
  if (method.kind !== "qp") return method;
  const hasPaperAxes = axesOf(whatIf).every(({ input }) => isPaperInput(input));
  return { ...method, isPlanned: !(isPaper(whatIf.inputs) && hasPaperAxes && !whyNot.portable) };
}

export function isPaperInput(name: string): name is PaperInputName {
  return PAPER_INPUT_NAMES.some((input) => input === name);
}
