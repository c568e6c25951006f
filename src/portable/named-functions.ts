// The steps as named LAMBDAs, which a workbook carries with it.
import { PAPER_INPUT_NAMES } from "../input/arguments.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../report/plan/results.ts";
import { GAIN } from "../report/pricing/gain.ts";
import { CHECKS } from "./checks.ts";
import { DYNAMIC_STEPS, LOWEST, MARKET_STEPS, SLACK_STEPS } from "./frontier-steps.ts";
import { INVALID, READ_DIGITS, READ_NUMBER, READ_POLICY, READ_TEXT } from "./named-readers.ts";
import { GAIN_STEP, RATE_STEPS, SALE_STEPS, SHADOW_STEPS } from "./optimum-steps.ts";
import { FIND_ODDS, isSearch } from "./search.ts";
import { type FormulaStep, namesIn, oneLine, replaceNames } from "./step.ts";
import { withoutRule } from "./table.ts";

export interface NamedFunction {
  readonly name: string;
  /** With its equals sign, as Excel's Name Manager shows it. */
  readonly formula: string;
  /** At most 255 characters. */
  readonly comment: string;
}

const REQUIRED = ["lp", "mu", "a", "b", "c", "Sp"];
const OPTIONAL = ["policy", "scv", "servers"];
const SCENARIO = [...REQUIRED, ...OPTIONAL];
const NUMBERS = PAPER_INPUT_NAMES.join(",");

/** What QPX.CORE.SOLVE can return, by position. */
const SOLVED = [...PAPER_RESULT_NAMES, LOWEST.name];

/** Excel reserves the name `c`, for "column". */
function lambda(name: string, parameters: readonly string[], body: string, comment: string): NamedFunction {
  const formula = oneLine(`=LAMBDA(${parameters.join(",")},${body})`);
  return {
    name: `QPX.${name}`,
    formula: replaceNames(formula, (word) => (word === "c" ? "c_" : word)),
    comment,
  };
}

function helper(name: string, parameters: readonly string[], body: string, job: string): NamedFunction {
  return lambda(`CORE.${name}`, parameters, body, `Queue Pricing, for the other QPX functions: ${job}.`);
}

const CHECK = `LET(total,preempts+${PAPER_INPUT_NAMES.join("+")},
  IF(ISERROR(total),total,
  IF(IFERROR(AND(${CHECKS.map(({ holds }) => holds).join(",")}),FALSE),
    "",
    ${INVALID})))`;

/** One definition could not hold all the steps, so each part hands what it has found to the next. */
const PARTS: readonly (readonly [name: string, steps: readonly FormulaStep[], job: string])[] = [
  ["MARKET", MARKET_STEPS, "works out the queue with nobody new"],
  ["DYNAMIC", DYNAMIC_STEPS, "finds the best rate while the promise binds"],
  ["SLACK", SLACK_STEPS, "finds the best rate with the promise ignored"],
  ["RATE", RATE_STEPS, "picks the regime and its rate"],
  ["SALE", SALE_STEPS, "works out the waits and the price"],
  ["SHADOW", SHADOW_STEPS, "works out the shadow price, and picks the result"],
];

function assignments(steps: readonly FormulaStep[]): string {
  const value = (line: FormulaStep): string =>
    isSearch(line)
      ? `IF(${line.when},QPX.CORE.FIND(LAMBDA(odds,LET(${assignments(line.trial)}${line.formula}))),NA())`
      : line.formula;
  return steps.map((line) => `${line.name},${value(line)},`).join("");
}

/** The parts from the last to the first, and the call that starts them. */
function chained(): { parts: NamedFunction[]; start: string } {
  const parts: NamedFunction[] = [];
  let start = `CHOOSE(which,${SOLVED.join(",")})`;
  for (const [name, general, job] of [...PARTS].reverse()) {
    const steps = withoutRule(general);
    const body = `LET(${assignments(steps)}${start})`;
    const own = steps
      .flatMap((line) => (isSearch(line) ? [line, ...line.trial] : line))
      .map((line) => line.name);
    const parameters = [...new Set(namesIn(body))].filter((word) => word !== "odds" && !own.includes(word));
    parts.push(helper(name, parameters, body, job));
    start = `QPX.CORE.${name}(${parameters.join(",")})`;
  }
  return { parts, start };
}

const CHAIN = chained();

/** Like their twins, the QPX functions price the paper's problem: it has no terms, and any rate is a sale. */
const SOLVE = `LET(problem,QPX.CORE.CHECK(preempts,${NUMBERS}),
  ${["cost", "maxUtilization", "leastRate"].map((name) => `${name},0,`).join("")}
  IF(problem="",${CHAIN.start},NA()))`;

