// The Summary's numbers. Once an input changes they are the Sweep's, wherever that sheet can follow it.
import type { Plans } from "../../model/plan/comparison.ts";
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { literal } from "../../portable/step.ts";
import { NOTHING } from "../../report/format.ts";
import { type Advice, adviceFor } from "../../report/plan/advice.ts";
import { perTime } from "../../report/plan/amounts.ts";
import { RESULTS } from "../../report/plan/results.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { SECONDS } from "../../input/data/time-units.ts";
import type { Units } from "../../input/plan/units.ts";
import { type Cell, isFormula } from "../description.ts";
import { readableTime } from "../priced/wording.ts";
import { absoluteAddress, address, area } from "../tools/address.ts";
import { figureFormat, withUnits } from "../tools/figure-format.ts";
import { COLOURS, LOOKS, policyHeader } from "../tools/theme.ts";
import { COLUMNS, type Page } from "./page.ts";

const ROWS = {
  price: "Price for a new customer",
  rate: "New customers admitted",
  profit: "Profit from them",
  secondaryWait: "Their mean wait",
  utilization: "Share of capacity in use",
} as const;

type Shown = keyof typeof ROWS;

const DASH = literal(NOTHING);

/** The figures that the decision gives, rounded to the safe side, and which of them each result is. */
const ADVISED: Partial<Record<Shown, keyof Advice>> = {
  price: "price",
  rate: "rate",
  secondaryWait: "quotedWait",
};

/** The result times `factor`, or a dash where there is none. */
function figure(page: Page, plans: Plans, name: Shown, policy: Policy, factor = 1): Cell {
  const [{ source }, contract, best] = [page, { ...page.contract, policy }, plans[policy]];
  const advised = best.status === "sale" && ADVISED[name];
  const value = advised ? adviceFor(contract, best)[advised] : RESULTS[name].of(contract, best);
  const cached = typeof value === "number" ? Number((value * factor).toPrecision(14)) : NOTHING;
  // A Sweep that takes no cost shows only the revenue.
  const cell =
    source?.result(RESULTS[name].label, policy) ??
    (name === "profit" ? source?.result(RESULTS.revenue.label, policy) : undefined);
  if (!source || !cell) return page.whileFresh(cached, DASH);
  const times = factor === 1 ? "" : `*${literal(factor)}`;
  return page.whileFresh(cached, `IF(AND(${source.problem}="",ISNUMBER(${cell})),${cell}${times},${DASH})`);
}

const MOST_DECIMALS = 6;

/** An advised price or rate keeps every digit, so that it reads as in the decision. */
function formatOf(name: Shown, cells: readonly Cell[], units: Units): string {
  const values = cells
    .map((cell) => (isFormula(cell) ? cell.cached : cell))
    .filter((value) => typeof value === "number");
  const digits = values.map((value) => value.toFixed(MOST_DECIMALS + 1).replace(/^.*\.|0+$/g, "").length);
  const decimals = Math.max(2, ...digits);
  if (!ADVISED[name] || decimals > MOST_DECIMALS) return figureFormat(RESULTS[name], cells, units);
  return withUnits(`#,##0.${"0".repeat(decimals)}`, RESULTS[name].kind, units);
}

export function putComparison(page: Page, plans: Plans): void {
  const { layout, contract } = page;
  const header = page.take();
  const first = COLUMNS - POLICIES.length;
  layout.style(header, LOOKS.header);
  POLICIES.forEach((policy, index) =>
    layout.put(area(header.row, first + index), [[POLICY_NAMES[policy]]], policyHeader(policy), LOOKS.right),
  );
  const chosen = plans[contract.policy];
  const readable = readableTime(contract, chosen.status === "sale" ? chosen.waits.secondary : undefined);
  for (const [name, label] of Object.entries(ROWS) as [Shown, string][]) {
    const { factor, units } = name === "secondaryWait" ? readable : { factor: 1, units: contract.units };
    const cells = POLICIES.map((policy) => figure(page, plans, name, policy, factor));
    const row = page.take();
    layout.put(row, [[label]]);
    layout.put(area(row.row, first), [cells], LOOKS.right, { numberFormat: formatOf(name, cells, units) });
    layout.style(row, LOOKS.body);
    layout.style(area(row.row, first + POLICIES.indexOf(contract.policy)), { bold: true });
  }
}

/** No input says how long the business is open, so the page states this beside the figure. */
const YEAR = { days: 250, hoursPerDay: 8 };

/** How long a year is open, in days or hours, and how many of the contract's time unit make one of those. */
function yearOf({
  per,
  hoursPerDay = YEAR.hoursPerDay,
}: Units): { unit: string; count: number; periods: number } | undefined {
  if (per === "day") return { unit: "days", count: YEAR.days, periods: 1 };
  return per && { unit: "hours", count: YEAR.days * hoursPerDay, periods: SECONDS.h / SECONDS[per] };
}

const LARGE = { bold: true, fontSize: 16, colour: COLOURS.ink, align: "left" } as const;

/** The chosen policy's price, volume and profit in large figures. */
export function putKeyFigures(page: Page, plans: Plans): void {
  const { layout, contract, source } = page;
  const { units, policy } = contract;
  const [labels, figures] = [page.take(), page.take(1, 26)];
  const shown = [
    ["price", "Price"],
    ["rate", `Customers ${perTime(units)}`],
    ["profit", `Profit ${perTime(units)}`],
  ] as const;
  const put = (column: number, label: string, cell: Cell, numberFormat: string): void => {
    layout.put(area(labels.row, column), [[label]], LOOKS.note);
    layout.put(area(figures.row, column), [[cell]], LARGE, { numberFormat });
  };
  const cells = shown.map(([name, label], column) => {
    const cell = figure(page, plans, name, policy);
    put(column, label, cell, formatOf(name, [cell], { currency: units.currency }));
    return cell;
  });
  layout.style({ ...labels, rows: 2 }, { fill: COLOURS.header });
  const year = yearOf(units);
  if (!year) return;

  const column = shown.length;
  const open = area(page.take().row, column);
  layout.put(open, [[year.count]], LOOKS.note, source ? LOOKS.input : {}, {
    numberFormat: `"if open "#,##0" ${year.unit}"`,
    align: "left",
  });
  if (source) {
    const most = year.unit === "days" ? 366 : 366 * 24;
    const formula = `IF(ISNUMBER(${address(open)}),AND(${address(open)}>0,${address(open)}<=${most}),0)`;
    layout.validate({
      area: open,
      rule: { formula },
      message: `Give the ${year.unit} that you are open in a year.`,
    });
  }
  const profit = cells.at(-1) ?? null;
  const cached = Number(isFormula(profit) ? profit.cached : profit) * year.periods * year.count;
  const product = [absoluteAddress(area(figures.row, column - 1)), year.periods, absoluteAddress(open)].join(
    "*",
  );
  const format =
    cached >= 1e9 || cached < 100
      ? figureFormat({ kind: "money" }, [cached], units)
      : withUnits("#,##0", "money", units);
  put(
    column,
    "Profit per year",
    source ? { formula: `IFERROR(${product},${DASH})`, cached } : cached,
    format,
  );
}
