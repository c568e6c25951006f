// From what a row's cells hold to the inputs of the portable steps, and what is wrong with them.
// `typed_lp` is the cell under lp's heading, or "" if that is blank.
import { PAPER_INPUT_NAMES } from "../../input/arguments.ts";
import { SECONDS, UNIT_NAMES } from "../../input/time/time-units.ts";
import { orInputError } from "../../input/input-error.ts";
import { type Term, TERM_NAMES, type TermName, TERMS } from "../../input/plan/terms.ts";
import { PORTABLE_TERMS } from "../../portable/checks.ts";
import { literal, type FormulaStep, step } from "../../portable/step.ts";
import { INPUT_NAMES, inputHeading, type InputName } from "./format.ts";
import { isDefault } from "./inputs.ts";

export function termFor(name: InputName): Term {
  return TERMS[name === "timesIn" ? "per" : name];
}

export const NUMBER_INPUTS = INPUT_NAMES.filter((name) => termFor(name).measure !== "text");

const titled = (name: InputName): string => `“${inputHeading(name)}”`;

/** The result that goes with the first condition that holds. */
export function firstOf(cases: readonly (readonly [when: string, then: string])[], otherwise = '""'): string {
  return cases.reduceRight((rest, [when, then]) => `IF(${when},${then},${rest})`, otherwise);
}

/** What to type in a column, for its rule and for a row's status. */
export function howToFill(name: InputName): string {
  const { choices, measure } = termFor(name);
  if (choices) return `${titled(name)} must be blank, or one of ${choices.join(", ")}.`;
  const unitUnder =
    measure === "time" ? "timesIn" : measure === "rate" ? "per" : measure === "money" && "currency";
  return `${titled(name)} must be a plain number.${unitUnder ? ` Its unit goes under ${titled(unitUnder)}.` : ""}`;
}

const isBlankOrZero = (name: InputName): string => `OR(typed_${name}="",typed_${name}=0)`;

function faultsOf(name: InputName): [string, string][] {
  const term = termFor(name);
  const cell = `typed_${name}`;
  const how = literal(howToFill(name));
  if (term.choices)
    return [[`AND(${["", ...term.choices].map((word) => `${cell}<>${literal(word)}`).join()})`, how]];
  if (term.measure === "text") return [];
  const isRequired = !("fallback" in term) && name !== "mu";
  return isRequired
    ? [[`ISNUMBER(${cell})+0=0`, `IF(${cell}="",${literal(`Fill in ${titled(name)}.`)},${how})`]]
    : [[`IF(ISNUMBER(${cell}),0,${cell}<>"")`, how]];
}

const FAULTS: readonly (readonly [string, string])[] = [
  [
    'AND(dated<>"",seesFormats=1)',
    `"“"&dated&"” is formatted as a date or a time. Set its format to General, and type a plain number."`,
  ],
  ...INPUT_NAMES.flatMap(faultsOf),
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

/** Those that the portable steps take, and those that only say how to read them. */
const CARRIED: readonly TermName[] = [
  ...PAPER_INPUT_NAMES,
  ...PORTABLE_TERMS,
  ...(["policy", "serviceTime", "per", "hoursPerDay", "currency"] as const),
];

function isInUse(name: TermName): string {
  const { fallback, read } = termFor(name);
  const isZeroBlank = isDefault(
    name,
    orInputError(() => read(0)),
  );
  const unused = new Set(["", fallback ?? "", isZeroBlank ? 0 : ""] as (number | string)[]);
  return `AND(${[...unused].map((value) => `typed_${name}<>${literal(value)}`).join()})`;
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

export const INPUT_STEPS: readonly FormulaStep[] = [
  step(
    "isEmpty",
    "Is the row empty?",
    `IF(AND(${INPUT_NAMES.map((name) => `typed_${name}=""`).join()}),1,0)`,
  ),
  step("openHours", "Open hours in a day", "IF(ISNUMBER(typed_hoursPerDay),typed_hoursPerDay,0)"),
  step(
    "timeLength",
    "Time units in the unit of the times",
    `IF(OR(typed_timesIn="",typed_timesIn=typed_per),1,${secondsIn("typed_timesIn")}/${secondsIn("typed_per")})`,
  ),
  step("fault", "What is wrong with the cells", firstOf(FAULTS)),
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
      ...TERM_NAMES.filter((name) => !CARRIED.includes(name)).map(
        (name) => [isInUse(name), literal(titled(name))] as const,
      ),
      ["AND(preempts=1,scv<>1)", literal(`pre-emption with a ${titled("scv")} other than 1`)],
    ]),
  ),
  // As profitUnit words it.
  step(
    "unit",
    "Unit of the profit",
    `IF(typed_currency="","",typed_currency&" ")&"per "&IF(AND(typed_per="day",openHours>0),openHours&"-hour ","")&${unitName}`,
  ),
];
