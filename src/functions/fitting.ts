import { InputError, isBlank } from "../input/input-error.ts";
import { renameOptions } from "../input/data/log-options.ts";
import { isErrorText } from "../input/data/skipped-rows.ts";
import { fitDemand } from "../report/fitting/demand.ts";
import { fitTable } from "../report/fitting/findings.ts";
import { fitQueue } from "../report/fitting/queue.ts";
import { content, singleValues, widthOf } from "./cells.ts";
import { type Declaration, type Parameter, PassedError, type Range } from "./declaration.ts";

const UNITS = '"s", "min", "h" or "day"';

const UNIT_PARAMETERS: readonly Parameter[] = [
  {
    name: "arrivalUnit",
    description: `Unit of arrivals that are numbers: ${UNITS} (Excel's dates and times). For text such as 03/04/2024, "dmy" or "mdy".`,
    fallback: undefined,
  },
  {
    name: "serviceUnit",
    description: `Unit of services that are numbers: ${UNITS} (cells formatted as h:mm:ss).`,
    fallback: undefined,
  },
  {
    name: "per",
    description: `Time unit of the rates: ${UNITS}. By default arrivalUnit, or else serviceUnit, or else "h" for times in text.`,
    fallback: undefined,
  },
];

const FIT_QUEUE: Declaration = {
  id: "FIT_QUEUE",
  description:
    "Estimates lp, mu and scv from a log, with 95% bounds, and checks whether the model fits the queue.",
  details:
    "The first three rows hold lp, mu and scv: the estimate, then its lower and upper bound. Each later row " +
    "holds a figure, a verdict and what follows from it. Nights and weekends are left out of lp. With no units, " +
    "plain numbers are taken to share one.",
  example: '{0,4,5,11,13,20,22,30},{2,3,1,5,2,4,1,2},"min","min","h"',
  parameters: [
    {
      name: "arrivals",
      description: "When each customer arrived: date-times, times of day or numbers, in any order.",
    },
    {
      name: "services",
      description:
        "How long each service took, without the wait: numbers or h:mm:ss. A negative one counts as missing.",
      fallback: undefined,
    },
    ...UNIT_PARAMETERS,
  ],
  evaluate: ([arrivals, services, ...units]) =>
    inCellTerms(() => {
      const { arrivalUnit, ...options } = singleValues(UNIT_PARAMETERS, units);
      const isDateOrder = typeof arrivalUnit === "string" && /^\s*(dmy|mdy)\s*$/i.test(arrivalUnit);
      const { estimates, findings } = fitQueue({
        arrivals: withoutPadding(cellsOf("arrivals", arrivals)),
        services: withoutPadding(cellsOf("services", services)),
        [isDateOrder ? "dateOrder" : "arrivalUnit"]: arrivalUnit,
        ...options,
      });
      return fitTable(estimates, findings);
    }),
};

const CURVE: Parameter = {
  name: "curve",
  description:
    '"linear" (the default) a − b × price − c × wait, "exponential" a × exp(−b × price − c × wait), or "power" a × price^−b × exp(−c × wait).',
  fallback: undefined,
};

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
    {
      name: "waits",
      description: "The mean wait in each trial, in the time unit of the demand.",
      fallback: undefined,
    },
    CURVE,
  ],
  evaluate: ([demand, prices, waits, ...curve]) =>
    inCellTerms(() => {
      const columns = [cellsOf("demand", demand), cellsOf("prices", prices), cellsOf("waits", waits)];
      const rows = Math.max(...columns.map((cells) => withoutPadding(cells).length));
      const [sold = [], charged = [], waited] = columns.map((cells) => cells.fill(null, rows));
      const { estimates, findings } = fitDemand({
        demand: sold,
        prices: charged,
        waits: waited,
        ...singleValues([CURVE], curve),
      });
      return fitTable(estimates, findings);
    }),
};

export const FITTING_FUNCTIONS: readonly Declaration[] = [FIT_QUEUE, FIT_DEMAND];

/** A column or a row. An error spoils only its own row of a log, unless the log holds nothing else. */
function cellsOf(argument: string, range: Range = []): unknown[] {
  if (range.length > 1 && widthOf(range) > 1) {
    throw new InputError(
      argument,
      `${argument} must be one column or one row, but it is ${widthOf(range)} columns wide.`,
    );
  }
  const cells =
    range.length === 1
      ? (range[0] ?? []).map(contentOrErrorText)
      : range.map((row) => contentOrErrorText(row[0]));
  const error = cells.find(isErrorText);
  if (error && cells.every((cell) => isBlank(cell) || isErrorText(cell))) throw new PassedError(error);
  return cells;
}

/** `content` throws an error cell, which for a whole column of them would take many seconds. */
function contentOrErrorText(cell: unknown): unknown {
  const { basicValue, code } = (cell ?? {}) as { basicValue?: unknown; code?: unknown };
  const text = basicValue ?? code;
  return isErrorText(text) ? text : content(cell);
}

/** Older builds of Excel send a blank as 0, so the empty end of a range arrives as a run of zeros. */
function withoutPadding(cells: unknown[]): unknown[] {
  const length = cells.findLastIndex((cell) => cell !== 0) + 1;
  return cells.length - length > 2 ? cells.slice(0, length) : cells;
}

/** A cell has no argument for the order of dates or for the decimal mark. */
function inCellTerms<Result>(evaluate: () => Result): Result {
  try {
    return evaluate();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.replace(/Set decimalMark.*/, "Convert the column to numbers.");
    throw new InputError(error.argument, renameOptions(message, { dateOrder: "arrivalUnit" }));
  }
}
