// Measures the built code, since the loader that runs TypeScript directly slows it.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { nelderMead } from "fmin/src/nelderMead.js";
import { isSale, solve } from "../../lib/model/paper/optimum.js";
import * as library from "../../lib/index.js";
import { builtFunctions, readBuilt } from "../support/built-functions.ts";
import { longestHold } from "../support/longest-hold.ts";
import { scenarios } from "../support/scenarios.ts";
import { textbookRevenue } from "../support/textbook.ts";
import { fastest, heapInUse, report } from "./measure.ts";

// fmin assigns to a loop counter that it never declares, which a module may do only if the global exists.
globalThis.i = 0;

const shipped = builtFunctions();

/** Case 2, with a column of promises that crosses every regime against a row of values of c. */
function whatIf(rows, columns) {
  const promises = Array.from({ length: rows }, (_, index) => 0.4 + (3 * index) / rows);
  const costs = Array.from({ length: columns }, (_, index) => 0.1 + index / 1000);
  const given = [
    [[8]],
    [[10]],
    [[3]],
    [[0.2]],
    [costs],
    promises.map((Sp) => [Sp]),
    [["NP"]],
    null,
    null,
    {},
  ];
  return {
    broadcast: () => shipped.REVENUE(...given),
    library() {
      let total = 0;
      for (const Sp of promises) {
        for (const c of costs)
          total += library.solve({ lp: 8, mu: 10, a: 3, b: 0.2, c, Sp, policy: "NP" }).revenue ?? 0;
      }
      return total;
    },
    bare() {
      let total = 0;
      for (const Sp of promises) {
        for (const c of costs)
          total +=
            solve({ lp: 8, mu: 10, a: 3, b: 0.2, c, Sp, policy: "NP", scv: 1, servers: 1 }).revenue ?? 0;
      }
      return total;
    },
  };
}

async function bytesHeldBy(work) {
  // The last result awaited stays reachable until the next task.
  await new Promise(setImmediate);
  const before = heapInUse();
  const result = await work();
  return result && heapInUse() - before;
}

const [small, large, tall] = [whatIf(1000, 100), whatIf(10_000, 100), whatIf(100_000, 1)];
const [bare, broadcast, tenfold, checked] = await fastest([
  small.bare,
  small.broadcast,
  large.broadcast,
  small.library,
]);
report("A 100,000-cell broadcast against the bare arithmetic", broadcast / bare, { atMost: 2 });
const [tallBare, tallBroadcast] = await fastest([tall.bare, tall.broadcast]);
report("The same in one column", tallBroadcast / tallBare, { atMost: 2 });
report("The library's solve against a cell of a broadcast", checked / broadcast, { atMost: 1.5 });
report("Ten times the cells: time", tenfold / broadcast, { atMost: 13 });
report(
  "Ten times the cells: memory",
  (await bytesHeldBy(large.broadcast)) / (await bytesHeldBy(small.broadcast)),
  {
    atMost: 13,
  },
);

const columnOf = (rows, value) => Array.from({ length: rows }, (_, row) => [value(row)]);
const MANY_SERVERS = [9900, 1, 5000, 1, 1].map((value) => [[value]]);
const [promises, negatives] = [columnOf(10_000, (row) => 0.003 + row / 100), columnOf(1e6, (row) => -row)];
const LONG_CALLS = {
  "a million-cell broadcast": large.broadcast,
  "a million refused cells": () => shipped.MIN_SP(negatives, [[10]], null, null, {}),
  "SWEEP with 10,000 rows and 10,000 servers": () =>
    shipped.SWEEP(...MANY_SERVERS, promises, null, [[10_000]], {}),
};
for (const [what, call] of Object.entries(LONG_CALLS)) {
  // The best of a few, since a busy machine's pauses count as holds.
  const holds = [];
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    holds.push(await longestHold(call, performance));
  }
  report(`Longest hold on the thread: ${what}`, Math.min(...holds), { unit: " ms", atMost: 100 });
}

/** Nelder–Mead with its default settings, over λs and β mapped onto the plane, from a small rate at a low priority. */
function optimise(scenario) {
  const loss = ([rate, priority]) =>
    -textbookRevenue(scenario, (scenario.mu - scenario.lp) / (1 + Math.exp(-rate)), Math.exp(priority));
  return -nelderMead(loss, [-3, -1]).fx;
}

const selling = (servers, count) =>
  fc
    .sample(
      scenarios({ servers: [servers] }).filter((scenario) => isSale(solve(scenario))),
      { seed: 2015, numRuns: count },
    )
    // Laid out as the QP functions pass them.
    .map(({ lp, mu, a, b, c, Sp, policy, scv }) => ({ lp, mu, a, b, c, Sp, policy, scv, servers }));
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

report("functions.js, gzipped", gzipSync(readBuilt("functions.js")).length / 1000, {
  unit: " KB",
  atMost: 80,
});
