import type { Recommendation, RecommendedSale } from "../../assessment/recommendation.ts";
import { unitName } from "../../format/amounts.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import type { Units } from "../../input/plan/units.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { type FormulaStep, literal, step } from "../../portable/step.ts";
import type { InputName, NamedScenario } from "./format.ts";
import { AT_FLOOR, GAP, ifAtFloor, planOf, shownStep } from "./results.ts";

export interface Ranked<Entry = NamedScenario> {
  readonly scenario: Entry;
  /** Where it stood in the list, from 0. */
  readonly index: number;
  readonly plan: Recommendation;
  /** From 1. Equal figures share a rank, and a promise that cannot be kept has none. */
  readonly rank: number | undefined;
}

/** Scenarios whose profits can be compared, or quotes without a price, which earn nothing and are compared by floor. */
export interface Ranking<Entry = NamedScenario> {
  /** Such as "€ per hour", or "€, at the floor". */
  readonly unit: string;
  readonly isByFloor: boolean;
  /** The highest profit first, or the lowest floor. */
  readonly entries: readonly Ranked<Entry>[];
}

function isAtFloor(best: Recommendation): best is RecommendedSale {
  return best.status === "sale" && isQuote(best.inputs) && best.inputs.price === undefined;
}

function unitOfRanking(best: Recommendation): string {
  const { units } = best.inputs;
  return isAtFloor(best) ? [units.currency, AT_FLOOR].filter(Boolean).join(", ") : profitUnit(units);
}

/** A day of 8 hours is not one of 24. */
function profitUnit({ per, hoursPerDay, currency }: Units): string {
  const length = per === "day" && hoursPerDay ? `${hoursPerDay}-hour ` : "";
  return `${currency ? `${currency} ` : ""}per ${length}${unitName(per)}`;
}

/** Profits that agree to this many digits are a tie. */
const RANKED_DIGITS = 9;

/** Higher is better. */
function scoreOf(best: Recommendation): number {
  if (best.status === "infeasible") return -Number.MAX_VALUE;
  return isAtFloor(best) ? 0 - best.advice.price : Number(profitOf(best).toPrecision(RANKED_DIGITS));
}

/** Each scenario under its own policy, with a ranking for each unit in the order that the units first appear. */
export function rankings<Entry extends NamedScenario>(scenarios: readonly Entry[]): Ranking<Entry>[] {
  const priced = scenarios.map((scenario, index) => {
    const best = planOf(scenario.inputs);
    return { scenario, index, plan: best, score: scoreOf(best), unit: unitOfRanking(best) };
  });
  return [...new Set(priced.map(({ unit }) => unit))].map((unit) => {
    const peers = priced.filter((entry) => entry.unit === unit).sort((one, other) => other.score - one.score);
    const entries = peers.map(({ scenario, index, plan: best, score }) => ({
      scenario,
      index,
      plan: best,
      rank: best.status === "infeasible" ? undefined : 1 + peers.findIndex((other) => other.score === score),
    }));
    return { unit, isByFloor: peers.some(({ plan }) => isAtFloor(plan)), entries };
  });
}

/** More than a sheet has rows, so that a row's number only breaks ties. */
const ROW_DIVISOR = 10_000_000;

const ifRanked = (formula: string): string => `IF(ISNUMBER(score),${formula},"")`;

/** Added to the first row of the quotes at their floors, so that the chart shows them only if it has no profits to show. */
export const FLOORS_LAST = ROW_DIVISOR;

const FIRST_PEER = "MATCH(shown_profitIn,all_shown_profitIn,0)";

const FLOOR_MARK = " (floor price)";

export const rankSteps = (inputs: readonly InputName[]): FormulaStep[] => [
  step(
    "score",
    "Profit to rank by",
    ifAtFloor(
      inputs,
      "0-shown_price",
      `IF(ISNUMBER(shown_profit),IF(shown_profit>0,ROUND(shown_profit,${RANKED_DIGITS - 1}-INT(LOG10(shown_profit))),0),"")`,
    ),
  ),
  step(
    "peers",
    "First row in this unit",
    ifRanked(ifAtFloor(inputs, `${FLOORS_LAST}+${FIRST_PEER}`, FIRST_PEER)),
  ),
  // COUNTIFS takes its bound as text, which only a whole number survives.
  step("overall", "Place among all numbers", ifRanked("RANK(score,all_score)")),
  shownStep(
    "rank",
    `IF(ISNUMBER(score),1+COUNTIFS(all_peers,peers,all_overall,"<"&overall),IF(isEmpty=1,"","${GAP}"))`,
  ),
  step(
    "order",
    "Order in the chart",
    ifRanked(`IF(peers=MIN(all_peers),shown_rank+ROW()/${ROW_DIVISOR},"")`),
  ),
  step(
    "charted",
    "Row that the chart shows here",
    'IFERROR(MATCH(SMALL(all_order,COUNTIF(all_place,"<="&place)),all_order,0),0)',
  ),
  step(
    "chartName",
    "Scenario in the chart",
    `IF(charted>0,INDEX(all_typed_name,charted)&IF(INDEX(all_peers,charted)>${FLOORS_LAST},${literal(FLOOR_MARK)},""),"")`,
  ),
  step("chartProfit", "Profit in the chart", "IF(charted>0,ABS(INDEX(all_score,charted)),NA())"),
];

/** The results of the steps that read other rows, by name. */
export type Standing = Readonly<Record<string, Value>>;

export const UNRANKED: Standing = {
  peers: "",
  overall: "",
  shown_rank: "",
  order: "",
  charted: 0,
  chartName: "",
  chartProfit: new Unavailable("The chart has no more scenarios."),
};

export interface Standings {
  /** Of each scenario. */
  readonly rows: readonly Standing[];
  /** Those that have a ranked scenario, the chart's first. */
  readonly groups: readonly Pick<Ranking, "unit" | "isByFloor">[];
}

/** For scenarios in rows one under another, from `firstRow`. */
export function standingsOf(scenarios: readonly NamedScenario[], firstRow: number): Standings {
  const numberOf = (index: number): number => firstRow + index + 1;
  const groups = rankings(scenarios)
    .map(({ unit, isByFloor, entries }) => {
      const ranked = entries.filter(({ rank }) => rank !== undefined);
      const first = Math.min(...ranked.map(({ index }) => numberOf(index)));
      return { unit, isByFloor, ranked, peers: first + (isByFloor ? FLOORS_LAST : 0) };
    })
    .filter(({ ranked }) => ranked.length > 0)
    .sort((one, other) => one.peers - other.peers);
  const scores = groups.flatMap(({ ranked }) => ranked.map(({ plan }) => scoreOf(plan)));
  const rows = scenarios.map((): Standing => ({ ...UNRANKED, shown_rank: GAP }));
  for (const [group, { ranked, peers }] of groups.entries()) {
    for (const { index, plan, rank = 0 } of ranked) {
      const own = scoreOf(plan);
      const overall = 1 + scores.filter((score) => score > own).length;
      const order = group === 0 ? rank + numberOf(index) / ROW_DIVISOR : "";
      rows[index] = { ...UNRANKED, peers, overall, shown_rank: rank, order };
    }
  }
  groups[0]?.ranked.forEach(({ scenario, index, plan }, place) => {
    const chartName = scenario.name + (isAtFloor(plan) ? FLOOR_MARK : "");
    const chart = { charted: numberOf(index), chartName, chartProfit: Math.abs(scoreOf(plan)) };
    rows[place] = { ...rows[place], ...chart };
  });
  return { rows, groups };
}
