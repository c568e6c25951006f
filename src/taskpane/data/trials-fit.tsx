import { type ReactNode, useCallback, useMemo, useState } from "react";
import { demandInputs } from "../../data/findings/inputs.ts";
import { demandPlot } from "../../data/findings/plots.ts";
import { analyseTrialTable, trialPeriod, type TrialsAnalysis } from "../../data/findings/table-fit.ts";
import { recognise } from "../../data/reading/recognition/recognise.ts";
import { Question, type TableSource } from "../../data/reading/table-header.ts";
import { nameOfWidth } from "../../data/reading/totals.ts";
import { perTime, timeUnits } from "../../format/amounts.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { TERMS } from "../../input/plan/terms.ts";
import { readTyped } from "../../input/plan/typed.ts";
import { DAY, type TimeUnit, UNIT_NAMES } from "../../input/time/time-units.ts";
import { CURVES } from "../../model/plan/demand.ts";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Fields, Folded, Hint } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";
import { type Chooser, ClassFields, ColumnField, OptionField, optionsFrom } from "./choice-fields.tsx";
import {
  Apply,
  demandEstimateRows,
  Estimates,
  Findings,
  FitChart,
  type FitStep,
  HowRead,
  NoFit,
} from "./fit-parts.tsx";
import { type LoadedTable, useTableResult } from "./table.ts";
import { trialUnits } from "./trial-units.ts";
import { type Choices, inPaneWords, LABELS } from "./words.ts";

const UNIT_OPTIONS = optionsFrom(UNIT_NAMES);
const CURVE_OPTIONS = CURVES.map((value) => ({
  value,
  label: value.replace(/^./, (first) => first.toUpperCase()),
}));

export function TrialsFit({ table, step }: { table: LoadedTable; step: FitStep }): ReactNode {
  const { units } = useWorkspace();
  const [choices, setChoices] = useState<Choices>({ curve: "linear" });
  const found = useMemo(
    () => orInputError(() => recognise(table, { ...choices, shape: "trials" })),
    [table, choices],
  );
  const layout = found instanceof InputError ? undefined : found;
  const { per, waitUnit, period, waitLength, needsHours } = useMemo(
    () => trialUnits(layout, choices, units),
    [layout, choices, units],
  );
  const read = useCallback(
    async (source: TableSource): Promise<TrialsAnalysis> => {
      if (found instanceof InputError) throw found;
      if (!period || !waitLength)
        throw new Question(
          "hoursPerDay",
          "Say how many hours a day the queue is open, to compare days with shorter times.",
          [],
        );
      const scales = per && { demand: 1 / period, wait: waitLength };
      return analyseTrialTable({ ...table, source }, found, TERMS.curve.read(choices.curve), scales);
    },
    [table, found, choices.curve, per, period, waitLength],
  );
  const report = useTableResult(table.source, read);
  const chooser: Chooser = {
    table,
    layout,
    choices,
    choose: (changes) => setChoices({ ...choices, ...changes }),
  };
  const wanting = report instanceof InputError ? report.argument : undefined;
  const rowPeriod = layout && trialPeriod(layout);
  const unitField = (name: "per" | "waitUnit", label: string, unit: TimeUnit): ReactNode => (
    <ChoiceField
      label={label}
      value={unit}
      options={UNIT_OPTIONS}
      onChange={(value) => chooser.choose({ [name]: value })}
    />
  );
  return (
    <>
      <Fields>
        <ColumnField role="demand" {...chooser} />
        <ColumnField role="prices" {...chooser} />
        <ColumnField role="waits" {...chooser} />
        <ChoiceField
          label={LABELS.curve}
          value={choices.curve ?? ""}
          options={CURVE_OPTIONS}
          onChange={(curve) => chooser.choose({ curve })}
        />
        {per && unitField("per", "Demand is per", per)}
        {waitUnit && unitField("waitUnit", LABELS.waitUnit, waitUnit)}
        {needsHours && <TermField name="hoursPerDay" />}
        {(choices.decimalMark || wanting === "decimalMark") && (
          <OptionField name="decimalMark" {...chooser} />
        )}
      </Fields>
      <Folded title="Only one product" open={wanting === "class"}>
        <ClassFields suggested={layout?.groups[0]?.index} {...chooser} />
      </Folded>
      {!!rowPeriod && rowPeriod > DAY && (
        <Notice intent="warning">
          There is one row per {nameOfWidth(rowPeriod)}. If a row is the total for that time, first divide it
          by its open days.
        </Notice>
      )}
      {!report || report instanceof Error ? (
        <NoFit error={report} />
      ) : (
        <TrialsResults {...report} step={step} />
      )}
    </>
  );
}

function TrialsResults({ fit, trials, regression, step }: TrialsAnalysis & { step: FitStep }): ReactNode {
  const { units } = useWorkspace();
  const [assumed, setAssumed] = useState("");
  const c = orInputError(() => Number(readTyped("c", assumed, units, TERMS.c.label).value));
  const best = fit.findings.find(({ label, verdict }) => label === "Best curve" && verdict !== "Warning");
  return (
    <>
      <HowRead findings={fit.findings} />
      <Estimates label="Demand estimates" rows={demandEstimateRows(fit, units)} />
      {best && <Hint>{inPaneWords(best.text)}</Hint>}
      <Findings findings={fit.findings.filter((finding) => finding !== best)} />
      {!regression.c && (
        <FigureField
          decimalMark={units.decimalMark}
          label={`${TERMS.c.label} to assume`}
          symbol="c"
          hint={`For waits in ${timeUnits(units)}.`}
          value={assumed}
          error={c instanceof InputError && assumed !== "" ? c.message : undefined}
          onChange={setAssumed}
        />
      )}
      <Apply step={step} inputs={demandInputs(trials, regression, c instanceof InputError ? undefined : c)}>
        Apply the demand
      </Apply>
      <FitChart
        title={`Demand ${perTime(units)}${regression.c ? ", at the mean wait" : ""}`}
        plot={demandPlot(trials, regression)}
        names={["Trials", "Fit"]}
        shape="points"
      />
    </>
  );
}
