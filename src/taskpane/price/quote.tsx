// A quote under its answer: the money, the staff, each side's service, and what there is to negotiate.
import { tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Assessment, QuoteAssessment } from "../../assessment/assessment.ts";
import type { Costing, CounterOffer } from "../../assessment/negotiation.ts";
import type { QuoteFigures } from "../../assessment/quote-figures.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatNumber, formatPercent, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf, type Units } from "../../input/plan/units.ts";
import { costPerServer, hasPatience } from "../../model/plan/inputs.ts";
import type { Decision } from "../../report/plan/decision.ts";
import { displayFloor, displayLost, displayWait } from "../../report/plan/figures.ts";
import { countOfServers, displayTerm } from "../../report/plan/inputs.ts";
import { describeLever, describeOwnTeam } from "../../report/plan/outlook.ts";
import { Hint, Paragraph, Section } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { volumePeriod } from "../form/volume.ts";
import { useWorkspace } from "../workspace.ts";
import { Caution, HowToRun, Levers, Risks } from "./advice.tsx";

interface QuoteProps {
  readonly assessment: Assessment & { readonly decision: Decision };
  readonly quote: QuoteAssessment;
  readonly figures: QuoteFigures & { readonly decision: Decision };
}

export function QuoteAnswer(props: QuoteProps): ReactNode {
  const { assessment, quote, figures } = props;
  const { inputs } = assessment.recommendation;
  const { units } = inputs;
  const { caveats } = figures.decision;
  const levers = figures.levers.map((lever) => ({
    ...describeLever(lever, assessment),
    effect: describeCosting(lever.costing, units),
    change: lever.change,
  }));
  return (
    <>
      <Section title="Your quote">
        <Caution />
        <Paragraph>{assessment.decision.offer}</Paragraph>
        {quote.floor !== undefined && <Money inputs={inputs} quote={quote} />}
        <HowToRun assessment={assessment} decision={figures.decision} offer={quote.offer} />
        {quote.ownTeam && (
          <Paragraph>
            <strong>Sharing.</strong> {describeOwnTeam(quote, units)}
          </Paragraph>
        )}
        <Hint>
          This takes the arrivals to be even over your open hours. With a log or a report, the{" "}
          <ViewLink to="data">Data view</ViewLink> staffs each part of the day.
        </Hint>
      </Section>
      <Section title="Each side’s service">
        <Service {...props} />
        <Risks {...assessment} />
        {caveats.length > 0 && <Hint>{caveats.join(" ")}</Hint>}
      </Section>
      <CounterOffers inputs={inputs} quote={quote} />
      <Levers heading="What would lower the floor" levers={levers} />
    </>
  );
}

function describeCosting({ addedServers, floor }: Costing, units: Units): string {
  const servers = `+${countOfServers(addedServers)}`;
  return floor === undefined ? servers : `${displayFloor(floor, units)}, ${servers}`;
}

interface Quoted {
  readonly inputs: PlanInputsWithUnits;
  readonly quote: QuoteAssessment;
}

/** The sum behind the floor and the profit. It has a year only if the user gave the open hours. */
function Money({ inputs, quote: { offer } }: Quoted): ReactNode {
  const { units, price, serverCost, shrinkage } = inputs;
  const year = units.hoursPerDay && lengthOf("year", units);
  const periods = [
    { per: perTime(units), length: 1 },
    ...(year
      ? [
          { per: "per month", length: year / 12 },
          { per: "per year", length: year },
        ]
      : []),
  ];
  const row = (
    label: string,
    figure: number,
    format = (money: number) => formatAmount(money, units),
  ): string[] => [label, ...periods.map(({ length }) => format(figure * length))];
  const rows = [
    row("Served", offer.served, formatNumber),
    ...(price === undefined ? [] : [row("Revenue", offer.revenue)]),
    row("Cost", offer.outlay),
    ...(price === undefined ? [] : [row("Profit", offer.profit)]),
  ];
  return (
    <>
      <ResultsTable
        label="What the quote costs and earns"
        header={["In all", ...periods.map(({ per }) => per)]}
        rows={rows}
        strongRow={rows.length - 1}
      />
      <Hint>
        The floor is the cost divided by those served.{" "}
        {serverCost !== undefined &&
          shrinkage > 0 &&
          `With ${formatPercent(shrinkage)} shrinkage, each added server costs ${displayTerm("serverCost", costPerServer(inputs), units)}. `}
        {!year && "Give your hours per day and days per week to see a year."}
      </Hint>
    </>
  );
}

