import { Button } from "@fluentui/react-components";
import { type ReactNode, useDeferredValue, useMemo } from "react";
import { sensitivity, type Span } from "../../assessment/sensitivity.ts";
import { type FittedInputs, holds, queueInputs } from "../../data/findings/inputs.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatNumber, NOTHING } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { plan } from "../../model/plan/plan.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { saleFigures } from "../../report/plan/figures.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { Fields, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { WithInputs } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inControlWords } from "../form/fields.ts";
import { TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";
import { useLoadedLog } from "./loaded-log.ts";

const UNFITTED_DEMAND =
  "The demand is the one in the Price view, not one fitted to trials. The price depends most on it, so these ranges are too narrow.";

interface OutlookProps {
  readonly queue?: FittedInputs;
  readonly demand?: FittedInputs;
}

/** The inputs that no log holds, and then the best price with how far the estimates could move it. */
export function Outlook(applied: OutlookProps): ReactNode {
  const { show, terms, units } = useWorkspace();
  const log = useLoadedLog();
  const logged = log && queueInputs(log.fit, terms, units);
  const isOtherQueue = logged && !holds(terms, logged.values);
  return (
    <Section title="3. The price, and how sure it is">
      <Fields>
        <TermField name="servers" />
        <TermField name="Sp" />
      </Fields>
      {isOtherQueue ? (
        <Notice intent="info">Your inputs are not this log's. Apply the queue to price it.</Notice>
      ) : (
        <WithInputs>{(inputs) => <Movements inputs={inputs} {...applied} />}</WithInputs>
      )}
      <Row>
        <Button appearance={applied.demand ? "primary" : "secondary"} onClick={() => show("price")}>
          See the full result
        </Button>
      </Row>
    </Section>
  );
}

function Movements({ queue, demand, ...latest }: OutlookProps & { inputs: PlanInputsWithUnits }): ReactNode {
  const inputs = useDeferredValue(latest.inputs);
  const { units } = inputs;
  const best = useMemo(() => plan(inputs), [inputs]);
  const rows = useMemo(
    () =>
      sensitivity(
        inputs,
        [queue, demand].filter((fitted) => fitted !== undefined),
      ),
    [inputs, queue, demand],
  );
  const cautions = [!(demand && holds(inputs, demand.values)) && UNFITTED_DEMAND, queue?.caution].filter(
    Boolean,
  );
  const span = (ends: Span | undefined): string =>
    ends
      ? [...new Set(ends.map((end) => formatAmount(end, units, (value) => formatNumber(value, 3))))].join(
          " to ",
        )
      : NOTHING;
  return (
    <>
      {best.status === "sale" ? (
        <Paragraph>
          The best price is <strong>{saleFigures(inputs, best).price}</strong>, for a profit of{" "}
          <strong>{formatAmount(best.profit, units)}</strong> {perTime(units)}.{" "}
          {inControlWords(approximations(inputs, best).join(" "))}
        </Paragraph>
      ) : (
        <Notice intent="warning">{inControlWords(whyNoPlan(inputs, best).reason)}</Notice>
      )}
      {best.status === "sale" && cautions.length > 0 && (
        <Notice intent="warning">{cautions.join(" ")}</Notice>
      )}
      {rows.some(({ price }) => price) && (
        <>
          <ResultsTable
            label="Price and profit across the bounds"
            header={["Across the bounds of", "Price", `Profit ${perTime(units)}`]}
            rows={rows.map(({ label, price, profit }) => [label, span(price), span(profit)])}
            strongRow={rows.length - 1}
          />
          <Hint>Each row is the best price and its profit, found again at the 95% bounds.</Hint>
        </>
      )}
      {best.status === "sale" && rows.some(({ mayNotSell }) => mayNotSell) && (
        <Notice intent="warning">
          Within these bounds there may be nothing to sell. A longer log or more trials would narrow them.
        </Notice>
      )}
    </>
  );
}
