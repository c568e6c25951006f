// The functions that take a labelled block of a plan's terms.
import { Unavailable, type Value } from "../format/value.ts";
import { InputError, isBlank } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { requireAtMost } from "../input/numbers.ts";
import { inputsOf } from "../input/plan/inputs.ts";
import { readLabel } from "../input/plan/labels.ts";
import type { Stated } from "../input/plan/stated.ts";
import { isBlankOrZero } from "../input/plan/terms.ts";
import { pausably } from "../model/checkpoint.ts";
import { planGrid } from "../model/plan/grid.ts";
import type { Pausable } from "../pausable/pausable.ts";
import { readResultName, RESULT_NAMES, type ResultName, RESULTS, unitOf } from "../report/plan/results.ts";
import { StatedPlan } from "../report/plan/stated-plan.ts";
import { PLAN_SWEEP_COLUMNS, planSweepRow } from "../report/plan/sweep.ts";
import { broadcast } from "./broadcast.ts";
import { calculate } from "./calculate.ts";
import { attempt, content, faultFor, singleValues, widthOf } from "./cells.ts";
import {
  type Declaration,
  type Fault,
  optional,
  type Outcome,
  type Outcomes,
  type Range,
} from "./declaration.ts";
import { INPUTS, readBlock, variedLabel } from "./plan-inputs.ts";

const VARIED = [1, 2].map((number) => ({
  input: optional(`input${number}`, `The label of an input to vary, such as "Sp" or "servers".`),
  values: optional(`values${number}`, `Its values, which replace or supply that input. A range spills.`),
}));

const CALL_CENTRE =
  '{"lp","600/h";"serviceTime","3.5 min";"servers",40;"Sp","20 s";"level",0.8;"policy","NP";"per","h";"a",123.6;"b",12;"c",360}';

export const PLAN_FUNCTIONS: readonly Declaration[] = [
  {
    id: "PLAN",
    description:
      "The best price, volume and priority for new customers, or the floor price and staff for a fixed volume, with service levels, patience, costs and units.",
    example: CALL_CENTRE,
    parameters: [
      INPUTS,
      optional("result", 'One result, such as "price", or a range of them. Leave it out for a table of all.'),
      ...VARIED.flatMap(({ input, values }) => [input, values]),
    ],
    cancelable: true,
    evaluate: (ranges, isCanceled) => calculate(planCells(ranges), isCanceled),
  },
  {
    id: "PLAN_SWEEP",
    description: "Both policies' plans under your terms for a list of promises Sp, one row each.",
    example: `${CALL_CENTRE},{"20 s";"1 min"}`,
    parameters: [
      INPUTS,
      optional(
        "Sp",
        "The promises to try, up to 10,000. Leave it out for 40 that show where the policies part.",
      ),
    ],
    cancelable: true,
    evaluate: (ranges, isCanceled) => calculate(sweepCells(ranges), isCanceled),
  },
];

const isOneCell = (range: Range): boolean => range.length * widthOf(range) === 1;

function* planCells([block = [], result = [], ...pairs]: readonly Range[]): Pausable<Outcomes> {
  const varied = VARIED.flatMap(({ input, values }, index) => {
    const [given = [], range = []] = pairs.slice(2 * index);
    const label = variedLabel(index + 1, singleValues([input], [given])[input.name], range);
    return label ? [{ name: values.name, label, range }] : [];
  });
  const { statement, readers } = readBlock(
    block,
    varied.map(({ label }) => label),
  );
  const operands = varied.map((one, index) => ({ ...one, read: readers[index] as (raw: unknown) => Stated }));
  const solve = (values: readonly Stated[]): StatedPlan => {
    const changed = { ...statement };
    for (const stated of values) changed[stated.label.name] = stated;
    return new StatedPlan(changed);
  };

  if (isOneCell(result) && isBlankOrZero(content(result[0]?.[0]))) {
    const list = operands.find(({ range }) => !isOneCell(range));
    if (list)
      throw new InputError(
        "result",
        `${list.name} is a range, so result must name what to show, such as "price".`,
      );
    return yield* planTable(solve(operands.map(({ read, range }) => read(content(range[0]?.[0])))));
  }

  const span = (size: (range: Range) => number): number =>
    Math.max(1, ...varied.map(({ range }) => size(range)));
  requireAtMost(LIMITS.plans, "plans", "The result", span(({ length }) => length) * span(widthOf));
  const solved = isOneCell(result) ? solve : remembering(solve);
  const names = { name: "result", range: result, read: readResultName };
  const cells = yield* broadcast([names, ...operands], (name, ...values) => cellFor(name, solved(values)));
  return yield* finished(cells);
}

