import type { ReactNode } from "react";
import { Columns, Sections } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { useWorkspace } from "../workspace.ts";
import { Decision } from "./decision.tsx";
import { Inputs } from "./inputs.tsx";
import { RevenueCharts } from "./revenue-charts.tsx";

export default function PriceView(): ReactNode {
  const { scenario } = useWorkspace();
  return (
    <Columns>
      <Inputs />
      {scenario ? (
        <Sections>
          <Decision scenario={scenario} />
          <RevenueCharts situation={scenario} />
        </Sections>
      ) : (
        <Notice intent="info">Correct the marked input to see the best price.</Notice>
      )}
    </Columns>
  );
}
