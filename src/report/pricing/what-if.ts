import type { SituationInput } from "../../input/arguments.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { readSituation } from "../../input/scenario.ts";
import { compare } from "../../model/paper/comparison.ts";
import { solve } from "../../model/paper/optimum.ts";
import type { Policy, Situation } from "../../model/scenario.ts";
import { type Described, GAIN, QUANTITIES, type QuantityName } from "./quantities.ts";
import { approximationsIn } from "../reasons.ts";
import { Unavailable, type Table, type Value } from "../value.ts";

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

/** The caveats that any of the table's cells needs. */
export function whatIfCaveats({ situation, down, across }: WhatIf): string[] {
  const cells = down.values.flatMap((downValue) =>
    across.values.map((acrossValue) => ({
      ...situation,
      [down.input]: downValue,
      [across.input]: acrossValue,
    })),
  );
  return approximationsIn(...cells);
}

/** Values to try for an input: the present one, and `eitherSide` steps below and above it where there is room. */
export function valuesAround(situation: Situation, input: SituationInput, eitherSide = 3): number[] {
  const present = situation[input];
  const steps = Array.from({ length: 2 * eitherSide + 1 }, (_, index) => index - eitherSide);
  if (input === "servers") return steps.map((step) => Math.max(present, 1 + eitherSide) + step);
  if (input === "scv" || present === 0) return steps.map((step) => (step + eitherSide) / 2);
  // A queue is far more sensitive to its load than to anything else.
  const stride = input === "lp" || input === "mu" ? 0.05 : 0.1;
  return steps.map((step) => (step === 0 ? present : Number((present * (1 + step * stride)).toPrecision(4))));
}
