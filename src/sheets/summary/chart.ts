import { profitAgainstPrice, profitAgainstPromise } from "../../assessment/profit-curves.ts";
import { timeUnits } from "../../format/amounts.ts";
import { GRID_ROWS } from "../../model/grid.ts";
import { POLICIES, type Policy } from "../../model/inputs.ts";
import { POLICY_NAMES } from "../../report/plan/inputs.ts";
import { RESULTS, unitOf } from "../../report/plan/results.ts";
import type { Area, Chart, Series } from "../description.ts";
import { ROWS, SWEEP_RESULTS } from "../priced/source.ts";
import { readableTime, scaled } from "../priced/wording.ts";
import { absoluteAddress, area, areaAddress, sheetPrefix } from "../tools/address.ts";
import { COLOURS, POLICY_COLOURS } from "../tools/theme.ts";
import type { Content, Page } from "./page.ts";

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

/** From the overview to beyond the end of any Sweep's table. */
const COLUMNS = { first: SWEEP_RESULTS.figures + 2, count: 24 };

/** A line ends once it has passed the promise, and this share of the most that can be earned without pre-emption. */
const NEARLY_ALL = 0.9;

/** The points after an edit: for each row of the Sweep's table, how much looser its promise is, and its profit. */
function sweptPoints(page: Page): (policy: Policy) => [string, string][] {
  const { source, names, inputs } = page;
  if (!source || !page.isLive) return () => [];
  const nameRows = (name: string, row: number, rows: number): unknown => {
    const cells = areaAddress(area(row, COLUMNS.first, rows, COLUMNS.count), absoluteAddress);
    return names.alias(name, { formula: sheetPrefix(source.sheetName) + cells, cached: "" });
  };
  nameRows("headers", ROWS.tables - 1, 1);
  nameRows("rows", ROWS.tables, GRID_ROWS);
  const define = (name: string, label: string, formula: string): void =>
    page.define(name, `Chart: ${label}`, page.whileFresh("", formula));
  // Sweeps differ in their columns, and in what they call them.
  const find = (...headers: string[]): string =>
    headers
      .map((header) => `MATCH("${header}",headers,0)`)
      .reduce((first, other) => `IFERROR(${first},${other})`);
  define("promises", "column of promises", find("Sp"));
  define("verdicts", "column of verdicts", find("NP status", "NP regime"));
  define("profitsPR", "column with pre-emption", find("PR profit", "PR revenue"));
  define("profitsNP", "column without", find("NP profit", "NP revenue"));
  const [promises, plain] = ["INDEX(rows,0,promises)", "INDEX(rows,0,profitsNP)"];
  define(
    "lastRow",
    "last row",
    `2+MAX(COUNTIF(${promises},"<="&Sp),COUNTIF(${plain},"<"&${NEARLY_ALL}*MAX(${plain})))`,
  );

  const point = (isShown: string, x: string, y: string): [string, string] => [
    `IF(AND(${isShown},ISNUMBER(${y})),${x},NA())`,
    `IF(AND(${isShown},ISNUMBER(${y})),${y},NA())`,
  ];
  return (policy) => [
    ...Array.from({ length: GRID_ROWS }, (_, index) => {
      const cell = (column: string): string => `INDEX(rows,${index + 1},${column})`;
      const looser = scaled(`(${cell("promises")}-Sp)`, readableTime(inputs));
      return point(`${index}<lastRow,${cell("verdicts")}<>"infeasible"`, looser, cell(`profits${policy}`));
    }),
    // The table may stop short of the promise.
    point(`MAX(${promises})<Sp`, "0", `profit${policy}`),
  ];
}