const READ_AND_SOLVE = `QPX.CORE.SOLVE(which,QPX.CORE.POLICY(policy),${PAPER_INPUT_NAMES.map(
  (name) => `QPX.CORE.NUMBER(${name},${OPTIONAL.includes(name) ? 1 : INVALID})`,
).join(",")})`;

/**
 * MIN, MAX and AND would swallow a range whole, so `call` runs once a cell. MAP needs ranges of one shape, which
 * IF gives them, and IF would turn a blank into 0. Single values bypass MAP, whose array of one cannot be nested.
 */
function broadcast(names: readonly string[], call: (values: string) => string): string {
  const cells = names.map((name) => `${name}Cell`).join(",");
  const spread = names.map((name) => `IF(shape=0,IF(${name}="","",${name}))`).join(",");
  return `LET(shape,IFERROR(0*${names.map((name) => `(${name}="")`).join("*")},0),
    IF(COUNT(shape)=1,${call(names.join(","))},MAP(${spread},LAMBDA(${cells},${call(cells)}))))`;
}

const EACH = broadcast(SCENARIO, (values) => `QPX.CORE.ONE(which,${values})`);

const optional = (name: string): string => (OPTIONAL.includes(name) ? `[${name}]` : name);
const passed = (name: string): string =>
  OPTIONAL.includes(name) ? `IF(ISOMITTED(${name}),"",${name})` : name;

function each(result: string, scenario: readonly string[]): string {
  return `QPX.CORE.EACH(${SOLVED.indexOf(result) + 1},${scenario.map(passed).join(",")})`;
}

function twin(id: string, parameters: readonly string[], body: string, description: string): NamedFunction {
  return lambda(id, parameters.map(optional), body, `${description} From Queue Pricing.`);
}

const COMPARED = [
  ["prProfit", "revenue", "PR"],
  ["npProfit", "revenue", "NP"],
  ["prRegime", "regime", "PR"],
  ["npRegime", "regime", "NP"],
] as const;

const COMPARED_NAMES = COMPARED.map(([name]) => name);

const GAIN_BODY = `LET(
  ${COMPARED.map(([name, result, policy]) => `${name},${each(result, [...REQUIRED, `"${policy}"`, "1", "servers"])},`).join("")}
  ${broadcast(COMPARED_NAMES, (values) => `QPX.CORE.GAIN(${values})`)})`;

/** The QPX functions that have a QP function of the same id, arguments and results. */
export const TWIN_FUNCTIONS: readonly NamedFunction[] = [
  ...PAPER_RESULT_NAMES.map((name) =>
    twin(RESULTS[name].paper.id, SCENARIO, each(name, SCENARIO), RESULTS[name].paper.description),
  ),
  twin("GAIN", [...REQUIRED, "servers"], GAIN_BODY, `${GAIN.label}: (PR − NP) ÷ NP revenue.`),
  twin(
    "MIN_SP",
    ["lp", "mu", "scv", "servers"],
    each(LOWEST.name, ["lp", "mu", "1", "1", "1", "1", '"NP"', "scv", "servers"]),
    "The lowest mean wait that can be promised to current customers.",
  ),
];

/** Every name to install, each after those that it calls. */
export const NAMED_FUNCTIONS: readonly NamedFunction[] = [
  helper("DIGITS", ["figures"], READ_DIGITS, "reads a run of digits"),
  helper("TEXT", ["written"], READ_TEXT, "reads a number stored as text"),
  helper("NUMBER", ["given", "fallback"], READ_NUMBER, "reads a number"),
  helper("POLICY", ["policy"], READ_POLICY, "reads a policy"),
  helper("CHECK", ["preempts", ...PAPER_INPUT_NAMES], CHECK, "refuses a bad input"),
  helper("FIND", ["measure"], FIND_ODDS, "searches for a rate on several servers"),
  ...CHAIN.parts,
  helper("SOLVE", ["which", "preempts", ...PAPER_INPUT_NAMES], SOLVE, "prices one scenario"),
  helper("ONE", ["which", ...SCENARIO], READ_AND_SOLVE, "reads one scenario and prices it"),
  helper("GAIN", COMPARED_NAMES, GAIN_STEP.formula, "compares the policies"),
  helper("EACH", ["which", ...SCENARIO], EACH, "prices each cell of a range"),
  ...TWIN_FUNCTIONS,
];
