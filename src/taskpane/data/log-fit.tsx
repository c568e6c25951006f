import { type ReactNode, useCallback, useState } from "react";
import { InputError } from "../../input/input-error.ts";
import { readLogOptions } from "../../input/data/log-options.ts";
import type { TableSource } from "../../input/data/table-header.ts";
import { readTableLog } from "../../input/data/table-log.ts";
import { perUnit } from "../../report/fitting/arrivals.ts";
import { queueInputs } from "../../report/fitting/inputs.ts";
import { arrivalsPlot, type FitPlot, servicesPlot } from "../../report/fitting/plots.ts";
import { analyseLog, describeQueue, type QueueFit } from "../../report/fitting/queue.ts";
import { formatPercent } from "../../report/format.ts";
import { Hint } from "../components/layout.tsx";
import { Apply, Estimates, Findings, NoFit, type Step } from "./fit-parts.tsx";
import { FitChart } from "./fit-chart.tsx";
import { canChoosePer, firstChoices, type LogChoices, LogFields } from "./log-fields.tsx";
import type { LoadedTable } from "./table.ts";
import { useReading } from "./use-reading.ts";
import { useValidInputs } from "./use-valid-inputs.ts";

/** All that the view shows of a log. The log itself, which may be large, is let go. */
interface LogReport {
  readonly fit: QueueFit;
  readonly per: string;
  readonly arrivals: FitPlot;
  readonly services: FitPlot | undefined;
}

async function reportOn(table: LoadedTable, source: TableSource, choices: LogChoices): Promise<LogReport> {
  const { arrivals, services, classColumn, classValue } = choices;
  const columns = {
    arrivals: Number(arrivals),
    services: services === "" ? undefined : Number(services),
    filter: classValue === "" ? undefined : { column: Number(classColumn), value: classValue },
  };
  const options = readLogOptions({ ...choices, per: canChoosePer(table, choices) ? choices.per : "" });
  const estimates = analyseLog(await readTableLog(source, table.header, columns, options));
  return {
    fit: describeQueue(estimates),
    per: perUnit(estimates),
    arrivals: arrivalsPlot(estimates),
    services: servicesPlot(estimates),
  };
}

export function LogFit({ table, step }: { table: LoadedTable; step: Step }): ReactNode {
  const [choices, setChoices] = useState(() => firstChoices(table));
  const read = useCallback((source: TableSource) => reportOn(table, source, choices), [table, choices]);
  const report = useReading(table.source, read);
  return (
    <>
      <LogFields
        table={table}
        choices={choices}
        choose={(changes) => setChoices({ ...choices, ...changes })}
        wanting={report instanceof InputError ? report.argument : undefined}
      />
      {!report || report instanceof Error ? (
        <NoFit error={report} />
      ) : (
        <LogResults report={report} step={step} />
      )}
    </>
  );
}

function LogResults({
  report: { fit, per, arrivals, services },
  step,
}: {
  report: LogReport;
  step: Step;
}): ReactNode {
  const present = useValidInputs();
  const closed = fit.findings.find(({ label, figure }) => label === "Closed periods" && figure !== 0);
  return (
    <>
      <Estimates label="Queue estimates" estimates={fit.estimates} />
      <Hint>
        Rates are {per}. {closed?.text}
      </Hint>
      <Findings findings={fit.findings.filter((finding) => finding !== closed)} />
      <Apply step={step} inputs={queueInputs(fit, present)}>
        Apply the queue
      </Apply>
      <FitChart title={`Arrivals ${per}`} plot={arrivals} names={["In the log", "lp"]} shape="bars" />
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
