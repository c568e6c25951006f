import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { longestHold } from "../support/longest-hold.ts";
import { FITTING_FUNCTIONS } from "../../src/functions/fitting.ts";
import { distributions, isoText, runningTotal, sample, shuffled } from "../data/fitting/synthetic.ts";
import { fastest, report } from "./measure.ts";

const ROWS = 5_000_000;
const ONLY_PARSE = `
  const stream = require("fs").createReadStream(process.argv[1], "utf8");
  require("papaparse").parse(stream, { chunk() {} });`;
const SAY_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const FORMS = {
  "ISO times": ["arrival,service_s", (time, service) => `${isoText(time)},${service.toFixed(1)}`],
  "plain numbers": ["arrival_s,service_s", (time, service) => `${time.toFixed(3)},${service.toFixed(3)}`],
  "ids, dates, times and outcomes": [
    "Call ID,Date,Time,Outcome,Talk (s)",
    (time, service, row) =>
      `${row},${isoText(time).replace(" ", ",")},${row % 10 ? `answered,${Math.ceil(service)}` : "missed,0"}`,
  ],
};

const folder = mkdtempSync(join(tmpdir(), "qp-bench-"));

function writeLog(rows, [header, line]) {
  const path = join(folder, `${rows}.csv`);
  const { draw } = distributions(1).exponential;
  writeFileSync(path, `${header}\n`);
  for (let done = 0, time = 0; done < rows; done += 100_000) {
    appendFileSync(
      path,
      Array.from(
        { length: 100_000 },
        (_, row) => `${line((time += 5 * draw()), 60 * draw(), done + row)}\n`,
      ).join(""),
    );
  }
  return path;
}

/** Returns the process's peak memory in MB. */
function node(...words) {
  const { status, stderr } = spawnSync(process.execPath, ["--import", SAY_MEMORY, ...words], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr) / 1024;
}

const fit = (path) => node("lib/cli/main.js", "fit", path, "--per", "h");

const { draw } = distributions(2).exponential;
const serials = runningTotal(sample(1_000_000, draw)).map((minutes) => [45_000 + minutes / 1440]);
const services = sample(serials.length, () => [draw()]);
for (const [order, arrivals] of Object.entries({ "in order": serials, "in no order": shuffled(serials) })) {
  const call = () => FITTING_FUNCTIONS[0].evaluate([arrivals, services, [["day"]], [["min"]]], () => false);
  const holds = [];
  for (let run = 0; run < 3; run++) holds.push(await longestHold(call, performance));
  report(`QP.FIT_QUEUE on 1,000,000 rows ${order}: the longest hold of the thread`, Math.min(...holds), {
    unit: " ms",
    atMost: 100,
  });
}

try {
  for (const [form, line] of Object.entries(FORMS)) {
    const [large, small] = [writeLog(ROWS, line), writeLog(ROWS / 10, line)];
    let memory = 0;
    const jobs = [
      () => node("-e", ONLY_PARSE, large),
      () => (memory = Math.max(memory, fit(large))),
      () => fit(small),
    ];
    const [parsing, fitting, fittingTenth] = await fastest(jobs, 3);
    report(`qp fit on 5,000,000 rows of ${form} ÷ only parsing them`, fitting / parsing, { atMost: 3 });
    report("  its peak memory", memory, { unit: " MB", atMost: 300 });
    report("  its time ÷ that for a tenth of the rows", fitting / fittingTenth, { atMost: 12 });
  }
} finally {
  rmSync(folder, { recursive: true });
}
