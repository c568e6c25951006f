// One side of the what-if table, from what the user typed.
import { varied, type VariedTerm } from "../../assessment/varied.ts";
import { type AxisRange, stepsAround, valuesAround, valuesOf } from "../../assessment/what-if-axes.ts";
import { formatNumber } from "../../format/numbers.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { requireAtMost } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { declarationOf } from "../../input/plan/terms.ts";
import { inField, type Notation, readTypedList, readTypedNumber } from "../../input/plan/typed.ts";
import type { Units } from "../../input/plan/units.ts";
import { displayTerm, POLICY_NAMES } from "../../report/plan/inputs.ts";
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

/** `period` is the length of the unit that a volume is shown in. */
export function displayValue(
  input: VariedTerm,
  value: number | string,
  units: Units,
  period: number,
): string {
  if (input === "volume") return formatNumber(Number(value) * period, 6);
  if (value === "PR" || value === "NP") return POLICY_NAMES[value].replace(/ .*/, "");
  return typeof value === "string" ? value : displayTerm(input, value, units).replace(/ per .*/, "");
}

export function readAxis(
  inputs: PlanInputsWithUnits,
  notation: Notation,
  input: VariedTerm,
  typed: TypedAxis,
  count: number,
  volumePeriod = 1,
): ReadAxis {
  if (declarationOf(input).measure === "text") return { input, values: valuesAround(inputs, input) };
  // A volume per month takes round steps per month, and so does a bare figure that is typed for it.
  const period = input === "volume" ? volumePeriod : 1;
  const shown = inputs.volume && period !== 1 ? { ...inputs, volume: inputs.volume * period } : inputs;
  const round = stepsAround(shown, input, count);
  const suggested = { from: round.from / period, to: round.to / period, step: round.step / period };
  const periodOf = (text: string): number => (/[a-df-z]/i.test(text) ? 1 : period);
  const number = (field: keyof AxisRange, text = typed[field] ?? ""): number | undefined =>
    isBlank(text)
      ? undefined
      : inField(field, () => readTypedNumber(input, text, notation, AXIS_LABELS[field]) / periodOf(text));
  const { list = "" } = typed;
  const read = orInputError((): Omit<ReadAxis, "input"> => {
    if (!isBlank(list)) {
      const values = inField("list", () =>
        readTypedList(input, list, notation, "The list", LIMITS.whatIfValues),
      );
      const [first, ...others] = list
        .split(/[;\t\n]|,(?!\d)/)
        .filter((item) => !isBlank(item))
        .map(periodOf);
      if (others.some((other) => other !== first))
        throw new InputError("list", "Give every volume in the list its unit, or none.");
      return { values: values.map((value) => value / periodOf(list)), steps: suggested };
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
