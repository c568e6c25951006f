// An interval's row. It shows the results that its working holds: one QP.PLAN call, or in a file the values as priced.
import { SECONDS } from "../../input/data/time-units.ts";
import type { StatedContract } from "../../input/plan/contract.ts";
import { literal } from "../../portable/step.ts";
import { type DayResult, NO_PRICE, resultOf, shownResults } from "../../report/day/columns.ts";
import type { PricedInterval } from "../../report/day/day.ts";
import { nameOfPeriod } from "../../report/day/words.ts";
import type { Area, Cell, Formula } from "../description.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { Scope } from "../tools/scope.ts";
import { COLUMNS, type DayKind, WIDTHS } from "./frame.ts";
import { FOLLOWING_STATUS, followingResult, type Portable, workOut } from "./portable.ts";
import { BY_INTERVAL, type TermBlock } from "./terms.ts";

/** What all the tables of a sheet share. */
export interface Table {
  readonly layout: Layout;
  readonly kind: DayKind;
  readonly contract: StatedContract;
  readonly terms: TermBlock;
  /** Only in a file, and only for some contracts. */
  readonly portable: Portable | undefined;
}

export const OUT_OF_DATE = "Out of date";
export const NONE = "–";

const OWN_INPUTS = ["hours", "lp", "servers", "a"] as const;

/** The folded columns. The status and the results come first, since one call spills them. */
const WORKING = {
  same: "Inputs as priced?",
  state: "State",
  middle: "Time of day",
  chartPrice: "Price, to chart",
  chartRate: "New customers, to chart",
  hours: "Hours as priced",
  lp: "Arrivals as priced",
  servers: "Servers as priced",
  a: "Demand as priced",
} as const;

/** The status, and all the results but one of the current customers' two. */
const SPILL = 1 + WIDTHS.length - COLUMNS.results;

/** The call reads the names of its results from these. */
export function workingHeadings({ contract, portable }: Table): string[] {
  const spilled = ["status", ...shownResults(contract)];
  const following = portable ? [...spilled.map((name) => `${name} as priced`), ...portable.headings] : [];
  return [...spilled, ...Object.values(WORKING), ...following];
}

/** One of a table's folded columns. */
export function workingOf({ row, rows }: Area, name: keyof typeof WORKING): Area {
  return area(row, WIDTHS.length + SPILL + Object.keys(WORKING).indexOf(name), rows);
}

/** `lengths` are those of the units that the results are shown in. */
export function intervalRow(
  table: Table,
  body: Area,
  down: number,
  interval: PricedInterval,
  lengths: readonly number[],
): Cell[] {
  const { kind, terms, portable } = table;
  const { from, to, contract, plan } = interval;
  const row = body.row + down;
  const scope = new Scope(rowAddress).alias("termsAreSame", terms.areSame);
  const at = (name: keyof typeof WORKING): Area => area(row, workingOf(body, name).column);
  const place = (name: string, where: Area, formula: string): Formula =>
    scope.name(name, where, scope.formula(formula));

  const own = { ...contract, hours: (to - from) / SECONDS.h };
  const inputs = OWN_INPUTS.map((name) => scope.name(name, area(row, COLUMNS[name]), own[name]));
  const copies = OWN_INPUTS.map((name) => scope.name(`was_${name}`, at(name), own[name]));
  const unchanged = OWN_INPUTS.map((name) => `${name}=was_${name}`).join();
  const same = place("same", at("same"), `IFERROR(IF(AND(termsAreSame=1,${unchanged}),1,0),0)`);

  const results = shownResults(contract);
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
      ...workOut(portable, contract, terms, scope, area(row, column + SPILL)),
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
    (from + to) / 2 / SECONDS.h,
    place("chartPrice", at("chartPrice"), 'IF(state="sale",price,NA())'),
    place("chartRate", at("chartRate"), 'IF(state="stale",NA(),rate)'),
  ];
  const shown = results.map((name, index) => scope.formula(display(name, lengths[index] ?? 1)));
  return [nameOfPeriod(interval), ...inputs, ...shown, ...spilled, same, ...steps, ...copies, ...following];
}

/** A blank term stays blank, where the array would make it 0. */
function planCall(block: Area, body: Area, scope: Scope): string {
  const terms = areaAddress(block, absoluteAddress);
  const inputs = `IF(${terms}=${literal(BY_INTERVAL)},${scope.addresses("a")},IF(${terms}="","",${terms}))`;
  const wanted = areaAddress(area(body.row - 1, WIDTHS.length, 1, SPILL), absoluteAddress);
  return `QP.PLAN(${inputs},${wanted},${scope.addresses('"lp",lp,"servers",servers')})`;
}

/** Words where there is no figure, since #N/A would not say why. */
function display(name: DayResult, length: number): string {
  const [none, failing, unsold] = [NONE, NO_PRICE.infeasible, NO_PRICE["no-admission"]].map(literal);
  const figure = length === 1 ? name : `${name}/${literal(length)}`;
  // Reading the state first lets an error in the call show in every column.
  return name === "price"
    ? `IF(state="sale",price,IF(state="stale",${literal(OUT_OF_DATE)},IF(state="infeasible",${failing},${unsold})))`
    : `IF(state="stale",${none},IFERROR(${figure},${none}))`;
}
