// The table at the top: a row for each profile, and one for the week.
import { NOTHING } from "../../format/numbers.ts";
import { literal } from "../../portable/step.ts";
import { isFailing } from "../../report/day/columns.ts";
import type { Day } from "../../assessment/day/day.ts";
import { flatLoss, nameOfDays } from "../../report/day/words.ts";
import { type Cell, type Formula, isFormula } from "../description.ts";
import { absoluteAddress, area, areaAddress } from "../tools/address.ts";
import { Scope } from "../tools/scope.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { type Column, moneyFormat, toSafeSide } from "./formats.ts";
import { LINE, type Placed, WIDTHS } from "./frame.ts";
import { OUT_OF_DATE, type Table, workingOf } from "./row.ts";

/** Each heading, and the first of the columns that it spans. */
const HEADINGS = [
  ["Days", 0],
  ["Profit\na day", 3],
  ["Best flat\nprice", 5],
  ["What the flat price\ngives up a day", 6],
  ["As a share\nof its profit", 8],
  ["Intervals that are\nshort of servers", 9],
] as const;

/** Of the working that a row of this table takes: the flat price, and what it gives up. */
const FLAT_HEADINGS = ["Flat price as found", "What it gave up"];

export function totalRows({ profiles }: Day): number {
  return 1 + profiles.length + (profiles.length > 1 ? 1 : 0);
}

/** A formula that is 1 while none of a profile's inputs or advice has changed, and none of its rows has gone. */
export function isAsPriced({ body }: Placed): Formula {
  const flags = areaAddress(workingOf(body, "untouched"), absoluteAddress);
  return { formula: `IF(SUM(${flags})=${body.rows},1,0)`, cached: 1 };
}

/** `profits` are those of the days. The search for a flat price is not in the cells, so an edit makes it stale. */
export function putTotals(
  table: Table,
  top: number,
  placed: readonly Placed[],
  profits: readonly Formula[],
): void {
  const { layout, inputs, columns } = table;
  const prices = columns.find(({ name }) => name === "price") as Column;
  const [none, stale] = [literal(NOTHING), literal(OUT_OF_DATE)];
  layout.put(area(top, WIDTHS.length), [FLAT_HEADINGS], STYLES.header);
  const rows = placed.map((one, index): Cell[] => {
    const { profile, body } = one;
    const scope = new Scope().alias("profit", profits[index] as Formula).alias("same", isAsPriced(one));
    const price = profile.flat ? toSafeSide("price", profile.flat.price, prices.decimals) : NOTHING;
    const found = { price, loss: flatLoss(profile) ?? NOTHING };
    const kept = area(top + 1 + index, WIDTHS.length);
    layout.put(kept, [
      [
        scope.name("price", kept, found.price),
        scope.name("loss", area(kept.row, kept.column + 1), found.loss),
      ],
    ]);
    const states = areaAddress(workingOf(body, "state"), absoluteAddress);
    const failing = `COUNTIF(${states},"infeasible")`;
    scope.alias("failing", { formula: failing, cached: profile.intervals.filter(isFailing).length });
    return [
      nameOfDays(profile.weekdays),
      ...[
        `IF(ISNUMBER(profit),profit,IF(profit=${none},${stale},profit))`,
        `IF(same=1,price,${stale})`,
        `IF(same=1,loss,${stale})`,
        `IF(AND(same=1,ISNUMBER(loss)),loss/profit,${none})`,
        `IF(ISNUMBER(profit),failing,${none})`,
      ].map((formula) => scope.formula(formula)),
    ];
  });
  if (rows.length > 1) rows.push(weekRow(top + 1, placed, rows));

  for (const [index, [heading, column]] of HEADINGS.entries()) {
    const span = (HEADINGS[index + 1]?.[1] ?? WIDTHS.length) - column;
    const cells = rows.map((row) => row[index] ?? null);
    const amounts = cells.map((cell) => Number(isFormula(cell) && cell.cached) || 0);
    const money = moneyFormat(amounts, inputs.units);
    const format = ["General", money, prices.format, money, "0.0%", "0"][index];
    const styles = [{ verticalAlign: "center", align: index > 0 ? "right" : "left" }] as const;
    layout.paragraph(area(top, column, 1, span), heading, STYLES.header, ...styles);
    for (const [down, cell] of cells.entries()) {
      const own = { numberFormat: format, bold: index === 1, wrap: false };
      layout.paragraph(area(top + 1 + down, column, 1, span), cell, STYLES.body, ...styles, own);
    }
  }
  layout.height(top, 2 * LINE);
  const figures = area(top + 1, HEADINGS[1][1], rows.length, HEADINGS[5][1] - HEADINGS[1][1]);
  layout.highlight(figures, `${areaAddress({ ...figures, rows: 1, columns: 1 })}=${stale}`, {
    colour: COLOURS.bad,
  });
  const failing = area(top + 1, HEADINGS[5][1], rows.length);
  layout.highlight(failing, `N(${areaAddress({ ...failing, rows: 1 })})>0`, { colour: COLOURS.bad });
}

/** Each profile's profit counts once for each of its weekdays. */
function weekRow(top: number, placed: readonly Placed[], rows: readonly Cell[][]): Cell[] {
  const scope = new Scope();
  const terms = placed.map(({ profile }, index) => {
    scope.name(`day${index}`, area(top + index, HEADINGS[1][1]), rows[index]?.[1] as Formula);
    return `${profile.weekdays?.length ?? 1}*day${index}`;
  });
  return ["A week of these days", scope.formula(`IFERROR(${terms.join("+")},${literal(OUT_OF_DATE)})`)];
}
