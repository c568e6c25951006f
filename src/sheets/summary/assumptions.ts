// The inputs in sentences. They are formulas, so that they stay true when an input changes.
import { formatAmount, perTime, readableUnit, unitName } from "../../format/amounts.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type Term, TERMS } from "../../input/plan/terms.ts";
import { isQuote, NO_TERMS, type Terms, termsInUse } from "../../model/plan/inputs.ts";
import { literal } from "../../portable/step.ts";
import { cellValue } from "../priced/terms.ts";
import { amountInWords, numberInWords, shareInWords, timeInWords } from "../priced/wording.ts";
import { isStandard } from "../scenario-book/format.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { DASH } from "./figures.ts";
import { COLUMNS, type Page } from "./page.ts";

/** An input is shown as it was given, unless it was worked out to more digits than this. */
const AS_GIVEN = 6;

/** The room for the sentence of a term that is typed in later. */
const TERM_LENGTH = 34;

export function putAssumptions(page: Page): void {
  const { layout, inputs, source } = page;
  const terms = (Object.keys(NO_TERMS) as (keyof Terms)[])
    .filter((name) => name !== "level" && name !== "curve")
    .filter((name) => source?.inputCells.has(name) ?? termsInUse(inputs).includes(name));
  const costs = ["cost", ...terms.filter((name) => TERMS[name].subject === "costs" && !isStandard(name))];
  const about = (...subjects: Term["subject"][]): (keyof Terms)[] =>
    terms.filter((name) => !isStandard(name) && subjects.includes(TERMS[name].subject));
  const [ofCurrent, ofNew] = [about("queue", "promise"), about("demand", "new customers")];
  const others = terms.filter((name) => !ofCurrent.includes(name) && !ofNew.includes(name));
  const stating = (first: string, names: readonly (keyof Terms)[]): string =>
    [first, ...names.map((name) => term(inputs, name))].join("&");
  const leading = (first: string, names: readonly (keyof Terms)[]): string =>
    names.length > 0 ? stating(`${first}&" "`, names) : first;
  const sentences = {
    "Current customers": leading(currentCustomers(inputs), ofCurrent),
    Capacity: capacity(inputs),
    "New customers": isQuote(inputs) ? stating('""', volumeFirst(ofNew)) : leading(demand(inputs), ofNew),
    Terms: stating(
      `IF(AND(${costs.map(isUnused).join()}),"A new customer costs nothing to serve. ","")`,
      others,
    ),
  };
  page.section("What this assumes");
  for (const [heading, formula] of Object.entries(sentences)) {
    const room = heading === "Terms" ? TERM_LENGTH * Math.min(terms.length, 4) : 0;
    const { row } = page.paragraph(page.always(`IFERROR(${formula},${DASH})`), { column: 1, room });
    layout.put({ row, column: 0 }, [[heading]], { colour: COLOURS.muted, verticalAlign: "top" });
    layout.style({ row, column: 0, rows: 1, columns: COLUMNS }, STYLES.body);
  }
}

const volumeFirst = (names: readonly (keyof Terms)[]): (keyof Terms)[] => [
  ...new Set(["volume" as const, ...names]),
];

const isUnused = (name: string): string => `OR(${name}="",${name}=0)`;

const rate = (name: string, { units }: PlanInputsWithUnits): string =>
  `${numberInWords(name, AS_GIVEN)}&" ${perTime(units)}"`;

function currentCustomers(inputs: PlanInputsWithUnits): string {
  return `${rate("lp", inputs)}&", arriving at random, and promised "
    &IF(${isUnused("level")},"a mean wait of ",${shareInWords("level", 9)}&" within ")&${timeInWords("Sp", inputs)}&"."`;
}

function capacity(inputs: PlanInputsWithUnits): string {
  const [mean, spread] = ["(1/mu)", "(SQRT(scv)/mu)"].map((time) =>
    timeInWords(time, inputs, "nearest", 1 / inputs.mu),
  );
  const { hoursPerDay, daysPerWeek } = inputs.units;
  const open = hoursPerDay && daysPerWeek ? `, open ${hoursPerDay} h on ${daysPerWeek} days a week` : "";
  return `servers&IF(servers=1," server"," servers")&"${open}. A customer takes "&${mean}
    &IF(scv=0," every time"," on average"&IF(scv=1,"",", give or take "&${spread}))&"."`;
}

function demand(inputs: PlanInputsWithUnits): string {
  const { mu, units } = inputs;
  const { unit, length } = readableUnit(1 / mu, units);
  const [wait, lost] = [`each ${unitName(unit)} of wait`, `c*${literal(length)}`];
  const money = literal(units.currency ? formatAmount(1, units, String) : "1.00");
  const fall = (exponent: string): string => shareInWords(`1-EXP(0-${exponent})`);
  return `IF(a>0,${rate("a", inputs)}&" would come "&IF(curve="power","at a price of "&${money},"for free")
    &" with no wait. Each "&IF(curve="power","1%",${money})&" on the price loses "
    &IF(OR(curve="power",curve="exponential"),
      ${fall('b*IF(curve="power",LN(1.01),1)')}&" of them, and ${wait} loses "&${fall(lost)},
      ${numberInWords("b")}&" ${perTime(units)}, and ${wait} loses "&${numberInWords(lost)})&".",
    "None would come, even for free.")`;
}

/** Its sentence, or nothing while it has its default. */
function term(inputs: PlanInputsWithUnits, name: keyof Terms): string {
  const { label, measure } = TERMS[name];
  const inWords: Partial<Record<string, string>> = {
    rate: rate(name, inputs),
    time: timeInWords(name, inputs, "nearest", Number(cellValue(inputs, name)) || 1 / inputs.mu),
    money: amountInWords(name, inputs.units),
    "money rate": `${amountInWords(name, inputs.units)}&" ${perTime(inputs.units)}"`,
    share: shareInWords(name, AS_GIVEN),
  };
  const value = inWords[measure] ?? numberInWords(name, AS_GIVEN);
  const fallback = literal(cellValue({ ...inputs, ...NO_TERMS }, name));
  // For a few terms 0 is a value, and not the same as a blank.
  const isDefault = inputs[name] === 0 && NO_TERMS[name] !== 0 ? `${name}=""` : isUnused(name);
  return `IF(OR(${isDefault},${name}=${fallback}),"",${literal(`${label}: `)}&IF(ISNUMBER(${name}),${value},${name})&". ")`;
}
