// model/stress.ts as formulas. `stressedLp` and `stressedMu` are the inputs as they turn out to be.
import { ROUNDING, TYPED } from "../model/tolerance.ts";
import { literal, type Step, step } from "./step.ts";
import { exceeds } from "./tolerance.ts";

/** For each policy, after its optimum: β as two weights, neither of them infinite. */
export const WEIGHT_STEPS: readonly Step[] = [
  step("primaryWeight", "Priority weight, current customers", "IF(ISNUMBER(beta),1/MAX(beta,1),0)"),
  step("secondaryWeight", "Priority weight, new customers", "IF(ISNUMBER(beta),MIN(beta,1),1)"),
];

const LEFT_OVER = "spare+(lp-stressedLp)+servers*(stressedMu-mu)";

export const STRESSED_SPARE = step(
  "stressedSpare",
  "Spare capacity",
  `IF(${LEFT_OVER}>${literal(ROUNDING)}*spare,${LEFT_OVER},0)`,
);

/** A wait, worked out only while the queue is stable. */
export function whileStable(wait: string): string {
  return `IF(stressedSpare>0,${wait},NA())`;
}

/** The paper's equations 4 and 5 and their NP twins, for the primary class. */
export const STRESSED_WAIT = step(
  "stressedWait",
  "Wait, current customers",
  whileStable(`IF(preempts=1,
      (stressedLp*(1-secondaryWeight)+rate*(1-primaryWeight))/stressedMu+(stressedLp+rate)*secondaryWeight/stressedSpare,
      psi*(stressedLp+rate)/stressedMu*(1+(stressedLp+rate)*secondaryWeight/stressedSpare))
    /(stressedSpare+rate*primaryWeight+stressedLp*secondaryWeight)`),
);

export const VERDICT = step(
  "verdict",
  "Promise",
  `IF(stressedSpare>0,IFERROR(IF(${exceeds("stressedWait", "Sp", TYPED)},"broken","kept"),"unknown"),"unstable")`,
);

export const HEADROOM: readonly Step[] = [
  step("lpHeadroom", "Unstable if arrivals rise by", "spare/lp"),
  step("muHeadroom", "Unstable if service slows by", "spare/(servers*mu)"),
];
