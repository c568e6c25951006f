import { Button } from "@fluentui/react-components";
import { memo, type ReactNode, useMemo } from "react";
import { formatAmount, formatRate, perTime } from "../../format/amounts.ts";
import { NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { POLICIES } from "../../model/inputs.ts";
import type { Plans } from "../../model/plan/comparison.ts";
import { isRuleOverruled } from "../../model/plan/inputs.ts";
import type { PlannedSale } from "../../model/plan/outcome.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { instructions, ONLY_CURRENT_FIRST } from "../../report/plan/decision.ts";
import { type SaleFigures, saleFigures, serviceRows } from "../../report/plan/figures.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { isFragile, mainRisk } from "../../report/plan/risk.ts";
import { useJob } from "../background/use-job.ts";
import { Dimmed, Folded, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import type { TermValues } from "../form/change.ts";
import { inControlWords } from "../form/fields.ts";
import type { Workspace } from "../workspace.ts";
import type { Priced } from "./answer.tsx";
import { Levers } from "./levers.tsx";

interface OutlookProps {
  readonly priced: Priced;
  /** What is unsteady in the log that the arrivals came from, or blank. */
  readonly caution: string;
  /** Missing while the plan is for earlier inputs. */
  readonly apply: Workspace["apply"] | undefined;
}

/** What follows from the answer: how to run the queue, what could go wrong, and what would pay. */
export const Outlook = memo(function Outlook({
  priced: { inputs, best },
  caution,
  apply,
}: OutlookProps): ReactNode {
  const { done, failure, isStale } = useJob("outlook", inputs);
  const { safer, ruleGain, forgone = 0 } = done?.result ?? {};
  const adopt = isStale ? undefined : apply;
  const { units } = done?.input ?? inputs;
  const offer = (label: string, change: TermValues): ReactNode => (
    <Button size="small" disabledFocusable={!adopt} onClick={() => adopt?.(change)}>
      {label}
    </Button>
  );
  return (
    <>
      {best.status !== "sale" && (
        <Section title="Why not">
          <Paragraph>{inControlWords(whyNoPlan(inputs, best).reason)}</Paragraph>
        </Section>
      )}
      {best.status === "sale" && (
        <Sale
          inputs={inputs}
          sale={best}
          caution={caution}
          gains={
            <Dimmed when={isStale}>
              {ruleGain && (
                <Row>
                  <Paragraph>{ruleGain.text}</Paragraph>
                  {ruleGain.plainProfit > 0 &&
                    offer("Keep current customers first", { rule: "current first" })}
                </Row>
              )}
              {forgone > 0 && (
                <Paragraph>
                  Your fixed price gives up {formatAmount(forgone, units)} {perTime(units)} against the best
                  one.
                </Paragraph>
              )}
            </Dimmed>
          }
          safeguard={
            safer && (
              <Dimmed when={isStale}>
                <Row>
                  <Paragraph>
                    <strong>A safer plan.</strong> {safer.text}
                  </Paragraph>
                  {/* A fragile plan has this button in the answer itself. */}
                  {!isFragile(best) && offer("Use the safer plan", safer.change)}
                </Row>
              </Dimmed>
            )
          }
        />
      )}
      {failure && <Notice intent="error">What would pay could not be worked out. ({failure})</Notice>}
      {done && (
        <Dimmed when={isStale}>
          <Levers
            inputs={done.input}
            levers={done.result.levers}
            isCure={done.result.plans.NP.status === "infeasible"}
            adopt={adopt}
          />
          <BothPolicies inputs={done.input} plans={done.result.plans} />
        </Dimmed>
      )}
    </>
  );
});

interface SaleProps {
  readonly inputs: PlanInputsWithUnits;
  readonly sale: PlannedSale;
  readonly caution: string;
  readonly gains: ReactNode;
  readonly safeguard: ReactNode;
}

function Sale({ inputs, sale, caution, gains, safeguard }: SaleProps): ReactNode {
  const [{ offer, rule }, rows, risk] = useMemo(
    () => [instructions(inputs, sale), serviceRows(inputs, sale), mainRisk(inputs, sale)] as const,
    [inputs, sale],
  );
  const caveats = [...(isRuleOverruled(inputs) ? [ONLY_CURRENT_FIRST] : []), ...approximations(inputs, sale)];
  return (
    <>
      <Section title="What to do">
        {caution && (
          <Notice intent="warning">
            {caution} The <ViewLink to="data">Data view</ViewLink> can price each hour.
          </Notice>
        )}
        <Paragraph>{offer}</Paragraph>
        <Paragraph>
          <strong>The rule.</strong> {rule.replace(/(by )β = /, "$1")} {describeInterruptions(inputs, sale)}
        </Paragraph>
        {gains}
        {caveats.length > 0 && <Hint>{inControlWords(caveats.join(" "))}</Hint>}
      </Section>
      <Section title="Your current customers">
        <ResultsTable
          label="Service today and with the plan"
          header={["Service", "Today", "With the plan"]}
          rows={rows}
        />
        <Paragraph>
          {(!caution || risk.kind === "overload") && risk.text} <ViewLink to="check">Check the plan</ViewLink>
        </Paragraph>
        {safeguard}
      </Section>
    </>
  );
}

function describeInterruptions(
  { interruptionCost, units }: PlanInputsWithUnits,
  { interruptions }: PlannedSale,
): string {
  if (interruptions === 0) return "";
  const cost =
    interruptionCost > 0 ? `, which cost ${formatAmount(interruptionCost * interruptions, units)}` : "";
  return `Interruptions: ${formatRate(interruptions, units)}${cost}.`;
}

function BothPolicies({ inputs, plans }: { inputs: PlanInputsWithUnits; plans: Plans }): ReactNode {
  const figures = POLICIES.map((policy) => {
    const best = plans[policy];
    return best.status === "sale" ? saleFigures({ ...inputs, policy }, best) : undefined;
  });
  if (figures.every((sale) => !sale)) return null;
  const period = perTime(inputs.units);
  const labels: Record<keyof SaleFigures, string> = {
    profit: `Profit ${period}`,
    price: "Price",
    rate: `New customers ${period}`,
    quotedWait: "Their mean wait",
    beta: "Priority ratio β",
    utilization: "Utilization",
  };
  const rows = (Object.keys(labels) as (keyof SaleFigures)[]).map((name) => [
    labels[name],
    ...figures.map((sale) => sale?.[name] ?? (name === "profit" ? "no sale" : NOTHING)),
  ]);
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
