// In a file, a row whose inputs have changed is worked out again by the portable formulas, as far as they reach.
import type { PaperInputName } from "../../input/arguments.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isOutsideModel } from "../../model/inputs.ts";
import type { PortableTerm } from "../../portable/checks.ts";
import { ANY_SERVERS } from "../../portable/table.ts";
import type { DayResult } from "../../report/day/columns.ts";
import { whyNotPortable } from "../cell-kinds.ts";
import type { Formula, Position } from "../description.ts";
import { labelsOf, portableRow, type RowWorking, workingFor } from "../results/formulas.ts";
import type { Scope } from "../tools/scope.ts";
import type { TermBlock } from "./terms.ts";

/** The results that they give. */
const GIVEN = ["price", "rate", "secondaryWait", "beta", "primaryWait", "profit"] as const;

export interface Portable {
  readonly headings: readonly string[];
  readonly working: RowWorking;
}

/** Undefined for a contract that is beyond them to begin with. */
export function portableFor(inputs: PlanInputsWithUnits): Portable | undefined {
  // Each row has its own arrivals, and its own status if they overload it.
  if (whyNotPortable({ ...inputs, lp: 0 }) || isOutsideModel(inputs)) return undefined;
  const working = workingFor(ANY_SERVERS, { [inputs.policy]: ["regime", ...GIVEN] });
  return { headings: labelsOf(working), working };
}

/** Returns a row's working, and has its `scope` name each result with "new_" before it. */
export function workOut(
  { working }: Portable,
  { policy }: PlanInputsWithUnits,
  terms: TermBlock,
  scope: Scope,
  at: Position,
): readonly Formula[] {
  const inputCells = (input: PaperInputName | PortableTerm): Formula => {
    if (input === "mu") return scope.formula("(1/serviceTime)");
    return input === "lp" || input === "servers" || input === "a"
      ? scope.formula(input)
      : terms.valueOf(input);
  };
  const row = portableRow(inputCells, at, working);
  scope.alias("problem", row.problem).alias("withinReach", terms.withinReach);
  for (const name of ["regime", ...GIVEN]) scope.alias(`new_${name}`, row.result(policy, name));
  return row.working;
}

/** The formulas refuse an overloaded queue, which to a plan is one more that cannot keep its promise. */
const NEW_STATUS =
  'IF(problem="",IF(OR(new_regime="infeasible",new_regime="no-admission"),new_regime,"sale"),IF(AND(servers>0,lp*serviceTime>=servers),"infeasible","stale"))';

export const FOLLOWING_STATUS = `IF(same=1,was_status,IF(withinReach=1,IFERROR(${NEW_STATUS},"stale"),"stale"))`;

/** On names with "was_" before them, for the results as priced. */
export function followingResult(name: DayResult): string {
  // Erlang C staffing has no formula here, but does not depend on a row's servers or demand.
  if (name === "fewestServers")
    return `IF(AND(termsAreSame=1,arrivals=was_arrivals,handling=was_handling),was_${name},NA())`;
  return `IF(same=1,was_${name},IF(status="sale",new_${name},${name === "rate" || name === "profit" ? 0 : "NA()"}))`;
}
