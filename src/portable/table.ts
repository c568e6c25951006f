// The one table of steps, and the forms in which cells take it.
import type { Policy } from "../model/inputs.ts";
import { PAPER_RESULT_NAMES } from "../report/plan/results.ts";
import { CHECKS, firstProblem, type InputCheck, IS_EXACT, TERM_CHECKS } from "./checks.ts";
import { callsIn } from "./formula-text.ts";
import {
  CURRENT_FIRST,
  DYNAMIC_STEPS,
  IS_CURRENT_FIRST,
  MARKET_STEPS,
  SLACK_STEPS,
} from "./frontier-steps.ts";
import { PROFIT, RATE_STEPS, SALE_STEPS, SHADOW_STEPS } from "./optimum-steps.ts";
import { unrolled } from "./search.ts";
import { type FormulaStep, step } from "./step.ts";

/** The steps that hold a result, by name. */
export const PORTABLE_RESULTS: readonly string[] = [...PAPER_RESULT_NAMES, PROFIT.name];

export interface StepTable {
  /** What is wrong with the inputs. */
  readonly problem: FormulaStep;
  /** The steps that do not depend on the promise. */
  readonly frontier: readonly FormulaStep[];
  readonly optimum: readonly FormulaStep[];
}

const ALL_CHECKS = [...CHECKS, ...Object.values(TERM_CHECKS)];

/** For formulas that have their own way to refuse what a plan approximates, or that follow the paper there. */
export const BAD_INPUT = firstProblem(ALL_CHECKS);

/** As the model's `leastRate`. */
const LEAST_RATE = step("leastRate", "Least rate that counts as a sale", "1E-6*surplus");

export const ANY_SERVERS: StepTable = {
  problem: firstProblem([...ALL_CHECKS, IS_EXACT]),
  frontier: unrolled([CURRENT_FIRST, ...MARKET_STEPS, LEAST_RATE, ...DYNAMIC_STEPS, ...SLACK_STEPS]),
  optimum: unrolled([...RATE_STEPS, ...SALE_STEPS, ...SHADOW_STEPS]),
};

const ONE_SERVER_CHECK: InputCheck = {
  holds: "servers=1",
  otherwise:
    "This long sheet was made for one server. Set Servers back to 1, or write it again in Queue Pricing with the new number.",
};

/** The closed form alone: no result rests on a search, so `stepsFor` leaves those out. */
const ONE_SERVER: StepTable = {
  problem: firstProblem([...ALL_CHECKS, ONE_SERVER_CHECK]),
  frontier: given(ONE_SERVER_CHECK.holds, true, ANY_SERVERS.frontier),
  optimum: given(ONE_SERVER_CHECK.holds, true, ANY_SERVERS.optimum),
};

/** A search makes a row of working about four times as long, which beyond this many rows is worth saving. */
const LONG_SHEET = 100;

/** For a sheet with a row of working for each of `rows` cases, which has these numbers of servers. */
export function tableFor(rows: number, servers: readonly number[]): StepTable {
  return rows > LONG_SHEET && servers.every((count) => count === 1) ? ONE_SERVER : ANY_SERVERS;
}

/** For a sheet that matches the paper's functions while it has no terms. Unlike a plan, they sell any rate above 0. */
export function asPaper(table: StepTable): StepTable {
  const underTerms = {
    ...LEAST_RATE,
    formula: `IF(OR(unitCost>0,cap<1,${IS_CURRENT_FIRST}),${LEAST_RATE.formula},0)`,
  };
  return {
    ...table,
    frontier: table.frontier.map((line) => (line.name === LEAST_RATE.name ? underTerms : line)),
  };
}

/** The steps with only the branches that a policy takes. */
export function underPolicy(policy: Policy, steps: readonly FormulaStep[]): FormulaStep[] {
  return given("preempts=1", policy === "PR", steps);
}

/** The steps as the paper has them, where priority is free. */
export function withoutRule(steps: readonly FormulaStep[]): FormulaStep[] {
  return given(IS_CURRENT_FIRST, false, steps);
}

/** Replaces each IF on `condition` with the branch that it would take. */
function given(condition: string, holds: boolean, steps: readonly FormulaStep[]): FormulaStep[] {
  const settle = (formula: string): string => {
    if (!formula.includes(`IF(${condition},`)) return formula;
    const call = callsIn(formula).find(
      ({ name, parameters }) => name === "IF" && parameters[0] === condition,
    );
    if (!call) return formula;
    const before = formula.slice(0, call.start);
    const after = formula.slice(call.start + `IF(${call.parameters.join(",")})`.length);
    const branch = call.parameters[holds ? 1 : 2] ?? "";
    const standsAlone = /^\w+$/.test(branch) || (/(^|[(,])$/.test(before) && /^($|[),])/.test(after));
    return settle(before + (standsAlone ? branch : `(${branch})`) + after);
  };
  return steps.map((line) => ({ ...line, formula: settle(line.formula) }));
}
