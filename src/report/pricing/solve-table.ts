import { compare } from "../../model/paper/comparison.ts";
import type { Scenario } from "../../model/scenario.ts";
import { lowestPromise } from "../../model/queue/waits.ts";
import { explain } from "./explain.ts";
import { GAIN, LOWEST_PROMISE, QUANTITIES } from "./quantities.ts";
import type { Table } from "../value.ts";

/** A label and a value for each one-value result of a scenario. */
export function solveTable(scenario: Scenario): Table {
  const comparison = compare(scenario);
  const optimum = comparison[scenario.policy];
  return [
    ...Object.values(QUANTITIES).map(({ label, of }) => [label, of(optimum)]),
    ["Decision", explain(scenario, optimum)],
    [GAIN.label, GAIN.of(comparison)],
    [LOWEST_PROMISE.label, lowestPromise(scenario)],
  ];
}
