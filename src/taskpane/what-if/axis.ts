// One side of the what-if table, from what the user typed.
import { varied, type VariedTerm } from "../../assessment/varied.ts";
import { type AxisRange, stepsAround, valuesOf } from "../../assessment/what-if-axes.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { declarationOf } from "../../input/plan/terms.ts";
import { inField, type Notation, readTypedList, readTypedNumber } from "../../input/plan/typed.ts";
import type { Units } from "../../input/plan/units.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { isWhole } from "../form/fields.ts";

export const AXIS_LABELS = { from: "From", to: "To", step: "Step", list: "Or a list" };

export type AxisField = keyof typeof AXIS_LABELS;

/** A blank field takes the value that suits the present inputs. */
export type TypedAxis = Readonly<Partial<Record<AxisField, string>>>;

export interface ReadAxis {
  readonly input: VariedTerm;
  /** Missing while a field is wrong. */
  readonly values?: readonly (number | string)[];
  /** What blank fields stand for. A choice has none. */
  readonly steps?: AxisRange;
  readonly error?: InputError;
}

export function displayValue(input: VariedTerm, value: number | string, units: Units): string {
  if (value === "PR" || value === "NP") return POLICY_NAMES[value].replace(/ .*/, "");
  return typeof value === "string" ? value : displayTerm(input, value, units).replace(/ per .*/, "");
}

export function readAxis(
  inputs: PlanInputsWithUnits,
  notation: Notation,
  input: VariedTerm,
  typed: TypedAxis,
  count: number,
): ReadAxis {
  const { choices } = declarationOf(input);
  if (choices) return { input, values: choices };
  const suggested = stepsAround(inputs, input, count);
  const number = (field: keyof AxisRange, text = typed[field] ?? ""): number | undefined =>
    isBlank(text)
      ? undefined
      : inField(field, () => readTypedNumber(input, text, notation, AXIS_LABELS[field]));
  const { list = "" } = typed;
  const read = orInputError((): Omit<ReadAxis, "input"> => {
    if (!isBlank(list)) {
      const values = inField("list", () =>
        readTypedList(input, list, notation, "The list", LIMITS.whatIfValues),
      );
      return { values, steps: suggested };
    }
    const given = { from: number("from"), to: number("to"), step: number("step") };
    const steps = completed(given, suggested, input, count);
    // An end that nobody typed stops where the term does: at 10,000 servers, or short of 100%.
    const values = stepped(steps).filter(
      (value, index) =>
        index === 0 || given.to !== undefined || !(varied(inputs, { [input]: value }) instanceof InputError),
    );
    return { values, steps: { ...steps, to: values.at(-1) ?? steps.to } };
  });
  return read instanceof InputError ? { input, steps: suggested, error: read } : { input, ...read };
}

/** With both ends given and no step, the step is the one that gives about `count` values. */
function completed(
  { from, to, step }: Partial<AxisRange>,
  suggested: AxisRange,
  input: VariedTerm,
  count: number,
): AxisRange {
  const first = from ?? suggested.from;
  const last =
    to ??
    (from === undefined && step === undefined
      ? suggested.to
      : first + (count - 1) * (step ?? suggested.step));
  const fitting = to === undefined || last <= first ? suggested.step : (last - first) / (count - 1);
  return { from: first, to: last, step: step ?? (isWhole(input) ? Math.ceil(fitting) : fitting) };
}

function stepped(steps: AxisRange): number[] {
  if (steps.to < steps.from) throw new InputError("to", "To must not be below From.");
  if (steps.step <= 0) throw new InputError("step", "Step must be above 0.");
  const count = Math.floor((steps.to - steps.from) / steps.step + 1e-9) + 1;
  const tooMany = orInputError(() => requireAtMost(LIMITS.whatIfValues, "values", "This side", count));
  if (tooMany instanceof InputError) throw new InputError("step", `${tooMany.message} Take a larger step.`);
  return valuesOf(steps);
}
