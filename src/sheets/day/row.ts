// An interval's row. Its working holds the exact results: one QP.PLAN call, or in a file the values as priced.
import type { PricedInterval } from "../../assessment/day/day.ts";
import { tidied } from "../../format/amounts.ts";
import { formatValue, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { literal } from "../../portable/step.ts";
import {
  type Advised,
  FIRST,
  isAdvised,
  isOverInterval,
  listed,
  NO_PRICE,
  resultOf,
  SAFE_SIDES,
  shownResults,
} from "../../report/day/columns.ts";
import { nameOfPeriod } from "../../report/day/words.ts";
import type { Area, Cell, Formula } from "../description.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { Scope } from "../tools/scope.ts";
import { type Column, toSafeSide } from "./formats.ts";
import { COLUMNS, type DayKind, WIDTHS } from "./frame.ts";
import { FOLLOWING_STATUS, followingResult, type Portable, workOut } from "./portable.ts";
import { BY_ROW, type TermBlock } from "./terms.ts";

/** What all the tables of a sheet share. */
export interface Table {
  readonly layout: Layout;
  readonly kind: DayKind;
  readonly inputs: PlanInputsWithUnits;
  readonly terms: TermBlock;
  readonly columns: readonly Column[];
  /** That of the handling times, and its length in the plan's own. */
  readonly handling: { readonly unit: string | undefined; readonly length: number };
  /** Only in a file, and only for some contracts. */
  readonly portable: Portable | undefined;
}

export const OUT_OF_DATE = "Out of date";

const OWN_INPUTS = ["arrivals", "handling", "servers", "a"] as const;

/** The folded columns. The status and the results come first, since one call spills them. */
const WORKING = {
  same: "Inputs as priced?",
  state: "State",
  span: "Length, in the time unit",
  middle: "Time of day",
  chartPrice: "Price, to chart",
  chartRate: "New customers, to chart",
  arrivals: "Arrivals as priced",
  handling: "Handling as priced",
  servers: "Servers as priced",
  a: "Demand as priced",
  price: "Price as advised",
  rate: "New customers as advised",
  secondaryWait: "Wait as advised",
  beta: "β as advised",
  untouched: "Row as advised?",
} as const;

/** The status, and all the results but one of the current customers' two. */
const SPILL = 1 + WIDTHS.length - COLUMNS.results;

/** The call reads the names of its results from these. */
export function workingHeadings({ inputs, portable }: Table): string[] {
  const spilled = ["status", ...shownResults(inputs)];
  const following = portable ? [...spilled.map((name) => `${name} as priced`), ...portable.headings] : [];
  return [...spilled, ...Object.values(WORKING), ...following];
}

/** One of a table's folded columns. */
export function workingOf({ row, rows }: Area, name: keyof typeof WORKING): Area {
  return area(row, WIDTHS.length + SPILL + Object.keys(WORKING).indexOf(name), rows);
}

export function intervalRow(table: Table, body: Area, down: number, interval: PricedInterval): Cell[] {
  const { kind, terms, columns, handling, portable } = table;
  const { from, to, arrivals, inputs, plan } = interval;
  const row = body.row + down;
  const scope = new Scope(rowAddress)
    .alias("termsAreSame", terms.areSame)
    .alias("margin", terms.valueOf("margin"));
  const at = (name: keyof typeof WORKING): Area => area(row, workingOf(body, name).column);
  const place = (name: string, where: Area, formula: string): Formula =>
    scope.name(name, where, scope.formula(formula));

  const own = { ...inputs, arrivals, handling: tidied(1 / inputs.mu / handling.length) };
  const inputCells = OWN_INPUTS.map((name) => scope.name(name, area(row, COLUMNS[name]), own[name]));
  const span = scope.name("span", at("span"), interval.length);
  scope.alias("lp", scope.formula("(arrivals/span)"));
  scope.alias("serviceTime", scope.formula(`(handling*${literal(handling.length)})`));
  const copies = OWN_INPUTS.map((name) => scope.name(`was_${name}`, at(name), own[name]));
  const unchanged = OWN_INPUTS.map((name) => `${name}=was_${name}`).join();
  const same = place("same", at("same"), `IFERROR(IF(AND(termsAreSame=1,${unchanged}),1,0),0)`);

  const results = shownResults(inputs);
  const asPriced = (prefix: string, column: number): Cell[] => [
    scope.name(`${prefix}status`, area(row, column), plan.status),
    ...results.map((name, index) =>
      scope.name(prefix + name, area(row, column + 1 + index), resultOf(name, interval)),
    ),
  ];
  let spilled = asPriced("", WIDTHS.length);
  let following: Cell[] = [];
  if (kind === "qp") {
    spilled = [
      { formula: planCall(terms.block, body, scope), cached: plan.status },
      ...results.map(() => null),
    ];
  } else if (portable) {
    const column = WIDTHS.length + SPILL + Object.keys(WORKING).length;
    following = [
      ...asPriced("was_", column),
      ...workOut(portable, inputs, terms, scope, area(row, column + SPILL)),
    ];
    spilled = [
      place("status", area(row, WIDTHS.length), FOLLOWING_STATUS),
      ...results.map((name, index) =>
        place(name, area(row, WIDTHS.length + 1 + index), followingResult(name)),
      ),
    ];
  }

  const steps = [
    place("state", at("state"), kind === "qp" || portable ? "status" : 'IF(same=1,status,"stale")'),
    span,
    (from + to) / 2 / SECONDS.h,
    place("chartPrice", at("chartPrice"), 'IF(state="sale",price,NA())'),
    place("chartRate", at("chartRate"), 'IF(state="stale",NA(),rate*span)'),
  ];
  const advice: Cell[] = [];
  const matches = ["same=1"];
  const shown = columns.map((column, index) => {
    const { name } = column;
    if (!isAdvised(name)) return scope.formula(liveResult(column));
    const cached = scope.name(`advised_${name}`, at(name), asAdvised(name, column, interval));
    advice.push(cached);
    matches.push(`shown_${name}=advised_${name}`);
    const formula = scope.addresses(`IF(same=1,advised_${name},${liveResult(column)})`);
    return scope.name(`shown_${name}`, area(row, COLUMNS.results + index), { formula, cached });
  });
  // A figure that is typed over a result is another schedule too.
  const untouched = scope.formula(`IFERROR(IF(AND(${matches.join()}),1,0),0)`);
  const working = [...spilled, same, ...steps, ...copies, ...advice, untouched, ...following];
  return [nameOfPeriod(interval), ...inputCells, ...shown, ...working];
}

function asAdvised(name: Advised, { length, decimals }: Column, interval: PricedInterval): number | string {
  const value = listed(name, interval);
  return typeof value === "number" ? toSafeSide(name, value / length, decimals) : formatValue(value);
}

/** A blank term stays blank, where the array would make it 0. */
function planCall(block: Area, body: Area, scope: Scope): string {
  const terms = areaAddress(block, absoluteAddress);
  const own = (name: keyof typeof BY_ROW, cell: string): string =>
    `IF(${terms}=${literal(BY_ROW[name])},${scope.addresses(cell)}`;
  const inputCells = `${own("a", "a")},${own("serviceTime", "handling")},IF(${terms}="","",${terms})))`;
  const wanted = areaAddress(area(body.row - 1, WIDTHS.length, 1, SPILL), absoluteAddress);
  return `QP.PLAN(${inputCells},${wanted},${scope.addresses('"lp",lp,"servers",servers')})`;
}

/** Rounded to its safe side if it is one to act on. Words where there is no figure, since #N/A would not say why. */
function liveResult({ name, length, decimals }: Column): string {
  const [none, unsold] = [NOTHING, NO_PRICE["no-admission"]].map(literal);
  const failing = `IF(margin>0,${literal(NO_PRICE.tight)},${literal(NO_PRICE.infeasible)})`;
  const exact = isOverInterval(name) ? `${name}*span` : length === 1 ? name : `${name}/${literal(length)}`;
  const rounded = isAdvised(name) ? `ROUND${SAFE_SIDES[name]}(${exact},${decimals})` : exact;
  const priority = `IF(beta=0,${literal(FIRST.current)},IF(ISNUMBER(beta),${rounded},${literal(FIRST.new)}))`;
  const figure = name === "beta" ? priority : rounded;
  // Reading the state first lets an error in the call show in every column.
  return name === "price"
    ? `IF(state="sale",${figure},IF(state="stale",${literal(OUT_OF_DATE)},IF(state="infeasible",${failing},${unsold})))`
    : `IF(state="stale",${none},IFERROR(${figure},${none}))`;
}
