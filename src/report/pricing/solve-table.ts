import { compare } from "../../model/paper/comparison.ts";
import type { PaperInputs } from "../../model/inputs.ts";
import { lowestPromise } from "../../model/queue/waits.ts";
import { explain } from "./explain.ts";
import { GAIN, LOWEST_PROMISE, QUANTITIES } from "./quantities.ts";
import type { Table } from "../../format/value.ts";

/** A label and a value for each one-value result of a scenario. */
export function solveTable(inputs: PaperInputs): Table {
  const comparison = compare(inputs);
  const optimum = comparison[inputs.policy];
  return [
    ...Object.values(QUANTITIES).map(({ label, of }) => [label, of(optimum)]),
    ["Decision", explain(inputs, optimum)],
    [GAIN.label, GAIN.of(comparison)],
    [LOWEST_PROMISE.label, lowestPromise(inputs)],
  ];
}
