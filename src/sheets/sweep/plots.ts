// Which cells the charts of a sweep read. They leave out promises that cannot be kept.
import { POLICIES, type Policy } from "../../model/scenario.ts";
import { step } from "../../portable/step.ts";
import type { Table } from "../../report/value.ts";
import { area, rowAddress } from "../tools/address.ts";
import type { Area, Axis, Position } from "../description.ts";
import { inputLabel, type PricedSheet } from "../priced/priced-sheet.ts";
import type { Scope } from "../tools/scope.ts";
import { rounded } from "../priced/summary.ts";
import { columnOf } from "./looks.ts";

export const PLOTTED = ["revenue", "price"] as const;

export type Plotted = (typeof PLOTTED)[number];

export interface Plot {
  readonly axis: Axis;
  readonly x: Area;
  readonly y: (policy: Policy, quantity: Plotted) => Area;
}

/** A view is missing if it can never hold a point. */
export interface Plots {
  readonly whole: Plot | undefined;
  readonly closeUp: Plot | undefined;
}

/** Some way past where NP is held back, and never just a point or two. */
const CLOSE_UP_END = step(
  "closeUpEnd",
  "End of the close-up",
  "MAX(early,end1+2.5*(IF(ISNUMBER(end3),end3,end1)-end1))",
);

export const CLOSE_UP_CAPTION = `IFERROR("Below, 0 stands for the lowest promise, Sp = "&${rounded("end1", "up")}&".","")`;

const SP_AXIS = { title: inputLabel("Sp") };

/** `ends` names the ends of NP's regimes. `rows` is the table whose first promise is at `first`. */
export function sweepPlots(sheet: PricedSheet, ends: Scope, first: Position, rows: Table): Plots {
  const infeasible = rows.filter((row) => row[columnOf("NP", "regime")] === "infeasible").length;
  const early = Math.min(infeasible + Math.max(2, Math.floor(rows.length / 5)), rows.length - 1);
  ends.name("early", area(first.row + early, first.column), rows[early]?.[0] ?? 0);
  if (sheet.kind !== "values") return livePlots(sheet, ends, first, rows);

  // The promises rise, so each view is a run of rows.
  const upTo = (end: number, axis: Axis): Plot | undefined => {
    const count = rows.filter(([promise]) => Number(promise) <= end).length - infeasible;
    const column = (index: number): Area => area(first.row + infeasible, first.column + index, count);
    return count > 0
      ? { axis, x: column(0), y: (policy, quantity) => column(columnOf(policy, quantity)) }
      : undefined;
  };
  const [start, end] = [Number(rows[infeasible]?.[0]), Number(ends.value(CLOSE_UP_END.formula))];
  // Left to itself, Excel would start the axis at 0 and squeeze the close-up into a corner.
  const decimals = Math.min(Math.max(0, Math.ceil(-Math.log10((end - start) / 4))), 12) || 0;
  const min = Math.floor(start * 10 ** decimals + 1e-9) / 10 ** decimals;
  return { whole: upTo(Infinity, SP_AXIS), closeUp: upTo(end, { ...SP_AXIS, min }) };
}

/** An axis cannot follow a cell, so the close-up counts from Ŝ: it then fills its chart whatever the inputs. */
function livePlots({ working }: PricedSheet, ends: Scope, first: Position, rows: Table): Plots {
  working.list("Charts", [CLOSE_UP_END], { Value: ends });
  const sources = POLICIES.flatMap((policy) => PLOTTED.map((quantity) => ({ policy, quantity })));
  const scopes = rows.map((values, down) => {
    const scope = ends.inner(rowAddress);
    const name = (id: string, index: number): unknown =>
      scope.name(id, area(first.row + down, first.column + index), values[index] ?? "");
    name("promise", 0);
    name("regime", columnOf("NP", "regime"));
    for (const { policy, quantity } of sources) name(quantity + policy, columnOf(policy, quantity));
    return scope;
  });
  const steps = [
    step("kept", "Charts: Sp", 'IF(AND(ISNUMBER(promise),regime<>"infeasible"),promise,NA())'),
    step("near", "Close-up: Sp − Ŝ", "IF(kept<=closeUpEnd,MAX(kept-end1,0),NA())"),
  ].flatMap((x) => [
    x,
    ...sources.map(({ policy, quantity }) =>
      step(
        x.name + quantity + policy,
        `${policy} ${quantity}`,
        `IF(ISNUMBER(${x.name}),${quantity}${policy},NA())`,
      ),
    ),
  ]);
  const at = working.rows(steps, scopes);
  const column = (name: string): Area =>
    area(at.row, at.column + steps.findIndex((candidate) => candidate.name === name), rows.length);
  const plot = (x: string, axis: Axis): Plot => ({
    axis,
    x: column(x),
    y: (policy, quantity) => column(x + quantity + policy),
  });
  return {
    whole: plot("kept", SP_AXIS),
    closeUp: plot("near", { title: "Promised wait above the lowest that can be kept", min: 0 }),
  };
}
