// A check's figures as tables, for the pane, the sheet and the command alike.
import { newCustomersWithin, serviceOf } from "../../../assessment/service.ts";
import type { ByClass } from "../../../model/plan/offer.ts";
import { formatMoment } from "../../../input/time/dates.ts";
import { weekdayOf, WEEKDAYS } from "../../../input/time/opening-hours.ts";
import { DAY } from "../../../input/time/time-units.ts";
import { hasPatience } from "../../../model/plan/inputs.ts";
import { exceeds } from "../../../model/tolerance.ts";
import type { Check, SimulatedCheck } from "../../../simulation/check/check.ts";
import { sells } from "../../../simulation/check/operation.ts";
import type { ReplayedCheck } from "../../../simulation/check/replayed.ts";
import {
  allowedLateness,
  type PromiseVerdict,
  latenessOf,
  promisedFigure,
} from "../../../simulation/check/verdict.ts";
import { PERCENTILES } from "../../../simulation/class-summary.ts";
import type { Replay } from "../../../simulation/replay/replay.ts";
import { type Grouping, PARTS } from "../../../simulation/replay/slices.ts";
import type { Breakdown } from "../../../simulation/replay/tally.ts";
import type { Simulation } from "../../../simulation/simulate.ts";
import { canGiveUp } from "../../../simulation/sources.ts";
import { displayTerm } from "../../plan/inputs.ts";
import { RESULTS } from "../../plan/results.ts";
import { Unavailable, type Value } from "../../../format/value.ts";
import { CLASS_LABELS, CLASS_NAMES } from "../notes.ts";
import { GAVE_UP, MEAN_WAIT, type SimulatedFigure, measured, WITHIN_TARGET } from "../table.ts";
import { type FigureKind, promisedKind } from "./figures.ts";

export interface FigureCell {
  readonly value: Value;
  /** Of the 95% interval. */
  readonly halfWidth?: number | undefined;
  /** The figure is on the wrong side of the promise. */
  readonly isMissed?: boolean;
}

export interface FigureRow {
  readonly label: string;
  readonly kind: FigureKind;
  readonly cells: readonly FigureCell[];
  /** It is what a promise is about. */
  readonly isPromised?: boolean;
}

export interface FigureTable {
  readonly title: string;
  /** The first is above the rows' labels. */
  readonly header: readonly string[];
  readonly rows: readonly FigureRow[];
}

export interface GroupTable extends FigureTable {
  readonly grouping: Grouping;
  readonly columns: readonly ColumnName[];
  /** For an axis: each row's hour on the clock, or else its place counted from 1. */
  readonly numbers: readonly number[];
}

const NOT_LOGGED = new Unavailable("The log has no waits for these customers.");

const NOT_PROMISED = new Unavailable("These customers are promised another time.");

/** None for a queue that grows without end. */
export function summaryTables(check: Check): FigureTable[] {
  if (check.kind === "replay") return [replayTable(check), ...newCustomersTables(check)];
  return check.simulation ? [simulatedTable(check, check.simulation)] : [];
}

/** "Within 20 s" or "Mean wait" */
function promisedMeasure(check: Check): string {
  return check.inputs.level === undefined ? MEAN_WAIT.label : withinLabel(check);
}

function withinLabel({ inputs }: Check, time = inputs.Sp): string {
  return `Within ${displayTerm("Sp", time, inputs.units)}`;
}

function isPromised({ trial }: Check, figure: PromiseVerdict["figure"], to?: PromiseVerdict["to"]): boolean {
  return trial.findings.some((finding) => finding.figure === figure && finding.to === (to ?? finding.to));
}

