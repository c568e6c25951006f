import { type ComponentProps, memo, type ReactNode } from "react";
import { formatAmount, inOwnUnit, perTime } from "../../format/amounts.ts";
import { formatNumber } from "../../format/numbers.ts";
import { isBlank } from "../../input/input-error.ts";
import { declarationOf, type Term, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { parseTimeUnit, UNIT_NAMES } from "../../input/time/time-units.ts";
import { minutesAndSeconds, readsEitherWay } from "../../input/typed-text.ts";
import type { Policy } from "../../model/inputs.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { ChoiceField, FigureField, type Option, RadioField } from "../components/fields.tsx";
import { useWorkspace, type Workspace } from "../workspace.ts";
import { withDemandConverted, withText } from "./change.ts";
import {
  capitalized,
  type FieldName,
  isCoefficient,
  isQuestion,
  isWhole,
  labelOf,
  termOf,
} from "./fields.ts";

interface TermFieldProps {
  readonly name: FieldName;
  /** What the figure is. It follows how the text was read. */
  readonly hint?: string;
  readonly placeholder?: string;
}

/** The control for one input, in any view. It shows how its text was read, or what is wrong with it. */
export function TermField({ name, hint, placeholder }: TermFieldProps): ReactNode {
  const label = labelOf(name);
  const { form, errors, readings, units, edit } = useWorkspace();
  const onChange = (text: string): void => edit((present) => withText(present, name, text));
  const { choices, symbol, unit } = declarationOf(termOf(name));
  const value = readings[name];
  if (name === "policy") return <PolicyField value={value as Policy | undefined} onChange={onChange} />;
  const options = optionsFor(name, choices);
  if (options) {
    const chosen =
      name === "currency"
        ? (units.currency ?? "")
        : errors[name]
          ? ""
          : String((value as string | number | undefined) ?? "");
    // What was loaded may be none of the choices, and must not pass for the first of them.
    const loaded = options.some((option) => option.value === chosen)
      ? []
      : [{ value: chosen, label: chosen || "Not named" }];
    return (
      <ChoiceField
        {...{ label, onChange }}
        value={chosen}
        options={[...loaded, ...options]}
        error={errors[name]}
      />
    );
  }
  const own = isCoefficient(name) ? { ...units, per: parseTimeUnit(form.demandPer) ?? units.per } : units;
  const reading =
    typeof value === "number" && !isBlank(form[name]) ? readBack(name, form[name], value, own) : undefined;
  const meaning = hint ?? (reading || isQuestion(name) ? undefined : inOwnUnit(unit, own));
  return (
    <Typed
      name={name}
      edit={edit}
      label={label}
      decimalMark={isWhole(name) ? undefined : form.decimalMark}
      symbol={isCoefficient(name) || name === "mu" ? symbol : undefined}
      value={form[name]}
      hint={[reading?.replace(/(\d)\.(?=\d)/, `$1${form.decimalMark}`), meaning].filter(Boolean).join(" ")}
      error={errors[name]}
      placeholder={placeholder}
    />
  );
}

const CURRENCIES = ["$", "€", "£", "¥", "₹", "CHF", "kr", "zł", "R$", "A$", "C$"];

/** Undefined for a field that is typed. */
function optionsFor(name: FieldName, choices: Term["choices"]): Option<string>[] | undefined {
  if (name === "per")
    return Object.entries(UNIT_NAMES).map(([value, unit]) => ({ value, label: `Per ${unit}` }));
  if (name === "currency") return ["", ...CURRENCIES].map((value) => ({ value, label: value || "None" }));
  return choices?.map((value) => ({ value, label: capitalized(value) }));
}

type TypedProps = Omit<ComponentProps<typeof FigureField>, "onChange"> &
  Pick<Workspace, "edit"> & { name: FieldName };

/** Drawn again only when its own words change, so that a keystroke costs one field and not twenty. */
const Typed = memo(function Typed({ name, edit, ...field }: TypedProps): ReactNode {
  return (
    <FigureField
      {...field}
      onChange={(text) => edit((form) => withText(form, name, text))}
      onBlur={() => edit(withDemandConverted)}
    />
  );
});

/** Nothing for a plain number that can be read in only one way. */
function readBack(name: FieldName, text: string, value: number, units: Units): string | undefined {
  if (name === "waitCost") return `${formatAmount(value, units)} ${perTime(units)}`;
  const term = termOf(name);
  const { measure } = TERMS[term];
  const seconds = measure === "time" ? minutesAndSeconds(text.trim()) : undefined;
  if (seconds !== undefined) return `${Math.floor(seconds / 60)} min ${formatNumber(seconds % 60)} s`;
  const shown = displayTerm(term, value, units);
  if (measure !== "number") return shown;
  return /^[\d.,]+$/.test(text.trim()) && !readsEitherWay(text) ? undefined : `= ${shown}`;
}

const POLICY_OPTIONS = [
  { value: "PR", label: "Yes" },
  { value: "NP", label: "No" },
] as const;

export function PolicyField(props: {
  value: Policy | undefined;
  onChange: (policy: Policy) => void;
}): ReactNode {
  return (
    <RadioField {...props} label={labelOf("policy")} hint="pausing a service" options={POLICY_OPTIONS} />
  );
}
