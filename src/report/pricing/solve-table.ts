import type { Table } from "../../format/value.ts";
import type { PaperInputs } from "../../model/inputs.ts";
import { compare } from "../../model/paper/comparison.ts";
import { frontierOf } from "../../model/paper/frontier.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../plan/results.ts";
import { explain } from "./explain.ts";
import { GAIN, LOWEST_PROMISE } from "./gain.ts";

/** A label and a value for each one-value result of a scenario. */
export function solveTable(inputs: PaperInputs): Table {
  const comparison = compare(inputs);
  const optimum = comparison[inputs.policy];
  return [
    ...PAPER_RESULT_NAMES.map((name) => [RESULTS[name].label, RESULTS[name].paper.of(optimum)]),
    ["Decision", explain(inputs, optimum)],
    [GAIN.label, GAIN.of(comparison)],
    [LOWEST_PROMISE.label, frontierOf(inputs).lowest],
  ];
}
