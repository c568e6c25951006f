import { type ComponentProps, memo, type ReactNode, useState } from "react";
import { formatAmount, inOwnUnit, perTime } from "../../format/amounts.ts";
import { formatNumber } from "../../format/numbers.ts";
import { isBlank } from "../../input/input-error.ts";
import { TIME_OF_LEVEL } from "../../input/plan/stated.ts";
import { declarationOf, simplified, type Term, TERMS } from "../../input/plan/terms.ts";
import type { Units } from "../../input/plan/units.ts";
import { parseTimeUnit, UNIT_NAMES } from "../../input/time/time-units.ts";
import { minutesAndSeconds, readsEitherWay, typedNumber } from "../../input/typed-text.ts";
import type { Policy } from "../../model/inputs.ts";
import { hasPatience, type PlanInputs, RULES } from "../../model/plan/inputs.ts";
import { whyUnpriceable } from "../../model/plan/rules.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { ChoiceField, FigureField, type Option, RadioField } from "../components/fields.tsx";
import { useWorkspace, type Workspace } from "../workspace.ts";
import { settled, withText } from "./change.ts";
import {
  capitalized,
  type FieldName,
  isCoefficient,
  isQuestion,
  isWhole,
  labelOf,
  levelsWithTime,
  shortLabelOf,
  termOf,
} from "./fields.ts";

export interface TermFieldProps {
  readonly name: FieldName;
  /** What the figure is. It follows how the text was read. */
  readonly hint?: string;
  readonly placeholder?: string;
}

/** The control for one input, in any view. It shows how its text was read, or what is wrong with it. */
export function TermField({ name, hint, placeholder }: TermFieldProps): ReactNode {
  const label = shortLabelOf(name);
  const { form, errors, readings, terms, units, edit } = useWorkspace();
  const onChange = (text: string): void => edit((present) => withText(present, name, text));
  const { choices, range, symbol, unit } = declarationOf(termOf(name));
  const value = readings[name];
  if (name === "policy")
    return <PolicyField value={value as Policy | undefined} error={errors.policy} onChange={onChange} />;
  if (name === "rule") return <RuleField onChange={onChange} />;
  const options = optionsFor(name, range ? undefined : choices);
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
  // The time of a level such as 80/20 shows in its own field at once.
  const text = (name in TIME_OF_LEVEL ? undefined : levelsWithTime(form)[name]) ?? form[name];
  const isPerTime = name === "cost" && terms.costPerTime && isBlank(form.costPerTime);
  const reading = isPerTime
    ? `${displayTerm("costPerTime", Number(terms.costPerTime), own)} of service`
    : typeof value === "number" && !isBlank(text) && readBack(name, text, value, own);
  const meaning =
    hint ??
    (reading || isQuestion(name) || (name === "volume" && !isBlank(text)) ? undefined : inOwnUnit(unit, own));
  return (
    <Typed
      name={name}
      edit={edit}
      label={label}
      decimalMark={isWhole(name) ? undefined : form.decimalMark}
      symbol={isCoefficient(name) || name === "mu" ? symbol : undefined}
      value={text}
      hint={[reading && reading.replace(/(\d)\.(?=\d)/, `$1${form.decimalMark}`), meaning]
        .filter(Boolean)
        .join(" ")}
      error={errors[name]}
      placeholder={placeholder}
    />
  );
}

const RULE_OPTIONS = [
  ...RULES.map((value) => ({ value, label: capitalized(value) })),
  { value: "ratio", label: "A ratio β" },
];

/** A list of the rules that have names, and beside it a field for any other. */
function RuleField({ onChange }: { onChange: (text: string) => void }): ReactNode {
  const { form, errors } = useWorkspace();
  // The ratio's field stays while it is emptied to be retyped.
  const [isTyping, setIsTyping] = useState(false);
  const named = isTyping
    ? undefined
    : RULES.find((rule) => simplified(rule) === simplified(form.rule || "best"));
  return (
    <>
      <ChoiceField
        label={labelOf("rule")}
        value={named ?? "ratio"}
        options={RULE_OPTIONS}
        error={named && errors.rule}
        onChange={(rule) => {
          setIsTyping(false);
          onChange(rule === "ratio" ? typedNumber(0.5, form.decimalMark) : rule);
        }}
      />
      {!named && (
        <FigureField
          label="Priority ratio β"
          hint="multiplies a new customer's wait"
          placeholder="the best"
          decimalMark={form.decimalMark}
          value={form.rule}
          error={errors.rule}
          onChange={(text) => {
            setIsTyping(true);
            onChange(text);
          }}
          onBlur={() => setIsTyping(false)}
        />
      )}
    </>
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
      onBlur={() => edit(settled)}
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
  // A volume per month seldom comes to a round figure per hour.
  const shown = displayTerm(term, value, units, name === "volume" ? formatNumber : undefined);
  if (measure !== "number") return shown;
  return /^[\d.,]+$/.test(text.trim()) && !readsEitherWay(text) ? undefined : `= ${shown}`;
}

const POLICY_OPTIONS = [
  { value: "PR", label: "Yes" },
  { value: "NP", label: "No" },
] as const;

export function PolicyField(props: {
  value: Policy | undefined;
  error?: string;
  onChange: (policy: Policy) => void;
}): ReactNode {
  return (
    <RadioField {...props} label={labelOf("policy")} hint="pausing a service" options={POLICY_OPTIONS} />
  );
}

/** Why there is no choice of policy, if there is none. */
export function whyNoPreemption(inputs: PlanInputs): string | undefined {
  const cause = whyUnpriceable({ ...inputs, policy: "PR" });
  if (!cause) return undefined;
  const where = hasPatience(inputs)
    ? "when customers give up"
    : inputs.reserve > 0
      ? "beside a reserve"
      : "for this rule with these handling times";
  return `Pre-emption is not compared, since it has no formula ${where}.`;
}
