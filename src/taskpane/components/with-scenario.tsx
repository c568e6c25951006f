import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { ARGUMENTS, SITUATION_INPUTS } from "../../input/arguments.ts";
import type { Scenario } from "../../model/scenario.ts";
import { POLICY_NAMES } from "../../report/explain.ts";
import { formatNumber } from "../../report/format.ts";
import { useWorkspace } from "../workspace.ts";
import { Hint, Sections } from "./layout.tsx";
import { Notice } from "./notice.tsx";

/** For a view that works on the Price view's inputs: recalls them in a line, or asks for them to be corrected. */
export function WithScenario({ children }: { children: (scenario: Scenario) => ReactNode }): ReactNode {
  const { scenario, errors, show } = useWorkspace();
  const edit = (text: string): ReactNode => (
    <Link inline onClick={() => show("price")} style={{ fontSize: "inherit" }}>
      {text}
    </Link>
  );
  if (!scenario) {
    return (
      <Notice intent="warning">
        {Object.values(errors)[0]} {edit("Correct it")}
      </Notice>
    );
  }
  const inputs = SITUATION_INPUTS.filter((name) => scenario[name] !== ARGUMENTS[name].fallback).map(
    (name) => `${ARGUMENTS[name].symbol}\u00a0=\u00a0${formatNumber(scenario[name])}`,
  );
  return (
    <Sections>
      <Hint>
        {POLICY_NAMES[scenario.policy]}: {inputs.join(", ")}. {edit("Change")}
      </Hint>
      {children(scenario)}
    </Sections>
  );
}
