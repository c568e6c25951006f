import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { nelderMead } from "fmin/build/fmin.js";
import { isSale, solve } from "../../src/model/optimum.ts";
import { spill } from "../support/functions.ts";
import { scenarios } from "../support/scenarios.ts";
import { textbookRevenue } from "../support/textbook.ts";
import { fastest, report } from "./measure.ts";

const CASE_2 = { lp: 8, mu: 10, a: 3, b: 0.2, policy: "NP", scv: 1, servers: 1 };

/** A column of promises that crosses every regime, against a row of 100 values of c. */
function whatIf(cells) {
  const promises = Array.from({ length: cells / 100 }, (_, index) => 0.4 + (300 * index) / cells);
  const costs = Array.from({ length: 100 }, (_, index) => 0.05 + index / 1000);
  const { lp, mu, a, b, policy, scv, servers } = CASE_2;
  const column = promises.map((Sp) => [Sp]);
  return {
    broadcast: () => spill("REVENUE", lp, mu, a, b, [costs], column, policy),
    bare() {
      let total = 0;
      for (const Sp of promises)
        for (const c of costs) total += solve({ lp, mu, a, b, c, Sp, policy, scv, servers }).revenue ?? 0;
      return total;
    },
  };
}

function bytesHeldBy(work) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const result = work();
  globalThis.gc();
  return result && process.memoryUsage().heapUsed - before;
}

const [small, large] = [whatIf(100_000), whatIf(1_000_000)];
const [bare, broadcast, tenfold] = await fastest([small.bare, small.broadcast, large.broadcast]);
report("A 100,000-cell broadcast against the bare arithmetic", broadcast / bare, { atMost: 2 });
report("Ten times the cells: time", tenfold / broadcast, { atMost: 13 });
report("Ten times the cells: memory", bytesHeldBy(large.broadcast) / bytesHeldBy(small.broadcast), {
  atMost: 13,
});

/** Nelder–Mead with its default settings, over λs and β mapped onto the plane, from a small rate at a low priority. */
function optimise(scenario) {
  const loss = ([rate, priority]) =>
    -textbookRevenue(scenario, (scenario.mu - scenario.lp) / (1 + Math.exp(-rate)), Math.exp(priority));
  return -nelderMead(loss, [-3, -1]).fx;
}

const selling = (servers, count) =>
  fc.sample(
    scenarios({ servers: [servers] }).filter((scenario) => isSale(solve(scenario))),
    { seed: 2015, numRuns: count },
  );
const [one, hundred] = [selling(1, 1000), selling(100, 1000)];
const solveAll = (list, times) => () => {
  for (let round = 0; round < times; round++) for (const scenario of list) solve(scenario);
};
const [closedForm, general] = await fastest([solveAll(one, 100), () => one.forEach(optimise)]);
report("Nelder–Mead (fmin) against a solve", general / (closedForm / 100), { atLeast: 100 });
const misses = one.filter((scenario) => optimise(scenario) < 0.999 * solve(scenario).revenue).length;
report("Problems on which Nelder–Mead misses the best revenue by over 0.1%", (100 * misses) / one.length, {
  unit: "%",
});

const [manyServers] = await fastest([solveAll(hundred, 10)]);
report("A 100-server solve against a one-server solve", manyServers / 10 / (closedForm / 100), {
  atMost: 100,
});

const bundle = readFileSync(new URL("../../dist/functions.js", import.meta.url));
report("functions.js, gzipped", gzipSync(bundle).length / 1000, { unit: " KB", atMost: 50 });
