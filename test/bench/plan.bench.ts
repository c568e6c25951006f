import * as library from "../../lib/index.js";
import { builtFunctions } from "../support/built-functions.ts";
import { readCases } from "../support/cases.ts";
import { longestHold } from "../support/longest-hold.ts";
import { fastest, report } from "./measure.ts";

const shipped = builtFunctions();
const plan = (block, ...rest) =>
  shipped.PLAN(block, ...[0, 1, 2, 3, 4].map((index) => rest[index] ?? null), {});
const RESULTS = ["status", "rate", "price", "profit"];
const blockOf = (row) => Object.entries(row).filter(([label]) => !RESULTS.includes(label));

const withLevel = readCases("plans").filter(({ level }) => level);
for (const [what, rows, customers] of [
  ["scv 1", withLevel.filter(({ scv }) => scv === 1), 5000],
  ["other scv", withLevel.filter(({ scv }) => scv !== 1), 30_000],
]) {
  const blocks = rows.map(blockOf);
  const RUN = 300_000;
  const [plans, simulation] = await fastest([
    async () => {
      for (const block of blocks) await plan(block, [["profit"]]);
    },
    () => library.simulate({ lp: 4, ls: 4, mu: 10, beta: 0.5, policy: "NP" }, { customers: RUN }),
  ]);
  report(`A service-level plan, ${what}, in simulated customers`, plans / rows.length / (simulation / RUN), {
    unit: "",
    atMost: customers,
  });
}

const CASE_1 = Object.entries({ lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1, Sp: 0.45 });
const promises = Array.from({ length: 100_000 }, (_, row) => [0.4 + row / 5000]);
const [viaPlan, direct] = await fastest([
  () => plan(CASE_1, [["revenue"]], [["Sp"]], promises),
  () => shipped.REVENUE([[8]], [[10]], [[100]], [[0.2]], [[0.1]], promises, null, null, null, {}),
]);
report("The paper's problem through QP.PLAN against QP.REVENUE, 100,000 cells", viaPlan / direct);

const LARGEST = Object.entries({
  ...{ lp: 9900, mu: 1, servers: 10_000, scv: 1, a: 500, b: 1, c: 100 },
  ...{ Sp: 0.05, level: 0.95, interruptionCost: 0.5, maxWait: 0.5, margin: 0.001 },
});
const holds = [];
for (let round = 0; round < 3; round++) {
  holds.push(await longestHold(() => shipped.PLAN_SWEEP(LARGEST, null, {}), performance));
}
report("Longest hold on the thread: PLAN_SWEEP with 10,000 servers and five terms", Math.min(...holds), {
  unit: " ms",
  atMost: 100,
});
