import { ARGUMENTS, PAPER_INPUT_NAMES, type PaperInputName } from "../input/arguments.ts";
import { LIMITS } from "../input/limits.ts";
import { LARGEST, SMALLEST } from "../input/numbers.ts";
import { type FormulaStep, literal, step } from "./step.ts";

const BOUNDS: Readonly<Record<PaperInputName, string>> = {
  lp: "lp>0",
  mu: "mu>0",
  a: "1",
  b: "b>0",
  c: "c>0",
  Sp: "Sp>=0",
  scv: "scv>=0",
  servers: `AND(servers>=1,servers<=${LIMITS.servers},servers=INT(servers))`,
};

export interface InputCheck {
  /** A formula that is never an error, whatever the cell holds. */
  readonly holds: string;
  readonly otherwise: string;
}

/** Text is refused: a spreadsheet would read "3/4" as a date, and "1,234" by its locale. */
export function inputCheck(input: PaperInputName): InputCheck {
  const { label, rule } = ARGUMENTS[input];
  return {
    holds: `IF(ISNUMBER(${input}),${BOUNDS[input]},0)`,
    otherwise: `${label} (${input}) must be ${rule.allowed}.`,
  };
}

/** In order: each may assume that those before it hold. */
export const CHECKS: readonly InputCheck[] = [
  ...PAPER_INPUT_NAMES.map(inputCheck),
  {
    holds: `MAX(lp,mu,ABS(a),b,c,Sp,scv)<=${literal(LARGEST)}`,
    otherwise: `No input may be larger in size than ${literal(LARGEST)}.`,
  },
  {
    holds: `MIN(lp,mu,b,c)>=${literal(SMALLEST)}`,
    otherwise: `lp, mu, b and c must be at least ${literal(SMALLEST)}.`,
  },
  {
    holds: "1-lp/(servers*mu)>1E-15",
    otherwise: "Current arrivals (lp) must be below servers × mu, or the queue grows without end.",
  },
];

/** A plan has a closer approximation there than the paper's scaled waits, and no formula can follow it. */
export const IS_EXACT: InputCheck = {
  holds: "OR(servers=1,scv=1)",
  otherwise:
    "Out of date: these formulas price several servers only where the service variability (scv) is 1. Put it back, or write the sheet again in Queue Pricing.",
};

/** The only terms of a plan that the formulas cover. Blank or 0 is none. */
export const PORTABLE_TERMS = ["cost", "maxUtilization", "rule"] as const;

export type PortableTerm = (typeof PORTABLE_TERMS)[number];

/** The only values of `rule` that they cover. */
export const PORTABLE_RULES: readonly string[] = ["best", "current first"];

function blankOrUpTo(term: PortableTerm, most: number): string {
  return `IF(ISNUMBER(${term}),AND(${term}>=0,${term}<=${literal(most)}),IFERROR(${term}="",0))`;
}

export const TERM_CHECKS: Readonly<Record<PortableTerm, InputCheck>> = {
  cost: {
    holds: blankOrUpTo("cost", LARGEST),
    otherwise: `Cost per customer (cost) must be blank, or a number from 0 to ${literal(LARGEST)}.`,
  },
  maxUtilization: {
    holds: blankOrUpTo("maxUtilization", 1),
    otherwise: "Highest utilization (maxUtilization) must be blank, or a share from 0 to 100%.",
  },
  rule: {
    holds: `IFERROR(OR(${["", 0, ...PORTABLE_RULES].map((rule) => `rule=${literal(rule)}`).join()}),0)`,
    otherwise: `Priority rule (rule) must be blank, or ${PORTABLE_RULES.join(" or ")}.`,
  },
};

/** The first check that fails, in words, or else `last`. */
export function firstProblem(checks: readonly InputCheck[], last = '""'): FormulaStep {
  const formula = checks.reduceRight(
    (rest, { holds, otherwise }) => `IF(${holds},${rest},${literal(otherwise)})`,
    last,
  );
  return step("problem", "What is wrong with the inputs", formula);
}
