import { type ReactNode, useState } from "react";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import { LIMITS } from "../../input/limits.ts";
import type { Sale } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { conclude } from "../../report/simulation/check.ts";
import { betaQuestion } from "../../simulation/find-beta.ts";
import { customersNeeded } from "../../simulation/run-length.ts";
import { readSettings, SETTINGS } from "../../simulation/settings.ts";
import type { Simulation } from "../../simulation/simulate.ts";
import { TextField } from "../components/fields.tsx";
import { Fields, Folded, Hint, Section } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { FindBeta, useFoundBeta } from "./find-beta.tsx";
import { JobButton } from "./job-button.tsx";
import { sharedJob } from "./job.ts";
import { SimulationReport } from "./simulation-report.tsx";

const OPTIONS = ["customers", "target", "seed"] as const;
const INTENTS = { kept: "success", broken: "error", unsure: "warning" } as const;

const useRun = sharedJob<Simulation>();

export function SimulationSection({ scenario, sale }: { scenario: Scenario; sale: Sale }): ReactNode {
  const foundBeta = useFoundBeta(scenario);
  const beta = sale.beta ?? foundBeta?.beta;
  const run = useRun({ scenario, beta });
  const [typed, setTyped] = useState({ customers: "", target: "", seed: "" });

  const { waits, ...queue } = betaQuestion(scenario, sale);
  const automatic = {
    customers: Math.min(Math.max(customersNeeded(queue), SETTINGS.customers.read(null)), LIMITS.customers),
    target: scenario.Sp,
    seed: SETTINGS.seed.read(null),
  };
  const given = OPTIONS.filter((name) => !isBlank(typed[name])).map((name) => [name, typed[name]] as const);
  const settings = orInputError(() => readSettings({ ...automatic, ...Object.fromEntries(given) }));
  const error = settings instanceof InputError ? settings : undefined;
  const work =
    beta === undefined || settings instanceof InputError
      ? undefined
      : { point: { ...queue, beta }, settings };

  const promised = { primary: scenario.Sp, secondary: waits.secondary };
  const check = run.done && { simulation: run.done.result, promised, foundBeta };
  const conclusion = check && conclude(check);
  return (
    <Section title="Will the promises hold?">
      {sale.beta === undefined && <FindBeta scenario={scenario} sale={sale} />}
      {!check && (
        <Hint>
          {beta === undefined ? "Once β is found, a" : "A"} simulation plays this decision customer by
          customer, and shows how bad the worst waits get.
        </Hint>
      )}
      <JobButton job={run} work={work} primary={!check && beta !== undefined}>
        Check by simulation
      </JobButton>
      <Folded title="Simulation options" open={error !== undefined}>
        <Fields>
          {OPTIONS.map((name) => (
            <TextField
              key={name}
              label={SETTINGS[name].label}
              hint={SETTINGS[name].unit}
              placeholder={String(automatic[name])}
              value={typed[name]}
              error={error?.argument === name ? error.message : undefined}
              onChange={(text) => setTyped({ ...typed, [name]: text })}
            />
          ))}
        </Fields>
      </Folded>
      <div role="status" aria-label="Conclusion">
        {conclusion && (
          <Notice intent={INTENTS[conclusion.verdict]}>
            <strong>{conclusion.title}.</strong> {conclusion.detail}
          </Notice>
        )}
      </div>
      {check && <SimulationReport key={JSON.stringify(run.done.work)} check={check} />}
    </Section>
  );
}
