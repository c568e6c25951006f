import { replaySteps, prepareReplay } from "../../src/simulation/replay/replay.ts";
import { queueAt, simulate, simulationSteps } from "../../src/simulation/simulate.ts";
import { randomSources } from "../../src/simulation/sources.ts";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import { inBackground } from "../../src/pausable/background.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { burstyLog, HOUR } from "../simulation/histories.ts";
import { fastest, report } from "./measure.ts";

const POINT = { lp: 4, ls: 4, mu: 10, beta: 0.5, policy: "PR", scv: 1, servers: 1 };
const CUSTOMERS = 1_000_000;

/** The gap and the service time of every customer, from the simulator's own sources, and nothing else. */
function drawOnly() {
  const { primary, secondary } = randomSources(queueAt(POINT), 1);
  let total = 0;
  for (let drawn = 0; drawn < CUSTOMERS; drawn += 2) {
    total += primary.gap() + primary.work() + secondary.gap() + secondary.work();
  }
  return total;
}

/** The bytes that a run holds on to just before it ends. */
function memoryHeld(customers) {
  const inUse = () => {
    // Array buffers are freed after the collection that finds them dead.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = inUse();
  let held;
  for (const share of simulationSteps(queueAt(POINT), { customers, seed: 1 }))
    if (share > 0.99) held ??= inUse();
  return held - before;
}

/** The longest that a timer is kept waiting while many cells are simulated at once, in ms. */
async function longestPause(cells) {
  let [last, longest] = [performance.now(), 0];
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  const cell = (_, seed) =>
    inBackground(simulationSteps(queueAt(POINT), { customers: 100_000, seed }), () => false);
  await Promise.all(Array.from({ length: cells }, cell));
  clearInterval(timer);
  return longest;
}

const run =
  (change, customers = CUSTOMERS) =>
  () =>
    simulate({ ...POINT, ...change }, { customers });

// First, while the code is still cold.
report("Longest hold on the thread, with 50 cells simulating at once", await longestPause(50), {
  unit: " ms",
  atMost: 50,
});

const [draws, preemptive, plain] = await fastest([drawOnly, run({}), run({ policy: "NP" })]);
report("One server at 80% load, PR, against drawing its random numbers", preemptive / draws, { atMost: 4 });
report("One server at 80% load, NP, against drawing its random numbers", plain / draws, { atMost: 4 });
report("Customers simulated per second, one server, PR", CUSTOMERS / preemptive / 1000, { unit: " million" });

const [usual, tenfold] = await fastest([run({}), run({}, 10 * CUSTOMERS)], 3);
report("Ten times the customers: time", tenfold / usual, { atMost: 12 });
report("Ten times the customers: memory", memoryHeld(10 * CUSTOMERS) / memoryHeld(CUSTOMERS), {
  atMost: 1.2,
});

const [one, many] = await fastest([run({ mu: 8.1 }), run({ mu: 8.1 / 10_000, servers: 10_000 })], 3);
report("10,000 servers against one, at 99% load: time", many / one);

/** A year of a ten-hour day. Making the log ready is timed too, though a search does that once for all its replays. */
const LOG = burstyLog(1, 365);
const OFFICE = { lp: 50, ls: 25, mu: 10, servers: 10, beta: 0.5, policy: "NP" };
const STEADY = { rate: OFFICE.ls, beta: OFFICE.beta, servers: OFFICE.servers, price: 1 };
const HALF_HOURS = Array.from({ length: 48 }, (_, half) => ({
  ...STEADY,
  beta: half % 3,
  from: (half * HOUR) / 2,
  to: ((half + 1) * HOUR) / 2,
}));

for (const [what, schedule] of [
  ["one plan", STEADY],
  ["a plan each half hour", HALF_HOURS],
]) {
  const terms = { ...NO_TERMS, ...POINT, ...OFFICE, Sp: 1 / 60, units: { per: "h" } };
  const replay = () =>
    complete(replaySteps(prepareReplay(LOG, terms), schedule, { customers: CUSTOMERS, seed: 1 }));
  const { runs, overall, newCustomers } = replay();
  const played = Math.round(runs * (overall.customers + newCustomers.customers));
  const [replayed, simulated] = await fastest([replay, run(OFFICE, played)], 5);
  report(`A replayed customer against a simulated one, under ${what}`, replayed / simulated, { atMost: 2 });
}

const [patient, impatient] = await fastest(
  [run(OFFICE), () => simulate({ ...POINT, ...OFFICE }, { patience: 0.1 })],
  5,
);
report("Customers who may give up against those who never do: time", impatient / patient);
