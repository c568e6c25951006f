import type { ReactNode } from "react";
import { ARGUMENTS, SITUATION_INPUTS } from "../../input/arguments.ts";
import type { Scenario } from "../../model/scenario.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { formatNumber } from "../../report/format.ts";
import { approximationsIn } from "../../report/reasons.ts";
import { useWorkspace } from "../workspace.ts";
import { Hint, Sections } from "./layout.tsx";
import { Notice } from "./notice.tsx";
import { ViewLink } from "./view-link.tsx";

/** For a view that works on the Price view's inputs: recalls them in a line, or asks for them to be corrected. */
export function WithScenario({ children }: { children: (scenario: Scenario) => ReactNode }): ReactNode {
  const { scenario, errors } = useWorkspace();
  if (!scenario) {
    return (
      <Notice intent="warning">
        {Object.values(errors)[0]} <ViewLink to="price">Correct it</ViewLink>
      </Notice>
    );
  }
  const inputs = SITUATION_INPUTS.filter((name) => scenario[name] !== ARGUMENTS[name].fallback).map(
    (name) => `${ARGUMENTS[name].symbol}\u00a0=\u00a0${formatNumber(scenario[name])}`,
  );
  return (
    <Sections>
      <Hint>
        {POLICY_NAMES[scenario.policy]}: {inputs.join(", ")}. {approximationsIn(scenario)}{" "}
        <ViewLink to="price">Change</ViewLink>
      </Hint>
      {children(scenario)}
    </Sections>
  );
}
