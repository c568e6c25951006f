// The parts of the assessment that a price and a quote have in common.
import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { createContext, type ReactNode, use } from "react";
import type { Assessment } from "../../assessment/assessment.ts";
import { isFragile } from "../../assessment/risk.ts";
import { formatAmount, formatRate } from "../../format/amounts.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import type { Offer } from "../../model/plan/offer.ts";
import type { Decision } from "../../report/plan/decision.ts";
import { describeRisk, describeSaferPlan, describeSimplerRule } from "../../report/plan/outlook.ts";
import { Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import type { TermValues } from "../form/change.ts";
import { useWorkspace } from "../workspace.ts";

/** The inputs that the assessment on show is for. */
export const AssessedInputs = createContext<PlanInputsWithUnits | undefined>(undefined);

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

export function Caution(): ReactNode {
  const { caution } = useWorkspace().form;
  return (
    caution && (
      <Notice intent="warning">
        {caution} The <ViewLink to="data">Data view</ViewLink> can price each hour.
      </Notice>
    )
  );
}

const TAKE_ORDER = {
  "current first": "Keep current customers first",
  "in order": "Serve in order of arrival",
  "new first": "Put new customers first",
};

/** The staff, the rule, and the simpler rule that could take its place. */
export function HowToRun({
  assessment: { recommendation, simplerRule },
  decision,
  offer,
}: {
  assessment: Assessment;
  decision: Decision;
  offer: Offer;
}): ReactNode {
  const { inputs } = recommendation;
  return (
    <>
      {decision.staff && (
        <Paragraph>
          <strong>The staff.</strong> {decision.staff}
        </Paragraph>
      )}
      <Paragraph>
        <strong>The rule.</strong> {decision.rule} {describeInterruptions(inputs, offer)}
      </Paragraph>
      {simplerRule && (
        <Row>
          <Paragraph>{describeSimplerRule(simplerRule, inputs)}</Paragraph>
          {simplerRule.plan.status === "sale" && (
            <Adopt change={{ rule: simplerRule.rule }}>{TAKE_ORDER[simplerRule.rule]}</Adopt>
          )}
        </Row>
      )}
    </>
  );
}

function describeInterruptions(
  { interruptionCost, units }: PlanInputsWithUnits,
  { interruptions }: Offer,
): string {
  if (interruptions === 0) return "";
  const cost =
    interruptionCost > 0 ? `, which cost ${formatAmount(interruptionCost * interruptions, units)}` : "";
  return `Interruptions: ${formatRate(interruptions, units)}${cost}.`;
}

/** What could break the promise, and the plan that guards against it. */
export function Risks({ recommendation: sale, risk, saferPlan }: Assessment): ReactNode {
  const { caution } = useWorkspace().form;
  if (sale.status !== "sale") return null;
  return (
    <>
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
    </>
  );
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

interface ShownLever {
  readonly title: string;
  readonly effect: string | undefined;
  readonly note: string;
  /** Missing if it is not worth trying. */
  readonly change: TermValues | undefined;
}

export function Levers({ heading, levers }: { heading: string; levers: readonly ShownLever[] }): ReactNode {
  const styles = useStyles();
  if (levers.length === 0) return null;
  return (
    <Section title={heading}>
      <ul className={styles.list}>
        {levers.map(({ title, effect, note, change }) => (
          <li key={title} className={styles.lever}>
            <div>
              {title}
              {effect && (
                <>
                  : <strong>{effect}</strong>
                </>
              )}
              {note && <Hint>{note}</Hint>}
            </div>
            {change && (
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
