// The Sweep's table, from which the chart draws its lines once an input has changed.
import { GRID_ROWS } from "../../model/grid.ts";
import type { Policy } from "../../model/inputs.ts";
import { ROWS, SWEEP_RESULTS } from "../priced/source.ts";
import { readableTime, scaled } from "../priced/wording.ts";
import { absoluteAddress, area, areaAddress, sheetPrefix } from "../tools/address.ts";
import type { Page } from "./page.ts";

/** From the overview to beyond the end of any Sweep's table. */
const COLUMNS = { first: SWEEP_RESULTS.figures + 2, count: 24 };

/** A line ends once it has passed the promise, and this share of the most that can be earned without pre-emption. */
const NEARLY_ALL = 0.9;

/** For a policy, formulas for each row: how much looser its promise is, and its profit. Both are #N/A past the end. */
export function sweptPoints(page: Page): (policy: Policy) => [string, string][] {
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
