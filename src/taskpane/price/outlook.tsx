// The assessment under the answer: how to run the queue, what could go wrong, and what would pay.
import type { ReactNode } from "react";
import type { Assessment } from "../../assessment/assessment.ts";
import type { PolicyComparison } from "../../assessment/comparison.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatPercent, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { figuresOf, type SaleFigures, serviceTable } from "../../report/plan/figures.ts";
import { displayTerm } from "../../report/plan/inputs.ts";
import { describeLever, displayGain } from "../../report/plan/outlook.ts";
import { RESULTS } from "../../report/plan/results.ts";
import type { ResultOf } from "../background/jobs.ts";
import type { Done } from "../background/use-job.tsx";
import { Folded, Hint, Paragraph, Section } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { whyNoPreemption } from "../form/term-field.tsx";
import { AssessedInputs, Caution, HowToRun, Levers, Risks } from "./advice.tsx";
import { QuoteAnswer } from "./quote.tsx";

type Assessed = ResultOf<"assess">;

export function Outlook({ input, result: assessed }: Done<"assess">): ReactNode {
  const { recommendation: best, decision, comparison, quote, quoted } = assessed;
  return (
    <AssessedInputs value={input}>
      {quote && quoted ? (
        <QuoteAnswer assessment={assessed} quote={quote} figures={quoted} />
      ) : (
        <>
          {best.status === "sale" ? (
            <Sale assessed={assessed} sale={best} />
          ) : (
            <Section title="Why not">
              <Paragraph>
                {decision.offer} {decision.staff}
              </Paragraph>
              {decision.caveats.length > 0 && <Hint>{decision.caveats.join(" ")}</Hint>}
            </Section>
          )}
          <WhatWouldPay {...assessed} />
          {comparison && <BothPolicies {...comparison} />}
        </>
      )}
      {!comparison && <Hint>{whyNoPreemption(input)}</Hint>}
    </AssessedInputs>
  );
}

function Sale({ assessed, sale }: { assessed: Assessed; sale: RecommendedSale }): ReactNode {
  const { decision, today, withPlan, newWithin, forgoneProfit } = assessed;
  const { inputs } = sale;
  const { units } = inputs;
  const yearly = RESULTS.yearlyProfit.of(inputs, sale);
  return (
    <>
      <Section title="What to do">
        <Caution />
        <Paragraph>
          {decision.offer}{" "}
          {typeof yearly === "number" &&
            `Over your open hours that is ${formatAmount(yearly, units)} per year.`}
        </Paragraph>
        <HowToRun assessment={assessed} decision={decision} offer={sale} />
        {decision.losses && (
          <Paragraph>
            <strong>Who gives up.</strong> {decision.losses}
          </Paragraph>
        )}
        {newWithin !== undefined && <Paragraph>{describeNewWithin(newWithin, inputs)}</Paragraph>}
        {forgoneProfit > 0 && (
          <Paragraph>
            Your fixed price gives up {formatAmount(forgoneProfit, units)} {perTime(units)} against the best
            one.
          </Paragraph>
        )}
        {decision.caveats.length > 0 && <Hint>{decision.caveats.join(" ")}</Hint>}
      </Section>
      <Section title="Your current customers">
        <ResultsTable
          label="Service today and with the plan"
          header={["Service", "Today", "With the plan"]}
          rows={serviceTable(inputs, [today, withPlan])}
        />
        <Risks {...assessed} />
      </Section>
    </>
  );
}

function describeNewWithin(share: number, { newSp = 0, units }: PlanInputsWithUnits): string {
  return `Of new customers ${formatPercent(share, 4)} are served within ${displayTerm("newSp", newSp, units)}.`;
}

function WhatWouldPay(assessment: Assessment): ReactNode {
  const { status, inputs } = assessment.recommendation;
  const isCure = status === "infeasible";
  // The answer itself offers the servers that would keep the promise.
  const levers = assessment.levers
    .filter(({ kind }) => !isCure || kind !== "server")
    .map((lever) => ({
      ...describeLever(lever, assessment),
      effect: lever.gain > 0 || !isCure ? displayGain(lever.gain, inputs) : undefined,
      change: lever.gain > 0 || isCure ? lever.change : undefined,
    }));
  return <Levers heading={isCure ? "What else would keep it" : "What would pay"} levers={levers} />;
}

function BothPolicies({ plans: { PR, NP } }: PolicyComparison): ReactNode {
  const figures = [PR, NP].map((best) => (best.status === "sale" ? figuresOf(best) : undefined));
  if (figures.every((sale) => !sale)) return null;
  const period = perTime(PR.inputs.units);
  const row = (label: string, name: keyof SaleFigures, none: string = NOTHING): string[] => [
    label,
    ...figures.map((sale) => sale?.[name] ?? none),
  ];
  const rows = [
    row(`Profit ${period}`, "profit", "no sale"),
    row("Price", "price"),
    row(`New customers ${period}`, "rate"),
    row("Their mean wait", "quotedWait"),
    row("Priority ratio β", "beta"),
    row("Utilization", "utilization"),
  ];
  return (
    <Folded title="With and without pre-emption">
      <ResultsTable
        label="Both policies"
        header={["Pre-emption", "With", "Without"]}
        rows={rows}
        strongRow={0}
      />
    </Folded>
  );
}
