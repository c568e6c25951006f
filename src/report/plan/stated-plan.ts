// The results of a user's statement, as cells and as a program wants them.
import { INFINITY, Unavailable, type Value } from "../../format/value.ts";
import {
  DEMAND_TERMS,
  describesNewDemand,
  inputsOf,
  type PlanInputsWithUnits,
  type Statement,
} from "../../input/plan/inputs.ts";
import { pausably } from "../../model/checkpoint.ts";
import type { Limit, Plan } from "../../model/plan/outcome.ts";
import { plan } from "../../model/plan/plan.ts";
import { complete, type Pausable } from "../../pausable/pausable.ts";
import { type PlanResult, RESULT_NAMES, type ResultName, RESULTS } from "./results.ts";

const TODAY_RESULT_NAMES = RESULT_NAMES.filter((name) => "unneeded" in RESULTS[name]);

const NOTHING_SOLD: Plan = { status: "no-admission", limit: "demand" };

/** The results of one statement. Its plan is searched for once, and not at all for a result about today. */
export class StatedPlan {
  /** It has no demand at all. */
  readonly isAboutToday: boolean;
  /** The results that it can give. */
  readonly names: readonly ResultName[];
  private readonly statement: Statement;
  private read: PlanInputsWithUnits | undefined;
  private best: Plan | undefined;

  constructor(statement: Statement) {
    this.statement = statement;
    this.isAboutToday = !describesNewDemand(statement);
    this.names = this.isAboutToday ? TODAY_RESULT_NAMES : RESULT_NAMES;
  }

  /** Throws an InputError if they are bad or missing, whatever is asked of them. */
  get inputs(): PlanInputsWithUnits {
    return (this.read ??= inputsOf(this.statement, this.isAboutToday ? DEMAND_TERMS : []));
  }

  *resultSteps(name: ResultName): Pausable<Value> {
    const { of, unneeded }: PlanResult = RESULTS[name];
    if (unneeded) {
      const inputs = this.read ?? inputsOf(this.statement, unneeded);
      return yield* pausably(() => of(inputs, NOTHING_SOLD));
    }
    const inputs = this.isAboutToday ? inputsOf(this.statement) : this.inputs;
    const best = (this.best ??= yield* pausably(() => plan(inputs)));
    return yield* pausably(() => of(inputs, best));
  }
}

/** What a result's cell holds, as a program wants it: Infinity for "∞", and undefined for #N/A. */
type Plain<Name extends ResultName> = (typeof RESULTS)[Name]["kind"] extends "text"
  ? string
  : ReturnType<(typeof RESULTS)[Name]["of"]> extends number
    ? number
    : number | undefined;

export type PlanResults = { readonly [Name in ResultName]: Plain<Name> } & {
  readonly status: Plan["status"];
  readonly limit: Limit;
};

/** Each of these takes further plans, so it is worked out when it is first read. */
const COSTLY: readonly ResultName[] = ["nextServer", "breakEven"];

/** Without any demand, reading a result that needs one throws an InputError, and such results are not listed. */
export function planResults(stated: StatedPlan): PlanResults {
  // Bad inputs are refused at once, and not when a result is first read.
  void stated.inputs;
  const results = {};
  for (const name of RESULT_NAMES) {
    const enumerable = stated.names.includes(name);
    const get = (): unknown => {
      const cell = complete(stated.resultSteps(name));
      const value = cell instanceof Unavailable ? undefined : cell === INFINITY ? Infinity : cell;
      Reflect.defineProperty(results, name, { value, enumerable });
      return value;
    };
    if (enumerable && !COSTLY.includes(name)) get();
    else Object.defineProperty(results, name, { get, enumerable, configurable: true });
  }
  return results as PlanResults;
}
