import { compare } from "../../model/paper/comparison.ts";
import type { Policy } from "../../model/scenario.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import type { Value } from "../../report/value.ts";
import { absoluteAddress, columnName, rowAddress } from "../tools/address.ts";
import type { Formula } from "../description.ts";
import { type Headings, NAME, type NamedScenario, RANK, RANKING, resultHeading } from "./format.ts";

export interface Ranked<Entry> {
  readonly scenario: Entry;
  /** Where it stood in the list, from 0. */
  readonly index: number;
  /** From 1. Equal revenues share a rank. */
  readonly rank: number;
  readonly revenue: Readonly<Record<Policy, Value>>;
  readonly best: number;
}

/** From the highest revenue, under the better policy, to the lowest. */
export function ranked<Entry extends NamedScenario>(scenarios: readonly Entry[]): Ranked<Entry>[] {
  const priced = scenarios.map((scenario, index) => {
    const { PR, NP } = compare(scenario.situation);
    const revenue = { PR: QUANTITIES.revenue.of(PR), NP: QUANTITIES.revenue.of(NP) };
    // PR never earns less, where it has a model.
    return {
      scenario,
      index,
      revenue,
      best: Number(typeof revenue.PR === "number" ? revenue.PR : revenue.NP),
    };
  });
  priced.sort((one, other) => other.best - one.best);
  return priced.map((entry) => ({ ...entry, rank: 1 + priced.findIndex(({ best }) => best === entry.best) }));
}

/** What a row's ranking formulas come to, for a file to carry. */
export interface Standing {
  readonly own: Ranked<NamedScenario>;
  /** The scenario that the chart shows in this row's place: the best in the first row, and so on. */
  readonly charted: Ranked<NamedScenario>;
}

/** More than a sheet has rows, so that a row's number only breaks ties. */
const ROW_DIVISOR = 10_000_000;

/** By heading. None if a column that they need has been deleted. */
export function rankingCells(row: number, headings: Headings, standing?: Standing): [string, Formula][] {
  const [PR, NP] = [resultHeading("PR", "revenue"), resultHeading("NP", "revenue")];
  const { best, order, source } = RANKING;
  if ([PR, NP, best, order, source].some((heading) => headings.find(heading) === undefined)) return [];

  const columnOf = (heading: string): number => headings.find(heading) ?? 0;
  const here = (heading: string): string => rowAddress({ row, column: columnOf(heading) });
  const all = (heading: string): string =>
    `$${columnName(columnOf(heading))}:$${columnName(columnOf(heading))}`;
  const rank = `RANK(${here(best)},${all(best)})`;
  const place = `COUNT(${absoluteAddress({ row: 0, column: columnOf(order) })}:${here(order)})`;
  const cell = (heading: string, formula: string, cached: (known: Standing) => Value): [string, Formula] => [
    heading,
    { formula, cached: standing ? cached(standing) : "" },
  ];
  return [
    // A row with a bad input comes last.
    cell(best, `IFERROR(${here(PR)},IFERROR(${here(NP)},-1))`, ({ own }) => own.best),
    cell(RANK, `IF(${here(best)}<0,NA(),${rank})`, ({ own }) => own.rank),
    cell(order, `${rank}+ROW()/${ROW_DIVISOR}`, ({ own }) => own.rank + (row + 1) / ROW_DIVISOR),
    cell(
      source,
      `MATCH(SMALL(${all(order)},${place}),${all(order)},0)`,
      ({ own, charted }) => row + 1 + charted.index - own.index,
    ),
    cell(RANKING.name, `INDEX(${all(NAME)},${here(source)})&""`, ({ charted }) => charted.scenario.name),
    cell(RANKING.PR, `INDEX(${all(PR)},${here(source)})`, ({ charted }) => charted.revenue.PR),
    cell(RANKING.NP, `INDEX(${all(NP)},${here(source)})`, ({ charted }) => charted.revenue.NP),
  ];
}
