import { ARGUMENTS } from "../input/arguments.ts";
import { simulationTable } from "../report/simulation/table.ts";
import { SETTINGS } from "../simulation/settings.ts";
import { readRun, simulationSteps } from "../simulation/simulate.ts";
import { inBackground } from "../pausable/background.ts";
import { singleValues } from "./cells.ts";
import type { Declaration } from "./declaration.ts";

const { lp, ls, mu, beta, policy, scv, servers } = ARGUMENTS;
const { customers, seed, target, patience } = SETTINGS;
const parameters = [lp, ls, mu, beta, policy, scv, servers, customers, seed, target, patience];

export const SIMULATION_FUNCTIONS: readonly Declaration[] = [
  {
    id: "SIMULATE",
    description:
      "Simulates the queue customer by customer: each class's mean wait, share within a target, percentiles and pre-emptions, with 95% intervals.",
    details:
      "It uses none of the wait formulas, and covers what they do not: pre-emption with any scv, and with several servers at any beta. Read the Notes row, which says when a run is too short for its load. With patience a last row gives the share who gave up, and the queue may be overloaded.",
    example: '4,4,10,0.5,"PR",1,1,100000,1,0.5',
    parameters,
    cancelable: true,
    evaluate(ranges, isCanceled) {
      const raw = singleValues(parameters, ranges);
      const steps = simulationSteps(...readRun(raw, raw));
      return inBackground(steps, isCanceled).then((run) => run && simulationTable(run));
    },
  },
];
