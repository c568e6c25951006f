// model/frontier.ts and model/one-server.ts as formulas: all that does not depend on the promise.
// They rest on the inputs, on `problem`, and on `preempts`.
import type { Policy } from "../model/scenario.ts";
import { INFINITY } from "../report/value.ts";
import { type Step, step } from "./step.ts";
import { exceeds } from "./tolerance.ts";

export function preempts(policy: Policy): number {
  return policy === "PR" ? 1 : 0;
}

/** The primary wait at β = ∞. */
export function longestPrimaryWait(rate: string, spare: string): string {
  return `(psi*(lp+${rate})/${spare}+own*${rate})/(lp+${spare})`;
}

/** The potential demand at which a rate is best while the promise binds: the paper's equation 29. */
export function demandNeededBound(rate: string, spare: string): string {
  return `(2*${rate}+waitCost*(lp+${rate})*(mu+${spare})/(mu*${spare}^2))`;
}

/** The same at β = ∞ with the promise ignored, where `room` is μ less the rate: equation 34. */
export function demandNeededUnbound(rate: string, room: string): string {
  return `(2*${rate}+waitCost*(${rate}*(mu+${room})+blocking*mu)/(mu*${room}^2))`;
}

/**
 * The root y of 2y³ + K·y² = M, where y = whole − rate, and the rate, by Viète's substitution. The branch for
 * K < 0 is sinh(asinh(u)/3), in a form that stays exact where a program's ASINH is not.
 */
function cubicSteps(id: string, title: string, whole: string, weight: string): Step[] {
  const [scale, tilt, radius, height, root] = ["Scale", "Tilt", "Radius", "Height", "Root"].map(
    (part) => id + part,
  );
  return [
    step(`${id}Scale`, `${title} cubic: s = ∛(M/2)`, `(waitCost*${weight}/2)^(1/3)`),
    step(`${id}Tilt`, `${title} cubic: t = K/(6s)`, `(a+waitCost/mu-2*${whole})/(6*${scale})`),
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
      `${id}Rate`,
      `${title} rate`,
      `(a-${id}Least)/(2+waitCost*${weight}*(${whole}+${root})/(${whole}*${root})^2)`,
    ),
  ];
}

export const LOWEST = step("lowest", "Lowest promise Ŝ", "psi*lp/(mu*surplus)");

export const FRONTIER_STEPS: readonly Step[] = [
  // Every result rests on this step, so none survives a bad input or PR without exponential service.
  step("surplus", "Surplus capacity φ", 'IF(problem="",IF(AND(preempts=1,scv<>1),NA(),mu-lp),NA())'),
  step("psi", "Variability ψ", "(1+scv)/2"),
  LOWEST,
  step("waitCost", "Cost of waiting cψ", "c*psi"),
  step("own", "Service time open to pre-emption", "preempts/mu"),
  step("blocking", "Arrivals that cannot be interrupted", "(1-preempts)*lp"),

  step("boundLeast", "Least demand for a dynamic regime", "waitCost*lp*(mu+surplus)/(mu*surplus^2)"),
  step("hasDynamic", "Is there a dynamic regime?", `IF(${exceeds("a", "boundLeast")},1,0)`),
  ...cubicSteps("bound", "Dynamic", "surplus", "mu"),
  step(
    "dynamicFrom",
    "Dynamic regime starts at",
    "IF(hasDynamic=1,lowest+(1-preempts)*psi*boundRate/(mu*surplus),lowest)",
  ),
  step(
    "dynamicTo",
    "Dynamic regime ends at",
    `IF(hasDynamic=1,${longestPrimaryWait("boundRate", "boundRoot")},lowest)`,
  ),

  step("freeLeast", "Least demand for any sale", "waitCost*blocking/mu^2"),
  step("sells", "Would anyone pay?", `IF(${exceeds("a", "freeLeast")},1,0)`),
  step(
    "hasSlack",
    "Is there a slack regime?",
    `IF(${exceeds(demandNeededUnbound("surplus", "lp"), "a")},sells,0)`,
  ),
  ...cubicSteps("free", "Slack", "mu", "(mu+blocking)"),
  step("freeSpare", "Slack spare capacity", "IF(freeRate<freeRoot,surplus-freeRate,freeRoot-lp)"),
  step(
    "slackFrom",
    "Slack regime starts at",
    `IF(hasSlack=1,${longestPrimaryWait("freeRate", "freeSpare")},"${INFINITY}")`,
  ),
];
