import { fitDemand } from "../data/findings/demand.ts";
import { fitInWords, fitTable } from "../data/findings/findings.ts";
import { fitQueueInSteps } from "../data/findings/queue.ts";
import { isErrorText } from "../data/reading/skipped-rows.ts";
import { isExcelDate } from "../data/reading/times.ts";
import { InputError, isBlank, refusal } from "../input/input-error.ts";
import { inWords, type Vocabulary } from "../input/phrase.ts";
import { parseTimestamp } from "../input/time/timestamps.ts";
import { type Pausable, repeatInSteps } from "../pausable/pausable.ts";
import { calculate } from "./calculate.ts";
import { content, singleValues, widthOf } from "./cells.ts";
import { type Declaration, optional, type Outcomes, PassedError, type Range } from "./declaration.ts";

const SHARED_ARGUMENTS: Readonly<Record<string, string>> = {
  dateOrder: "arrivalUnit",
  waitUnit: "serviceUnit",
};

/** A formula has no argument of its own for the order of dates, the unit of the waits or the decimal mark. */
const ARGUMENT_NAMES: Vocabulary = {
  nameOf: (option) => SHARED_ARGUMENTS[option],
  cures: { decimalMark: "Convert the column to numbers." },
};

const UNITS = '"ms", "s", "min", "h" or "day"';

const UNIT_PARAMETERS = [
  optional(
    "arrivalUnit",
    `Unit of arrivals that are numbers: ${UNITS} (Excel's dates and times), or "hhmm" for 930. For text such as 03/04/2024, "dmy" or "mdy".`,
  ),
  optional(
    "serviceUnit",
    `Unit of services and waits that are numbers: ${UNITS} (cells formatted as h:mm:ss).`,
  ),
  optional(
    "per",
    'Time unit of the rates: "s", "min", "h" or "day". By default arrivalUnit, or else serviceUnit, or else "h" for times in text.',
  ),
];

const SHAPE_PARAMETERS = [
  optional(
    "hours",
    'Opening hours, such as "Mon-Fri 8-12, 14-18", or "always". By default they are found from the log.',
  ),
  optional(
    "shape",
    '"gaps" if the arrivals are the times between customers. "customers" if they only look like gaps or totals.',
  ),
];

const FIT_QUEUE: Declaration = {
  id: "FIT_QUEUE",
  description:
    "Estimates lp, mu and scv from a log, with 95% bounds, and checks whether the model fits the queue.",
  details:
    "The first three rows hold lp, mu and scv: the estimate, then its lower and upper bound. Each later row " +
    "holds a figure, a verdict and what follows from it. Closed hours are left out of lp. With no units, " +
    "plain numbers are taken to share one.",
  example: '{0,4,5,11,13,20,22,30},{2,3,1,5,2,4,1,2},"min","min","h"',
  parameters: [
    {
      name: "arrivals",
      description:
        "When each customer arrived, or each interval began, in any order: one column, or two of dates and times. A whole column will do, except in Excel on the web.",
    },
    optional(
      "services",
      "How long each service took, without the wait, or each interval's mean: one column, or two of starts and ends. A negative one counts as missing.",
    ),
    ...UNIT_PARAMETERS,
    optional("counts", "Where the rows are totals, the number of customers in each."),
    ...SHAPE_PARAMETERS,
    optional("outcomes", 'Whether each customer was served: FALSE, or a word such as "abandoned", if not.'),
    optional("waits", "How long each customer waited. With outcomes, this gives their patience."),
  ],
  cancelable: true,
  evaluate: (ranges, isCanceled) => calculate(withArgumentNames(queueTable(ranges)), isCanceled),
};

function* queueTable(ranges: readonly Range[]): Pausable<Outcomes> {
  const [times, lengths, , , , counts, , , outcomes, waits] = ranges;
  const { arrivalUnit, ...options } = singleValues(
    [...UNIT_PARAMETERS, ...SHAPE_PARAMETERS],
    [...ranges.slice(2, 5), ...ranges.slice(6, 8)],
  );
  const isDateOrder = typeof arrivalUnit === "string" && /^\s*(dmy|mdy)\s*$/i.test(arrivalUnit);
  const [first = [], second] = yield* columnsOf("arrivals", times, 2);
  const [starts, ends] = yield* columnsOf("services", lengths, 2);
  // The dates may stand on either side of the times.
  const [dates, arrivals] = !second
    ? [undefined, first]
    : second.some(isDate)
      ? [second, first]
      : [first, second];
  const fit = yield* fitQueueInSteps({
    arrivals: withoutPadding(arrivals),
    dates,
    ...(ends ? { starts, ends } : { services: starts && withoutPadding(starts) }),
    counts: (yield* columnsOf("counts", counts))[0],
    outcomes: (yield* columnsOf("outcomes", outcomes))[0],
    waits: (yield* columnsOf("waits", waits))[0],
    [isDateOrder ? "dateOrder" : "arrivalUnit"]: arrivalUnit,
    ...options,
  });
  return fitTable(fit.estimates, fitInWords(fit, ARGUMENT_NAMES).findings);
}

