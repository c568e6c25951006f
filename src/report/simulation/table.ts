import { type Table, Unavailable, type Value } from "../../format/value.ts";
import type { ClassName } from "../../model/queue/queue.ts";
import type { Measurement } from "../../simulation/batch-means.ts";
import { type ClassSummary, PERCENTILES } from "../../simulation/class-summary.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import type { ResultDescription } from "../plan/results.ts";
import { CLASS_NAMES, CLASS_WORDS, describeRun, runWarning } from "./notes.ts";

export interface SimulatedFigure extends Pick<ResultDescription, "label" | "kind"> {
  readonly of: (summary: ClassSummary) => Measurement | Unavailable;
}

const NO_TARGET = new Unavailable("Give a target wait, to get the share who wait no longer.");
const NO_INTERVAL = new Unavailable("The run saw too few such waits to put an interval on this.");

export const MEAN_WAIT: SimulatedFigure = {
  label: "Mean wait",
  kind: "time",
  of: (summary) => summary.meanWait,
};

export const WITHIN_TARGET: SimulatedFigure = {
  label: "Within target",
  kind: "share",
  of: (summary) => summary.withinTarget ?? NO_TARGET,
};

export const GAVE_UP: SimulatedFigure = {
  label: "Gave up",
  kind: "share",
  of: (summary) => summary.gaveUp as Measurement,
};

/** In the order of QP.SIMULATE's rows. */
const MEASURES: readonly SimulatedFigure[] = [
  MEAN_WAIT,
  WITHIN_TARGET,
  ...PERCENTILES.map((percent): SimulatedFigure => ({
    label: `${percent}th percentile`,
    kind: "time",
    of: (summary) => summary.percentiles[percent],
  })),
  { label: "Pre-emptions per customer", kind: "ratio", of: (summary) => summary.preemptions },
];

/** One class's estimate and its 95% half-width. */
export function measured(simulation: Simulation, name: ClassName, of: SimulatedFigure["of"]): [Value, Value] {
  const summary = simulation[name];
  const estimate = summary
    ? of(summary)
    : new Unavailable(`No ${CLASS_WORDS[name]} (${name}) customer came during this run.`);
  if (estimate instanceof Unavailable) return [estimate, estimate];
  return [estimate.value, estimate.halfWidth ?? NO_INTERVAL];
}

function measureRow(simulation: Simulation, measure: SimulatedFigure): Value[] {
  return [measure.label, ...CLASS_NAMES.flatMap((name) => measured(simulation, name, measure.of))];
}

/** What QP.SIMULATE spills. */
export function simulationTable(simulation: Simulation): Table {
  const notes = [runWarning(simulation), describeRun(simulation)].filter(Boolean).join(" ");
  return [
    ["Measure", "Primary", "± 95%", "Secondary", "± 95%"],
    ...MEASURES.map((measure) => measureRow(simulation, measure)),
    ["Notes", notes, "", "", ""],
    // Only on request, so that a spill of the released size never runs into the cells below it.
    ...(simulation.settings.patience ? [measureRow(simulation, GAVE_UP)] : []),
  ];
}
