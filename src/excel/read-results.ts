// Reads all that it takes to keep a formula's present result: what it spills, and the cells that it reads.
import { Unavailable } from "../format/value.ts";
import type { Area, Cell } from "../sheets/description.ts";
import { fitsInCell, type KeptInput, type KeptResult } from "../sheets/kept-values/formula.ts";
import { area } from "../sheets/tools/address.ts";
import { type FormulaCell, isBusy } from "./find-formulas.ts";
import { type CellPlace, cellsAt, inRequests } from "./formula-places.ts";
import { areaOf, bandsOf, cellsIn, EXTENT, rangeOf, RANGES_PER_REQUEST } from "./ranges.ts";
import { errorCode } from "./run.ts";
import { type Checkpoint, stage, type Watch } from "./watch.ts";

/** Of a larger input, such as a whole column, only the part in use is copied. */
const COPIED_WHOLE = 10_000;
const MOST_INPUT_CELLS = 500_000;

const LASTING_ERROR = /^#(N\/A|VALUE!|DIV\/0!|NUM!|REF!|NULL!)$/;
/** Excel does not list what these read: another workbook, a computed address, the clock, or a spill that may grow. */
const HAS_UNSEEN_INPUTS =
  /\b(INDIRECT|OFFSET|NOW|TODAY|RAND\w*)\(|\[[^\]]+\]([\w.]*|[^'[\]]*')!|\.xls\w?'?!|\d#/i;

export const UNSEEN = "A kept value could not tell when its inputs change, so paste it as values yourself.";
const TOO_MANY = "It reads too many cells to watch, so paste it as values yourself.";
const CALCULATING = "It is still calculating. Preview again in a moment.";

/** For each cell its result, or why that cannot be kept. */
export async function readResults(
  context: Excel.RequestContext,
  cells: readonly FormulaCell[],
  watch: Watch,
): Promise<(KeptResult | { obstacle: string })[]> {
  const precedents = await readPrecedents(context, cells, stage(watch, "Finding inputs"));
  const inputs = await inputsAt(
    context,
    precedents.flatMap((areas) => areas ?? []),
  );
  const spills = await inRequests(context, cells, (some) =>
    some.map(
      ({ place, spills }) => spills && cellsAt(context, place).getSpillingToRange().load(EXTENT).untrack(),
    ),
  );
  const outcomes = cells.map(({ place, formula }, index) => {
    const [read, spill] = [precedents[index], spills[index]];
    if (!read || HAS_UNSEEN_INPUTS.test(formula.replace(/"[^"]*"/g, ""))) return { obstacle: UNSEEN };
    const own = [...new Set(read.flatMap((one) => inputs.get(keyOf(one)) ?? []))];
    if (cellsIn(own.map(({ part }) => ({ area: part }))) > MOST_INPUT_CELLS) return { obstacle: TOO_MANY };
    const whole = spill ? areaOf(spill) : area(place.cell.row, place.cell.column);
    return {
      sheetName: place.sheetName,
      area: whole,
      part: whole,
      formula,
      cells: [] as Cell[][],
      inputs: own,
    };
  });

  const results = outcomes.flatMap((outcome) => ("obstacle" in outcome ? [] : [outcome]));
  const oddErrors = await fill(
    context,
    [...results, ...new Set(results.flatMap((result) => result.inputs))],
    watch,
  );
  return outcomes.map((outcome) => {
    if ("obstacle" in outcome) return outcome;
    const error = oddErrors.get(outcome);
    if ([outcome, ...outcome.inputs].some((one) => isBusy(oddErrors.get(one))))
      return { obstacle: CALCULATING };
    if (error) return { obstacle: `It shows ${error}, so there is no result to keep.` };
    return fitsInCell(outcome) ? outcome : { obstacle: TOO_MANY };
  });
}

/** An area whose cells are yet to be read. */
type Unread = KeptInput & { readonly cells: Cell[][] };

const keyOf = ({ sheetName, area: { row, column, rows, columns } }: SheetArea): string =>
  [row, column, rows, columns, sheetName].join();

/** One input for each area, however many formulas read it. */
async function inputsAt(
  context: Excel.RequestContext,
  areas: readonly SheetArea[],
): Promise<Map<string, Unread>> {
  const distinct = [...new Map(areas.map((one) => [keyOf(one), one])).values()];
  const usedPart = ({ sheetName, area: whole }: SheetArea): Excel.Range =>
    rangeOf(context.workbook.worksheets.getItem(sheetName), whole)
      .getUsedRangeOrNullObject(true)
      .load(EXTENT)
      .untrack();
  const used = await inRequests(context, distinct, (some) =>
    some.map((one) => cellsIn([one]) > COPIED_WHOLE && usedPart(one)),
  );
  const partOf = (whole: Area, range: Excel.Range | false | undefined): Area =>
    !range ? whole : range.isNullObject ? area(whole.row, whole.column) : areaOf(range);
  return new Map(
    distinct.map((one, index) => [keyOf(one), { ...one, part: partOf(one.area, used[index]), cells: [] }]),
  );
}

/** Reads the cells of each area. Returns, for those that have one, an error that no formula can give back. */
async function fill(
  context: Excel.RequestContext,
  unread: readonly Unread[],
  watch: Watch,
): Promise<Map<Unread, string>> {
  const oddErrors = new Map<Unread, string>();
  const sources = unread.map((target) => ({
    target,
    area: target.part,
    // Asked for only as its turn comes, so that no one request holds them all.
    get worksheet() {
      return context.workbook.worksheets.getItem(target.sheetName);
    },
  }));
  for await (const { source, range } of bandsOf(
    sources,
    ["values", "valueTypes"],
    stage(watch, "Reading values"),
  )) {
    (range.values as (number | string | boolean)[][]).forEach((values, down) => {
      const row = values.map((value, across): Cell => {
        if (typeof value === "boolean")
          return { formula: String(value).toUpperCase(), cached: Number(value) };
        if (range.valueTypes[down]?.[across] !== Excel.RangeValueType.error)
          return value === "" ? null : value;
        const error = String(value);
        if (LASTING_ERROR.test(error) && error !== "#N/A") return { formula: error, cached: error };
        if (error !== "#N/A") oddErrors.set(source.target, error);
        return new Unavailable(error);
      });
      source.target.cells.push(row);
    });
  }
  return oddErrors;
}

interface SheetArea {
  readonly sheetName: string;
  readonly area: Area;
}

const RANGES = [...EXTENT, "worksheet/name"].map((property) => `ranges/items/${property}`);

/** Whether anything is left of a formula but text, calls, numbers and truth values. */
function mayReadCells(formula: string): boolean {
  return /[\p{L}_:]/u.test(formula.replace(/"[^"]*"|[\w.]+\(|\b(TRUE|FALSE)\b|\b[\d.]+E[+-]?\d+\b/gi, ""));
}

/** The areas that each formula reads, through names and tables too, or undefined where Excel will not say. */
async function readPrecedents(
  context: Excel.RequestContext,
  cells: readonly { place: CellPlace; formula: string }[],
  checkpoint?: Checkpoint,
): Promise<(SheetArea[] | undefined)[]> {
  const found = new Map<CellPlace, SheetArea[] | undefined>();
  const readers = cells.filter(({ formula }) => mayReadCells(formula)).map(({ place }) => place);
  // A formula that reads no cell fails the whole request, which is then halved until it stands alone.
  const ask = async (places: readonly CellPlace[]): Promise<void> => {
    checkpoint?.(found.size / readers.length);
    const asked = places.map((place) => ({
      place,
      areas: cellsAt(context, place).getDirectPrecedents().load(RANGES),
    }));
    for (const { areas } of asked) context.trackedObjects.remove(areas);
    try {
      await context.sync();
    } catch (error) {
      if (errorCode(error) !== "ItemNotFound") throw error;
      const half = Math.ceil(places.length / 2);
      if (places.length > 1) for (const some of [places.slice(0, half), places.slice(half)]) await ask(some);
      else for (const place of places) found.set(place, undefined);
      return;
    }
    for (const { place, areas } of asked) {
      found.set(
        place,
        areas.ranges.items.map((range) => ({ sheetName: range.worksheet.name, area: areaOf(range) })),
      );
    }
  };
  for (let done = 0; done < readers.length; done += RANGES_PER_REQUEST) {
    await ask(readers.slice(done, done + RANGES_PER_REQUEST));
  }
  return cells.map(({ place }) => (found.has(place) ? found.get(place) : []));
}
