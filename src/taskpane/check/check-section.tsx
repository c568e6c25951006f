import { type ReactNode, useMemo, useRef, useState } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { formatTime } from "../../format/amounts.ts";
import { countOfServers } from "../../report/plan/inputs.ts";
import { PRICE_ASSUMES_PATIENCE } from "../../report/simulation/check/remarks.ts";
import { SETTINGS } from "../../simulation/settings.ts";
import { ChoiceField, FigureField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Section } from "../components/layout.tsx";
import { ViewLink } from "../components/view-link.tsx";
import { useLoadedLog } from "../data/loaded-log.ts";
import { useWorkspace } from "../workspace.ts";
import { CheckReport } from "./check-report.tsx";
import { RunButton } from "./run-button.tsx";
import { type OptionName, readTypedOptions } from "./typed-options.ts";
import { useCheck } from "./use-check.ts";
import { VerdictNotice } from "./verdict-notice.tsx";

export function CheckSection({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { decimalMark } = useWorkspace().units;
  const loaded = useLoadedLog();
  const [source, setSource] = useState<"log" | "random">("log");
  const [typed, setTyped] = useState({ patience: "", customers: "", seed: "" });
  const button = useRef<HTMLButtonElement>(null);

  const log = source === "log" ? loaded : undefined;
  const { options, errors } = useMemo(
    () => readTypedOptions(typed, { ...inputs.units, decimalMark }),
    [typed, inputs.units, decimalMark],
  );
  const work = useMemo(() => options && { inputs, options, log }, [inputs, options, log]);
  const run = useCheck(work);

  const field = (name: OptionName, placeholder: string, hint: string): ReactNode => (
    <FigureField
      decimalMark={name === "patience" ? decimalMark : undefined}
      label={SETTINGS[name].label}
      hint={hint}
      placeholder={placeholder}
      value={typed[name]}
      error={errors[name]}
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
          New customers join them at one rate all day, on {countOfServers(inputs.servers)} throughout. For a
          roster, replay <ViewLink to="data">a price for each hour</ViewLink>.
        </Hint>
      )}
      {field(
        "patience",
        "nobody gives up",
        `${patience}, on average, before a waiting customer gives up. ${PRICE_ASSUMES_PATIENCE}`,
      )}
      <Folded title="Run length and seed" open={!!(errors.customers ?? errors.seed)}>
        <Fields>
          {field("customers", "automatic", "Four times as many halve the error.")}
          {field("seed", String(SETTINGS.seed.fallback), "Another gives a fresh run.")}
        </Fields>
      </Folded>
      <RunButton run={run} canStart={work !== undefined} ref={button}>
        {log ? "Replay the log" : "Check by simulation"}
      </RunButton>
      <VerdictNotice inputs={inputs} check={run.check} onApplied={() => button.current?.focus()} />
      {run.check && <CheckReport check={run.check} />}
    </Section>
  );
}
