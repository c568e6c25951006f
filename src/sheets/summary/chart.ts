import { profitAgainstPrice, profitAgainstPromise } from "../../assessment/profit-curves.ts";
import { timeUnits } from "../../format/amounts.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { RESULTS, unitOf } from "../../report/plan/results.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import type { Area, Chart, Series } from "../description.ts";
import { readableTime } from "../priced/wording.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";
import type { Content, Page } from "./page.ts";
import { sweptPoints } from "./swept-points.ts";

const CHART_ROWS = 13;

/** A line that never falls below this share of its top tells nothing. */
const FLAT = 0.95;

type Point = readonly [x: Content, y: Content];

type Plot = Pick<Chart, "title" | "x" | "series">;

/** Profit against the promise, or against the price where the promise makes no difference. */
export function putChart(page: Page): Chart[] {
  const plot = againstPromise(page) ?? againstPrice(page);
  if (!plot) return [];
  page.take(1, 8);
  const y = { title: `Profit, ${unitOf(RESULTS.profit, page.inputs.units)}`, min: 0 };
  const description = `${plot.title}. A dot marks the plan.`;
  return [{ kind: "scatter", ...plot, y, description, area: page.take(CHART_ROWS) }];
}

function series(
  { layout, working }: Page,
  name: string,
  points: readonly Point[],
): Pick<Series, "name" | "x" | "y"> {
  const cells = layout.put(working.columns([name, "Profit"]), points);
  const column = (across: number): Area => ({ ...cells, column: cells.column + across, columns: 1 });
  return { name, x: column(0), y: column(1) };
}

const DOTS = { colour: COLOURS.ink, line: "none", markers: true } as const;

/** An axis cannot follow a cell, so this one counts from the promise. */
function againstPromise(page: Page): Plot | undefined {
  const { inputs, names } = page;
  const policies: readonly Policy[] = inputs.policy === "PR" ? POLICIES : ["NP"];
  const curve = profitAgainstPromise(inputs);
  const profits = policies.flatMap((policy) => curve?.[policy] ?? []).filter((profit) => profit !== null);
  if (!curve || Math.min(...profits) >= FLAT * Math.max(...profits)) return undefined;

  const readable = readableTime(inputs);
  const sweptFor = sweptPoints(page);
  const lines = policies.map((policy): Series => {
    const written = curve.promises.flatMap((promise, index) => {
      const profit = curve[policy][index];
      return typeof profit === "number" ? [[(promise - inputs.Sp) * readable.factor, profit] as const] : [];
    });
    const swept = sweptFor(policy);
    const points = Array.from({ length: Math.max(written.length, swept.length) }, (_, index): Point => {
      const [x = 0, y = 0] = written[index] ?? written.at(-1) ?? [];
      const [liveX = "NA()", liveY = "NA()"] = swept[index] ?? [];
      return [page.whileFresh(x, liveX), page.whileFresh(y, liveY)];
    });
    const name = policies.length > 1 ? POLICY_NAMES[policy] : "The best plan for each promise";
    const line = policy === inputs.policy ? "solid" : "dashed";
    return { ...series(page, name, points), colour: POLICY_COLOURS[policy], line };
  });
  const dots = policies.map((policy): Point => {
    const [name, profit] = [`profit${policy}`, names.value(`profit${policy}`)];
    return [
      0,
      page.whileFresh(typeof profit === "number" ? profit : 0, `IF(ISNUMBER(${name}),${name},NA())`),
    ];
  });
  return {
    title: "What a tighter or looser promise would earn",
    x: { title: `Change in the wait promised to current customers, ${timeUnits(readable.units)}` },
    series: [...lines, { ...series(page, "This promise", dots), ...DOTS }],
  };
}

/** No Sweep has these points, so they leave after an edit. */
function againstPrice(page: Page): Plot | undefined {
  const { inputs, names } = page;
  const curve = profitAgainstPrice(inputs);
  const [price, profit] = ["planned_price", "planned_profit"].map((name) => names.value(name));
  if (!curve || typeof price !== "number" || typeof profit !== "number") return undefined;
  const point = (x: number, y = 0): Point => [page.whileFresh(x, "NA()"), page.whileFresh(y, "NA()")];
  const points = curve.prices.map((x, index) => point(x, curve.profits[index]));
  return {
    title: "What a lower or higher price would earn",
    x: { title: `Price, ${unitOf(RESULTS.price, inputs.units)}` },
    series: [
      { ...series(page, "The best plan at each price", points), colour: POLICY_COLOURS[inputs.policy] },
      { ...series(page, "This price", [point(price, profit)]), ...DOTS },
    ],
  };
}
