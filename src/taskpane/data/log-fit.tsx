import { type ReactNode, useCallback, useEffect, useMemo, useState } from "react";
import { fewestServers } from "../../model/plan/staffing.ts";
import type { Finding } from "../../data/findings/findings.ts";
import { queueInputs } from "../../data/findings/inputs.ts";
import { arrivalsPlot, type FitPlot, servicesPlot } from "../../data/findings/plots.ts";
import type { QueueFit } from "../../data/findings/queue.ts";
import { analyseTable } from "../../data/findings/table-fit.ts";
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { TableLayout } from "../../data/reading/recognition/layout.ts";
import { recognise } from "../../data/reading/recognition/recognise.ts";
import type { TableSource } from "../../data/reading/table-header.ts";
import { perTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { inputsMentioned, type Phrase } from "../../input/phrase.ts";
import { readTimeUnit } from "../../input/time/time-units.ts";
import { promptly } from "../../pausable/background.ts";
import type { Pausable } from "../../pausable/pausable.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { Hint } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { useWorkspace } from "../workspace.ts";
import { hasTimeUnit, LogFields } from "./choice-fields.tsx";
import {
  Apply,
  Estimates,
  Findings,
  FitChart,
  type FitStep,
  HowRead,
  NoFit,
  queueEstimateRows,
} from "./fit-parts.tsx";
import { shareLog } from "./loaded-log.ts";
import { type LoadedTable, useTableResult } from "./table.ts";
import { type Choices, inPaneWords, LABELS } from "./words.ts";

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

function layoutOf(table: LoadedTable, { per, ...choices }: Choices): TableLayout {
  const found = recognise(table, choices);
  const layout = found.shape === "trials" ? recognise(table, { ...choices, shape: "totals" }) : found;
  return hasTimeUnit(layout)
    ? { ...layout, options: { ...layout.options, per: readTimeUnit("per", per) } }
    : layout;
}

interface LogFitProps {
  readonly table: LoadedTable;
  readonly step: FitStep;
  readonly onPriceDay: () => void;
}

export function LogFit({ table, ...actions }: LogFitProps): ReactNode {
  const { units } = useWorkspace();
  const [choices, setChoices] = useState<Choices>({});
  // A plan's day is as long as the queue is open, which the log's rates know nothing of.
  const per = units.per === "day" ? "h" : (units.per ?? choices.per ?? "h");
  const layout = useMemo(
    () => orInputError(() => layoutOf(table, { ...choices, per })),
    [table, choices, per],
  );
  const read = useCallback(
    async (source: TableSource): Promise<LogReport> => {
      if (layout instanceof InputError) throw layout;
      const { fit, estimates } = await analyseTable({ ...table, source }, layout, { run });
      return {
        fit,
        per: perTime(estimates.units),
        arrivals: arrivalsPlot(estimates),
        services: servicesPlot(estimates),
      };
    },
    [table, layout],
  );
  const report = useTableResult(table.source, read);
  useEffect(() => {
    if (!report || report instanceof Error || layout instanceof InputError) return undefined;
    const readTraffic = async (slot?: number): Promise<Traffic> =>
      (await analyseTable(table, layout, { withTraffic: true, slot, run })).traffic as Traffic;
    shareLog({ name: table.name, fit: report.fit, hasStaffing: !!layout.columns.staff, readTraffic });
    return () => shareLog(undefined);
  }, [table, layout, report]);
  const isRead = report && !(report instanceof Error);
  return (
    <>
      {isRead ? <HowRead findings={report.fit.findings} /> : <NoFit error={report} />}
      <LogFields
        isInDoubt={report instanceof Error || !!report?.fit.findings.some(asksOfColumns)}
        table={table}
        layout={layout instanceof InputError ? undefined : layout}
        choices={choices}
        choose={(changes) => setChoices({ ...choices, ...changes })}
        wanting={report instanceof InputError ? report.argument : undefined}
      />
      {isRead && <LogResults report={report} {...actions} />}
    </>
  );
}

/** Whether this is a warning that names one of the controls under “Columns and units”. */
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

interface StaffingProps {
  readonly fit: QueueFit<Phrase>;
  readonly onPriceDay: () => void;
}

/** The servers that keep the form's promise on this log, with nobody new: at its mean rate, and at its peak. */
function Staffing({ fit, onPriceDay }: StaffingProps): ReactNode {
  const { inputs } = useWorkspace();
  const [usual, atPeak] = useMemo(() => {
    const fitted = inputs && queueInputs(fit, inputs, inputs.units);
    // A promise in no unit cannot be set against a log that has one.
    if (!fitted || fitted.units || fit.estimates.mu instanceof Unavailable) return [];
    const logged = { ...inputs, ...fitted.values };
    const peak = fit.findings.find(({ label }) => label === "Peak rate")?.figure;
    const factors = typeof peak === "number" ? [1, peak / fit.estimates.lp.value] : [1];
    return factors.map((factor) => fewestServers({ ...logged, lp: factor * logged.lp }));
  }, [fit, inputs]);
  if (!inputs || !usual) return null;
  return (
    <Notice intent={(atPeak ?? usual) > inputs.servers ? "warning" : "info"}>
      Keeping {describePromise(inputs)} takes {countOfServers(usual)}
      {atPeak && ` at the mean rate, and ${formatNumber(atPeak)} at the peak`}. You have entered{" "}
      {formatNumber(inputs.servers)}. <TextButton onClick={onPriceDay}>Price each hour</TextButton>
    </Notice>
  );
}
