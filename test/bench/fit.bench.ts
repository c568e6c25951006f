import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distributions, isoText } from "../estimation/synthetic.ts";
import { fastest, report } from "./measure.ts";

const ROWS = 5_000_000;
const ONLY_PARSE = `
  const stream = require("fs").createReadStream(process.argv[1], "utf8");
  require("papaparse").parse(stream, { chunk() {} });`;
const SAY_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const FORMS = {
  "ISO times": (time, service) => `${isoText(time)},${service.toFixed(1)}`,
  "plain numbers": (time, service) => `${time.toFixed(3)},${service.toFixed(3)}`,
};

const folder = mkdtempSync(join(tmpdir(), "qp-bench-"));

function writeLog(rows, line) {
  const path = join(folder, `${rows}.csv`);
  const { draw } = distributions(1).exponential;
  writeFileSync(path, "arrival,service\n");
  for (let done = 0, time = 0; done < rows; done += 100_000) {
    appendFileSync(
      path,
      Array.from({ length: 100_000 }, () => `${line((time += 5 * draw()), 60 * draw())}\n`).join(""),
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

const fit = (path) =>
  node(
    "lib/cli/main.js",
    "fit",
    path,
    "--arrivals",
    "arrival",
    "--services",
    "service",
    "--service-unit",
    "s",
  );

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
