// What to do, what it earns, and what could go wrong.
import type { Assessment } from "../../assessment/assessment.ts";
import type { Costing } from "../../assessment/negotiation.ts";
import { FRAGILE_UTILIZATION } from "../../assessment/risk.ts";
import { perTime } from "../../format/amounts.ts";
import { INFINITY } from "../../format/value.ts";
import { lengthOf } from "../../input/plan/units.ts";
import type { Policy } from "../../model/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { literal } from "../../portable/step.ts";
import { describeDecision } from "../../report/plan/decision.ts";
import { displayTerm, POLICY_NAMES } from "../../report/plan/inputs.ts";
import { describeRisk, describeSaferPlan } from "../../report/plan/outlook.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { describeRule } from "../../report/pricing/operating-rule.ts";
import { amountInWords, rounded, roundedAmount, shareInWords, unitInWords } from "../priced/wording.ts";
import { area } from "../tools/address.ts";
import { currencyPrefix, withUnits } from "../tools/figure-format.ts";
import { formatFor } from "../tools/number-format.ts";
import { isUnchanged, outOfDateMessage } from "../tools/out-of-date.ts";
import { longLiteral } from "../tools/text.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { displayInTime, type Figure, FIGURES, formatOf, waitUnit } from "./figures.ts";
import { type Content, type Page, shownIn } from "./page.ts";

const SELLS = "ISNUMBER(planned_price)";

const FAILS = "The promise to current customers fails";

export function putDecision(page: Page, assessment: Assessment): void {
  const { policy, units } = page.inputs;
  const { recommendation } = assessment;
  const { offer, staff, rule, losses } = describeDecision(recommendation);
  const failure = recommendation.status === "infeasible" ? `${FAILS}. ` : "";
  const under = literal(`, ${POLICY_NAMES[policy].toLowerCase()}`);
  page.section(page.always(`"The decision"&IF(${SELLS},${under},"")`));

  const wait = `IF(planned_secondaryWait=0,"next to no wait","a mean wait of "&planned_secondaryWait${unitInWords(waitUnit(assessment))})`;
  const liveOffer = `IF(${SELLS},
    "Charge "&${amountInWords("planned_price", units)}&", promise new customers "&${wait}
      &" and admit at most "&planned_rate&" ${perTime(units)}, which makes a profit of about "
      &${amountInWords("planned_profit", units)}&" ${perTime(units)}.",${liveObstacle(page)})`;
  const cells = page.paragraph(page.whileFresh(failure + offer, liveOffer), {
    style: { bold: true },
    room: 180,
  });
  page.highlight(cells, `${SELLS}+0=0`, { colour: COLOURS.bad, fill: COLOURS.badFill });
  // Only further terms have these, and with those the page holds values.
  page.paragraph(staff);
  const ruled = page.whileFresh(rule, `IF(${SELLS},${liveRule(policy)},"")`);
  page.paragraph(ruled, { room: policy === "PR" ? 260 : 120 });
  page.paragraph([losses, isQuote(page.inputs) ? "" : newService(assessment)].filter(Boolean).join(" "));
  page.take(1, 4);
}

function newService({ newWithin, recommendation: { inputs } }: Assessment): string {
  if (newWithin === undefined) return "";
  return `Of new customers ${displayInTime(newWithin)} are served within ${displayTerm("newSp", inputs.newSp ?? 0, inputs.units)}.`;
}

function liveObstacle({ inputs: { policy }, source }: Page): string {
  const see = `See the sheet “${source?.sheetName ?? ""}”.`;
  const stale = outOfDateMessage(
    "this page cannot follow an input that has changed",
    `Add a new Summary. ${see}`,
  );
  return `IF(canFollow=0,${literal(stale)},
    IF(IFERROR(AND(servers>0,mu>0,lp/(servers*mu)>=1),0),
      "${FAILS}: they alone need "&${shareInWords("lp/(servers*mu)")}&" of the capacity, so the queue grows without end. Add servers.",
    IF(OR(problem<>"",ISNUMBER(profitOnSweepNP)+0=0),"There is no plan for these inputs. "&${literal(see)}&" "&problem,
    IF(ISNUMBER(profitOnSweep${policy})+0=0,"These formulas cannot price pre-emption for such handling times. Queue Pricing can.",
    IF(statusOnSweep${policy}="infeasible",
      "${FAILS}, even with no new customers. Add servers, or loosen the promise.",
      "Admit nobody: no price makes a profit under the assumptions below.")))))`;
}

/** For several pre-emptive servers, formulas have no multiplier, and only the waits tell who is favoured. */
function favouring(customers: string): string {
  return literal(
    `Favour ${customers} customers, but not always: rank everyone by their time since arrival, a new customer's after a multiplier, and interrupt whoever is outranked. Formulas cannot find that multiplier for several servers; Queue Pricing estimates it.`,
  );
}

/** Any multiplier that has no rule of its own, to mark its place in the sentence. */
const MARK = 0.5;

function liveRule(policy: Policy): string {
  const beta = `betaOnSweep${policy}`;
  const words = (value: number): string => describeRule({ policy, beta: value }, "plain");
  const ranked = words(MARK).split(String(MARK)).map(longLiteral);
  const at = (value: number): string => longLiteral(words(value));
  return `IF(ISNUMBER(${beta}),
    IF(${beta}=0,${at(0)},IF(${beta}=1,${at(1)},${ranked.join(`&${rounded(beta, "down", 4)}&`)})),
    IF(IFERROR(${beta}=${literal(INFINITY)},0),${at(Infinity)},
      IF(secondaryWaitOnSweep${policy}>Sp,${favouring("current")},${favouring("new")})))`;
}

