import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { writeXlsx } from "hucre/xlsx";
import { LIMITS } from "../../src/input/limits.ts";
import { evenGrid } from "../../src/model/grid.ts";
import { Unavailable } from "../../src/format/value.ts";
import { sweepTable } from "../../src/report/pricing/sweep-table.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { pricingWorkbook } from "../../src/sheets/pricing-workbook.ts";
import { writeWorkbook } from "../../src/xlsx/write-workbook.ts";
import { fastest, report } from "./measure.ts";

const CASE_1 = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45, scv: 1, servers: 1 };
const POOL = { ...CASE_1, mu: 2, servers: 5 };
const promisesFor = (rows) => evenGrid(0.4, 20, rows);

/** From the inputs to the bytes: solving and laying out are counted too. */
const write = (rows, kind, situation = CASE_1) =>
  writeWorkbook(pricingWorkbook(readPlanInputs(situation), promisesFor(rows), kind));

/** The longest sweep of each kind. */
const LONGEST = {
  values: () => write(LIMITS.sweepRows, "values"),
  portable: () => write(LIMITS.sweepRows, "portable"),
  searched: () => write(2_000, "portable", POOL),
};

/** The peak of a process that does nothing else, the runtime included, in MB. */
function peakMemory(kind) {
  const child = spawnSync(process.execPath, ["--import", "tsx", fileURLToPath(import.meta.url), kind]);
  return Number.parseFloat(child.stdout);
}

const [kindToMeasure] = process.argv.slice(2);
if (kindToMeasure) {
  await LONGEST[kindToMeasure]();
  console.log(process.resourceUsage().maxRSS / 1024);
} else {
  const rows = sweepTable(CASE_1, promisesFor(LIMITS.sweepRows)).map((row) =>
    row.map((value) => (value instanceof Unavailable ? "#N/A" : value)),
  );
  const [plain, values, tenth] = await fastest(
    [
      () => writeXlsx({ sheets: [{ name: "Plain", rows }] }),
      () => write(LIMITS.sweepRows, "values"),
      () => write(LIMITS.sweepRows / 10, "values"),
    ],
    5,
  );
  report("10,000-row values workbook ÷ hucre on the same cells, plain", values / plain, { atMost: 2 });
  report("10,000 rows ÷ 1,000 rows", values / tenth);
  report("Peak memory, 10,000 rows of values", peakMemory("values"), { unit: " MB", atMost: 300 });
  report("Peak memory, 10,000 rows of portable formulas", peakMemory("portable"), { unit: " MB" });
  report("Peak memory, 2,000 portable rows for several servers", peakMemory("searched"), { unit: " MB" });
}