function Service({ assessment, quote: { offer }, figures: { withPlan, newWithin } }: QuoteProps): ReactNode {
  const {
    today,
    recommendation: { inputs, baseServers },
  } = assessment;
  const { Sp, newSp, units } = inputs;
  const share = (within: number | undefined): string =>
    within === undefined ? NOTHING : formatPercent(within, 4);
  const [time, newTime] = [Sp, newSp].map(
    (wait) => wait !== undefined && `Within ${displayTerm("Sp", wait, units)}`,
  );
  const waits = [today.meanWait, withPlan.meanWait, offer.waits.secondary];
  const rows = [
    [time, share(today.within), share(withPlan.within), share(newTime === time ? newWithin : undefined)],
    ...(newTime && newTime !== time ? [[newTime, NOTHING, NOTHING, share(newWithin)]] : []),
    ["Mean wait", ...waits.map((wait) => displayWait(wait, inputs))],
    ...(hasPatience(inputs)
      ? [["Give up", ...[today.abandoned, withPlan.abandoned, offer.abandoned.secondary].map(displayLost)]]
      : []),
    ["Utilization", formatPercent(today.utilization), formatPercent(withPlan.utilization), NOTHING],
  ];
  return (
    <ResultsTable
      label="Service today and with the quote"
      header={[
        "Customers",
        baseServers > inputs.servers ? `Current, alone on ${formatNumber(baseServers)}` : "Current, today",
        "Current, with them",
        "New",
      ]}
      rows={rows}
    />
  );
}

const TERM_TITLES: Record<CounterOffer["term"], string> = {
  volume: "Volume",
  newServiceTime: "Handling time",
  newLevel: "Service level",
  newSp: "Promised wait",
  maxWait: "Longest wait",
  newMaxAbandon: "Abandonment",
};

function CounterOffers({ inputs: { units }, quote }: Quoted): ReactNode {
  const { per, length } = volumePeriod(useWorkspace().volumeUnit, units);
  const offers = quote.counterOffers;
  const shown = ({ term, value }: CounterOffer): string =>
    term === "volume"
      ? `${formatNumber(value * length)} ${per}`
      : displayTerm(term, value, units, formatNumber);
  const cells = (costing: Costing | undefined): string[] => [
    costing ? formatNumber(costing.addedServers) : "none will do",
    costing?.floor === undefined ? NOTHING : displayFloor(costing.floor, units),
  ];
  return (
    <Section title="Which term costs what">
      <ResultsTable
        label="The floor under other terms"
        header={["If they ask for", "Servers to add", "Floor"]}
        rows={[
          ["The terms as they are", ...cells(quote)],
          ...offers.map((offer) => [`${TERM_TITLES[offer.term]} ${shown(offer)}`, ...cells(offer.costing)]),
        ]}
        strongRow={0}
        cellStyle={(row) => {
          const costing = offers[row - 1]?.costing;
          const isSame =
            costing?.addedServers === quote.addedServers && cells(costing)[1] === cells(quote)[1];
          return isSame ? { color: tokens.colorNeutralForeground3 } : { fontWeight: 600 };
        }}
      />
      <Hint>
        Each row changes one term. Servers come whole, so a small change may cost nothing, or a whole server.
      </Hint>
    </Section>
  );
}
