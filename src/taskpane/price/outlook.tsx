// The assessment under the answer: how to run the queue, what could go wrong, and what would pay.
import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { createContext, type ReactNode, use } from "react";
import type { Assessment } from "../../assessment/assessment.ts";
import type { PolicyComparison } from "../../assessment/comparison.ts";
import type { RecommendedSale } from "../../assessment/recommendation.ts";
import { isFragile } from "../../assessment/risk.ts";
import { formatAmount, formatRate, perTime } from "../../format/amounts.ts";
import { NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { figuresOf, type SaleFigures, serviceTable } from "../../report/plan/figures.ts";
import {
  describeLever,
  describeRisk,
  describeSaferPlan,
  describeSimplerRule,
  displayGain,
} from "../../report/plan/outlook.ts";
import type { ResultOf } from "../background/jobs.ts";
import type { Done } from "../background/use-job.tsx";
import { Folded, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import type { TermValues } from "../form/change.ts";
import { useWorkspace } from "../workspace.ts";

type Assessed = ResultOf<"assess">;

export function Outlook({ input, result: assessed }: Done<"assess">): ReactNode {
  const { recommendation: best, decision, comparison } = assessed;
  return (
    <AssessedInputs value={input}>
      {best.status === "sale" ? (
        <Sale {...assessed} sale={best} />
      ) : (
        <Section title="Why not">
          <Paragraph>{decision.offer}</Paragraph>
        </Section>
      )}
      <Levers {...assessed} />
      {comparison && <BothPolicies {...comparison} />}
    </AssessedInputs>
  );
}

/** The inputs that the assessment on show is for. */
const AssessedInputs = createContext<PlanInputsWithUnits | undefined>(undefined);

/** It waits while the assessment is for earlier inputs, since its change might not suit the present ones. */
function Adopt({
  change,
  ...button
}: {
  change: TermValues;
  children: string;
  "aria-label"?: string;
}): ReactNode {
  const { inputs, apply } = useWorkspace();
  const isStale = use(AssessedInputs) !== inputs;
  return <Button {...button} size="small" disabledFocusable={isStale} onClick={() => apply(change)} />;
}

function Sale({
  sale,
  decision,
  today,
  withPlan,
  risk,
  saferPlan,
  simplerRule,
  forgoneProfit,
}: Assessed & { sale: RecommendedSale }): ReactNode {
  const { caution } = useWorkspace().form;
  const { units } = sale.inputs;
  return (
    <>
      <Section title="What to do">
        {caution && (
          <Notice intent="warning">
            {caution} The <ViewLink to="data">Data view</ViewLink> can price each hour.
          </Notice>
        )}
        <Paragraph>{decision.offer}</Paragraph>
        <Paragraph>
          <strong>The rule.</strong> {decision.rule} {describeInterruptions(sale)}
        </Paragraph>
        {simplerRule && (
          <Row>
            <Paragraph>{describeSimplerRule(simplerRule, sale.inputs)}</Paragraph>
            {simplerRule.plan.status === "sale" && (
              <Adopt change={{ rule: simplerRule.rule }}>Use the simple rule</Adopt>
            )}
          </Row>
        )}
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
          rows={serviceTable(sale.inputs, [today, withPlan])}
        />
        <Paragraph>
          {risk && (!caution || risk.kind === "overload") && describeRisk(sale, risk)}{" "}
          <ViewLink to="check">Check the plan</ViewLink>
        </Paragraph>
        {saferPlan && (
          <Row>
            <Paragraph>
              <strong>A safer plan.</strong> {describeSaferPlan(sale, saferPlan)}
            </Paragraph>
            {/* A fragile plan has this button in the answer itself. */}
            {!isFragile(sale.inputs, sale) && <Adopt change={saferPlan.change}>Use the safer plan</Adopt>}
          </Row>
        )}
      </Section>
    </>
  );
}

function describeInterruptions({
  inputs: { interruptionCost, units },
  interruptions,
}: RecommendedSale): string {
  if (interruptions === 0) return "";
  const cost =
    interruptionCost > 0 ? `, which cost ${formatAmount(interruptionCost * interruptions, units)}` : "";
  return `Interruptions: ${formatRate(interruptions, units)}${cost}.`;
}

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  lever: {
    display: "flex",
    alignItems: "start",
    justifyContent: "space-between",
    gap: "10px",
    padding: "6px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    "& > button": { flexShrink: 0, minWidth: "48px" },
    "& strong": { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
  },
});

function Levers(assessment: Assessment): ReactNode {
  const styles = useStyles();
  const { status, inputs } = assessment.recommendation;
  const isCure = status === "infeasible";
  // The answer itself offers the servers that would keep the promise.
  const offered = assessment.levers
    .filter(({ kind }) => !isCure || kind !== "server")
    .map((lever) => ({ ...lever, ...describeLever(lever, assessment) }));
  if (offered.length === 0) return null;
  return (
    <Section title={isCure ? "What else would keep it" : "What would pay"}>
      <ul className={styles.list}>
        {offered.map(({ kind, title, change, gain, note }) => (
          <li key={kind} className={styles.lever}>
            <div>
              {gain > 0 || !isCure ? (
                <>
                  {title}: <strong>{displayGain(gain, inputs)}</strong>
                </>
              ) : (
                title
              )}
              {note && <Hint>{note}</Hint>}
            </div>
            {(gain > 0 || isCure) && (
              <Adopt aria-label={`Try: ${title}`} change={change}>
                Try
              </Adopt>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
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
