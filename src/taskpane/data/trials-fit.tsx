import { type ReactNode, useCallback, useState } from "react";
import type { DemandRegression } from "../../estimation/demand-regression.ts";
import { ARGUMENTS } from "../../input/arguments.ts";
import { InputError } from "../../input/input-error.ts";
import { readLogOptions } from "../../input/data/log-options.ts";
import type { Header, TableSource } from "../../input/data/table-header.ts";
import { forEachRow } from "../../input/data/table-log.ts";
import { readTrials, type Trials } from "../../input/data/trials.ts";
import { analyseTrials, describeDemand } from "../../report/fitting/demand.ts";
import { demandInputs } from "../../report/fitting/inputs.ts";
import { demandPlot } from "../../report/fitting/plots.ts";
import { ChoiceField, TextField } from "../components/fields.tsx";
import { Fields } from "../components/layout.tsx";
import { useWorkspace } from "../workspace.ts";
import { FitChart } from "./fit-chart.tsx";
import { Apply, ColumnField, Estimates, Findings, NoFit, OPTION_LABELS, type Step } from "./fit-parts.tsx";
import { guessTrialColumns } from "./guesses.ts";
import { DECIMAL_MARKS } from "./log-fields.tsx";
import type { LoadedTable } from "./table.ts";
import { useReading } from "./use-reading.ts";
import { useValidInputs } from "./use-valid-inputs.ts";

type TrialChoices = Record<"demand" | "prices" | "waits" | "decimalMark", string>;

interface TrialsReport {
  readonly trials: Trials;
  readonly regression: DemandRegression;
}

async function reportOn(source: TableSource, header: Header, choices: TrialChoices): Promise<TrialsReport> {
  if (choices.demand === choices.prices)
    throw new InputError("prices", "Choose different columns for the demand and the prices.");
  const columns = { demand: [] as unknown[], prices: [] as unknown[], waits: [] as unknown[] };
  await forEachRow(source, { ...header, depth: 0 }, (row) => {
    for (const name of ["demand", "prices", "waits"] as const) {
      columns[name].push(choices[name] === "" ? null : row[Number(choices[name])]);
    }
  });
  const trials = readTrials(columns, readLogOptions(choices).decimalMark);
  return { trials, regression: analyseTrials(trials, "linear") };
}

export function TrialsFit({ table, step }: { table: LoadedTable; step: Step }): ReactNode {
  const { header } = table;
  const [choices, setChoices] = useState<TrialChoices>(() => ({
    ...guessTrialColumns(table),
    decimalMark: "",
  }));
  const read = useCallback((source: TableSource) => reportOn(source, header, choices), [header, choices]);
  const report = useReading(table.source, read);
  const bind = (name: keyof TrialChoices): { value: string; onChange: (value: string) => void } => ({
    value: choices[name],
    onChange: (value) => setChoices({ ...choices, [name]: value }),
  });
  const asksForMark =
    choices.decimalMark !== "" || (report instanceof InputError && report.argument === "decimalMark");
  return (
    <>
      <Fields>
        <ColumnField label="Demand" header={header} {...bind("demand")} />
        <ColumnField label="Prices" header={header} {...bind("prices")} />
        <ColumnField label="Mean waits" header={header} {...bind("waits")} isOptional />
        {asksForMark && (
          <ChoiceField label={OPTION_LABELS.decimalMark} options={DECIMAL_MARKS} {...bind("decimalMark")} />
        )}
      </Fields>
      {!report || report instanceof Error ? (
        <NoFit error={report} />
      ) : (
        <TrialsResults {...report} step={step} />
      )}
    </>
  );
}

function TrialsResults({ trials, regression, step }: TrialsReport & { step: Step }): ReactNode {
  const { form, errors, apply } = useWorkspace();
  const { c } = useValidInputs();
  const { estimates, findings } = describeDemand(trials, regression);
  return (
    <>
      <Estimates label="Demand estimates" estimates={estimates} />
      <Findings findings={findings} />
      {!regression.c && (
        <TextField
          label={`${ARGUMENTS.c.label} to assume`}
          symbol="c"
          hint={ARGUMENTS.c.unit}
          value={form.c}
          error={errors.c}
          onChange={(text) => apply({ c: text })}
        />
      )}
      <Apply step={step} inputs={demandInputs(trials, regression, c)}>
        Apply the demand
      </Apply>
      <FitChart
        title={regression.c ? "Demand at the mean wait" : "Demand"}
        plot={demandPlot(trials, regression)}
        names={["Trials", "Fit"]}
        shape="points"
      />
    </>
  );
}