const LARGE = { bold: true, fontSize: 16, colour: COLOURS.ink, align: "left" } as const;

/** The plan in large figures. */
export function putKeyFigures(page: Page, { recommendation: best }: Assessment): void {
  const { inputs } = page;
  const money = { currency: inputs.units.currency };
  const per = perTime(inputs.units);
  const tile = (label: string, name: Figure): Tile => {
    const cell = page.always(`planned_${name}`);
    return [label, cell, formatOf(name, [cell], money)];
  };
  const gain = page.always(`IF(ISNUMBER(gain),${roundedAmount("gain")},gain)`);
  const amount = withUnits("#,##0.00#######", "money", money);
  const staff = best.status === "sale" && inputs.serverCost !== undefined && staffTile(best);
  putTiles(page, [
    tile(FIGURES.price, "price"),
    tile(`Admitted ${per}`, "rate"),
    tile(`Profit ${per}`, "profit"),
    staff ||
      (inputs.policy === "PR"
        ? ["Gain from pre-emption", gain, `+${amount};-${amount};"none"`]
        : tile(FIGURES.utilization, "utilization")),
  ]);
  putYear(page);
}

export type Tile = readonly [label: string, figure: Content, numberFormat: string];

export function staffTile({ addedServers }: Pick<Costing, "addedServers">): Tile {
  return [RESULTS.addedServers.label, addedServers, formatFor("count", [])];
}

export function putTiles(page: Page, tiles: readonly Tile[]): void {
  const { layout } = page;
  const [labels, figures] = [page.take(), page.take(1, 26)];
  tiles.forEach(([label, cell, numberFormat], column) => {
    layout.put(area(labels.row, column), [[label]], STYLES.note);
    layout.put(area(figures.row, column), [[cell]], LARGE, { numberFormat });
  });
  layout.style({ ...labels, rows: 2 }, { fill: COLOURS.header });
}

/** Only the user knows how long the business is open, so without their calendar there is no year. */
export function putYear(page: Page): void {
  const { units } = page.inputs;
  const [{ hoursPerDay, daysPerWeek }, periods] = [units, lengthOf("year", units)];
  if (!hoursPerDay || !periods) return;
  const cell = page.always(`IF(ISNUMBER(planned_profit),planned_profit*${literal(periods)},"")`);
  const digits = Number(shownIn(cell)) < 100 ? "#,##0.00" : "#,##0";
  page.layout.paragraph(page.take(1, 18), cell, STYLES.note, {
    numberFormat: `"A year of 52 weeks, each ${daysPerWeek} days of ${hoursPerDay} h, would make ${currencyPrefix(units)}"${digits}`,
    align: "left",
    verticalAlign: "center",
  });
}

const APPROXIMATE =
  "With several servers and such handling times the waits are an approximation. The Sweep says how close.";

function liveRisk(policy: Policy): string {
  const room = rounded("(100*(1-planned_utilization)*servers*mu/lp)", "down", 2);
  const caveat = (when: string, text: string): string =>
    `IF(AND(servers>1,${when}),${literal(` ${text}`)},"")`;
  const isEstimate = policy === "PR" ? "ISNUMBER(betaOnSweepPR),betaOnSweepPR>0,betaOnSweepPR<>1" : "0";
  return `IF(planned_utilization>${literal(FRAGILE_UTILIZATION)}*(1+1E-9),
    "This runs at "&${shareInWords("planned_utilization", 4)}&" utilization: with "&${room}
      &"% more current customers the queue grows without end.",
    "More current customers than are assumed below can break the promise.")
    &${caveat("scv<>1", APPROXIMATE)}
    &${caveat(isEstimate, "With several pre-emptive servers the rule's multiplier is an estimate.")}`;
}

export function putRisk(
  page: Page,
  { recommendation: best, risk, saferPlan }: Assessment,
  caution = "",
): void {
  const { lp, policy } = page.inputs;
  // That the promise has room to spare is just what a caution denies.
  const hasRisk = best.status === "sale" && risk && !(caution && risk.kind === "demand");
  const risks = hasRisk
    ? [describeRisk(best, risk), saferPlan ? describeSaferPlan(best, saferPlan) : ""]
    : [];
  const { caveats } = describeDecision(best);
  if (!page.isLive && !caution && risks.length + caveats.length === 0) return;

  page.section(page.whileFresh("The main risk", `IF(${SELLS},"The main risk","")`));
  // A caution is about where the arrivals came from, so it outlasts a change to any other input.
  const isSameArrivals = isUnchanged([{ reference: "lp", value: lp }]).formula;
  const lasting = `IF(AND(${isSameArrivals}=1,${SELLS}),${longLiteral(caution)},"")`;
  page.paragraph(page.whileFresh(caution, lasting), { style: { ...STYLES.warning, bold: true } });
  page.paragraph(page.whileFresh(risks.join(" ").trim(), `IF(${SELLS},${liveRisk(policy)},"")`), {
    room: 280,
  });
  page.paragraph(page.whileFresh(caveats.join(" ")), { style: STYLES.note });
}
