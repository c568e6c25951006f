// The inputs in sentences. They are formulas, so that they stay true when an input changes.
import type { StatedContract } from "../../input/plan/contract.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { NO_TERMS, type Terms, termsInUse } from "../../model/plan/contract.ts";
import { literal } from "../../portable/step.ts";
import { formatAmount, perTime, readableUnit, unitName } from "../../report/plan/amounts.ts";
import { cellValue } from "../priced/terms.ts";
import { amountInWords, numberInWords, shareInWords, timeInWords } from "../priced/wording.ts";
import { COLOURS, LOOKS } from "../tools/theme.ts";
import { DASH } from "./figures.ts";
import { COLUMNS, type Page } from "./page.ts";

/** An input is shown as it was given, unless it was worked out to more digits than this. */
const AS_GIVEN = 6;

/** The room for the sentence of a term that is typed in later. */
const TERM_LENGTH = 34;

export function putAssumptions(page: Page): void {
  const { layout, contract, source } = page;
  const terms = (Object.keys(NO_TERMS) as (keyof Terms)[])
    .filter((name) => name !== "level" && name !== "curve")
    .filter((name) => source?.inputs.has(name) ?? termsInUse(contract).includes(name));
  const sentences = {
    "Current customers": currentCustomers(contract),
    Capacity: capacity(contract),
    "New customers": demand(contract),
    Terms: [
      `IF(${isUnused("cost")},"A new customer costs nothing to serve. ","")`,
      ...terms.map((name) => term(contract, name)),
    ].join("&"),
  };
  page.section("What this assumes");
  for (const [heading, formula] of Object.entries(sentences)) {
    const room = heading === "Terms" ? TERM_LENGTH * Math.min(terms.length, 4) : 0;
    const { row } = page.paragraph(page.always(`IFERROR(${formula},${DASH})`), { column: 1, room });
    layout.put({ row, column: 0 }, [[heading]], { colour: COLOURS.muted, verticalAlign: "top" });
    layout.style({ row, column: 0, rows: 1, columns: COLUMNS }, LOOKS.body);
  }
}

const isUnused = (name: string): string => `OR(${name}="",${name}=0)`;

const rate = (name: string, { units }: StatedContract): string =>
  `${numberInWords(name, AS_GIVEN)}&" ${perTime(units)}"`;

function currentCustomers(contract: StatedContract): string {
  return `${rate("lp", contract)}&", arriving at random, and promised "
    &IF(${isUnused("level")},"a mean wait of ",${shareInWords("level", 9)}&" within ")&${timeInWords("Sp", contract)}&"."`;
}

function capacity(contract: StatedContract): string {
  const [mean, spread] = ["(1/mu)", "(SQRT(scv)/mu)"].map((time) =>
    timeInWords(time, contract, "nearest", 1 / contract.mu),
  );
  return `servers&IF(servers=1," server"," servers")&". A customer takes "&${mean}
    &IF(scv=0," every time"," on average"&IF(scv=1,"",", give or take "&${spread}))&"."`;
}

function demand(contract: StatedContract): string {
  const { mu, units } = contract;
  const { unit, length } = readableUnit(1 / mu, units);
  const [wait, lost] = [`each ${unitName(unit)} of wait`, `c*${literal(length)}`];
  const money = literal(units.currency ? formatAmount(1, units, String) : "1.00");
  const fall = (exponent: string): string => shareInWords(`1-EXP(0-${exponent})`);
  return `IF(a>0,${rate("a", contract)}&" would come "&IF(curve="power","at a price of "&${money},"for free")
    &" with no wait. Each "&IF(curve="power","1%",${money})&" on the price loses "
    &IF(OR(curve="power",curve="exponential"),
      ${fall('b*IF(curve="power",LN(1.01),1)')}&" of them, and ${wait} loses "&${fall(lost)},
      ${numberInWords("b")}&" ${perTime(units)}, and ${wait} loses "&${numberInWords(lost)})&".",
    "None would come, even for free.")`;
}

/** Its sentence, or nothing while it has its default. */
function term(contract: StatedContract, name: keyof Terms): string {
  const { label, measure } = TERMS[name];
  const value = {
    rate: rate(name, contract),
    time: timeInWords(name, contract, "nearest", Number(contract[name] ?? 1 / contract.mu)),
    money: amountInWords(name, contract.units),
    share: shareInWords(name, AS_GIVEN),
    number: numberInWords(name, AS_GIVEN),
    text: name,
  }[measure];
  const fallback = literal(cellValue({ ...contract, ...NO_TERMS }, name));
  return `IF(OR(${isUnused(name)},${name}=${fallback}),"",${literal(`${label}: `)}&${value}&". ")`;
}
