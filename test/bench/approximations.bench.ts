// How far the formulas that are not exact lie from the simulator. A plan's `accuracy` quotes these sizes.
import { simulate } from "../../lib/index.js";
import { evaluate } from "../../lib/model/queue/evaluate.js";
import { lateShare } from "../../lib/model/queue/late-share.js";
import { interruptionRate } from "../../lib/model/queue/preemption.js";
import { estimatedWaits } from "../../lib/model/queue/waits.js";
import { complete } from "../../lib/pausable/pausable.js";
import { simulationSteps } from "../../lib/simulation/simulate.js";
import { streamsOf } from "../../lib/simulation/sources.js";
import { errorsOf, queueOf, spreadOf } from "../support/queue-errors.ts";

const uniform = streamsOf(1)();
const pick = (...choices) => choices[Math.floor(uniform() * choices.length)];
const between = (least, most) => least * (most / least) ** uniform();

/** A queue with service times of its own, which played no part in fitting their approximation. */
function randomQueue() {
  const kind = pick("NP", "NP", "PR", "patience", "patience", "reserve");
  const leaves = kind === "patience" || kind === "reserve";
  const servers = kind === "reserve" ? pick(8, 15, 30, 60) : pick(leaves ? 1 : 2, 3, 4, 8, 15, 30, 60);
  const reserve = kind === "reserve" ? Math.ceil(uniform() * Math.sqrt(servers) * 0.7) : 0;
  const beta =
    { NP: pick(0, 0, between(0.05, 5), 1, Infinity), patience: pick(0, 0, 1, Infinity) }[kind] ?? 0;
  const scvs = [0, 0.3, 0.6, 1, 1, 1.5, 3];
  const [time, scv, patience] = [between(0.2, 5), pick(...scvs), leaves ? between(0.5, 10) : Infinity];
  const current = servers / (1 + between(0.5, 2) / Math.sqrt(servers));
  const added = (servers - current) * (leaves ? between(0.2, 1.5) : between(0.15, 0.7));
  return queueOf(
    { servers, reserve, beta, policy: kind === "PR" ? "PR" : "NP" },
    [current, 1, scv, patience],
    [added / time, time, pick(scv, pick(...scvs)), patience * between(0.5, 2)],
  );
}

const compared = Array.from({ length: 100 }, () => {
  const queue = randomQueue();
  const calculated = evaluate(queue);
  const target = (between(0.3, 2) * calculated.primary.meanWait) / calculated.primary.lateShare(0);
  const run = complete(simulationSteps(queue, { customers: 2_000_000, seed: 1, target }));
  const of = (name) =>
    errorsOf(calculated[name], target, run[name].meanWait.value, run[name].withinTarget.value);
  return { queue, primary: of("primary"), secondary: of("secondary") };
});
for (const [title, isAmong] of Object.entries({
  all: () => true,
  PR: ({ policy }) => policy === "PR",
  "a reserve": ({ reserve }) => reserve > 0,
  "constant service": ({ primary, secondary }) => primary.scv * secondary.scv === 0,
})) {
  const runs = compared.filter(({ queue }) => isAmong(queue));
  const spreads = ["primary", "secondary"].flatMap((name) =>
    ["meanWait", "inTime"].map((figure) => {
      const sizes = spreadOf(runs.map((run) => run[name][figure]));
      return `${name} ${figure} ${sizes.map((size) => size.toFixed(1)).join(", ")}`;
    }),
  );
  console.log(
    `Own service times, ${title} (${runs.length}), median, nine in ten, worst: ${spreads.join("; ")}`,
  );
}

/** Simulated against calculated, for current customers favoured by β. The target is what they wait if they must. */
function errors(policy, scv, servers, [share, idle], beta) {
  const spare = idle * Math.sqrt(servers);
  const queue = { lp: share * (servers - spare), mu: 1, policy, scv, servers };
  const load = { rate: servers - spare - queue.lp, spare };
  const waits = estimatedWaits(queue, load, beta);
  const target = waits.primary / lateShare(queue, load, beta, "primary", 0);
  const run = simulate({ ...queue, ls: load.rate, beta }, { customers: 4_000_000, target });
  const late = (customers) =>
    1 - run[customers].withinTarget.value - lateShare(queue, load, beta, customers, target);
  return {
    "first, mean %": run.primary.meanWait.value / waits.primary - 1,
    "first, late points": late("primary"),
    "other, mean %": run.secondary.meanWait.value / waits.secondary - 1,
    "other, late points": late("secondary"),
    ...(policy === "PR" && {
      "interruptions %":
        (run.secondary.preemptions.value * load.rate) / interruptionRate(queue, load, beta) - 1,
    }),
  };
}

/** The current customers' share of the arrivals, and the idle servers over the root of all. */
const LOADS = [
  [0.4, 0.5],
  [0.7, 1],
  [0.95, 0.5],
];
const SEVERAL = [2, 10, 100];
for (const [policy, scv, serverCounts, betas] of [
  ["PR", 1, SEVERAL, [0.02, 0.15, 0.5]],
  ["NP", 0, SEVERAL, [0, 0.3]],
  ["NP", 0.5, SEVERAL, [0, 0.3]],
  ["NP", 4, SEVERAL, [0, 0.3]],
  ["PR", 0.5, SEVERAL, [0]],
  ["PR", 4, SEVERAL, [0]],
]) {
  const runs = serverCounts.flatMap((servers) =>
    LOADS.flatMap((load) =>
      betas
        // With strict pre-emption of a large class, the favoured one hardly ever waits.
        .filter((beta) => policy === "NP" || beta > 0 || load[0] > 0.9)
        .map((beta) => errors(policy, scv, servers, load, beta)),
    ),
  );
  const spans = Object.keys(runs[0]).map((measure) => {
    const sizes = runs.map((run) => 100 * run[measure]);
    return `${measure} ${Math.min(...sizes).toFixed(1)} to ${Math.max(...sizes).toFixed(1)}`;
  });
  console.log(`Simulated less calculated, ${policy}, scv ${scv}: ${spans.join("; ")}`);
}
