// model/optimum.ts as formulas: the decision at the promise Sp. They rest on the frontier's steps.
import { REGIMES } from "../model/paper/regimes.ts";
import { TYPED } from "../model/tolerance.ts";
import { GAIN, QUANTITIES, type QuantityName } from "../report/pricing/quantities.ts";
import { INFINITY } from "../report/value.ts";
import { demandNeededBound, demandNeededUnbound } from "./frontier-steps.ts";
import { literal, type Step, step } from "./step.ts";
import { exceeds } from "./tolerance.ts";

/** One formula for each regime that sells, and `withoutSale` for the two that do not. */
function byRegime(
  formulas: readonly [primaryFirst: string, dynamic: string, secondaryFirst: string, slack: string],
  withoutSale = "NA()",
): string {
  return `CHOOSE(stage,${withoutSale},${withoutSale},${formulas.join(",")})`;
}

function result(name: QuantityName, formula: string): Step {
  return step(name, QUANTITIES[name].label, formula);
}

/** Among them, a step named after each of the QUANTITIES. */
export const OPTIMUM_STEPS: readonly Step[] = [
  step(
    "stage",
    "Regime, from 1 (infeasible) to 6 (slack)",
    `IF(Sp<lowest*(1-${literal(TYPED)}),1,
     IF(sells=0,2,
     IF(${exceeds("Sp", "lowest", TYPED)},
       IF(${exceeds("Sp", "dynamicFrom")},
         IF(${exceeds("dynamicTo", "Sp")},4,IF(hasSlack=0,5,IF(${exceeds("Sp", "slackFrom")},6,5))),
         3),
       IF(preempts*hasDynamic=1,3,2))))`,
  ),
  result("regime", `CHOOSE(stage,${REGIMES.map(literal).join(",")})`),
  step("leeway", "Leeway g = μφ(Sp − Ŝ)", "mu*surplus*(Sp-lowest)"),
  // Theorem 4's quadratic, and its NP twin.
  step("linear", "Quadratic at β = ∞: linear term", "(Sp+own)*lp+(1-preempts)*psi"),
  step("divisor", "Quadratic at β = ∞: that plus its root", "linear+SQRT(linear^2+4*(Sp+own)*psi*mu)"),
  result(
    "rate",
    byRegime(
      [
        "IF(preempts=1,boundRate,MIN(leeway/psi,boundRate))",
        "boundRate",
        "2*leeway/(divisor+2*(Sp+own)*surplus)",
        "freeRate",
      ],
      "0",
    ),
  ),
  // Not φ less the rate, which would cost a nearly full queue all its digits.
  step(
    "spare",
    "Spare capacity",
    byRegime([
      "IF(preempts=1,boundRoot,MAX(surplus-rate,boundRoot))",
      "boundRoot",
      "2*psi*mu/divisor",
      "freeSpare",
    ]),
  ),
  step("fcfs", "Wait if first come, first served W", "psi*(lp+rate)/(mu*spare)"),
  step("shortest", "Wait of new customers at β = ∞", "psi*(blocking+rate)/(mu*(lp+spare))"),
  result(
    "secondaryWait",
    byRegime(["(mu*fcfs+own*lp)/surplus", "MAX(fcfs+lp*(fcfs-Sp)/rate,shortest)", "shortest", "shortest"]),
  ),
  result("primaryWait", byRegime(["IF(preempts=1,lowest,Sp)", "Sp", "Sp", "slackFrom"])),
  result(
    "beta",
    byRegime([
      "0",
      // The paper's Claim 1.
      `IF(Sp<=fcfs,
        surplus*(Sp-dynamicFrom)/(rate*(secondaryWait+own)),
        rate*(Sp+own)/((lp+spare)*(dynamicTo-Sp)))`,
      literal(INFINITY),
      literal(INFINITY),
    ]),
  ),
  result("price", "IF(stage>2,(a-rate-c*secondaryWait)/b,NA())"),
  result("revenue", "IF(stage>2,price*rate,0)"),
  result("utilization", "IF(stage>2,(lp+rate)/mu,NA())"),
  step("crowding", "Growth of waiting per arrival at β = ∞", "1/spare+1/(lp+spare)"),
  result(
    "shadowPrice",
    byRegime([
      `(c*lp+IF(preempts=1,0,MAX(a-${demandNeededBound("rate", "spare")},0)*mu*surplus/psi))/b`,
      "c*lp/b",
      `MAX(a-${demandNeededUnbound("rate", "(lp+spare)")},0)/b
        *spare*(lp+spare)/IF(preempts=1,mu*crowding,psi*(1+(lp+rate)*crowding))`,
      "0",
    ]),
  ),
];

/** What the gain reads of each policy, as `prRevenue`, `npRevenue` and so on. */
export const GAIN_SOURCES = ["revenue", "regime"];

export const GAIN_STEP = step(
  "gain",
  GAIN.label,
  `IF(AND(OR(prRegime<>"dynamic",npRegime<>"dynamic"),${exceeds("prRevenue", "npRevenue")}),prRevenue-npRevenue,0)
    /IF(npRevenue>0,npRevenue,NA())`,
);
