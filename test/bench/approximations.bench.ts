// How far the formulas that are not exact lie from the simulator. A plan's `accuracy` quotes these sizes.
import { simulate } from "../../lib/index.js";
import { lateShare } from "../../lib/model/queue/late-share.js";
import { interruptionRate } from "../../lib/model/queue/preemption.js";
import { estimatedWaits } from "../../lib/model/queue/waits.js";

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
