// The working of a layout-1 row: the closed form for one server. Stored books hold these columns, so they never change.
import type { SituationInput } from "../../input/arguments.ts";
import { CHECKS, firstProblem } from "../../portable/checks.ts";
import { step } from "../../portable/step.ts";
import type { Formula, Position } from "../description.ts";
import {
  gainBetween,
  labelsOf,
  type PortableRow,
  portableRow,
  type RowWorking,
  withoutTerms,
} from "../priced/portable-row.ts";

const STEPS = [
  step("surplus", "Surplus capacity φ", 'IF(problem="",IF(AND(preempts=1,scv<>1),NA(),mu-lp),NA())'),
  step("psi", "Variability ψ", "(1+scv)/2"),
  step("lowest", "Lowest promise Ŝ", "psi*lp/(mu*surplus)"),
  step("waitCost", "Cost of waiting cψ", "c*psi"),
  step("own", "Service time open to pre-emption", "preempts/mu"),
  step("blocking", "Arrivals that cannot be interrupted", "(1-preempts)*lp"),
  step("boundLeast", "Least demand for a dynamic regime", "waitCost*lp*(mu+surplus)/(mu*surplus^2)"),
  step("hasDynamic", "Is there a dynamic regime?", "IF(a>boundLeast*(1+1E-12),1,0)"),
  step("boundScale", "Dynamic cubic: s = ∛(M/2)", "(waitCost*mu/2)^(1/3)"),
  step("boundTilt", "Dynamic cubic: t = K/(6s)", "(a+waitCost/mu-2*surplus)/(6*boundScale)"),
  step("boundRadius", "Dynamic cubic: r = √|t|", "SQRT(MAX(ABS(boundTilt),1E-20))"),
  step("boundHeight", "Dynamic cubic: u = 1/(2r³)", "1/(2*boundRadius^3)"),
  step(
    "boundRoot",
    "Dynamic cubic: its root y",
    "boundScale/(2*boundRadius*IF(boundTilt<0,boundHeight/(1+2*COSH(2*ASINH(boundHeight)/3)),IF(boundHeight>1,COSH(ACOSH(boundHeight)/3),COS(ACOS(MIN(boundHeight,1))/3))))",
  ),
  step(
    "boundRate",
    "Dynamic rate",
    "(a-boundLeast)/(2+waitCost*mu*(surplus+boundRoot)/(surplus*boundRoot)^2)",
  ),
  step(
    "dynamicFrom",
    "Dynamic regime starts at",
    "IF(hasDynamic=1,lowest+(1-preempts)*psi*boundRate/(mu*surplus),lowest)",
  ),
  step(
    "dynamicTo",
    "Dynamic regime ends at",
    "IF(hasDynamic=1,(psi*(lp+boundRate)/boundRoot+own*boundRate)/(lp+boundRoot),lowest)",
  ),
  step("freeLeast", "Least demand for any sale", "waitCost*blocking/mu^2"),
  step("sells", "Would anyone pay?", "IF(a>freeLeast*(1+1E-12),1,0)"),
  step(
    "hasSlack",
    "Is there a slack regime?",
    "IF((2*surplus+waitCost*(surplus*(mu+lp)+blocking*mu)/(mu*lp^2))>a*(1+1E-12),sells,0)",
  ),
  step("freeScale", "Slack cubic: s = ∛(M/2)", "(waitCost*(mu+blocking)/2)^(1/3)"),
  step("freeTilt", "Slack cubic: t = K/(6s)", "(a+waitCost/mu-2*mu)/(6*freeScale)"),
  step("freeRadius", "Slack cubic: r = √|t|", "SQRT(MAX(ABS(freeTilt),1E-20))"),
  step("freeHeight", "Slack cubic: u = 1/(2r³)", "1/(2*freeRadius^3)"),
  step(
    "freeRoot",
    "Slack cubic: its root y",
    "freeScale/(2*freeRadius*IF(freeTilt<0,freeHeight/(1+2*COSH(2*ASINH(freeHeight)/3)),IF(freeHeight>1,COSH(ACOSH(freeHeight)/3),COS(ACOS(MIN(freeHeight,1))/3))))",
  ),
  step("freeRate", "Slack rate", "(a-freeLeast)/(2+waitCost*(mu+blocking)*(mu+freeRoot)/(mu*freeRoot)^2)"),
  step("freeSpare", "Slack spare capacity", "IF(freeRate<freeRoot,surplus-freeRate,freeRoot-lp)"),
  step(
    "slackFrom",
    "Slack regime starts at",
    'IF(hasSlack=1,(psi*(lp+freeRate)/freeSpare+own*freeRate)/(lp+freeSpare),"∞")',
  ),
  step(
    "stage",
    "Regime, from 1 (infeasible) to 6 (slack)",
    "IF(Sp<lowest*(1-1E-9),1,IF(sells=0,2,IF(Sp>lowest*(1+1E-9),IF(Sp>dynamicFrom*(1+1E-12),IF(dynamicTo>Sp*(1+1E-12),4,IF(hasSlack=0,5,IF(Sp>slackFrom*(1+1E-12),6,5))),3),IF(preempts*hasDynamic=1,3,2))))",
  ),
  step(
    "regime",
    "Regime",
    'CHOOSE(stage,"infeasible","no-admission","primary-first","dynamic","secondary-first","slack")',
  ),
  step("leeway", "Leeway g = μφ(Sp − Ŝ)", "mu*surplus*(Sp-lowest)"),
  step("linear", "Quadratic at β = ∞: linear term", "(Sp+own)*lp+(1-preempts)*psi"),
  step("divisor", "Quadratic at β = ∞: that plus its root", "linear+SQRT(linear^2+4*(Sp+own)*psi*mu)"),
  step(
    "rate",
    "Admission rate",
    "CHOOSE(stage,0,0,IF(preempts=1,boundRate,MIN(leeway/psi,boundRate)),boundRate,2*leeway/(divisor+2*(Sp+own)*surplus),freeRate)",
  ),
  step(
    "spare",
    "Spare capacity",
    "CHOOSE(stage,NA(),NA(),IF(preempts=1,boundRoot,MAX(surplus-rate,boundRoot)),boundRoot,2*psi*mu/divisor,freeSpare)",
  ),
  step("fcfs", "Wait if first come, first served W", "psi*(lp+rate)/(mu*spare)"),
  step("shortest", "Wait of new customers at β = ∞", "psi*(blocking+rate)/(mu*(lp+spare))"),
  step(
    "secondaryWait",
    "Wait, new customers",
    "CHOOSE(stage,NA(),NA(),(mu*fcfs+own*lp)/surplus,MAX(fcfs+lp*(fcfs-Sp)/rate,shortest),shortest,shortest)",
  ),
  step(
    "primaryWait",
    "Wait, current customers",
    "CHOOSE(stage,NA(),NA(),IF(preempts=1,lowest,Sp),Sp,Sp,slackFrom)",
  ),
  step(
    "beta",
    "Priority ratio β",
    'CHOOSE(stage,NA(),NA(),0,IF(Sp<=fcfs,surplus*(Sp-dynamicFrom)/(rate*(secondaryWait+own)),rate*(Sp+own)/((lp+spare)*(dynamicTo-Sp))),"∞","∞")',
  ),
  step("price", "Price", "IF(stage>2,(a-rate-c*secondaryWait)/b,NA())"),
  step("revenue", "Revenue", "IF(stage>2,price*rate,0)"),
  step("utilization", "Utilization", "IF(stage>2,(lp+rate)/mu,NA())"),
  step("crowding", "Growth of waiting per arrival at β = ∞", "1/spare+1/(lp+spare)"),
  step(
    "shadowPrice",
    "Shadow price",
    "CHOOSE(stage,NA(),NA(),(c*lp+IF(preempts=1,0,MAX(a-(2*rate+waitCost*(lp+rate)*(mu+spare)/(mu*spare^2)),0)*mu*surplus/psi))/b,c*lp/b,MAX(a-(2*rate+waitCost*(rate*(mu+(lp+spare))+blocking*mu)/(mu*(lp+spare)^2)),0)/b*spare*(lp+spare)/IF(preempts=1,mu*crowding,psi*(1+(lp+rate)*crowding)),0)",
  ),
];

const ONE_SERVER = {
  holds: "servers=1",
  otherwise: "Formulas that work without the add-in price one server only.",
};

const WORKING: RowWorking = {
  problem: firstProblem([...CHECKS, ONE_SERVER]),
  steps: { PR: STEPS, NP: STEPS },
};

export const LAYOUT_1_LABELS = labelsOf(WORKING);

export function layout1Row(inputs: (input: SituationInput) => Formula, at: Position): PortableRow {
  const { working, problem, result } = portableRow(withoutTerms(inputs), at, WORKING);
  const gain = gainBetween((policy, name) => result(policy, name === "profit" ? "revenue" : name));
  return { working, problem, result, gain };
}