function isDate(cell: unknown, row: number): boolean {
  return row < 100 && (typeof cell === "number" ? isExcelDate(cell) : !!parseTimestamp(String(cell))?.date);
}

const CURVE = optional(
  "curve",
  '"linear" (the default) a − b × price − c × wait, "exponential" a × exp(−b × price − c × wait), or "power" a × price^−b × exp(−c × wait).',
);

const FIT_DEMAND: Declaration = {
  id: "FIT_DEMAND",
  description: "Fits a demand curve to price trials, with 95% bounds, and says which curve fits best.",
  details:
    "The first three rows hold a, b and c: the estimate, then its lower and upper bound. Each later row holds " +
    "a figure, a verdict and what follows from it. Without waits, c is #N/A and must be assumed.",
  example: "{52,41,33,19,12},{2,4,6,8,10}",
  parameters: [
    { name: "demand", description: "New customers per time unit in each trial." },
    { name: "prices", description: "The price in each trial, in a range of the same size." },
    optional("waits", "The mean wait in each trial, in the time unit of the demand."),
    CURVE,
  ],
  cancelable: true,
  evaluate: (ranges, isCanceled) => calculate(demandTable(ranges), isCanceled),
};

function* demandTable([sold, charged, waited, ...curve]: readonly Range[]): Pausable<Outcomes> {
  const columns = [
    ...(yield* columnsOf("demand", sold)),
    ...(yield* columnsOf("prices", charged)),
    ...(yield* columnsOf("waits", waited)),
  ];
  const rows = Math.max(...columns.map((cells) => withoutPadding(cells).length));
  // Ranges of one size are cut to the trials. Others are left for the error that gives their sizes.
  const sizes = new Set(columns.filter((cells) => cells.length > 1).map((cells) => cells.length));
  const [demand = [], prices = [], waits] = columns.map((cells) =>
    sizes.size > 1 ? cells.fill(null, rows) : cells.slice(0, rows),
  );
  const { estimates, findings } = fitDemand({ demand, prices, waits, ...singleValues([CURVE], curve) });
  return fitTable(estimates, findings);
}

export const FITTING_FUNCTIONS: readonly Declaration[] = [FIT_QUEUE, FIT_DEMAND];

/** Up to `most` columns, or one row. An error spoils only its own row of a log, unless the log holds nothing else. */
function* columnsOf(argument: string, range: Range = [[]], most = 1): Pausable<unknown[][]> {
  const width = range.length > 1 ? widthOf(range) : 1;
  // A block of two rows is more likely two lists than a log of two customers.
  if (width > (range.length > 2 ? most : 1)) {
    throw refusal(argument, `must be one column or one row, but it is ${width} columns wide.`);
  }
  const rows = range.length > 1 ? range : (range[0] ?? []).map((cell) => [cell]);
  const columns = Array.from({ length: width }, (): unknown[] => []);
  let [error, hasValues] = [undefined as string | undefined, false];
  yield* repeatInSteps(rows.length, (row) =>
    columns.forEach((cells, column) => {
      const cell = contentOrErrorText(rows[row]?.[column]);
      cells.push(cell);
      if (isErrorText(cell)) error ??= cell;
      else hasValues ||= !isBlank(cell);
    }),
  );
  if (error && !hasValues) throw new PassedError(error);
  return columns;
}

/** `content` throws an error cell, which for a whole column of them would take many seconds. */
function contentOrErrorText(cell: unknown): unknown {
  const { basicValue, code } = (cell ?? {}) as { basicValue?: unknown; code?: unknown };
  const text = basicValue ?? code;
  return isErrorText(text) ? text : content(cell);
}

/** Without the empty end of a range, which older builds of Excel send as a run of zeros. */
function withoutPadding(cells: unknown[]): unknown[] {
  const length = cells.findLastIndex((cell) => cell !== 0 && cell !== null && cell !== "") + 1;
  return cells.length - length > 2 ? cells.slice(0, length) : cells;
}

function* withArgumentNames(steps: Pausable<Outcomes>): Pausable<Outcomes> {
  try {
    return yield* steps;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.argument, inWords(error.phrase, ARGUMENT_NAMES))
      : error;
  }
}
