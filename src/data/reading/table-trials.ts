import { InputError, isBlank, quoted } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import { cure, mention, phrase } from "../../input/phrase.ts";
import type { ColumnProfile } from "./recognition/column-profile.ts";
import type { TableLayout } from "./recognition/layout.ts";
import { isTotalLabel, type SkipReason } from "./skipped-rows.ts";
import { comparable, listed, type ParsedTable, Question, type Row } from "./table-header.ts";
import { distinct, visitRows } from "./table-rows.ts";
import { readTrials, type Trials } from "./trials.ts";

interface TableTrials {
  readonly trials: Trials;
  /** Some date has several rows, which may be single sales and not trials. */
  readonly repeatsDates: boolean;
}

const FEWEST_OF_A_PRODUCT = 3;

/** Reads the price trials of one product. Throws a Question if the table has several and none was chosen. */
export async function readTableTrials(table: ParsedTable, layout: TableLayout): Promise<TableTrials> {
  if (layout.question) throw layout.question;
  const { demand, prices, waits, dates } = layout.columns;
  if (demand === prices)
    throw new InputError("prices", "Choose different columns for the demand and the prices.");
  const rows: (Row | SkipReason)[] = [];
  let kept = 0;
  await visitRows(
    table,
    layout.filter,
    (row) => {
      if (++kept > LIMITS.trials) throw tooManyTrials();
      rows.push(row.some(isTotalLabel) ? "total" : row);
    },
    (reason) => rows.push(reason),
  );
  const cellsOf = (profile: ColumnProfile | undefined): unknown[] =>
    rows.map((row) => (profile && typeof row !== "string" ? row[profile.index] : null));
  for (const group of layout.groups) {
    const labels = cellsOf(group).filter((cell) => !isBlank(cell));
    const products = distinct(new Set(labels));
    if (
      products.length < 2 ||
      (!group.says("product") && labels.length < FEWEST_OF_A_PRODUCT * products.length)
    )
      continue;
    const choices = products.map((product) => `${group.name}=${product}`);
    const question = `${quoted(group.name)} has ${listed(products)}, and each has its own demand. Which one?`;
    const advice = phrase` Set ${mention("class")} to the likes of ${quoted(choices[0])}, or to "none" to pool them.`;
    throw new Question("class", [question, cure("class", advice)], choices);
  }
  const days = cellsOf(dates)
    .filter((cell) => !isBlank(cell))
    .map(comparable);
  const columns = { demand: cellsOf(demand), prices: cellsOf(prices), waits: cellsOf(waits) };
  const leftOut = (row: number): SkipReason | undefined =>
    typeof rows[row] === "string" ? rows[row] : undefined;
  return {
    trials: readTrials(columns, layout.options.decimalMark, leftOut),
    repeatsDates: new Set(days).size < days.length,
  };
}

function tooManyTrials(): InputError {
  return new InputError(
    "file",
    `The table has over ${grouped(LIMITS.trials)} rows, the limit for price trials. If they are single sales, add up those of each period.`,
  );
}
