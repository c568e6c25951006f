// model/paper/frontier.ts as formulas: all that does not depend on the promise.
// They rest on the inputs, on the portable terms, on `problem`, and on `preempts`.
import { INFINITY } from "../format/value.ts";
import { type Policy } from "../model/inputs.ts";
import { NEGLIGIBLE } from "../model/tolerance.ts";
import {
  demandNeededBound,
  demandNeededCurrentFirst,
  demandNeededUnbound,
  erlangB,
  fcfsWait,
  load,
  loadSteps,
  longestPrimaryWait,
  marginalBacklog,
  trafficSteps,
} from "./queue-formulas.ts";
import { search, TRIED } from "./search.ts";
import { exceeds, literal, type FormulaStep, step } from "./step.ts";

export function preempts(policy: Policy): number {
  return policy === "PR" ? 1 : 0;
}

/** The rule "current first" leaves one regime, in which the dynamic rate stands for the best one at β = 0. */
export const CURRENT_FIRST = step(
  "strict",
  "Must current customers go first?",
  'IF(rule="current first",1,0)',
);

export const IS_CURRENT_FIRST = `${CURRENT_FIRST.name}=1`;

export function ifCurrentFirst(then: string, otherwise: string): string {
  return `IF(${IS_CURRENT_FIRST},${then},${otherwise})`;
}

/** Pre-emption holds current customers at Ŝ whatever the rate, so under PR the rule leaves the dynamic rate as it is. */
function ifCurrentFirstUnderNP(then: string, otherwise: string): string {
  return `IF(preempts=1,${otherwise},${ifCurrentFirst(then, otherwise)})`;
}

export const [TODAY, TODAY_STEPS] = trafficSteps("today", "Nobody new", { arrivals: "lp", spare: "surplus" });

export const LOWEST = step("lowest", "Lowest promise Ŝ", `MAX(${fcfsWait(TODAY)},${literal(NEGLIGIBLE)})`);

/** The queue as it is, and the terms. A cost only lowers the demand, if the price is counted from it. */
export const MARKET_STEPS: readonly FormulaStep[] = [
  // Every result rests on this step, so none survives a bad input or PR without exponential service.
  step(
    "surplus",
    "Surplus capacity φ",
    'IF(problem="",IF(preempts=1,IF(scv=1,servers*mu-lp,NA()),servers*mu-lp),NA())',
  ),
  step("psi", "Variability ψ", "(1+scv)/2"),
  ...TODAY_STEPS,
  LOWEST,
  step("waitCost", "Cost of waiting cψ", "c*psi"),
  step("own", "Service time open to pre-emption", "preempts/mu"),
  step("blocking", "Arrivals that cannot be interrupted", "(1-preempts)*lp"),
  step("unitCost", "Cost of a new customer", "IF(ISNUMBER(cost),cost,0)"),
  step("demand", "Demand at a price equal to the cost", "a-b*unitCost"),
  step(
    "cap",
    "Highest utilization allowed",
    "IF(ISNUMBER(maxUtilization),IF(maxUtilization>0,maxUtilization,1),1)",
  ),
  step("capRate", "Highest rate allowed", "cap*servers*mu-lp"),
  step("freeLeast", "Least demand for any sale", `IF(preempts=1,0,waitCost*${TODAY.chance}/(servers*mu))`),
  step(
    "sells",
    "Would anyone pay, and is there room?",
    `IF(AND(${exceeds("demand", `MAX(freeLeast,${literal(NEGLIGIBLE)})`)},OR(cap=1,${exceeds("cap*servers*mu", "lp")})),1,0)`,
  ),
];

/** A trial of either best rate needs one Erlang B: PR's slack rate is that of the new customers alone. */
const TRIED_LOAD = load(TRIED.rate, TRIED.spare, "triedBlocked", "triedBlocked");

/**
 * A best rate and its spare capacity, from the cubic or the search, within the cap. Profit is concave in the rate,
 * so capping the two best rates caps every optimum, and the regimes follow as they do without a cap.
 */
function cappedSteps(id: string, title: string, exists: string, spareOnOne: string): FormulaStep[] {
  const found = `surplus/(1+${id}Odds)`;
  return [
    step(`${id}Best`, `${title} rate without the cap`, `IF(servers=1,${id}Solved,${id}Odds*${found})`),
    step(
      `${id}Capped`,
      `${title} rate: does the cap hold it?`,
      `IF(cap<1,IF(${exists}=1,IF(${id}Best>capRate,1,0),1),0)`,
    ),
    step(`${id}Rate`, `${title} rate`, `IF(${id}Capped=1,capRate,${id}Best)`),
    step(
      `${id}Spare`,
      `${title} spare capacity`,
      `IF(${id}Capped=1,(1-cap)*servers*mu,IF(servers=1,${spareOnOne},${found}))`,
    ),
  ];
}

