import { type ReactNode, useCallback, useEffect, useMemo, useState } from "react";
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { Reading } from "../../data/reading/recognition/reading.ts";
import { recognise } from "../../data/reading/recognition/recognise.ts";
import type { TableSource } from "../../data/reading/table-header.ts";
import { readTimeUnit } from "../../input/time/time-units.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { perTime } from "../../format/amounts.ts";
import { queueEstimateRows } from "../../data/findings/estimate-rows.ts";
import type { Finding } from "../../data/findings/findings.ts";
import { queueInputs } from "../../data/findings/inputs.ts";
import { arrivalsPlot, type FitPlot, servicesPlot } from "../../data/findings/plots.ts";
import type { QueueFit } from "../../data/findings/queue.ts";
import { analyseTable } from "../../data/findings/table-fit.ts";
import { formatPercent } from "../../format/numbers.ts";
import { promptly } from "../../pausable/background.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { Hint } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { FitChart } from "./fit-chart.tsx";
import { Apply, Estimates, Findings, HowRead, NoFit, type Step } from "./fit-parts.tsx";
import { shareLog } from "./loaded-log.ts";
import { hasTimeUnit, LogFields } from "./log-fields.tsx";
import { Staffing } from "./staffing.tsx";
import type { LoadedTable } from "./table.ts";
import { useReading } from "./use-reading.ts";
import { type Choices, inPaneWords, LABELS } from "./words.ts";
import { inputsMentioned, type Phrase } from "../../input/phrase.ts";

/** All that the view shows of a log. The log itself, which may be large, is let go. */
interface LogReport {
  readonly fit: QueueFit<Phrase>;
  readonly per: string;
  readonly arrivals: FitPlot;
  readonly services: FitPlot | undefined;
}

/** The pane shares its thread with the QP functions. */
const run = <Result,>(steps: Pausable<Result>): Result | Promise<Result> =>
  promptly(steps, () => false) as Result | Promise<Result>;

function readingOf(table: LoadedTable, { per, ...choices }: Choices): Reading {
  const found = recognise(table, choices);
  const reading = found.shape === "trials" ? recognise(table, { ...choices, shape: "totals" }) : found;
  return hasTimeUnit(reading)
    ? { ...reading, options: { ...reading.options, per: readTimeUnit("per", per) } }
    : reading;
}

interface LogFitProps {
  readonly table: LoadedTable;
  readonly step: Step;
  readonly onPriceDay: () => void;
}

export function LogFit({ table, ...actions }: LogFitProps): ReactNode {
  const { units } = useWorkspace();
  const [choices, setChoices] = useState<Choices>({});
  // A plan's day is as long as the queue is open, which the log's rates know nothing of.
  const per = units.per === "day" ? "h" : (units.per ?? choices.per ?? "h");
  const reading = useMemo(
    () => orInputError(() => readingOf(table, { ...choices, per })),
    [table, choices, per],
  );
  const read = useCallback(
    async (source: TableSource): Promise<LogReport> => {
      if (reading instanceof InputError) throw reading;
      const { fit, estimates } = await analyseTable({ ...table, source }, reading, { run });
      return {
        fit,
        per: perTime(estimates.units),
        arrivals: arrivalsPlot(estimates),
        services: servicesPlot(estimates),
      };
    },
    [table, reading],
  );
  const report = useReading(table.source, read);
  useEffect(() => {
    if (!report || report instanceof Error || reading instanceof InputError) return undefined;
    const readTraffic = async (slot?: number): Promise<Traffic> =>
      (await analyseTable(table, reading, { withTraffic: true, slot, run })).traffic as Traffic;
    shareLog({ name: table.name, fit: report.fit, readTraffic });
    return () => shareLog(undefined);
  }, [table, reading, report]);
  const isRead = report && !(report instanceof Error);
  return (
    <>
      {isRead ? <HowRead findings={report.fit.findings} /> : <NoFit error={report} />}
      <LogFields
        isInDoubt={report instanceof Error || !!report?.fit.findings.some(asksOfColumns)}
        source={table.source}
        header={table.header}
        reading={reading instanceof InputError ? undefined : reading}
        choices={choices}
        choose={(changes) => setChoices({ ...choices, ...changes })}
        wanting={report instanceof InputError ? report.argument : undefined}
      />
      {isRead && <LogResults report={report} {...actions} />}
    </>
  );
}

/** A warning that names a control in the fold. */
function asksOfColumns({ verdict, text }: Finding): boolean {
  return verdict === "Warning" && inputsMentioned(text).some((name) => name in LABELS && name !== "hours");
}

function LogResults({
  report: { fit, per, arrivals, services },
  step,
  onPriceDay,
}: Omit<LogFitProps, "table"> & { report: LogReport }): ReactNode {
  const { terms, units } = useWorkspace();
  const inputs = queueInputs(fit, terms, units);
  const closed = fit.findings.find(
    ({ label, figure, verdict }) => label === "Closed periods" && figure !== 0 && !verdict,
  );
  // The fit's own count of servers only keeps the queue finite. The one that keeps the promise stands in its place.
  const findings = fit.findings
    .filter((finding) => finding !== closed)
    .map((finding): Finding => (finding.label === "Fewest servers" ? { ...finding, verdict: "" } : finding));
  return (
    <>
      <Estimates label="Queue estimates" rows={queueEstimateRows(fit)} />
      {closed && <Hint>{inPaneWords(closed.text)}</Hint>}
      <Findings findings={findings}>
        <Staffing fit={fit} onPriceDay={onPriceDay} />
      </Findings>
      {!inputs && (
        <Hint>To apply these, set “{LABELS.arrivalUnit}”: your other inputs have a time unit.</Hint>
      )}
      <Apply step={step} inputs={inputs}>
        Apply the queue
      </Apply>
      <FitChart
        title={`Arrivals ${per}`}
        plot={arrivals}
        names={["In the log", "Mean while open"]}
        shape="bars"
      />
      {services && (
        <FitChart
          title="Service times"
          plot={services}
          names={["In the log", "If exponential"]}
          shape="bars"
          formatY={formatPercent}
        />
      )}
    </>
  );
}
