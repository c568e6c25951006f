import { address, areaAddress } from "../../sheets/tools/address.ts";
import { ExcelError, errorCode } from "../run.ts";
import { findFormulaCells, type FormulaCell, isBusy } from "../find-formulas.ts";
import { rangeOf } from "../ranges.ts";
import { readResults } from "../read-results.ts";
import { CALLS, PLOTTED, type Probe, PROBES, SPARE, SPILL_AND_INPUT } from "./sheet.ts";

export interface SelfTest {
  readonly title: string;
  /** Throws if Excel does not do what the add-in counts on. */
  readonly run: (worksheet: Excel.Worksheet) => Promise<void>;
}

const PAUSE_MS = 250;
const PATIENCE_MS = 10_000;

function requireSame(found: readonly unknown[], expected: readonly (number | string)[]): void {
  const isSame = (wanted: number | string, index: number): boolean => {
    const value = found[index];
    return typeof wanted === "number" && typeof value === "number"
      ? Math.abs(value - wanted) < 1e-5
      : value === wanted;
  };
  if (found.length === expected.length && expected.every(isSame)) return;
  throw new ExcelError(`Expected ${JSON.stringify(expected)}, and found ${JSON.stringify(found)}.`);
}

/** The add-in's functions answer some time after their cells are written. */
async function readProbe(
  worksheet: Excel.Worksheet,
  { area, expected }: Omit<Probe, "title">,
): Promise<void> {
  for (let waited = 0; ; waited += PAUSE_MS) {
    const range = rangeOf(worksheet, area).load("values");
    await worksheet.context.sync();
    const found = (range.values as unknown[][]).flat();
    if (!found.some(isBusy) || waited >= PATIENCE_MS) return requireSame(found, expected);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}

async function readChart({ charts, context }: Excel.Worksheet): Promise<void> {
  charts.load(["items/id", "items/series/items/name"]);
  await context.sync();
  const series = charts.items.flatMap((chart) => chart.series.items);
  requireSame(
    series.map(({ name }) => name),
    [PLOTTED.name],
  );
  const values = charts.items[0]?.series.getItemAt(0).getDimensionValues(Excel.ChartSeriesDimension.yvalues);
  await context.sync();
  requireSame(values?.value.map(Number) ?? [], PLOTTED.values);
}

async function findCalls(worksheet: Excel.Worksheet): Promise<FormulaCell[]> {
  worksheet.load(["id", "name"]);
  await worksheet.context.sync();
  return findFormulaCells(worksheet.context, [worksheet], /QP/, {});
}

async function listCalls(worksheet: Excel.Worksheet): Promise<void> {
  const writable = (await findCalls(worksheet)).filter(({ fixedArray }) => !fixedArray);
  requireSame(
    writable.map(({ place }) => address(place.cell)),
    CALLS,
  );
}

async function readSpill(worksheet: Excel.Worksheet): Promise<void> {
  const [result = { obstacle: "No call was found." }] = await readResults(
    worksheet.context,
    await findCalls(worksheet),
    {},
  );
  if ("obstacle" in result) throw new ExcelError(result.obstacle);
  requireSame(
    [result, ...result.inputs].map(({ area }) => areaAddress(area)),
    SPILL_AND_INPUT,
  );
}

const LAMBDA = "=LAMBDA(first,second,first*second)";

/** The name belongs to the scratch sheet, and goes with it. */
async function callLambda(worksheet: Excel.Worksheet): Promise<void> {
  const { context, names } = worksheet;
  try {
    names.add("Trial.Product", LAMBDA);
    await context.sync();
  } catch (error) {
    if (errorCode(error) !== "InvalidArgument") throw error;
    // As when the QPX names are installed: some builds want the user's own notation.
    const cell = rangeOf(worksheet, SPARE);
    cell.formulas = [[LAMBDA]];
    cell.load("formulasLocal");
    await context.sync();
    names.addFormulaLocal("Trial.Product", String(cell.formulasLocal[0]?.[0]));
  }
  rangeOf(worksheet, SPARE).formulas = [["=Trial.Product(6,7)"]];
  await readProbe(worksheet, { area: SPARE, expected: [42] });
}

export const SELF_TESTS: readonly SelfTest[] = [
  ...PROBES.map((probe): SelfTest => ({
    title: probe.title,
    run: (worksheet) => readProbe(worksheet, probe),
  })),
  { title: "A chart plots its own series, from folded columns", run: readChart },
  { title: "Make shareable finds every call", run: listCalls },
  { title: "Make shareable finds a spill and its inputs", run: readSpill },
  { title: "A named LAMBDA calculates (Microsoft 365 and Excel 2024)", run: callLambda },
];
