import { POLICIES, type Policy } from "../../model/inputs.ts";
import { compile, type Scalar } from "../../portable/evaluate.ts";
import { literal, replaceNames, type FormulaStep } from "../../portable/step.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { absoluteAddress } from "./address.ts";
import { type Cell, type Formula, isFormula, type Position } from "../description.ts";

/** What a name in a step stands for: an address or a constant, and its present value. */
interface Binding {
  readonly reference: string;
  readonly value: Scalar;
}

export type PolicyScopes = Readonly<Record<Policy, Scope>>;

type Addressing = (position: Position) => string;

const NO_RESULT = new Unavailable("There is no such result for these inputs.");

/** A sweep repeats a few formulas for thousands of rows. */
const compiled = new Map<string, ReturnType<typeof compile>>();

/** Which cell each name stands for. It turns the steps of src/portable into cells that carry their results. */
export class Scope {
  private readonly bindings = new Map<string, Binding>();
  private readonly outer: Scope | undefined;
  private readonly addressing: Addressing;

  constructor(addressing: Addressing = absoluteAddress, outer?: Scope) {
    this.addressing = addressing;
    this.outer = outer;
  }

  /** A scope that sees these names and adds its own. */
  inner(addressing = this.addressing): Scope {
    return new Scope(addressing, this);
  }

  /** Names the cell at `position`, and returns it. */
  name<Content extends Exclude<Cell, null>>(name: string, position: Position, cell: Content): Content {
    const value: Value = isFormula(cell) ? cell.cached : cell;
    this.bindings.set(name, { reference: this.addressing(position), value: toScalar(value) });
    return cell;
  }

  /** Names a cell that another scope has named, or a formula to be written out in place. */
  alias(name: string, { formula, cached }: Formula): this {
    this.bindings.set(name, { reference: formula, value: toScalar(cached) });
    return this;
  }

  constant(name: string, value: number | string): this {
    return this.alias(name, { formula: literal(value), cached: value });
  }

  /** The step as the cell at `position`, which later steps may then name. */
  place({ name, formula }: FormulaStep, position: Position): Formula {
    return this.name(name, position, this.formula(formula));
  }

  /** A formula on names, as one on addresses. */
  formula(text: string): Formula {
    return { formula: this.addresses(text), cached: this.value(text) };
  }

  /** The text alone, for a formula that only a spreadsheet can work out. */
  addresses(text: string): string {
    return replaceNames(text, (name) => this.find(name).reference);
  }

  value(text: string): Value {
    const term = compiled.get(text) ?? compile(text);
    compiled.set(text, term);
    const result = term((name) => this.find(name).value);
    return Number.isNaN(result) ? NO_RESULT : result;
  }

  private find(name: string): Binding {
    const binding = this.bindings.get(name) ?? this.outer?.find(name);
    if (!binding) throw new ReferenceError(`No cell is named ${name}.`);
    return binding;
  }
}

/** A scope in which each policy's `revenue`, say, is `prRevenue` or `npRevenue`. */
export function bothPolicies(outer: Scope, scopes: PolicyScopes, names: readonly string[]): Scope {
  const both = outer.inner();
  for (const policy of POLICIES) {
    for (const name of names) {
      const prefixed = policy.toLowerCase() + name.charAt(0).toUpperCase() + name.slice(1);
      both.alias(prefixed, scopes[policy].formula(name));
    }
  }
  return both;
}

function toScalar(value: Value): Scalar {
  return value instanceof Unavailable ? NaN : value;
}
