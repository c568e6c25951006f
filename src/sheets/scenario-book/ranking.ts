import type { Units } from "../../input/plan/units.ts";
import { type Plan, profitOf } from "../../model/plan/outcome.ts";
import type { Recommendation } from "../../assessment/recommendation.ts";
import { unitName } from "../../format/amounts.ts";
import type { NamedScenario } from "./format.ts";
import { type FormulaStep, step } from "../../portable/step.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import { GAP, planOf, shownStep } from "./results.ts";

export interface Ranked<Entry = NamedScenario> {
  readonly scenario: Entry;
  /** Where it stood in the list, from 0. */
  readonly index: number;
  readonly plan: Recommendation;
  /** From 1. Equal profits share a rank, and a promise that cannot be kept has none. */
  readonly rank: number | undefined;
}

/** Scenarios whose profits can be compared. */
export interface Ranking<Entry = NamedScenario> {
  /** Such as "€ per hour". */
  readonly unit: string;
  /** The highest profit first. */
  readonly entries: readonly Ranked<Entry>[];
}

/** A day of 8 hours is not one of 24. */
function profitUnit({ per, hoursPerDay, currency }: Units): string {
  const length = per === "day" && hoursPerDay ? `${hoursPerDay}-hour ` : "";
  return `${currency ? `${currency} ` : ""}per ${length}${unitName(per)}`;
}

/** Profits that agree to this many digits are a tie. */
const RANKED_DIGITS = 9;

function scoreOf(best: Plan): number {
  return best.status === "infeasible" ? -1 : Number(profitOf(best).toPrecision(RANKED_DIGITS));
}

/** Each scenario under its own policy, with a ranking for each unit in the order that the units first appear. */
export function rankings<Entry extends NamedScenario>(scenarios: readonly Entry[]): Ranking<Entry>[] {
  const priced = scenarios.map((scenario, index) => {
    const best = planOf(scenario.inputs);
    return { scenario, index, plan: best, score: scoreOf(best), unit: profitUnit(scenario.inputs.units) };
  });
  return [...new Set(priced.map(({ unit }) => unit))].map((unit) => {
    const peers = priced.filter((entry) => entry.unit === unit).sort((one, other) => other.score - one.score);
    const entries = peers.map(({ scenario, index, plan: best, score }) => ({
      scenario,
      index,
      plan: best,
      rank: score < 0 ? undefined : 1 + peers.findIndex((other) => other.score === score),
    }));
    return { unit, entries };
  });
}

/** More than a sheet has rows, so that a row's number only breaks ties. */
const ROW_DIVISOR = 10_000_000;

const ifRanked = (formula: string): string => `IF(ISNUMBER(score),${formula},"")`;

export const RANK_STEPS: readonly FormulaStep[] = [
  step(
    "score",
    "Profit to rank by",
    `IF(ISNUMBER(shown_profit),IF(shown_profit>0,ROUND(shown_profit,${RANKED_DIGITS - 1}-INT(LOG10(shown_profit))),0),"")`,
  ),
  step("peers", "First row in this unit", ifRanked("MATCH(shown_profitIn,all_shown_profitIn,0)")),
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
  step("chartName", "Scenario in the chart", 'IF(charted>0,INDEX(all_typed_name,charted),"")'),
  step("chartProfit", "Profit in the chart", "IF(charted>0,INDEX(all_score,charted),NA())"),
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

interface Standings {
  /** Of each scenario. */
  readonly rows: readonly Standing[];
  /** Those that have a ranked scenario, the chart's first. */
  readonly units: readonly string[];
}

/** For scenarios in rows one under another, from `firstRow`. */
export function standingsOf(scenarios: readonly NamedScenario[], firstRow: number): Standings {
  const numberOf = (index: number): number => firstRow + index + 1;
  const groups = rankings(scenarios)
    .map(({ unit, entries }) => {
      const ranked = entries.filter(({ rank }) => rank !== undefined);
      return { unit, ranked, peers: Math.min(...ranked.map(({ index }) => numberOf(index))) };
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
    const chart = { charted: numberOf(index), chartName: scenario.name, chartProfit: scoreOf(plan) };
    rows[place] = { ...rows[place], ...chart };
  });
  return { rows, units: groups.map(({ unit }) => unit) };
}
