import type { ReactNode } from "react";
import { WithScenario } from "../components/with-scenario.tsx";
import { Questions } from "./questions.tsx";
import { TwoWayTable } from "./two-way-table.tsx";

export default function WhatIfView(): ReactNode {
  return (
    <WithScenario>
      {(scenario) => (
        <>
          <TwoWayTable scenario={scenario} />
          <Questions scenario={scenario} />
        </>
      )}
    </WithScenario>
  );
}
