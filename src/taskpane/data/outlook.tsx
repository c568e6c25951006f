import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { ARGUMENTS } from "../../input/arguments.ts";
import { isSale, solve } from "../../model/paper/optimum.ts";
import type { Scenario } from "../../model/scenario.ts";
import { explain, POLICY_NAMES } from "../../report/pricing/explain.ts";
import type { FittedInputs } from "../../report/fitting/inputs.ts";
import { sensitivity, type Span } from "../../report/fitting/sensitivity.ts";
import { formatMoney, formatNumber } from "../../report/format.ts";
import { TextField } from "../components/fields.tsx";
import { Fields, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { useWorkspace } from "../workspace.ts";

interface OutlookProps {
  readonly queue?: FittedInputs;
  readonly demand?: FittedInputs;
  /** The time unit, in words. */
  readonly unit: string;
}

/** The two inputs that no log holds, and then the best price with how far the estimates could move it. */
export function Outlook({ queue, demand, unit }: OutlookProps): ReactNode {
  const applied = [queue, demand].filter((inputs) => inputs !== undefined);
  const { form, errors, apply, scenario, show } = useWorkspace();
  const otherError = Object.entries(errors).find(([name]) => name !== "servers" && name !== "Sp")?.[1];
  return (
    <Section title="3. The price, and how sure it is">
      <Fields>
        {(["servers", "Sp"] as const).map((name) => (
          <TextField
            key={name}
            label={ARGUMENTS[name].label}
            symbol={ARGUMENTS[name].symbol}
            hint={ARGUMENTS[name].unit.replace("time unit", unit)}
            value={form[name]}
            error={errors[name]}
            onChange={(text) => apply({ [name]: text })}
          />
        ))}
      </Fields>
      {!demand && (
        <Notice intent="info">Until you apply step 2, the demand is still the one in the Price view.</Notice>
      )}
      {otherError && <Notice intent="warning">{otherError}</Notice>}
      {scenario && <Movements scenario={scenario} applied={applied} unit={unit} />}
      <Row>
        <Button appearance={demand ? "primary" : "secondary"} onClick={() => show("price")}>
          See the full result
        </Button>
      </Row>
    </Section>
  );
}

function Movements({
  scenario,
  applied,
  unit,
}: {
  scenario: Scenario;
  applied: readonly FittedInputs[];
  unit: string;
}): ReactNode {
  const optimum = solve(scenario);
  const rows = sensitivity(scenario, applied);
  const isSelling = isSale(optimum);
  const span = (ends: Span | undefined): string =>
    ends ? [...new Set(ends.map((end) => formatNumber(end, 3)))].join(" to ") : "–";
  return (
    <>
      {isSelling ? (
        <Paragraph>
          {POLICY_NAMES[scenario.policy]}, the best price is <strong>{formatMoney(optimum.price)}</strong>,
          for a revenue of <strong>{formatMoney(optimum.revenue)}</strong> per {unit}.
        </Paragraph>
      ) : (
        <Notice intent="warning">{explain(scenario, optimum)}</Notice>
      )}
      {rows.some(({ price }) => price) && (
        <>
          <ResultsTable
            label="Price and revenue across the bounds"
            header={["Across the bounds of", "Price", "Revenue"]}
            rows={rows.map(({ label, price, revenue }) => [label, span(price), span(revenue)])}
            strongRow={rows.length - 1}
          />
          <Hint>Each row is the best price and its revenue, found again at the 95% bounds.</Hint>
        </>
      )}
      {isSelling && rows.some(({ mayNotSell }) => mayNotSell) && (
        <Notice intent="warning">
          Within these bounds there may be nothing to sell. A longer log or more trials would narrow them.
        </Notice>
      )}
    </>
  );
}
