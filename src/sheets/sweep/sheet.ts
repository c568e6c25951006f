import { ARGUMENTS } from "../../input/arguments.ts";
import { InputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { kindForSweep, methodFor } from "../cell-kinds.ts";
import type { CellKind, Sheet } from "../description.ts";
import { closedFormSweep } from "./closed-form.ts";
import { plannedSweep } from "./planned.ts";

/** Both policies at each of the promises, in rising order, or on the automatic grid if there are none. */
export function sweepSheet(
  inputs: PlanInputsWithUnits,
  promises: readonly number[] | undefined,
  kind: CellKind,
): Sheet {
  const rising = promises && checked(promises).sort((first, second) => first - second);
  const method = methodFor(inputs, kindForSweep(inputs, promises, kind));
  return (method.isPlanned ? plannedSweep : closedFormSweep)(inputs, rising, method);
}

function checked(promises: readonly number[]): number[] {
  if (promises.length === 0) throw new InputError("Sp", "A sweep needs at least one promise.");
  requireAtMost(LIMITS.sweepRows, "values", "Sp", promises.length);
  return promises.map(ARGUMENTS.Sp.read);
}
