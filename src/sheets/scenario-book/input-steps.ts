// From what a row's cells hold to the inputs of the portable steps, and what is wrong with them.
// `typed_lp` is the cell under lp's heading, or "" if that is blank.
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import { orInputError } from "../../input/input-error.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { SECONDS, UNIT_NAMES } from "../../input/time/time-units.ts";
import { IS_EXACT, PORTABLE_TERMS } from "../../portable/checks.ts";
import { type FormulaStep, literal, step } from "../../portable/step.ts";
import { inputHeading, type InputName, isStandard, REQUIRED_INPUTS, STANDARD_CHOICES } from "./format.ts";
import { asTyped, isDefault, takesNumber, termFor } from "./inputs.ts";

type Case = readonly [when: string, then: string];

const titled = (name: InputName): string => `“${inputHeading(name)}”`;

/** The result that goes with the first condition that holds. */
export function firstOf(cases: readonly Case[], otherwise = '""'): string {
  return cases.reduceRight((rest, [when, then]) => `IF(${when},${then},${rest})`, otherwise);
}

/** What to type in a column, for its rule and for a row's status. */
export function howToFill(name: InputName): string {
  const { choices, measure } = termFor(name);
  if (choices)
    return `${titled(name)} must be blank, ${takesNumber(name) ? "a number, " : ""}or one of ${choices.join(", ")}.`;
  const unitUnder =
    measure === "time" ? "timesIn" : measure === "rate" ? "per" : measure === "money" && "currency";
  return `${titled(name)} must be a plain number.${unitUnder ? ` Its unit goes under ${titled(unitUnder)}.` : ""}`;
}

const isBlankOrZero = (name: InputName): string => `OR(typed_${name}="",typed_${name}=0)`;

const isNoneOf = (name: InputName, values: readonly (number | string)[]): string =>
  `AND(${[...new Set(["", ...values])].map((value) => `typed_${name}<>${literal(value)}`).join()})`;

/** The cell holds something that its term does not take. */
function mistyped(name: InputName): Case[] {
  const { choices } = termFor(name);
  if (!choices && !takesNumber(name)) return [];
  const isWrong = isNoneOf(name, choices ?? []);
  return [
    [takesNumber(name) ? `IF(ISNUMBER(typed_${name}),0,${isWrong})` : isWrong, literal(howToFill(name))],
  ];
}

const IS_DATED: Case = [
  'AND(dated<>"",seesFormats=1)',
  `"“"&dated&"” is formatted as a date or a time. Set its format to General, and type a plain number."`,
];

/** What the standard inputs must satisfy together. */
const INCOMPLETE: readonly Case[] = [
  ...REQUIRED_INPUTS.map((name): Case => [`typed_${name}=""`, literal(`Fill in ${titled(name)}.`)]),
  [
    `${isBlankOrZero("mu")}=${isBlankOrZero("serviceTime")}`,
    literal(`Fill in either ${titled("mu")} or ${titled("serviceTime")}, and leave the other blank.`),
  ],
  [
    "IF(ISNUMBER(typed_serviceTime),typed_serviceTime<0,0)",
    literal(`${titled("serviceTime")} must be above 0.`),
  ],
  [
    'AND(typed_timesIn<>"",typed_per="")',
    literal(`Fill in ${titled("per")}: the one that the rates count in.`),
  ],
  [
    "IF(ISNUMBER(timeLength),OR(openHours<0,openHours>24),1)",
    literal(`Fill in ${titled("hoursPerDay")}: how many hours a day is open, up to 24.`),
  ],
];

/** The inputs that the formulas price, and those that only say how to read them. */
const CARRIED: readonly InputName[] = [
  ...PAPER_INPUT_NAMES,
  ...PORTABLE_TERMS,
  ...(["policy", "serviceTime", "per", "timesIn", "hoursPerDay", "currency"] as const),
];

export function isInUse(name: InputName): string {
  const { fallback, read } = termFor(name);
  const zero = orInputError(() => read(0));
  return isNoneOf(name, [asTyped(name, fallback) ?? "", isDefault(name, zero) ? 0 : ""]);
}

/** The row has a term or a choice from after layout 2. The formulas cannot tell what such a row needs or allows. */
export function isBeyondLayout2(inputs: readonly InputName[]): string {
  const tests = inputs.flatMap((name) => {
    const choices = STANDARD_CHOICES[name];
    return choices ? isNoneOf(name, choices) : isStandard(name) ? [] : isInUse(name);
  });
  return `OR(${tests.join()})`;
}

/** Any input that is not known to be carried stops the formulas, so that none is ever priced as if it were blank. */
function uncarried(name: InputName): Case[] {
  const choices = STANDARD_CHOICES[name];
  if (!CARRIED.includes(name)) return [[isInUse(name), literal(titled(name))]];
  return choices ? [[isNoneOf(name, choices), literal(`this ${titled(name)}`)]] : [];
}

const secondsIn = (unit: string): string =>
  firstOf(
    (["s", "min", "h"] as const).map((name) => [`${unit}="${name}"`, literal(SECONDS[name])]),
    `IF(openHours>0,openHours*${SECONDS.h},NA())`,
  );

const unitName = firstOf(
  Object.entries(UNIT_NAMES).map(([unit, name]) => [`typed_per="${unit}"`, literal(name)]),
  '"time unit"',
);

/** The inputs that the portable steps take as they were typed. */
export const AS_TYPED = ["lp", "a", "b", "c", ...PORTABLE_TERMS] as const;

/** For a book with columns for these inputs. */
export const inputSteps = (inputs: readonly InputName[]): FormulaStep[] => [
  step("isEmpty", "Is the row empty?", `IF(AND(${inputs.map((name) => `typed_${name}=""`).join()}),1,0)`),
  step("openHours", "Open hours in a day", "IF(ISNUMBER(typed_hoursPerDay),typed_hoursPerDay,0)"),
  step(
    "timeLength",
    "Time units in the unit of the times",
    `IF(OR(typed_timesIn="",typed_timesIn=typed_per),1,${secondsIn("typed_timesIn")}/${secondsIn("typed_per")})`,
  ),
  step(
    "fault",
    "What is wrong with the cells",
    firstOf([
      IS_DATED,
      ...inputs.filter(isStandard).flatMap(mistyped),
      [isBeyondLayout2(inputs), '""'],
      ...INCOMPLETE,
    ]),
  ),
  step("Sp", "Promised wait, in time units", "IF(ISNUMBER(typed_Sp),typed_Sp*timeLength,NA())"),
  step("mu", "Service rate", `IF(${isBlankOrZero("serviceTime")},typed_mu,1/(typed_serviceTime*timeLength))`),
  ...(["scv", "servers"] as const).map((name) =>
    step(name, TERMS[name].label, `IF(typed_${name}="",${TERMS[name].fallback},typed_${name})`),
  ),
  step("preempts", "Is service interrupted?", 'IF(typed_policy="NP",0,1)'),
  step(
    "uncarried",
    "What formulas cannot work out",
    firstOf([
      ...inputs.flatMap(uncarried),
      ["AND(preempts=1,scv<>1)", literal(`pre-emption with a ${titled("scv")} other than 1`)],
      [`IF(${IS_EXACT.holds},0,1)`, literal(`several servers with a ${titled("scv")} other than 1`)],
    ]),
  ),
  // This must give the same text as `profitUnit`.
  step(
    "unit",
    "Unit of the profit",
    `IF(typed_currency="","",typed_currency&" ")&"per "&IF(AND(typed_per="day",openHours>0),openHours&"-hour ","")&${unitName}`,
  ),
];
