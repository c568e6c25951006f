import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { conclude } from "../../report/simulation/check/conclusion.ts";
import { describeChange, describeRemedy } from "../../report/simulation/check/remedy.ts";
import { type SaferTerms, isMended } from "../../simulation/check/remedy.ts";
import type { Check } from "../../simulation/check/check.ts";
import { Paragraph, Row } from "../components/layout.tsx";
import { ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { useWorkspace } from "../workspace.ts";

interface VerdictNoticeProps {
  readonly inputs: PlanInputsWithUnits;
  readonly check: Check | undefined;
  /** The button goes with the verdict that it mends, so the focus needs somewhere else to be. */
  readonly onApplied: () => void;
}

/** The verdict, the change that would mend it, and once that is applied a word that it has been. */
export function VerdictNotice({ inputs, check, onApplied }: VerdictNoticeProps): ReactNode {
  const { apply, inExcel } = useWorkspace();
  const [mended, setMended] = useState<{ before: PlanInputsWithUnits; change: SaferTerms }>();
  const conclusion = check && conclude(check);
  const remedy = check?.remedy;
  const change = remedy && "change" in remedy ? remedy.change : undefined;
  return (
    <>
      <div role="status" aria-label="Conclusion" style={{ display: "grid", gap: 10 }}>
        {conclusion && (
          <Notice intent={conclusion.tone}>
            <strong>{conclusion.title}.</strong> {conclusion.detail}
          </Notice>
        )}
        {check && remedy && <Paragraph>{describeRemedy(check, remedy)}</Paragraph>}
        {!check && mended && isChanged(mended.before, mended.change, inputs) && (
          <Notice intent="success">
            The plan now has {describeChange(mended.change)}. <ViewLink to="price">The price</ViewLink>{" "}
            follows it, and so does every sheet that you fill from here on.
            {inExcel && " Sheets already in the workbook keep their own inputs."}
          </Notice>
        )}
      </div>
      {change && (
        <Row>
          <Button
            appearance={isMended(remedy) ? "primary" : "secondary"}
            onClick={() => {
              apply(change);
              setMended({ before: inputs, change });
              onApplied();
            }}
          >
            Apply {describeChange(change)}
          </Button>
        </Row>
      )}
    </>
  );
}

/** A share comes back from its field as a percentage, which may round its last digit. */
function isChanged(before: PlanInputsWithUnits, change: SaferTerms, after: PlanInputsWithUnits): boolean {
  const rounded = (inputs: object): string =>
    JSON.stringify(inputs, (_, value: unknown) =>
      typeof value === "number" ? value.toPrecision(12) : value,
    );
  return rounded({ ...before, ...change }) === rounded(after);
}
