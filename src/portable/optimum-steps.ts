// model/paper/optimum.ts as formulas: the decision at the promise Sp. They rest on the frontier's steps, and on `leastRate`.
import { INFINITY } from "../format/value.ts";
import { REGIMES } from "../model/paper/regimes.ts";
import { SAME_PROFIT } from "../model/plan/comparison.ts";
import { INPUT_TOLERANCE } from "../model/tolerance.ts";
import { type PaperResultName, RESULTS } from "../report/plan/results.ts";
import { GAIN } from "../report/pricing/gain.ts";
import { ifCurrentFirst, TODAY } from "./frontier-steps.ts";
import {
  chanceGrowth,
  demandNeededBound,
  demandNeededCurrentFirst,
  demandNeededUnbound,
  erlangB,
  fcfsWait,
  load,
  loadSteps,
  longestWaitOnSeveral,
  marginalBacklog,
  preemptedWait,
} from "./queue-formulas.ts";
import { search, TRIED } from "./search.ts";
import { type FormulaStep, literal, step } from "./step.ts";
import { exceeds } from "./tolerance.ts";

/** One formula for each regime that sells, and #N/A for the two that do not. */
function byRegime(
  formulas: readonly [primaryFirst: string, dynamic: string, secondaryFirst: string, slack: string],
  stage = "stage",
): string {
  return `CHOOSE(${stage},NA(),NA(),${formulas.join(",")})`;
}

function result(name: PaperResultName, formula: string): FormulaStep {
  return step(name, RESULTS[name].label, formula);
}

/** At β = 0 the promise holds the rate back only under NP, and only until the dynamic rate fits within it. */
function primaryFirst(free: string, held: string): string {
  return `IF(preempts=1,${free},${ifCurrentFirst(`IF(Sp>dynamicFrom,${free},${held})`, held)})`;
}

const TRIED_LOAD = load(TRIED.rate, TRIED.spare, "triedBlocked", "triedAlone");

/** The regime, and the rate that it admits. */
export const RATE_STEPS: readonly FormulaStep[] = [
  step(
    "interval",
    "Interval that holds Sp, from 1 (infeasible) to 6 (slack)",
    `IF(Sp<lowest*(1-${literal(INPUT_TOLERANCE)}),1,
     IF(${ifCurrentFirst("hasDynamic", "sells")}=0,2,
     IF(${exceeds("Sp", "lowest", INPUT_TOLERANCE)},
       IF(${ifCurrentFirst("0", exceeds("Sp", "dynamicFrom"))},
         IF(${exceeds("dynamicTo", "Sp")},4,IF(hasSlack=0,5,IF(${exceeds("Sp", "slackFrom")},6,5))),
         3),
       IF(preempts*hasDynamic=1,3,2))))`,
  ),
  step("leeway", "Leeway g = μφ(Sp − Ŝ)", "mu*surplus*(Sp-lowest)"),
  // Theorem 4's quadratic, and its NP twin.
  step("linear", "Quadratic at β = ∞: linear term", "(Sp+own)*lp+(1-preempts)*psi"),
  step("divisor", "Quadratic at β = ∞: that plus its root", "linear+SQRT(linear^2+4*(Sp+own)*psi*mu)"),
  // One search serves both regimes in which the promise holds the rate back.
  search("heldOdds", "Most that the promise allows", {
    when: "IF(preempts=1,interval=5,OR(interval=3,interval=5))",
    trial: [
      step("triedBlocked", "Erlang B", erlangB(TRIED_LOAD.all.arrivals)),
      step("triedAlone", "Erlang B, new customers alone", erlangB(TRIED.rate)),
    ],
    ratio: `IF(interval=3,psi*${TRIED_LOAD.all.chance}/surplus,${longestWaitOnSeveral(TRIED_LOAD)})/Sp`,
  }),
  step(
    "offered",
    "Best rate in that interval",
    byRegime(
      [
        primaryFirst("boundRate", "MIN(IF(servers=1,leeway/psi,heldOdds*surplus/(1+heldOdds)),boundRate)"),
        "boundRate",
        "IF(servers=1,2*leeway/(divisor+2*(Sp+own)*surplus),heldOdds*surplus/(1+heldOdds))",
        "freeRate",
      ],
      "interval",
    ),
  ),
  step(
    "stage",
    "Regime: that interval, or 2 if the rate is no sale",
    "IF(interval>2,IF(offered<leastRate,2,interval),interval)",
  ),
  result("regime", `CHOOSE(stage,${REGIMES.map(literal).join(",")})`),
  result("rate", "IF(stage>2,offered,0)"),
  // Not φ less the rate, which would cost a nearly full queue all its digits.
  step(
    "spare",
    "Spare capacity",
    byRegime([
      primaryFirst("boundSpare", "MAX(IF(servers=1,surplus-rate,surplus/(1+heldOdds)),boundSpare)"),
      "boundSpare",
      "IF(servers=1,2*psi*mu/divisor,surplus/(1+heldOdds))",
      "freeSpare",
    ]),
  ),
];

