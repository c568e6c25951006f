import type { SituationInput } from "../input/arguments.ts";
import { InputError, orInputError } from "../input/input-error.ts";
import { readSituation } from "../input/scenario.ts";
import { compare } from "../model/comparison.ts";
import { solve } from "../model/optimum.ts";
import type { Policy, Situation } from "../model/scenario.ts";
import { type Described, GAIN, QUANTITIES, type QuantityName } from "./quantities.ts";
import { Unavailable, type Table, type Value } from "./value.ts";

export interface WhatIfAxis {
  readonly input: SituationInput;
  readonly values: readonly number[];
}

/** One result against two different inputs, the others staying as in the situation. */
export interface WhatIf {
  readonly situation: Situation;
  readonly result: QuantityName | "gain";
  /** Has no bearing on the gain. */
  readonly policy: Policy;
  readonly down: WhatIfAxis;
  readonly across: WhatIfAxis;
}

export function describeResult(result: WhatIf["result"]): Described {
  return result === "gain" ? GAIN : QUANTITIES[result];
}

/** The results alone, without the axes. A pair of values that is not allowed gives its reason. */
export function whatIfTable({ situation, result, policy, down, across }: WhatIf): Table {
  const resultAt = (downValue: number, acrossValue: number): Value => {
    const changed = orInputError(() =>
      readSituation({ ...situation, [down.input]: downValue, [across.input]: acrossValue }),
    );
    if (changed instanceof InputError) return new Unavailable(changed.message);
    return result === "gain"
      ? GAIN.of(compare(changed))
      : QUANTITIES[result].of(solve({ ...changed, policy }));
  };
  return down.values.map((downValue) => across.values.map((acrossValue) => resultAt(downValue, acrossValue)));
}

const STEPS = [0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3];
/** A queue is far more sensitive to its load than to anything else. */
const LOAD_STEPS = [0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15];

/** Values to try for an input, around its present one. */
export function valuesAround(situation: Situation, input: SituationInput): number[] {
  const present = situation[input];
  if (input === "scv") return [0, 0.5, 1, 1.5, 2, 3, 4];
  if (input === "servers" || present === 0) {
    const first = input === "servers" ? Math.max(1, present - 3) : 0;
    return STEPS.map((_, index) => first + index);
  }
  const steps = input === "lp" || input === "mu" ? LOAD_STEPS : STEPS;
  return steps.map((step) => (step === 1 ? present : Number((present * step).toPrecision(4))));
}
