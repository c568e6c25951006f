import { expect, it } from "vitest";
import { evaluate } from "../../src/model/queue/evaluate.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { simulationSteps } from "../../src/simulation/simulate.ts";

it.each([
  [20, 0, 3, [16, 2], [8, 0.7]],
  [20, Infinity, 0, [22, 1.5], [4, Infinity]],
  [20, 1, 0, [18, 4], [7, 0.3]],
  [8, 1, 0, [6, Infinity], [5, 1]],
])(
  "agrees with a simulation of %i servers at β = %s with %i in reserve",
  (servers, beta, reserve, ...classes) => {
    const [primary, secondary] = classes.map(([rate, patience]) => ({ rate, patience, mu: 1, scv: 1 }));
    const queue = { servers, policy: "NP", beta, reserve, primary, secondary };
    const simulated = complete(simulationSteps(queue, { customers: 1_000_000, seed: 1, target: 0.1 }));
    for (const name of ["primary", "secondary"]) {
      const exact = evaluate(queue)[name];
      const figures = {
        meanWait: exact.meanWait,
        gaveUp: exact.abandoned,
        withinTarget: 1 - exact.lateShare(0.1),
      };
      for (const [figure, value] of Object.entries(figures)) {
        if (figure === "gaveUp" && queue[name].patience === Infinity) continue;
        const estimate = simulated[name][figure];
        expect(estimate.halfWidth).toBeLessThanOrEqual(0.05 * value);
        expect(Math.abs(estimate.value - value), `${name} ${figure}`).toBeLessThanOrEqual(
          2 * estimate.halfWidth,
        );
      }
    }
  },
);