const [SOLD, SOLD_STEPS] = loadSteps("sold", "At that rate", "rate", "spare");

/** The paper's Claim 1. */
const CLAIM_1 = `IF(Sp<=fcfs,
  surplus*(Sp-dynamicFrom)/(rate*(secondaryWait+own)),
  rate*(Sp+own)/((lp+spare)*(dynamicTo-Sp)))`;

/** Several pre-emptive servers have a formula for β only where it is 1. */
const ONE_IF_FCFS = `IF(OR(${exceeds("Sp", "fcfs")},${exceeds("fcfs", "Sp")}),NA(),1)`;

export const PROFIT = step("profit", "Profit", "IF(stage>2,margin*rate,0)");

/** The waits, the priority and the money at that rate. */
export const SALE_STEPS: readonly FormulaStep[] = [
  ...SOLD_STEPS,
  step("fcfs", "Wait if first come, first served W", fcfsWait(SOLD.all)),
  step(
    "shortest",
    "Wait of new customers at β = ∞",
    `psi*IF(preempts=1,${SOLD.alone.chance},${SOLD.all.chance})/(lp+spare)`,
  ),
  step(
    "longest",
    "Wait of new customers at β = 0",
    `IF(preempts=1,IF(servers=1,(mu*fcfs+own*lp)/surplus,${preemptedWait(TODAY, SOLD.all, "rate")}),servers*mu*fcfs/surplus)`,
  ),
  // Conservation, counted from β = 0. Counted from W, it would magnify W's rounding by lp ÷ rate.
  result(
    "secondaryWait",
    byRegime(["longest", "MAX(longest-lp*(Sp-dynamicFrom)/rate,shortest)", "shortest", "shortest"]),
  ),
  result(
    "primaryWait",
    byRegime([
      `IF(preempts=1,${fcfsWait(TODAY)},${ifCurrentFirst("MIN(Sp,dynamicFrom)", "Sp")})`,
      "Sp",
      "Sp",
      "slackFrom",
    ]),
  ),
  result(
    "beta",
    byRegime([
      "0",
      `IF(preempts=1,IF(servers=1,${CLAIM_1},${ONE_IF_FCFS}),${CLAIM_1})`,
      literal(INFINITY),
      literal(INFINITY),
    ]),
  ),
  step("margin", "Price less cost", "IF(stage>2,(demand-rate-c*secondaryWait)/b,NA())"),
  result("price", "unitCost+margin"),
  result("revenue", "IF(stage>2,price*rate,0)"),
  PROFIT,
  result("utilization", "IF(stage>2,(lp+rate)/(servers*mu),NA())"),
];

/** What those earn, times b, whom a looser promise lets in at β = 0. */
function worthOfMoreCustomers(demandNeeded: string): string {
  return `IF(preempts=1,0,IF(${exceeds("dynamicFrom", "Sp")},
    MAX(demand-${demandNeeded},0)*surplus/(psi*${SOLD.all.chance}*growth),0))`;
}

/** What a looser promise earns. At a breakpoint where the cap takes over, it admits nobody more. */
export const SHADOW_STEPS: readonly FormulaStep[] = [
  step("growth", "Growth of ln C per arrival", chanceGrowth(SOLD.all)),
  step("crowding", "Growth of waiting per arrival at β = ∞", "1/spare+1/(lp+spare)"),
  step(
    "steepness",
    "Growth of the current customers' wait at β = ∞",
    `IF(preempts=1,
      IF(servers=1,
        mu*crowding/(spare*(lp+spare)),
        (${marginalBacklog(SOLD.all)}-${marginalBacklog(SOLD.alone)})/lp),
      servers*mu*fcfs*(growth+crowding)/(lp+spare))`,
  ),
  result(
    "shadowPrice",
    byRegime([
      ifCurrentFirst(
        `${worthOfMoreCustomers(demandNeededCurrentFirst(SOLD))}/b`,
        `(c*lp+${worthOfMoreCustomers(demandNeededBound(SOLD))})/b`,
      ),
      "c*lp/b",
      `IF(IF(hasSlack=1,${exceeds("slackFrom", "Sp")},1),MAX(demand-${demandNeededUnbound(SOLD)},0)/(b*steepness),0)`,
      "0",
    ]),
  ),
];

/** What the gain reads of each policy, as `prProfit`, `npProfit` and so on. Without a cost, profit is revenue. */
export const GAIN_SOURCES = [PROFIT.name, "regime"];

/** It is negative only where current customers must go first, since pre-emption then only delays the new ones. */
export const GAIN_STEP = step(
  "gain",
  GAIN.label,
  `IF(OR(AND(OR(prRegime<>"dynamic",npRegime<>"dynamic"),${exceeds("prProfit", "npProfit")}),
      ${exceeds("npProfit", "prProfit", SAME_PROFIT)}),prProfit-npProfit,0)
    /IF(npProfit>0,npProfit,NA())`,
);