function simulatedTable(check: SimulatedCheck, simulation: Simulation): FigureTable {
  const {
    inputs,
    operation: { offer },
  } = check;
  const names = CLASS_NAMES.filter((name) => name === "primary" || offer);
  const row = (
    label: string,
    kind: FigureKind,
    of: SimulatedFigure["of"],
    isPromised = false,
  ): FigureRow => ({
    label,
    kind,
    isPromised,
    cells: names.map((name) => {
      const [value, halfWidth] = measured(simulation, name, of);
      return { value, halfWidth: typeof halfWidth === "number" ? halfWidth : undefined };
    }),
  });
  const times = names.map((name) => (name === "primary" ? inputs.Sp : (inputs.newSp ?? inputs.Sp)));
  const withinRows = [...new Set(times)].map((time): FigureRow => {
    const isAbout = (place: number): boolean => times[place] === time;
    const promised = names.some((name, place) => isAbout(place) && isPromised(check, "within", name));
    const both = row(withinLabel(check, time), "share", WITHIN_TARGET.of, promised);
    return {
      ...both,
      cells: both.cells.map((cell, place) => (isAbout(place) ? cell : { value: NOT_PROMISED })),
    };
  });
  const planned = (label: string, kind: FigureKind, figures: ByClass): FigureRow => ({
    label: `${label} as planned`,
    kind,
    cells: names.map((name) => ({ value: figures[name] })),
  });
  const abandoned = offer?.abandoned ?? { primary: serviceOf(inputs).abandoned, secondary: 0 };
  const rows = [
    ...withinRows,
    row(MEAN_WAIT.label, "time", MEAN_WAIT.of, isPromised(check, "wait")),
    !!offer && planned(MEAN_WAIT.label, "time", offer.waits),
    ...(canGiveUp(simulation.queue)
      ? [
          row(GAVE_UP.label, "share", GAVE_UP.of, isPromised(check, "gaveUp")),
          hasPatience(inputs) && planned(GAVE_UP.label, "share", abandoned),
        ]
      : []),
    ...PERCENTILES.map((percent) =>
      row(`${percent}% wait at most`, "time", ({ percentiles }) => percentiles[percent]),
    ),
    inputs.policy === "PR" &&
      !!offer &&
      row(`${RESULTS.interruptions.label} per customer`, "ratio", ({ preemptions }) => preemptions),
  ];
  return {
    title: "Simulated waits",
    header: ["Measure", ...names.map((name) => CLASS_LABELS[name])],
    rows: rows.filter((shown) => shown !== false),
  };
}

const COLUMN_LABELS = { plan: "With the plan", today: "Nothing sold", logged: "As logged" };

type ColumnName = keyof typeof COLUMN_LABELS;

/** The plan, the same log with nothing sold, and the log's own record: as many of these as there are. */
function columnsOf({ replay, today, logged, operation }: ReplayedCheck): [ColumnName, Breakdown | Replay][] {
  const columns = Object.entries({ plan: sells(operation) ? replay : undefined, today, logged });
  return columns.filter((column): column is [ColumnName, Breakdown] => column[1] !== undefined);
}

function replayTable(check: ReplayedCheck): FigureTable {
  const columns = columnsOf(check);
  const row = (label: string, kind: FigureKind, figure: "within" | "wait" | "gaveUp"): FigureRow => ({
    label,
    kind,
    isPromised: isPromised(check, figure, "primary"),
    cells: columns.map(([, column]) => ({
      value: column.overall[figure],
      halfWidth: "runs" in column ? column[figure].halfWidth : undefined,
    })),
  });
  const {
    inputs,
    operation: { offer },
  } = check;
  const byFormula = { plan: offer?.abandoned.primary, today: serviceOf(inputs).abandoned, logged: undefined };
  const planned: FigureRow = {
    label: `${GAVE_UP.label} as planned`,
    kind: "share",
    cells: columns.map(([name]) => ({ value: byFormula[name] ?? NOT_PLANNED })),
  };
  const anyGaveUp = columns.some(([, { overall }]) => overall.gaveUp > 0);
  return {
    title: "Current customers over the whole log",
    header: ["Current customers", ...columns.map(([name]) => COLUMN_LABELS[name])],
    rows: [
      row(withinLabel(check), "share", "within"),
      row(MEAN_WAIT.label, "time", "wait"),
      ...(anyGaveUp ? [row(GAVE_UP.label, "share", "gaveUp")] : []),
      ...(offer && hasPatience(inputs) ? [planned] : []),
    ],
  };
}

