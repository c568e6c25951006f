// The ranking as formulas, and what they come to for a file to carry. `all_score` is the whole column of `score`.
import { type FormulaStep, step } from "../../portable/step.ts";
import { Unavailable, type Value } from "../../format/value.ts";
import type { NamedScenario } from "./format.ts";
import { RANKED_DIGITS, rankings, scoreOf } from "./ranking.ts";
import { GAP, shownStep } from "./results.ts";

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
