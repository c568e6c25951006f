import { Button, ProgressBar } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { STRESS_CHANGES, type Stressed } from "../../assessment/stress.ts";
import { formatTime } from "../../format/amounts.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { readNumber } from "../../input/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { inField, type Notation } from "../../input/plan/typed.ts";
import { disambiguated } from "../../input/typed-text.ts";
import { hasPatience } from "../../model/plan/inputs.ts";
import { whyUnpriceable } from "../../model/plan/rules.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { displayChange } from "../../report/plan/outlook.ts";
import { displayFigure, promisedKind } from "../../report/simulation/check/figures.ts";
import { PRICE_ASSUMES_PATIENCE } from "../../report/simulation/check/remarks.ts";
import { type CheckOptions, readPatience } from "../../simulation/check/options.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import type { InputOf } from "../background/jobs.ts";
import { type Done, JobResult, useJob } from "../background/use-job.tsx";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Paragraph, Row, Section, Tiles } from "../components/layout.tsx";
import { ViewLink, WithInputs } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { Missed, ResultsTable } from "../components/results-table.tsx";
import { useLoadedLog } from "../data/loaded-log.ts";
import { labelOf } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";
import { CheckReport } from "./check-report.tsx";
import { VerdictNotice } from "./verdict-notice.tsx";

export default function CheckView(): ReactNode {
  return (
    <WithInputs>
      {(inputs) => (
        <Tiles>
          <CheckSection inputs={inputs} />
          <StressSection inputs={inputs} />
        </Tiles>
      )}
    </WithInputs>
  );
}

