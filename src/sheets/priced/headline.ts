// The results in words. They are formulas, so that they stay true when an input changes.
import { FRAGILE_UTILIZATION } from "../../assessment/risk.ts";
import { perTime } from "../../format/amounts.ts";
import { formatPercent } from "../../format/numbers.ts";
import { INFINITY } from "../../format/value.ts";
import { LIMITS } from "../../input/limits.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Policy } from "../../model/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { INPUT_TOLERANCE, NEGLIGIBLE } from "../../model/tolerance.ts";
import { erlangB } from "../../portable/queue-formulas.ts";
import { exceeds, type FormulaStep, literal, oneLine, replaceNames, step } from "../../portable/step.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import { RESULTS } from "../../report/plan/results.ts";
import type { Area, Formula } from "../description.ts";
import { bothPolicies, type PolicyScopes, type Scope } from "../tools/scope.ts";
import { STYLES } from "../tools/theme.ts";
import type { PricedSheet } from "./priced-sheet.ts";
import { ROWS } from "./source.ts";
import { amountInWords, timeInWords } from "./wording.ts";

const orZero = (name: string): string => `IF(ISNUMBER(${name}),${name},0)`;

function whoGoesFirst(policy: Policy): string {
  const beta = `${policy.toLowerCase()}Beta`;
  return `IF(IFERROR(${beta}=0,0),"current customers first",
    IF(IFERROR(${beta}=${literal(INFINITY)},0),"new customers first",
    IF(IFERROR(${beta}=1,0),"in order of arrival","weighted by time waited")))&" under ${policy}"`;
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

/** `outcome` is a formula for what follows "At a promised wait of 20 s, ". */
function headline(inputs: PlanInputsWithUnits, outcome: string): string {
  return oneLine(`IFERROR(IF(problem<>"","",
    IF(npRegime="infeasible",
      "A promised wait of "&${timeInWords("Sp", inputs, "down")}&" cannot be kept, even with no new customers."
        &IFERROR(" It takes "&fewestServers&" servers.",""),
    "At a promised wait of "&${timeInWords("Sp", inputs, "up")}&", "&${outcome})),"")`);
}

function earnings({ units }: PlanInputsWithUnits): string {
  return `IF(${orZero("prRate")}+npRate>0,
    IF(${orZero("prRevenue")}+npRevenue>${orZero("prProfit")}+npProfit,"new customers make a profit of ","new customers bring in ")
      &IF(ISNUMBER(prProfit),prAmount&" with pre-emption (PR) and ","")
      &npAmount&IF(ISNUMBER(prProfit)," without (NP)"," without pre-emption (NP)")&", ${perTime(units)}. "&priority,
    "nothing can be sold: admit nobody.")`;
}

/** A quote is told by what it takes, since at its floor it earns nothing. */
function costings({ inputs, policies }: PricedSheet): string {
  const each = policies.map((policy) => {
    const [floor, added] = ["FloorPrice", "AddedServers"].map((name) => policy.toLowerCase() + name) as [
      string,
      string,
    ];
    const servers = `IF(${added}=0,"no added server",${added}&IF(${added}=1," added server"," added servers"))`;
    return `IF(ISNUMBER(${added}),
      "takes "&${servers}&IF(ISNUMBER(${floor}),", for a floor of "&${amountInWords(floor, inputs.units)}&",",""),
      "cannot be served")&" ${POLICY_NAMES[policy].toLowerCase()} (${policy})"`;
  });
  return `"this volume "&${each.join('&". It "&')}&"."`;
}

export const sentenceIf = (condition: string, sentence: string): string =>
  `IFERROR(IF(${condition},${literal(`${sentence} `)},""),"")`;

export const FRAGILITY = sentenceIf(
  `MAX(${orZero("prUtilization")},${orZero("npUtilization")})>${FRAGILE_UTILIZATION}*(1+1E-9)`,
  `Above ${formatPercent(FRAGILE_UTILIZATION)} utilization, a small error in the inputs can break the promise.`,
);

const CAVEATS = `IF(problem="",${[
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

/** The scopes name the results that the headline and its caveats read. Returns a scope that names both's. */
export function putHeadline(sheet: PricedSheet, scopes: PolicyScopes, fewestServers: Formula): Scope {
  const { inputs } = sheet;
  const read = isQuote(inputs) ? ["floorPrice", "addedServers"] : ["beta", "rate", "revenue", "profit"];
  const both = bothPolicies(sheet.inputCells, scopes, ["regime", "utilization", ...read]);
  both.alias("fewestServers", fewestServers);
  if (!isQuote(inputs)) sheet.workOut("Headline", phrases(inputs), both);
  const outcome = isQuote(inputs) ? costings(sheet) : earnings(inputs);
  sheet.putHeading(ROWS.headline, both.formula(headline(inputs, outcome)), { bold: true });
  return both;
}

/** The servers that a broken mean promise takes are found by halving. No promise takes 2¹² servers more than a queue that keeps up. */
const HALVINGS = 12;

/** The first-come-first-served wait against Sp, multiplied out. */
const IS_TOO_FEW = exceeds(
  "(1+scv)/2*servers*mu*blocked",
  "Sp*(servers*mu-lp)*(servers*mu-lp+lp*blocked)",
  INPUT_TOLERANCE,
);

function trialSteps(trial: number): FormulaStep[] {
  const [servers, blocked, before] = [`tried${trial}`, `blocked${trial}`, `tooFew${trial - 1}`];
  const own: Partial<Record<string, string>> = { servers, blocked };
  const tried = (formula: string): string => replaceNames(formula, (name) => own[name] ?? name);
  return [
    step(servers, `Trial ${trial}: servers`, `${before}+${2 ** (HALVINGS - trial)}`),
    step(blocked, `Trial ${trial}: Erlang B`, tried(erlangB("lp"))),
    step(`tooFew${trial}`, `Trial ${trial}: still too few`, `IF(${tried(IS_TOO_FEW)},${servers},${before})`),
  ];
}

const FEWEST = step(
  "fewestServers",
  RESULTS.fewestServers.label,
  `IF(AND(Sp>=${literal(NEGLIGIBLE)},tooFew${HALVINGS}<${LIMITS.servers}),tooFew${HALVINGS}+1,NA())`,
);

const STAFFING_STEPS = [
  step("tooFew0", "Servers, if they are too few", 'IF(regime="infeasible",servers,NA())'),
  ...Array.from({ length: HALVINGS }, (_, earlier) => trialSteps(earlier + 1)).flat(),
  FEWEST,
];

/** The headline, and what the reader of the closed form's results must bear in mind. */
export function putHeadlineAndCaveats(sheet: PricedSheet, scopes: PolicyScopes, caveats: Area): void {
  const staffing = scopes.NP.inner();
  sheet.workOut("Staffing", STAFFING_STEPS, staffing);
  const cell = putHeadline(sheet, scopes, staffing.formula(FEWEST.name)).formula(CAVEATS);
  sheet.layout.paragraph(caveats, cell, STYLES.note, STYLES.warning, { verticalAlign: "center" });
}
