// The results in words. They are formulas, so that they stay true when an input changes.
import { literal, oneLine } from "../../portable/step.ts";
import { FRAGILE_UTILIZATION } from "../../report/pricing/explain.ts";
import { formatPercent } from "../../report/format.ts";
import { APPROXIMATIONS, NEEDS_SIMULATION } from "../../report/reasons.ts";
import { area } from "../tools/address.ts";
import type { Area } from "../description.ts";
import { type PricedSheet, ROWS } from "./priced-sheet.ts";
import { bothPolicies, type PolicyScopes } from "../tools/scope.ts";
import { LOOKS } from "../tools/theme.ts";

/** Just short of half the last digit, so that a figure which needs no rounding stays as it is. */
const NUDGES = { nearest: "", up: "+0.499999", down: "-0.499999" } as const;

/** Five digits. TEXT would need a format in the reader's own language. */
export function rounded(name: string, side: keyof typeof NUDGES = "nearest"): string {
  const decimals = `4-INT(LOG10(${name}))`;
  const nudge = NUDGES[side] && `${NUDGES[side]}/10^(${decimals})`;
  return `IF(${name}=0,0,ROUND(${name}${nudge},${decimals}))`;
}

const HEADLINE = oneLine(`IFERROR(IF(problem<>"","",
  IF(npRegime="infeasible","A promised wait of "&${rounded("Sp", "down")}&" cannot be kept, even with no new customers.",
  "At a promised wait of "&${rounded("Sp", "up")}&", "&
  IF(IFERROR(prRevenue,0)+npRevenue>0,
    "new customers bring in "&IFERROR(${rounded("prRevenue")}&" with pre-emption (PR) and ","")
      &${rounded("npRevenue")}&IF(ISNUMBER(prRevenue)," without (NP)"," without pre-emption (NP)")&", per time unit.",
    "nothing can be sold: admit nobody."))),"")`);

const sentenceIf = (condition: string, sentence: string): string =>
  `IFERROR(IF(${condition},${literal(`${sentence} `)},""),"")`;

/** The caveats for results whose scv runs from `least` to `most`. */
export function approximate(least = "scv", most = least): string {
  const below = sentenceIf(`AND(servers>1,${least}<1)`, APPROXIMATIONS.below);
  return `${below}&${sentenceIf(`AND(servers>1,${most}>1)`, APPROXIMATIONS.above)}`;
}

const CAVEATS = `IF(problem="",${[
  approximate(),
  sentenceIf("scv<>1", "Pre-emption (PR) is modelled only for scv = 1."),
  sentenceIf("AND(servers>1,scv=1)", NEEDS_SIMULATION.reason),
  sentenceIf(
    `MAX(IFERROR(prUtilization,0),IFERROR(npUtilization,0))>${FRAGILE_UTILIZATION}`,
    `Above ${formatPercent(FRAGILE_UTILIZATION)} utilization, a small error in the inputs can break the promise.`,
  ),
].join("&")},"")`;

/** The headline under the title, and what the reader must bear in mind. */
export function putSummary({ layout, inputs }: PricedSheet, scopes: PolicyScopes, caveats: Area): void {
  const both = bothPolicies(inputs, scopes, ["regime", "revenue", "utilization"]);
  layout.put(area(ROWS.headline, 0), [[both.formula(HEADLINE)]], { bold: true });
  layout.paragraph(caveats, both.formula(CAVEATS), LOOKS.note, LOOKS.warning, { verticalAlign: "center" });
}
