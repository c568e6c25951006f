// The results in words. They are formulas, so that they stay true when an input changes.
import type { StatedContract } from "../../input/plan/contract.ts";
import { literal, oneLine } from "../../portable/step.ts";
import { formatPercent } from "../../report/format.ts";
import { perTime } from "../../report/plan/amounts.ts";
import { FRAGILE_UTILIZATION } from "../../report/pricing/explain.ts";
import { APPROXIMATIONS } from "../../report/reasons.ts";
import type { Area } from "../description.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import { LOOKS } from "../tools/theme.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { ROWS } from "./source.ts";
import { amountInWords, timeInWords } from "./wording.ts";

function headline(contract: StatedContract): string {
  const { units } = contract;
  const [withIt, without] = ["prProfit", "npProfit"].map((name) => amountInWords(name, units));
  return oneLine(`IFERROR(IF(problem<>"","",
    IF(npRegime="infeasible","A promised wait of "&${timeInWords("Sp", contract, "down")}&" cannot be kept, even with no new customers.",
    "At a promised wait of "&${timeInWords("Sp", contract, "up")}&", "&
    IF(${orZero("prProfit")}+npProfit>0,
      IF(${orZero("prRevenue")}+npRevenue>${orZero("prProfit")}+npProfit,"new customers make a profit of ","new customers bring in ")
        &IF(ISNUMBER(prProfit),${withIt}&" with pre-emption (PR) and ","")
        &${without}&IF(ISNUMBER(prProfit)," without (NP)"," without pre-emption (NP)")&", ${perTime(units)}.",
      "nothing can be sold: admit nobody."))),"")`);
}

const orZero = (name: string): string => `IF(ISNUMBER(${name}),${name},0)`;

export const sentenceIf = (condition: string, sentence: string): string =>
  `IFERROR(IF(${condition},${literal(`${sentence} `)},""),"")`;

/** The caveats for results whose scv runs from `least` to `most`. */
export function approximate(least = "scv", most = least): string {
  const below = sentenceIf(`AND(servers>1,${least}<1)`, APPROXIMATIONS.below);
  return `${below}&${sentenceIf(`AND(servers>1,${most}>1)`, APPROXIMATIONS.above)}`;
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
    "AND(servers>1,scv=1)",
    "With several pre-emptive servers, β has a formula only at 0, 1 and ∞. The Summary estimates it.",
  ),
  FRAGILITY,
].join("&")},"")`;

/** The scopes name each policy's regime, revenue, profit and utilization. Returns a scope that names both's. */
export function putHeadline(sheet: PricedSheet, scopes: PolicyScopes): Scope {
  const both = bothPolicies(sheet.inputs, scopes, ["regime", "revenue", "profit", "utilization"]);
  sheet.putHeading(ROWS.headline, both.formula(headline(sheet.contract)), { bold: true });
  return both;
}

/** The headline, and what the reader of the closed form's results must bear in mind. */
export function putHeadlineAndCaveats(sheet: PricedSheet, scopes: PolicyScopes, caveats: Area): void {
  const cell = putHeadline(sheet, scopes).formula(CAVEATS);
  sheet.layout.paragraph(caveats, cell, LOOKS.note, LOOKS.warning, { verticalAlign: "center" });
}