function CheckSection({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { decimalMark } = useWorkspace().units;
  const loaded = useLoadedLog();
  const [source, setSource] = useState<"log" | "random">("log");
  const [typed, setTyped] = useState({ patience: "", customers: "", seed: "" });
  const button = useRef<HTMLButtonElement>(null);

  const log = source === "log" ? loaded : undefined;
  // A plan that can take a patience has it among its own inputs.
  const triesPatience = whyUnpriceable({ ...inputs, patience: 1 }) !== undefined;
  const read = useMemo(
    () =>
      orInputError(() =>
        readOptions(triesPatience ? typed : { ...typed, patience: "" }, { ...inputs.units, decimalMark }),
      ),
    [typed, triesPatience, inputs.units, decimalMark],
  );
  const [options, error] = read instanceof InputError ? [undefined, read] : [read, undefined];
  const prepare = useMemo(
    () => options && (async () => ({ inputs, options, traffic: await log?.readTraffic() })),
    [inputs, options, log],
  );
  const [run, setRun] = useState<{ from: typeof prepare; input: Promise<InputOf<"check">> }>();
  // Any change ends the run, so a verdict on other inputs is never shown.
  if (run && run.from !== prepare) setRun(undefined);
  const { done, failure, progress, isStale } = useJob("check", run?.input);
  const check = isStale ? undefined : done?.result;
  const isRunning = progress !== undefined;
  const startOrCancel = ({ detail: clicks }: { detail: number }): void => {
    // The second half of a double click would cancel what the first began.
    if (clicks <= 1) setRun(isRunning || !prepare ? undefined : { from: prepare, input: prepare() });
  };

  const field = (name: OptionName, placeholder: string, hint: string): ReactNode => (
    <FigureField
      decimalMark={name === "patience" ? decimalMark : undefined}
      label={SETTINGS[name].label}
      hint={hint}
      placeholder={placeholder}
      value={typed[name]}
      error={error?.argument === name ? error.message : undefined}
      onChange={(text) => setTyped({ ...typed, [name]: text })}
    />
  );
  const patience = options?.patience ? formatTime(options.patience, inputs.units) : "How long";
  return (
    <Section title="Will the promise hold?">
      {loaded ? (
        <ChoiceField
          label="Current customers"
          value={source}
          options={[
            { value: "log", label: `As in ${loaded.name}` },
            { value: "random", label: "At random, at a steady rate" },
          ]}
          onChange={setSource}
        />
      ) : (
        <Hint>
          Plays the plan customer by customer. <ViewLink to="data">Load a log</ViewLink> to play it on your
          own customers, with their peaks and bursts.
        </Hint>
      )}
      {log && (
        <Hint>
          New customers join them at one rate all day, on the plan’s servers throughout. For a roster, replay{" "}
          <ViewLink to="data">a price for each hour</ViewLink>.
        </Hint>
      )}
      {!triesPatience && !hasPatience(inputs) && (
        <Hint>
          Nobody gives up in this plan. If your customers do,{" "}
          <ViewLink to="price">give their patience</ViewLink>, and the price allows for it too.
        </Hint>
      )}
      {triesPatience &&
        field(
          "patience",
          "nobody gives up",
          `${patience}, on average, before a waiting customer gives up. ${PRICE_ASSUMES_PATIENCE}`,
        )}
      <Folded title="Run length and seed" open={error && error.argument !== "patience"}>
        <Fields>
          {field("customers", "automatic", "Four times as many halve the error.")}
          {field("seed", String(SETTINGS.seed.fallback), "Another gives a fresh run.")}
        </Fields>
      </Folded>
      <Row>
        {/* One button starts and cancels, so the keyboard's focus stays where it is needed. */}
        <Button
          ref={button}
          appearance={isRunning || check ? "secondary" : "primary"}
          disabledFocusable={!prepare}
          onClick={startOrCancel}
        >
          {isRunning ? "Cancel" : log ? "Replay the log" : "Check by simulation"}
        </Button>
        {isRunning && (
          <ProgressBar value={progress} thickness="large" aria-label="Checking" style={{ flex: 1 }} />
        )}
      </Row>
      {failure && (
        <div role="alert">
          <Notice intent="error">The check stopped. {failure}</Notice>
        </div>
      )}
      <VerdictNotice inputs={inputs} check={check} onApplied={() => button.current?.focus()} />
      {check && <CheckReport check={check} />}
    </Section>
  );
}

type OptionName = keyof CheckOptions;

/** An error's argument is the field to mend. */
function readOptions(typed: Readonly<Record<OptionName, string>>, notation: Notation): CheckOptions {
  const field = (
    name: OptionName,
    read: (text: string, label: string) => number | undefined,
  ): number | undefined =>
    isBlank(typed[name]) ? undefined : inField(name, () => read(typed[name], SETTINGS[name].label));
  const whole = (name: "customers" | "seed"): number | undefined =>
    field(name, (text, label) =>
      readNumber(label, disambiguated(text.trim(), undefined), SETTINGS[name].rule),
    );
  return {
    patience: field("patience", (text, label) => readPatience(text, notation, label)),
    customers: whole("customers"),
    seed: whole("seed") ?? SETTINGS.seed.read(null),
  };
}

function StressSection({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const question = useMemo(() => ({ inputs, terms: ["lp", "serviceTime"] as const }), [inputs]);
  return <JobResult job={useJob("stress", question)} Content={StressTable} />;
}

function StressTable({ input: { inputs, terms }, result }: Done<"stress">): ReactNode {
  const { level, Sp, units } = inputs;
  if (result.isOverloaded) return null;
  const time = displayTerm("Sp", Sp, units);
  const [measure, promised] =
    level === undefined
      ? ["The current customers’ mean wait", time]
      : [`The share of current customers within ${time}`, displayTerm("level", level, units)];
  const cell = ({ verdict, figure }: Stressed): ReactNode => {
    const text = verdict === "overloaded" ? verdict : displayFigure(promisedKind(inputs), figure, units);
    return verdict === "kept" ? text : <Missed>{text}</Missed>;
  };
  return (
    <Section title="If the estimates are off">
      <Hint>
        {measure}, at a steady {displayTerm("lp", inputs.lp, units)} with no peaks,{" "}
        {result.best.status === "sale" ? "if you keep to the plan" : "with nothing sold"}. ✗ marks a miss of
        the promised {promised}.{result.isApproximate && " For this queue these figures are approximate."}
      </Hint>
      <ResultsTable
        label="Stress table"
        header={["Off by", ...terms.map(labelOf)]}
        rows={result.table.map((cells, row) => [displayChange(STRESS_CHANGES[row] ?? 0), ...cells.map(cell)])}
      />
      <Paragraph>{result.overload}</Paragraph>
    </Section>
  );
}
