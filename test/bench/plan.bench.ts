import * as library from "../../lib/index.js";
import { builtFunctions } from "../support/built-functions.ts";
import { readCases } from "../support/cases.ts";
import { longestHold } from "../support/longest-hold.ts";
import { fastest, mostBytesHeld, report } from "./measure.ts";

const shipped = builtFunctions();
const plan = (block, ...rest) =>
  shipped.PLAN(block, ...[0, 1, 2, 3, 4].map((index) => rest[index] ?? null), {});
const RESULTS = ["status", "rate", "price", "profit", "addedServers", "primaryAbandon", "secondaryAbandon"];
const blockOf = (row) => Object.entries(row).filter(([label]) => !RESULTS.includes(label));

/** A refusal would be quick, and must not pass for a plan. */
async function profitOf(block) {
  const [[profit]] = await plan(block, [["profit"]]);
  if (typeof profit !== "number") throw new Error(profit.message);
}

const RUN = 300_000;
const simulation = () =>
  library.simulate({ lp: 4, ls: 4, mu: 10, beta: 0.5, policy: "NP" }, { customers: RUN });

const withLevel = readCases("plans").filter(({ level }) => level);
const quotes = readCases("quotes");
for (const [what, rows, customers] of [
  ["A service-level plan, scv 1", withLevel.filter(({ scv }) => scv === 1), 3000],
  ["A service-level plan, other scv", withLevel.filter(({ scv }) => scv !== 1), 30_000],
  ["A plan with patience", quotes.filter(({ volume, serverCost }) => !volume && !serverCost), 3000],
  ["A quote", quotes.filter(({ volume }) => volume), 4000],
  ["A choice of staff", quotes.filter(({ volume, serverCost }) => !volume && serverCost), 4000],
]) {
  const blocks = rows.map(blockOf);
  const [plans, simulated] = await fastest([
    async () => {
      for (const block of blocks) await profitOf(block);
    },
    simulation,
  ]);
  report(`${what}, in simulated customers`, plans / rows.length / (simulated / RUN), {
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

/** A call centre at 97% load. Where servers can be added it starts with nine tenths of them, to leave room. */
const centre = (servers) => ({
  lp: 0.97 * servers,
  mu: 1,
  servers,
  Sp: 0.1,
  level: 0.8,
  patience: 1,
  policy: "NP",
});
const demand = (servers) => ({ a: 0.3 * servers, b: 0.03 * servers, c: 0.1 * servers });
const AT_SIZE = {
  "A plan with patience": (servers) => ({ ...centre(servers), ...demand(servers) }),
  "A quote": (servers) => ({
    ...centre(0.9 * servers),
    volume: 0.13 * servers,
    newSp: 0.3,
    newLevel: 0.7,
    serverCost: 2,
  }),
  "A choice of staff": (servers) => ({ ...centre(0.9 * servers), ...demand(servers), serverCost: 3 }),
};
for (const [what, termsAt] of Object.entries(AT_SIZE)) {
  for (const servers of [100, 1000, 10_000]) {
    const call = () => profitOf(Object.entries(termsAt(servers)));
    const name = `${what}, ${servers.toLocaleString("en")} servers`;
    const holds = [];
    const [time, simulated] = await fastest(
      [async () => holds.push(await longestHold(call, performance)), simulation],
      3,
    );
    report(`${name}: time`, time, { unit: " ms" });
    report(`${name}: in simulated customers`, time / (simulated / RUN), { unit: "" });
    report(`${name}: most memory held at a pause`, (await mostBytesHeld(call)) / 1e6, { unit: " MB" });
    report(`${name}: longest hold on the thread`, Math.min(...holds), { unit: " ms", atMost: 100 });
  }
}
