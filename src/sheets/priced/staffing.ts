// The servers that it takes to keep a mean promise that is now broken: Erlang C staffing, by halving.
import { LIMITS } from "../../input/limits.ts";
import { NEGLIGIBLE, INPUT_TOLERANCE } from "../../model/tolerance.ts";
import { erlangB } from "../../portable/queue-formulas.ts";
import { literal, replaceNames, type FormulaStep, step } from "../../portable/step.ts";
import { exceeds } from "../../portable/tolerance.ts";
import { RESULTS } from "../../report/plan/results.ts";
import type { Formula } from "../description.ts";
import type { Scope } from "../tools/scope.ts";
import type { PricedSheet } from "./priced-sheet.ts";

/** No promise takes 2¹² servers more than a queue that keeps up. */
const HALVINGS = 12;

/** The first-come-first-served wait against Sp, multiplied out. */
const IS_TOO_FEW = exceeds(
  "(1+scv)/2*servers*mu*blocked",
  "Sp*(servers*mu-lp)*(servers*mu-lp+lp*blocked)",
  INPUT_TOLERANCE,
);

function trialSteps(trial: number): FormulaStep[] {
  const [servers, blocked, before] = [`tried${trial}`, `blocked${trial}`, `tooFew${trial - 1}`];
  const own: Partial<Record<string, string>> = { servers, blocked };
  const tried = (formula: string): string => replaceNames(formula, (name) => own[name] ?? name);
  return [
    step(servers, `Trial ${trial}: servers`, `${before}+${2 ** (HALVINGS - trial)}`),
    step(blocked, `Trial ${trial}: Erlang B`, tried(erlangB("lp"))),
    step(`tooFew${trial}`, `Trial ${trial}: still too few`, `IF(${tried(IS_TOO_FEW)},${servers},${before})`),
  ];
}

const FEWEST = step(
  "fewestServers",
  RESULTS.fewestServers.label,
  `IF(AND(Sp>=${literal(NEGLIGIBLE)},tooFew${HALVINGS}<${LIMITS.servers}),tooFew${HALVINGS}+1,NA())`,
);

const STEPS = [
  step("tooFew0", "Servers, if they are too few", 'IF(regime="infeasible",servers,NA())'),
  ...Array.from({ length: HALVINGS }, (_, earlier) => trialSteps(earlier + 1)).flat(),
  FEWEST,
];

/** For a sheet of the closed form, where `solved` names NP's regime. */
export function fewestServersOn(sheet: PricedSheet, solved: Scope): Formula {
  const scope = solved.inner();
  sheet.workOut("Staffing", STEPS, scope);
  return scope.formula(FEWEST.name);
}
