// What to do, and what it earns.
import { SECONDS } from "../../input/time/time-units.ts";
import type { Units } from "../../input/plan/units.ts";
import type { Plans } from "../../model/plan/comparison.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { literal } from "../../portable/step.ts";
import { perTime } from "../../format/amounts.ts";
import { instructions } from "../../report/plan/decision.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { describeRule } from "../../report/pricing/operating-rule.ts";
import { INFINITY } from "../../format/value.ts";
import { amountInWords, rounded, roundedAmount, shareInWords, unitInWords } from "../priced/wording.ts";
import { area } from "../tools/address.ts";
import { currencyPrefix, withUnits } from "../tools/figure-format.ts";
import { longLiteral } from "../tools/text.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { advisedPolicy, type Figure, FIGURES, formatOf, waitUnit } from "./figures.ts";
import { type Content, type Page, shownIn } from "./page.ts";
import { plainly } from "./words.ts";

const FAILS = "The promise to current customers fails";

const NO_NEED = `IF(ISNUMBER(gain),IF(gain>0,"","Pre-emption is allowed, but earns "&IF(gain=0,"no more","less")&" here. "),"")`;

export function putDecision(page: Page, plans: Plans): void {
  const policy = advisedPolicy(page.inputs, plans);
  const [inputs, best, isAllowed] = [{ ...page.inputs, policy }, plans[policy], page.inputs.policy === "PR"];
  const failure = best.status === "infeasible" ? `${FAILS}. ` : "";
  const { offer, rule } =
    best.status === "sale"
      ? instructions(inputs, best)
      : { offer: failure + whyNoPlan(inputs, best).reason, rule: "" };

  page.section(
    page.always(
      `"The decision"&IF(ISNUMBER(priceAdvised),IF(preempts=1,", with",", without")&" pre-emption","")`,
    ),
  );
  const offered = page.whileFresh(offer, liveOffer(page, plans));
  const cells = page.paragraph(offered, { style: { bold: true }, room: 180 });
  page.highlight(cells, "ISNUMBER(priceAdvised)+0=0", { colour: COLOURS.bad, fill: COLOURS.badFill });

  const why = isAllowed ? NO_NEED : '""';
  for (const under of POLICIES) {
    const live = isAllowed || under === "NP" ? page.whileFresh("", liveRule(under)) : "";
    page.define(`rule${under}`, `${POLICY_NAMES[under]}: the rule, after an edit`, live);
  }
  const ruled = page.whileFresh(
    (page.names.value(why) as string) + plainly(rule),
    `IF(ISNUMBER(priceAdvised),${why}&IF(preempts=1,rulePR,ruleNP),"")`,
  );
  page.paragraph(ruled, { room: isAllowed ? 260 : 120 });
  page.take(1, 4);
}

function liveOffer({ inputs, source }: Page, plans: Plans): string {
  const { units } = inputs;
  const wait = `IF(secondaryWaitAdvised=0,"next to no wait","a mean wait of "&secondaryWaitAdvised${unitInWords(waitUnit(inputs, plans))})`;
  const see = literal(`See the sheet “${source?.sheetName ?? ""}”.`);
  return `IF(ISNUMBER(priceAdvised),
    "Charge "&${amountInWords("priceAdvised", units)}&", promise new customers "&${wait}
      &" and admit at most "&rateAdvised&" ${perTime(units)}, which makes a profit of about "
      &${amountInWords("profitAdvised", units)}&" ${perTime(units)}.",
    IF(IFERROR(AND(servers>0,mu>0,lp/(servers*mu)>=1),0),
      "${FAILS}: they alone need "&${shareInWords("lp/(servers*mu)")}&" of the capacity, so the queue grows without end. Add servers.",
    IF(OR(problem<>"",ISNUMBER(profitOnSweepNP)+0=0),"There is no plan for these inputs. "&${see}&" "&problem,
    IF(statusOnSweepNP="infeasible",
      "${FAILS}, even with no new customers. Add servers, or loosen the promise.",
      "Admit nobody: no price makes a profit under the assumptions below."))))`;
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
  const words = (value: number): string => plainly(describeRule({ policy, beta: value }));
  const ranked = words(MARK).split(String(MARK)).map(longLiteral);
  const at = (value: number): string => longLiteral(words(value));
  return `IF(ISNUMBER(${beta}),
    IF(${beta}=0,${at(0)},IF(${beta}=1,${at(1)},${ranked.join(`&${rounded(beta, "down", 4)}&`)})),
    IF(IFERROR(${beta}=${literal(INFINITY)},0),${at(Infinity)},
      IF(secondaryWaitOnSweep${policy}>Sp,${favouring("current")},${favouring("new")})))`;
}

const LARGE = { bold: true, fontSize: 16, colour: COLOURS.ink, align: "left" } as const;

/** The advised plan in large figures. */
export function putKeyFigures(page: Page): void {
  const { layout, inputs } = page;
  const money = { currency: inputs.units.currency };
  const per = perTime(inputs.units);
  const tile = (label: string, name: Figure): [string, Content, string] => {
    const cell = page.always(`${name}Advised`);
    return [label, cell, formatOf(name, [cell], money)];
  };
  const gain = page.always(`IF(ISNUMBER(gain),${roundedAmount("gain")},gain)`);
  const amount = withUnits("#,##0.00#######", "money", money);
  const tiles = [
    tile(FIGURES.price, "price"),
    tile(`Admitted ${per}`, "rate"),
    tile(`Profit ${per}`, "profit"),
    inputs.policy === "PR"
      ? (["Gain from pre-emption", gain, `+${amount};-${amount};"none"`] as const)
      : tile(FIGURES.utilization, "utilization"),
  ];
  const [labels, figures] = [page.take(), page.take(1, 26)];
  tiles.forEach(([label, cell, numberFormat], column) => {
    layout.put(area(labels.row, column), [[label]], STYLES.note);
    layout.put(area(figures.row, column), [[cell]], LARGE, { numberFormat });
  });
  layout.style({ ...labels, rows: 2 }, { fill: COLOURS.header });
  putYears(page);
}

/** No input says how long the business is open, so the page gives two years that most lie between. */
function yearsOf({ per, hoursPerDay }: Units): { open: string; periods: number }[] {
  if (!per) return [];
  const year = (days: number, usualHours: number): { open: string; periods: number } => {
    const hours = hoursPerDay ?? usualHours;
    if (per === "day") return { open: `${days} days`, periods: days };
    return { open: `${days} days of ${hours} h`, periods: (days * hours * SECONDS.h) / SECONDS[per] };
  };
  return [year(250, 8), year(365, 24)];
}

function putYears(page: Page): void {
  const { units } = page.inputs;
  const years = yearsOf(units);
  if (years.length === 0) return;
  const { row } = page.take(1, 18);
  years.forEach(({ open, periods }, index) => {
    const cell = page.always(`IF(ISNUMBER(profitAdvised),profitAdvised*${literal(periods)},"")`);
    const digits = Number(shownIn(cell)) < 100 ? "#,##0.00" : "#,##0";
    page.layout.paragraph(area(row, 2 * index, 1, 2), cell, STYLES.note, {
      numberFormat: `"A year of ${open} would make ${currencyPrefix(units)}"${digits}`,
      align: "left",
      verticalAlign: "center",
    });
  });
}
