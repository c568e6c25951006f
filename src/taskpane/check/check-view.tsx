import type { ReactNode } from "react";
import { isSale, solve } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { whyNoSale } from "../../report/reasons.ts";
import { Columns } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { WithScenario } from "../components/with-scenario.tsx";
import { SimulationSection } from "./simulation-section.tsx";
import { StressSection } from "./stress-section.tsx";

export default function CheckView(): ReactNode {
  return <WithScenario>{(scenario) => <Checks scenario={scenario} />}</WithScenario>;
}

function Checks({ scenario }: { scenario: Scenario }): ReactNode {
  const optimum = solve(scenario);
  if (!isSale(optimum))
    return <Notice intent="info">There is nothing to check. {whyNoSale(optimum).reason}</Notice>;
  return (
    <Columns>
      <StressSection scenario={scenario} sale={optimum} />
      <SimulationSection scenario={scenario} sale={optimum} />
    </Columns>
  );
}