const NOT_PLANNED = new Unavailable("The plan has no such figure.");

/** Only where they are promised something, or can give up. */
function newCustomersTables(check: ReplayedCheck): FigureTable[] {
  const {
    inputs,
    replay,
    trial,
    operation: { offer },
  } = check;
  const added = replay.newCustomers;
  if (!added || !(added.gaveUp > 0 || trial.findings.some(({ to }) => to === "secondary"))) return [];
  const row = (label: string, figure: PromiseVerdict["figure"], planned: number | undefined): FigureRow => ({
    label,
    kind: figure === "wait" ? "time" : "share",
    isPromised: isPromised(check, figure, "secondary"),
    cells: [
      { value: added[figure], halfWidth: added.halfWidths[figure] },
      ...(offer ? [{ value: planned ?? NOT_PLANNED }] : []),
    ],
  });
  const rows = [
    row(
      withinLabel(check, inputs.newSp),
      "within",
      offer && newCustomersWithin({ ...inputs, newSp: inputs.newSp ?? inputs.Sp }, offer),
    ),
    row(MEAN_WAIT.label, "wait", offer?.waits.secondary),
    ...(added.gaveUp > 0 ? [row(GAVE_UP.label, "gaveUp", offer?.abandoned.secondary)] : []),
  ];
  const header = [CLASS_LABELS.secondary, COLUMN_LABELS.plan, ...(offer ? ["As planned"] : [])];
  return [{ title: "New customers over the whole log", header, rows }];
}

const GROUPINGS: Readonly<Record<Grouping, { readonly by: string; readonly heading: string }>> = {
  hour: { by: "hour", heading: "Hour" },
  part: { by: "tenth of the log", heading: "Part" },
  weekday: { by: "weekday", heading: "Weekday" },
  day: { by: "day", heading: "Day" },
};

/** What the promise is about, by hour, weekday and day, as far as the log has them. */
export function groupTables(check: ReplayedCheck): GroupTable[] {
  const { inputs } = check;
  const columns = columnsOf(check);
  const [kind, figure] = [promisedKind(inputs), promisedFigure(inputs)];
  return (Object.keys(check.replay.by) as Grouping[]).map((grouping) => {
    const keys = [...(check.replay.by[grouping]?.keys() ?? [])];
    const cellsOf = (key: number): FigureCell[] =>
      columns.map(([, column]) => {
        const figures = column.by[grouping]?.get(key);
        if (!figures) return { value: NOT_LOGGED };
        const lateness = latenessOf(inputs, figures);
        return { value: figures[figure], isMissed: exceeds(lateness, allowedLateness(inputs)) };
      });
    return {
      grouping,
      columns: columns.map(([name]) => name),
      numbers: keys.map((key) => (grouping === "hour" && check.log.clock !== "elapsed" ? key : key + 1)),
      title: `${promisedMeasure(check)}, by ${GROUPINGS[grouping].by}`,
      header: [GROUPINGS[grouping].heading, ...columns.map(([name]) => COLUMN_LABELS[name])],
      rows: keys.map((key) => ({ label: groupLabel(check, grouping, key), kind, cells: cellsOf(key) })),
    };
  });
}

export function groupLabel({ log }: ReplayedCheck, grouping: Grouping, key: number): string {
  const { clock, span } = log;
  switch (grouping) {
    case "hour":
      return clock === "elapsed" ? `Hour ${key + 1}` : `${String(key).padStart(2, "0")}:00`;
    case "part":
      return `${(100 * key) / PARTS}–${(100 * (key + 1)) / PARTS}%`;
    case "weekday":
      return WEEKDAYS[key] ?? "";
    case "day": {
      if (clock !== "dates") return `Day ${key - Math.floor(span.from / DAY) + 1}`;
      const date = formatMoment(key * DAY).slice(0, 10);
      return `${WEEKDAYS[weekdayOf(key * DAY)]?.slice(0, 3)} ${date}`;
    }
  }
}