/** A cell's value, or the steps to it where it takes long. */
type Pending = Outcome | Pausable<Value>;

function cellFor(name: ResultName, stated: StatedPlan): Value | Pausable<Value> {
  const steps = stated.resultSteps(name);
  const first = steps.next();
  return first.done ? first.value : steps;
}

/** A failure spoils only its own cell or row. */
function* attempted<Result>(steps: Pausable<Result>): Pausable<Result | Fault> {
  try {
    return yield* steps;
  } catch (error) {
    return faultFor(error);
  }
}

function* finished(cells: Pending[][]): Pausable<Outcomes> {
  for (const row of cells) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell !== "object" || !("next" in cell)) continue;
      row[column] = yield* attempted(cell);
      yield 0;
    }
  }
  return cells as Outcomes;
}

/** Several results of one plan share its search. A value that is used again arrives as the same object. */
function remembering(solve: (values: readonly Stated[]) => StatedPlan): typeof solve {
  const known = new WeakMap<object, WeakMap<object, StatedPlan>>();
  return (values) => {
    const [first = known, second = known] = values;
    const ofFirst = known.get(first) ?? new WeakMap<object, StatedPlan>();
    const solved = ofFirst.get(second) ?? solve(values);
    known.set(first, ofFirst.set(second, solved));
    return solved;
  };
}

const NO_DEMAND_GIVEN = new Unavailable("This needs the new customers' demand: give volume, or a, b and c.");

/** A label, a value and a unit for each result. */
function* planTable(solved: StatedPlan): Pausable<Outcomes> {
  const { units } = solved.inputs;
  const rows: Pending[][] = [];
  for (const name of RESULT_NAMES) {
    const cell = solved.names.includes(name) ? cellFor(name, solved) : NO_DEMAND_GIVEN;
    rows.push([RESULTS[name].label, cell, unitOf(RESULTS[name], units)]);
    yield 0;
  }
  return yield* finished(rows);
}

function* sweepCells([block = [], list = []]: readonly Range[]): Pausable<Outcomes> {
  requireAtMost(LIMITS.sweepRows, "values", "Sp", list.length * widthOf(list));
  const cells = list.flat();
  const isAutomatic = cells.every((cell) => isBlank(attempt(() => content(cell))));
  const { statement, readers } = readBlock(block, isAutomatic ? [] : [readLabel("Sp")]);
  const [read] = readers;
  // With a list, any promise will do to check the other inputs once.
  const inputs = inputsOf(read ? { ...statement, Sp: read(0) } : statement);
  const promises = read ? cells : yield* pausably(() => planGrid(inputs));
  const promiseIn = (cell: unknown): number =>
    read ? inputsOf({ ...statement, Sp: read(content(cell)) }).Sp : Number(cell);
  const rows: (readonly Outcome[])[] = [PLAN_SWEEP_COLUMNS.map(({ label }) => label)];
  for (const cell of promises) {
    // A promise that cannot be read spoils its own row, and the others keep their places.
    const promise = attempt(() => promiseIn(cell));
    const row =
      typeof promise === "number" ? yield* attempted(pausably(() => planSweepRow(inputs, promise))) : promise;
    rows.push(Array.isArray(row) ? row : PLAN_SWEEP_COLUMNS.map(() => row));
    yield rows.length / promises.length;
  }
  return rows;
}
