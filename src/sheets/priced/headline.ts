// The results in words. They are formulas, so that they stay true when an input changes.
import { FRAGILE_UTILIZATION } from "../../assessment/risk.ts";
import { perTime } from "../../format/amounts.ts";
import { formatPercent } from "../../format/numbers.ts";
import { INFINITY } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Policy } from "../../model/inputs.ts";
import { type FormulaStep, literal, oneLine, step } from "../../portable/step.ts";
import { scaledWaitsCaveat } from "../../report/reasons.ts";
import type { Area, Formula } from "../description.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { ROWS } from "./source.ts";
import { fewestServersOn } from "./staffing.ts";
import { amountInWords, timeInWords } from "./wording.ts";

const orZero = (name: string): string => `IF(ISNUMBER(${name}),${name},0)`;

function whoGoesFirst(policy: Policy): string {
  const beta = `${policy.toLowerCase()}Beta`;
  return `IF(IFERROR(${beta}=0,0),"current customers first",
    IF(IFERROR(${beta}=${literal(INFINITY)},0),"new customers first","weighted by time waited"))&" under ${policy}"`;
}

const PRIORITY = `"Priority: "&IF(${orZero("prRate")}>0,${whoGoesFirst("PR")}&IF(npRate>0,", ",""),"")
  &IF(npRate>0,${whoGoesFirst("NP")},"")&"."`;

function phrases({ units }: PlanInputsWithUnits): FormulaStep[] {
  return [
    step("prAmount", "PR profit", amountInWords("prProfit", units)),
    step("npAmount", "NP profit", amountInWords("npProfit", units)),
    step("priority", "Who goes first", PRIORITY),
  ];
}

function headline(inputs: PlanInputsWithUnits): string {
  return oneLine(`IFERROR(IF(problem<>"","",
    IF(npRegime="infeasible",
      "A promised wait of "&${timeInWords("Sp", inputs, "down")}&" cannot be kept, even with no new customers."
        &IFERROR(" It takes "&fewestServers&" servers.",""),
    "At a promised wait of "&${timeInWords("Sp", inputs, "up")}&", "&
    IF(${orZero("prRate")}+npRate>0,
      IF(${orZero("prRevenue")}+npRevenue>${orZero("prProfit")}+npProfit,"new customers make a profit of ","new customers bring in ")
        &IF(ISNUMBER(prProfit),prAmount&" with pre-emption (PR) and ","")
        &npAmount&IF(ISNUMBER(prProfit)," without (NP)"," without pre-emption (NP)")&", ${perTime(inputs.units)}. "&priority,
      "nothing can be sold: admit nobody."))),"")`);
}

export const sentenceIf = (condition: string, sentence: string): string =>
  `IFERROR(IF(${condition},${literal(`${sentence} `)},""),"")`;

/** The caveats for results whose scv runs from `least` to `most`. */
export function approximate(least = "scv", most = least): string {
  const below = sentenceIf(`AND(servers>1,${least}<1)`, scaledWaitsCaveat("below"));
  return `${below}&${sentenceIf(`AND(servers>1,${most}>1)`, scaledWaitsCaveat("above"))}`;
}

export const FRAGILITY = sentenceIf(
  `MAX(${orZero("prUtilization")},${orZero("npUtilization")})>${FRAGILE_UTILIZATION}*(1+1E-9)`,
  `Above ${formatPercent(FRAGILE_UTILIZATION)} utilization, a small error in the inputs can break the promise.`,
);

const CAVEATS = `IF(problem="",${[
  approximate(),
  sentenceIf(
    "scv<>1",
    "This sheet covers pre-emption (PR) only where scv is 1, so it shows none. The Summary prices it.",
  ),
  sentenceIf(
    'AND(servers>1,prRegime="dynamic")',
    "No formula gives this β for several pre-emptive servers. A Summary written for these inputs estimates it.",
  ),
  FRAGILITY,
].join("&")},"")`;

/** The scopes name each policy's regime, β, rate, revenue, profit and utilization. Returns a scope that names both's. */
export function putHeadline(sheet: PricedSheet, scopes: PolicyScopes, fewestServers: Formula): Scope {
  const both = bothPolicies(sheet.inputCells, scopes, [
    "regime",
    "beta",
    "rate",
    "revenue",
    "profit",
    "utilization",
  ]);
  both.alias("fewestServers", fewestServers);
  sheet.workOut("Headline", phrases(sheet.inputs), both);
  sheet.putHeading(ROWS.headline, both.formula(headline(sheet.inputs)), { bold: true });
  return both;
}

/** The headline, and what the reader of the closed form's results must bear in mind. */
export function putHeadlineAndCaveats(sheet: PricedSheet, scopes: PolicyScopes, caveats: Area): void {
  const cell = putHeadline(sheet, scopes, fewestServersOn(sheet, scopes.NP)).formula(CAVEATS);
  sheet.layout.paragraph(caveats, cell, STYLES.note, STYLES.warning, { verticalAlign: "center" });
}
