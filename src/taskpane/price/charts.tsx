import type { ReactNode } from "react";
import type { PolicyComparison } from "../../assessment/comparison.ts";
import { INFLUENCE_CHANGE } from "../../assessment/influence.ts";
import type { PromiseCurve } from "../../assessment/profit-curves.ts";
import type { VolumeCurve } from "../../assessment/quote-figures.ts";
import { formatAmount, formatTime, perTime, readableUnit, timeUnits } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES } from "../../model/inputs.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { displayFloor, figuresOf } from "../../report/plan/figures.ts";
import { displayTerm, POLICY_NAMES } from "../../report/plan/inputs.ts";
import type { Done } from "../background/use-job.tsx";
import { Plot } from "../charts/plot.tsx";
import { Tornado } from "../charts/tornado.tsx";
import { Section, Tiles } from "../components/layout.tsx";
import { volumePeriod } from "../form/volume.ts";
import { useWorkspace } from "../workspace.ts";

const LINES = { PR: { tone: "blue", shape: "line" }, NP: { tone: "orange", shape: "dashed" } } as const;

export function Charts({ input: { recommendation: best, comparison }, result }: Done<"charts">): ReactNode {
  const { byPrice, byPromise, byVolume, influences = [] } = result;
  const { inputs } = best;
  const { units } = inputs;
  if (byVolume) return <VolumePlot inputs={inputs} curve={byVolume} />;
  if (!byPrice && !byPromise) return null;
  const money = (amount: number): string => formatAmount(amount, units);
  const tenth = formatPercent(INFLUENCE_CHANGE);
  const marker = best.status === "sale" && {
    x: best.price,
    label: `${inputs.price === undefined ? "Best" : "Your"} price, ${figuresOf(best).price}`,
  };
  return (
    <Section title="What moves the profit">
      <Tiles>
        {byPrice && (
          <Plot
            title={`Profit ${perTime(units)} against price`}
            description={`Prices from ${money(byPrice.prices[0] ?? 0)} to ${money(byPrice.prices.at(-1) ?? 0)}. The highest profit is ${money(Math.max(...byPrice.profits))}.`}
            x={byPrice.prices}
            xTitle={units.currency ? `Price (${units.currency})` : "Price"}
            series={[{ name: "Profit", values: byPrice.profits, tone: "blue" }]}
            describeX={(price) => `Price: ${money(price)}`}
            describeY={money}
            marker={marker || undefined}
          />
        )}
        {byPromise && <PromisePlot inputs={inputs} comparison={comparison} curve={byPromise} />}
        {influences.length > 0 && (
          <Tornado
            title="Which input matters most"
            base={{ value: profitOf(best), text: `Profit, ${money(profitOf(best))} ${perTime(units)}` }}
            names={[`${tenth} lower`, `${tenth} higher`]}
            rows={influences.map(({ label, lower, higher }) => ({
              label,
              bars: [lower, higher].map(
                (moved) =>
                  moved && {
                    value: moved.profit,
                    text: moved.isBroken ? "promise broken" : money(moved.profit),
                    flag: moved.isBroken ? "broken" : undefined,
                  },
              ),
            }))}
          />
        )}
      </Tiles>
    </Section>
  );
}

function VolumePlot({
  inputs: { units, volume = 0 },
  curve,
}: {
  inputs: PlanInputsWithUnits;
  curve: VolumeCurve;
}): ReactNode {
  const { per, length } = volumePeriod(useWorkspace().volumeUnit, units);
  const volumes = curve.volumes.map((rate) => rate * length);
  const floors = curve.shared.filter((floor) => floor !== null);
  const floor = (amount: number): string => displayFloor(amount, units);
  return (
    <Section title="What moves the floor">
      <Tiles>
        <Plot
          title="Floor price against the volume"
          note="The floor jumps where one more server is needed, and falls as the volume fills that server."
          description={`Volumes from ${formatNumber(volumes[0] ?? 0)} to ${formatNumber(volumes.at(-1) ?? 0)} ${per}. The floor runs from ${floor(Math.min(...floors))} to ${floor(Math.max(...floors))}.`}
          x={volumes}
          xTitle={`Volume ${per}`}
          series={[
            { name: "Shared", values: curve.shared, ...LINES.PR },
            { name: "A team of their own", values: curve.ownTeam, ...LINES.NP },
          ]}
          describeX={(count) => `Volume: ${formatNumber(count)} ${per}`}
          describeY={floor}
          gap="no staffing is enough"
          marker={{ x: volume * length, label: `Their volume, ${formatNumber(volume * length)}` }}
        />
      </Tiles>
    </Section>
  );
}

function PromisePlot({
  inputs: { units, Sp },
  comparison,
  curve,
}: {
  inputs: PlanInputsWithUnits;
  comparison: PolicyComparison | undefined;
  curve: PromiseCurve;
}): ReactNode {
  const policies = comparison ? POLICIES : (["NP"] as const);
  const [first = 0, last = 0] = [curve.promises[0], curve.promises.at(-1)];
  const { unit, length } = readableUnit(Sp || last, units);
  const spans = policies.map((policy) => {
    const profits = curve[policy].filter((profit) => profit !== null);
    return `${POLICY_NAMES[policy]}, profit runs from ${formatNumber(Math.min(...profits))} to ${formatNumber(Math.max(...profits))}.`;
  });
  return (
    <Plot
      title={`Profit ${perTime(units)} against the promise`}
      note={comparison && worthOfPreemption(comparison)}
      description={`Promises from ${formatTime(first, units)} to ${formatTime(last, units)}. ${spans.join(" ")}`}
      x={curve.promises.map((promise) => promise / length)}
      xTitle={`Promised wait (${timeUnits({ per: unit })})`}
      series={policies.map((policy) => ({
        name: POLICY_NAMES[policy],
        values: curve[policy],
        ...LINES[comparison ? policy : "PR"],
      }))}
      describeX={(time) => `Promised wait: ${formatTime(time * length, units)}`}
      describeY={(profit) => formatAmount(profit, units)}
      gap="promise broken"
      marker={{ x: Sp / length, label: `Your promise, ${displayTerm("Sp", Sp, units)}` }}
    />
  );
}

function worthOfPreemption({ plans: { PR, NP }, gain }: PolicyComparison): string | undefined {
  if (PR.status === "infeasible" || NP.status === "infeasible") return undefined;
  const { units } = PR.inputs;
  const [having, lacking, worth] = [profitOf(PR), profitOf(NP), Math.abs(gain)].map((amount) =>
    formatAmount(amount, units),
  );
  if (gain === 0) return `At your promise, both earn ${having} ${perTime(units)}.`;
  return `At your promise, pre-emption ${gain > 0 ? "is worth" : "loses"} ${worth} ${perTime(units)}: ${having} with it, ${lacking} without.`;
}
