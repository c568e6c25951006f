import { memo, type ReactNode } from "react";
import { INFLUENCE_CHANGE } from "../../assessment/influence.ts";
import type { PromiseCurve } from "../../assessment/profit-curves.ts";
import { formatAmount, formatTime, perTime, readableUnit, timeUnits } from "../../format/amounts.ts";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES } from "../../model/inputs.ts";
import { SAME_PROFIT } from "../../model/plan/comparison.ts";
import { profitOf } from "../../model/plan/outcome.ts";
import { isNear } from "../../model/tolerance.ts";
import { saleFigures } from "../../report/plan/figures.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { POLICY_NAMES } from "../../report/pricing/explain.ts";
import { type Done, useJob } from "../background/use-job.ts";
import { Plot } from "../charts/plot.tsx";
import { Tornado } from "../charts/tornado.tsx";
import { Dimmed, Section, Tiles } from "../components/layout.tsx";

const LINES = { PR: { tone: "blue", shape: "line" }, NP: { tone: "orange", shape: "dashed" } } as const;

export function Charts({ inputs }: { inputs: PlanInputsWithUnits }): ReactNode {
  const { done, isStale } = useJob("charts", inputs);
  return <Dimmed when={isStale}>{done && <Pictures done={done} />}</Dimmed>;
}

const Pictures = memo(function Pictures({
  done: { input: inputs, result },
}: {
  done: Done<"charts">;
}): ReactNode {
  const { best, byPrice, byPromise, influences } = result;
  const { units } = inputs;
  if (!byPrice && !byPromise) return null;
  const money = (amount: number): string => formatAmount(amount, units);
  const tenth = formatPercent(INFLUENCE_CHANGE);
  const marker = best.status === "sale" && {
    x: best.price,
    label: `${inputs.price === undefined ? "Best" : "Your"} price, ${saleFigures(inputs, best).price}`,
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
        {byPromise && <PromisePlot inputs={inputs} curve={byPromise} />}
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
});

function PromisePlot({ inputs, curve }: { inputs: PlanInputsWithUnits; curve: PromiseCurve }): ReactNode {
  const { units, Sp } = inputs;
  const [first = 0, last = 0] = [curve.promises[0], curve.promises.at(-1)];
  const { unit, length } = readableUnit(Sp || last, units);
  const spans = POLICIES.map((policy) => {
    const profits = curve[policy].filter((profit) => profit !== null);
    return `${POLICY_NAMES[policy]}, profit runs from ${formatNumber(Math.min(...profits))} to ${formatNumber(Math.max(...profits))}.`;
  });
  return (
    <Plot
      title={`Profit ${perTime(units)} against the promise`}
      note={worthOfPreemption(inputs, curve)}
      description={`Promises from ${formatTime(first, units)} to ${formatTime(last, units)}. ${spans.join(" ")}`}
      x={curve.promises.map((promise) => promise / length)}
      xTitle={`Promised wait (${timeUnits({ per: unit })})`}
      series={POLICIES.map((policy) => ({
        name: POLICY_NAMES[policy],
        values: curve[policy],
        ...LINES[policy],
      }))}
      describeX={(time) => `Promised wait: ${formatTime(time * length, units)}`}
      describeY={(profit) => formatAmount(profit, units)}
      gap="promise broken"
      marker={{ x: Sp / length, label: `Your promise, ${displayTerm("Sp", Sp, units)}` }}
    />
  );
}

function worthOfPreemption({ Sp, units }: PlanInputsWithUnits, curve: PromiseCurve): string | undefined {
  const [PR, NP] = POLICIES.map((policy) => curve[policy][curve.promises.indexOf(Sp)]);
  if (typeof PR !== "number" || typeof NP !== "number") return undefined;
  const money = (amount: number): string => formatAmount(amount, units);
  if (isNear(PR, NP, SAME_PROFIT)) return `At your promise, both earn ${money(PR)} ${perTime(units)}.`;
  const worth = `${PR > NP ? "is worth" : "loses"} ${money(Math.abs(PR - NP))} ${perTime(units)}`;
  return `At your promise, pre-emption ${worth}: ${money(PR)} with it, ${money(NP)} without.`;
}
