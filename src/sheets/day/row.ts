// An interval's row. Its working holds the exact results, as a call, as formulas or as values.
import type { PricedDay } from "../../assessment/day/day.ts";
import type { PricedInterval } from "../../assessment/day/intervals.ts";
import { tidied } from "../../format/amounts.ts";
import { formatValue, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { isOutsideModel } from "../../model/inputs.ts";
import { literal } from "../../portable/step.ts";
import { ANY_SERVERS } from "../../portable/table.ts";
import {
  type Advised,
  type DayResult,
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
import { whyNotPortable } from "../cell-kinds.ts";
import type { Area, Cell, Formula } from "../description.ts";
import { labelsOf, portableRow, type RowInputs, workingFor } from "../results/formulas.ts";
import { absoluteAddress, area, areaAddress, rowAddress } from "../tools/address.ts";
import type { Layout } from "../tools/layout.ts";
import { isUnchanged, OUT_OF_DATE, type Watched } from "../tools/out-of-date.ts";
import { Scope } from "../tools/scope.ts";
import { type DayColumn, COLUMNS, type DayKind, toSafeSide } from "./frame.ts";
import { BY_ROW, type TermBlock } from "./terms.ts";

/** What all the tables of a sheet share. */
export interface DayTable {
  readonly layout: Layout;
  readonly provider: RowProvider;
  readonly inputs: PlanInputsWithUnits;
  readonly terms: TermBlock;
  readonly columns: readonly DayColumn[];
  /** That of the handling times, and its length in the plan's own. */
  readonly handling: { readonly unit: string | undefined; readonly length: number };
}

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

/** How many columns the status and the shown results take. */
const spillOf = (body: Area): number => 1 + body.columns - COLUMNS.results;

/** The call reads the names of its results from these. */
export function workingHeadings({ inputs, provider }: DayTable): string[] {
  const spilled = ["status", ...shownResults(inputs)];
  return [...spilled, ...Object.values(WORKING), ...provider.headings(spilled)];
}

/** One of a table's folded columns. */
export function workingOf(body: Area, name: keyof typeof WORKING): Area {
  return area(body.row, body.columns + spillOf(body) + Object.keys(WORKING).indexOf(name), body.rows);
}

export function intervalRow(table: DayTable, body: Area, down: number, interval: PricedInterval): Cell[] {
  const { provider, terms, columns, handling } = table;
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
  const unchanged = isUnchanged([
    { reference: "termsAreSame", value: 1 },
    ...OWN_INPUTS.map((name) => ({ reference: name, copy: `was_${name}` })),
  ]);
  const same = place("same", at("same"), unchanged.formula);

  const results = shownResults(inputs);
  const asPriced = (prefix: string, column: number): Cell[] => [
    scope.name(`${prefix}status`, area(row, column), plan.status),
    ...results.map((name, index) =>
      scope.name(prefix + name, area(row, column + 1 + index), resultOf(name, interval)),
    ),
  ];
  const [spilled, following = []] = provider.cells(
    { scope, row, body, terms, asPriced },
    asPriced("", body.columns),
  );

  const steps = [
    place("state", at("state"), provider.state),
    span,
    (from + to) / 2 / SECONDS.h,
    place("chartPrice", at("chartPrice"), 'IF(state="sale",price,NA())'),
    place("chartRate", at("chartRate"), 'IF(state="stale",NA(),rate*span)'),
  ];
  const advice: Cell[] = [];
  const watched: Watched[] = [{ reference: "same", value: 1 }];
  const shown = columns.map((column, index) => {
    const { name } = column;
    if (!isAdvised(name)) return scope.formula(liveResult(column));
    const cached = scope.name(`advised_${name}`, at(name), asAdvised(name, column, interval));
    advice.push(cached);
    watched.push({ reference: `shown_${name}`, copy: `advised_${name}` });
    const formula = scope.addresses(`IF(same=1,advised_${name},${liveResult(column)})`);
    return scope.name(`shown_${name}`, area(row, COLUMNS.results + index), { formula, cached });
  });
  // A figure that is typed over a result is another schedule too.
  const untouched = scope.formula(isUnchanged(watched).formula);
  const working = [...spilled, same, ...steps, ...copies, ...advice, untouched, ...following];
  return [nameOfPeriod(interval), ...inputCells, ...shown, ...working];
}

function asAdvised(
  name: Advised,
  { length, decimals }: DayColumn,
  interval: PricedInterval,
): number | string {
  const value = listed(name, interval);
  return typeof value === "number" ? toSafeSide(name, value / length, decimals) : formatValue(value);
}

/** Rounded to its safe side if it is one to act on. Words where there is no figure, since #N/A would not say why. */
function liveResult({ name, length, decimals }: DayColumn): string {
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

/** A row that is being written. `asPriced` names its status and results from a column on, and returns them. */
interface Row {
  readonly scope: Scope;
  readonly row: number;
  readonly body: Area;
  readonly terms: TermBlock;
  readonly asPriced: (prefix: string, column: number) => Cell[];
}

/** Where a row's exact results come from. */
interface RowProvider {
  /** Tells the reader what happens when an input changes. */
  readonly guide: string;
  /** A formula for the row's status, or for "stale" once its results are out of date. */
  readonly state: string;
  readonly canGoStale: boolean;
  /** Of any working of its own, which follows the row's. */
  readonly headings: (results: readonly string[]) => string[];
  /** The cells of the status and the results, whose `values` are given, and then that working. */
  readonly cells: (row: Row, values: Cell[]) => [results: Cell[], working?: readonly Cell[]];
}

const VALUES: RowProvider = {
  guide: `The results are values, which show “${OUT_OF_DATE}” once a yellow cell differs.`,
  state: 'IF(same=1,status,"stale")',
  canGoStale: true,
  headings: () => [],
  cells: (_, values) => [values],
};

const CALLS: RowProvider = {
  ...VALUES,
  guide: "Change a yellow cell and the intervals follow.",
  state: "status",
  canGoStale: false,
  cells: ({ terms, body, scope }, [status, ...results]) => [
    [{ formula: planCall(terms.block, body, scope), cached: status as string }, ...results.map(() => null)],
  ],
};

export function rowProviderFor({ inputs, profiles }: PricedDay, kind: DayKind): RowProvider {
  // QP.PLAN refuses a reserve that takes every server.
  const isAllReserved = profiles.some(({ intervals }) =>
    intervals.some((one) => one.inputs.servers <= inputs.reserve),
  );
  if (kind === "qp" && !isAllReserved) return CALLS;
  // Each row has its own arrivals, and its own status if they overload it.
  return whyNotPortable({ ...inputs, lp: 0 }) || isOutsideModel(inputs) ? VALUES : portableRows(inputs);
}

/** A blank term stays blank, where the array would make it 0. */
function planCall(block: Area, body: Area, scope: Scope): string {
  const terms = areaAddress(block, absoluteAddress);
  const own = (name: keyof typeof BY_ROW, cell: string): string =>
    `IF(${terms}=${literal(BY_ROW[name])},${scope.addresses(cell)}`;
  const inputCells = `${own("a", "a")},${own("serviceTime", "handling")},IF(${terms}="","",${terms})))`;
  const wanted = areaAddress(area(body.row - 1, body.columns, 1, spillOf(body)), absoluteAddress);
  return `QP.PLAN(${inputCells},${wanted},${scope.addresses('"lp",lp,"servers",servers')})`;
}

/** The results that portable formulas give. */
const GIVEN = ["regime", "price", "rate", "secondaryWait", "beta", "primaryWait", "profit"];

/** A row keeps its results as priced, named "was_", until its inputs change. Formulas then give those named "new_". */
function portableRows(inputs: PlanInputsWithUnits): RowProvider {
  const steps = workingFor(ANY_SERVERS, { [inputs.policy]: GIVEN });
  return {
    guide: `Change a yellow cell and the intervals follow, with no add-in. What formulas cannot follow shows “${OUT_OF_DATE}”.`,
    state: "status",
    canGoStale: true,
    headings: (results) => [...results.map((name) => `${name} as priced`), ...labelsOf(steps)],
    cells({ scope, row, body, terms, asPriced }) {
      const column = body.columns + spillOf(body) + Object.keys(WORKING).length;
      const kept = asPriced("was_", column);
      const inputCells: RowInputs = (input) => {
        if (input === "mu") return scope.formula("(1/serviceTime)");
        return ["lp", "servers", "a"].includes(input) ? scope.formula(input) : terms.valueOf(input);
      };
      const worked = portableRow(inputCells, area(row, column + spillOf(body)), steps);
      scope.alias("problem", worked.problem).alias("withinReach", terms.withinReach);
      for (const name of GIVEN) scope.alias(`new_${name}`, worked.result(inputs.policy, name));
      const results = (["status", ...shownResults(inputs)] as const).map((name, across) =>
        scope.name(name, area(row, body.columns + across), scope.formula(followingResult(name))),
      );
      return [results, [...kept, ...worked.working]];
    },
  };
}

/** The formulas refuse an overloaded queue, which to a plan is one more that cannot keep its promise. */
const NEW_STATUS =
  'IF(problem="",IF(OR(new_regime="infeasible",new_regime="no-admission"),new_regime,"sale"),IF(AND(servers>0,lp*serviceTime>=servers),"infeasible","stale"))';

function followingResult(name: DayResult | "status"): string {
  if (name === "status")
    return `IF(same=1,was_status,IF(withinReach=1,IFERROR(${NEW_STATUS},"stale"),"stale"))`;
  // Erlang C staffing has no formula here, but does not depend on a row's servers or demand.
  if (name === "fewestServers")
    return `IF(AND(termsAreSame=1,arrivals=was_arrivals,handling=was_handling),was_${name},NA())`;
  return `IF(same=1,was_${name},IF(status="sale",new_${name},${name === "rate" || name === "profit" ? 0 : "NA()"}))`;
}
