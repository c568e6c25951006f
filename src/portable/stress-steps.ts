// assessment/stress.ts as formulas. `stressedLp` and `stressedMu` are the inputs as they turn out to be.
import { ROUNDING, INPUT_TOLERANCE } from "../model/tolerance.ts";
import { INFINITY } from "../format/value.ts";
import { fcfsWait, preemptedWait, trafficSteps } from "./queue-formulas.ts";
import { exceeds, type FormulaStep, literal, step } from "./step.ts";

/** For each policy, after its optimum: β as two weights, neither of them infinite. */
export const WEIGHT_STEPS: readonly FormulaStep[] = [
  step("primaryWeight", "Priority weight, current customers", `IF(beta="${INFINITY}",0,1/MAX(beta,1))`),
  step("secondaryWeight", "Priority weight, new customers", `IF(beta="${INFINITY}",1,MIN(beta,1))`),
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

const [ALL, ALL_STEPS] = trafficSteps(
  "stressed",
  "All customers",
  { arrivals: "(stressedLp+rate)", spare: "stressedSpare" },
  "stressedMu",
);

const [FAVOURED, FAVOURED_STEPS] = trafficSteps(
  "favoured",
  "Favoured class alone",
  {
    arrivals: "IF(primaryWeight=0,rate,stressedLp)",
    spare: "(stressedSpare+IF(primaryWeight=0,stressedLp,rate))",
  },
  "stressedMu",
);

/** For each case, between its spare capacity and its wait. */
export const STRESSED_TRAFFIC: readonly FormulaStep[] = [...ALL_STEPS, ...FAVOURED_STEPS].map((part) => ({
  ...part,
  formula: whileStable(part.formula),
}));

const ROOM = "(stressedSpare+rate*primaryWeight+stressedLp*secondaryWeight)";

/** The paper's equations 4 and 5 and their NP twins, for the primary class. Several PR servers have β = 0, 1 or ∞. */
export const STRESSED_WAIT = step(
  "stressedWait",
  "Wait, current customers",
  whileStable(`IF(preempts=1,
    IF(servers=1,
      ((stressedLp*(1-secondaryWeight)+rate*(1-primaryWeight))/stressedMu+${ALL.arrivals}*secondaryWeight/stressedSpare)/${ROOM},
      IF(primaryWeight=0,
        ${preemptedWait(FAVOURED, ALL, "stressedLp", "stressedMu")},
        IF(secondaryWeight=0,${fcfsWait(FAVOURED)},${fcfsWait(ALL)}))),
    ${fcfsWait(ALL)}*(stressedSpare+${ALL.arrivals}*secondaryWeight)/${ROOM})`),
);

export const VERDICT = step(
  "verdict",
  "Promise",
  `IF(stressedSpare>0,IFERROR(IF(${exceeds("stressedWait", "Sp", INPUT_TOLERANCE)},"broken","kept"),"unknown"),"unstable")`,
);

export const HEADROOM: readonly FormulaStep[] = [
  step("lpHeadroom", "Unstable if arrivals rise by", "spare/lp"),
  step("muHeadroom", "Unstable if service slows by", "spare/(servers*mu)"),
];
