import { type ReactNode, useDeferredValue, useMemo } from "react";
import { POLICIES, type Situation } from "../../model/scenario.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { formatNumber } from "../../report/format.ts";
import { type RevenueCurve, revenueCurves } from "../../report/pricing/revenue-curve.ts";
import { Section, Tiles } from "../components/layout.tsx";
import type { PlotSeries } from "../components/plot-options.ts";
import { Plot } from "../components/plot.tsx";

const LINES = { PR: { tone: "blue", shape: "line" }, NP: { tone: "orange", shape: "dashed" } } as const;

export function RevenueCharts({ situation }: { situation: Situation }): ReactNode {
  const shown = useDeferredValue(situation);
  const { whole, closeUp } = useMemo(() => revenueCurves(shown), [shown]);
  return (
    <Section title="What the promise is worth">
      <Tiles>
        {closeUp && (
          <RevenuePlot title="Revenue at the tightest promises" curve={closeUp} promise={shown.Sp} />
        )}
        <RevenuePlot title="Revenue at every promise" curve={whole} promise={shown.Sp} />
      </Tiles>
    </Section>
  );
}

function RevenuePlot({
  title,
  curve,
  promise,
}: {
  title: string;
  curve: RevenueCurve;
  promise: number;
}): ReactNode {
  const series: PlotSeries[] = POLICIES.filter((policy) =>
    curve[policy].some((revenue) => revenue !== null),
  ).map((policy) => ({ name: POLICY_NAMES[policy], values: curve[policy], ...LINES[policy] }));
  const span = (values: PlotSeries["values"]): string => {
    const numbers = values.filter((value) => value !== null);
    return `from ${formatNumber(Math.min(...numbers))} to ${formatNumber(Math.max(...numbers))}`;
  };
  const spans = series.map(({ name, values }) => `${name}, revenue runs ${span(values)}.`);
  return (
    <Plot
      title={title}
      description={`Promises ${span(curve.promises)}. ${spans.join(" ")}`}
      x={curve.promises}
      xTitle="Promised wait Sp"
      series={series}
      marker={{ x: promise, label: `Your promise, ${formatNumber(promise)}` }}
    />
  );
}