const [BOUND, BOUND_STEPS] = loadSteps("bound", "Dynamic rate", "boundRate", "boundSpare");

export const DYNAMIC_STEPS: readonly FormulaStep[] = [
  step(
    "boundLeast",
    "Least demand for a dynamic regime",
    ifCurrentFirstUnderNP(`c*servers*mu*${fcfsWait(TODAY)}/surplus`, `c*${marginalBacklog(TODAY)}`),
  ),
  step("hasDynamic", "Is there a dynamic regime?", `IF(${exceeds("demand", "boundLeast")},sells,0)`),
  ...cubicSteps("bound", "Dynamic", "surplus", "mu", ifCurrentFirstUnderNP("surplus", "mu")),
  search("boundOdds", "Dynamic rate", {
    when: "hasDynamic=1",
    trial: [step("triedBlocked", "Erlang B", erlangB(TRIED_LOAD.all.arrivals))],
    ratio: `${ifCurrentFirstUnderNP(demandNeededCurrentFirst(TRIED_LOAD), demandNeededBound(TRIED_LOAD))}/demand`,
  }),
  ...cappedSteps("bound", "Dynamic", "hasDynamic", "boundRoot"),
  ...BOUND_STEPS,
  step(
    "dynamicFrom",
    "Dynamic regime starts at",
    `IF(hasDynamic=1,IF(preempts=1,lowest,psi*${BOUND.all.chance}/surplus),lowest)`,
  ),
  step(
    "dynamicTo",
    "Dynamic regime ends at",
    ifCurrentFirst("dynamicFrom", `IF(hasDynamic=1,${longestPrimaryWait(BOUND)},lowest)`),
  ),
];

const [FULL, FULL_STEPS] = loadSteps("full", "Whole surplus sold", "surplus", "0");
const [FREE, FREE_STEPS] = loadSteps("free", "Slack rate", "freeRate", "freeSpare");

export const SLACK_STEPS: readonly FormulaStep[] = [
  ...FULL_STEPS,
  step(
    "peaks",
    "Does profit peak before the queue is full?",
    `IF(${exceeds(demandNeededUnbound(FULL), "demand")},sells,0)`,
  ),
  step("hasSlack", "Is there a slack regime?", ifCurrentFirst("0", "IF(cap<1,sells,peaks)")),
  ...cubicSteps("free", "Slack", "mu", "(mu+blocking)"),
  search("freeOdds", "Slack rate", {
    when: "peaks=1",
    trial: [step("triedBlocked", "Erlang B", erlangB(`(blocking+${TRIED.rate})`))],
    ratio: `${demandNeededUnbound(TRIED_LOAD)}/demand`,
  }),
  ...cappedSteps("free", "Slack", "peaks", "IF(freeBest<freeRoot,surplus-freeBest,freeRoot-lp)"),
  ...FREE_STEPS,
  step("slackFrom", "Slack regime starts at", `IF(hasSlack=1,${longestPrimaryWait(FREE)},"${INFINITY}")`),
];

/**
 * The root y of 2y³ + K·y² = M, where y = whole − rate, K = demand + cψ/share − 2·whole and M = cψ·weight, and
 * the rate, by Viète's substitution. The branch for
 * K < 0 is sinh(asinh(u)/3), in a form that stays exact where a program's ASINH is not.
 */
function cubicSteps(id: string, title: string, whole: string, weight: string, share = "mu"): FormulaStep[] {
  const [scale, tilt, radius, height, root] = ["Scale", "Tilt", "Radius", "Height", "Root"].map(
    (part) => id + part,
  );
  return [
    step(`${id}Scale`, `${title} cubic: s = ∛(M/2)`, `(waitCost*${weight}/2)^(1/3)`),
    step(`${id}Tilt`, `${title} cubic: t = K/(6s)`, `(demand+waitCost/${share}-2*${whole})/(6*${scale})`),
    step(`${id}Radius`, `${title} cubic: r = √|t|`, `SQRT(MAX(ABS(${tilt}),1E-20))`),
    step(`${id}Height`, `${title} cubic: u = 1/(2r³)`, `1/(2*${radius}^3)`),
    step(
      `${id}Root`,
      `${title} cubic: its root y`,
      `${scale}/(2*${radius}*IF(${tilt}<0,
        ${height}/(1+2*COSH(2*ASINH(${height})/3)),
        IF(${height}>1,COSH(ACOSH(${height})/3),COS(ACOS(MIN(${height},1))/3))))`,
    ),
    step(
      `${id}Solved`,
      `${title} cubic: its rate`,
      `(demand-${id}Least)/(2+waitCost*${weight}*(${whole}+${root})/(${whole}*${root})^2)`,
    ),
  ];
}
