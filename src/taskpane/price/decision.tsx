import { Field, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { compare } from "../../model/paper/comparison.ts";
import { isSale } from "../../model/paper/optimum.ts";
import { POLICIES, type Scenario } from "../../model/scenario.ts";
import { explain, explainGain, FRAGILE_UTILIZATION } from "../../report/pricing/explain.ts";
import { formatPercent } from "../../report/format.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import { approximationsIn } from "../../report/reasons.ts";
import { FindBeta } from "../check/find-beta.tsx";
import { Figure } from "../components/figure.tsx";
import { Hint, Paragraph, Section } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { ViewLink } from "../components/view-link.tsx";
import { useWorkspace } from "../workspace.ts";

const { revenue, price, rate, secondaryWait, primaryWait, beta, utilization } = QUANTITIES;
const SHOWN = [revenue, price, rate, secondaryWait, primaryWait, beta, utilization];

const useStyles = makeStyles({
  advice: {
    padding: "8px 10px",
    borderLeft: `3px solid ${tokens.colorBrandStroke1}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

export function Decision({ scenario }: { scenario: Scenario }): ReactNode {
  const styles = useStyles();
  const { apply } = useWorkspace();
  const comparison = compare(scenario);
  const optimum = comparison[scenario.policy];
  return (
    <Section title="What to do">
      <Field label="Can a service be paused for a more urgent customer?" size="small">
        <RadioGroup
          layout="horizontal"
          value={scenario.policy}
          onChange={(_, { value }) => apply({ policy: value })}
        >
          <Radio value="PR" label="Yes: pre-emption" disabled={comparison.PR.regime === "outside-model"} />
          <Radio value="NP" label="No" />
        </RadioGroup>
      </Field>
      <div className={styles.advice} role="status" aria-label="Advice">
        <Paragraph>{explain(scenario, optimum)}</Paragraph>
      </div>
      {isSale(optimum) && optimum.utilization > FRAGILE_UTILIZATION && (
        <Notice intent="warning">
          This runs at {formatPercent(optimum.utilization)} utilization, where a small error in the inputs
          breaks the promise. <ViewLink to="check">See how small</ViewLink>
        </Notice>
      )}
      {isSale(optimum) && optimum.beta === undefined && <FindBeta scenario={scenario} sale={optimum} />}
      <ResultsTable
        label="Both policies at the best price"
        header={["Pre-emption", "With", "Without"]}
        rows={SHOWN.map((quantity) => [
          <span title={quantity.description}>{quantity.label}</span>,
          ...POLICIES.map((policy) => <Figure of={quantity} value={quantity.of(comparison[policy])} />),
        ])}
        strongRow={SHOWN.indexOf(revenue)}
      />
      {isSale(optimum) && <Hint>The advice rounds to the safe side, so its last digits may differ.</Hint>}
      {optimum.regime === "outside-model" &&
        approximationsIn(scenario).map((caveat) => <Hint key={caveat}>{caveat}</Hint>)}
      <Paragraph>{explainGain(comparison)}</Paragraph>
    </Section>
  );
}
