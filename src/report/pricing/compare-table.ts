import { type Table, Unavailable, type Value } from "../../format/value.ts";
import type { ComparisonInputs } from "../../model/inputs.ts";
import { classify } from "../../model/paper/classification.ts";
import { compare } from "../../model/paper/comparison.ts";
import { isNear } from "../../model/tolerance.ts";
import { PAPER_RESULT_NAMES, RESULTS } from "../plan/results.ts";
import { GAIN } from "./gain.ts";

const NOT_APPLICABLE = new Unavailable("The paper does not define this for these inputs.");
const ONE_SERVER_ONLY = new Unavailable("The paper classifies one server only.");

/** Both policies side by side, then the gain and the paper's classification in the second column. */
export function compareTable(inputs: ComparisonInputs): Table {
  const comparison = compare(inputs);
  const sideBySide = PAPER_RESULT_NAMES.map((name) => {
    const { label, paper } = RESULTS[name];
    const [withPreemption, without] = [paper.of(comparison.PR), paper.of(comparison.NP)];
    return [label, withPreemption, without, difference(withPreemption, without)];
  });
  const paper = inputs.servers === 1 ? classify(inputs) : {};
  const missing = inputs.servers === 1 ? NOT_APPLICABLE : ONE_SERVER_ONLY;
  const single = (label: string, value: Value = missing): Value[] => [label, value, "", ""];
  return [
    ["Result", "PR", "NP", "PR − NP"],
    ...sideBySide,
    single(GAIN.label, GAIN.of(comparison)),
    single("Paper: classification", paper.name),
    single("Paper: interval", paper.interval),
    single("Paper: Cl", paper.crossover),
    single("Paper: condition", paper.condition),
  ];
}

function difference(first: Value, second: Value): Value {
  if (first instanceof Unavailable) return first;
  if (second instanceof Unavailable) return second;
  if (typeof first === "string" || typeof second === "string") return "";
  return isNear(first, second) ? 0 : first - second;
}
