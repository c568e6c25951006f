import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { formatPercent } from "../../format/numbers.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isNear } from "../../model/tolerance.ts";
import { conclude, describeRemedy } from "../../report/simulation/check/conclusion.ts";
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

/** The verdict, the margin that would mend it, and once that is applied a word that it has been. */
export function VerdictNotice({ inputs, check, onApplied }: VerdictNoticeProps): ReactNode {
  const { apply, inExcel } = useWorkspace();
  const [mended, setMended] = useState<PlanInputsWithUnits>();
  const conclusion = check && conclude(check);
  const remedy = check?.remedy;
  const margin = remedy && "margin" in remedy ? remedy.margin : undefined;
  return (
    <>
      <div role="status" aria-label="Conclusion" style={{ display: "grid", gap: 10 }}>
        {conclusion && (
          <Notice intent={conclusion.tone}>
            <strong>{conclusion.title}.</strong> {conclusion.detail}
          </Notice>
        )}
        {check && remedy && <Paragraph>{describeRemedy(check, remedy)}</Paragraph>}
        {!check && mended && isSame(mended, inputs) && (
          <Notice intent="success">
            The safety margin is now {formatPercent(inputs.margin)}. <ViewLink to="price">The price</ViewLink>{" "}
            follows it, and so does every sheet that you fill from here on.
            {inExcel && " Sheets already in the workbook keep their own inputs."}
          </Notice>
        )}
      </div>
      {margin !== undefined && (
        <Row>
          <Button
            appearance={remedy?.kind === "margin" ? "primary" : "secondary"}
            onClick={() => {
              apply({ margin });
              setMended({ ...inputs, margin });
              onApplied();
            }}
          >
            Apply the {formatPercent(margin)} margin
          </Button>
        </Row>
      )}
    </>
  );
}

/** The margin comes back from its field as a percentage, which may round its last digit. */
function isSame(one: PlanInputsWithUnits, other: PlanInputsWithUnits): boolean {
  return (
    isNear(one.margin, other.margin) &&
    JSON.stringify({ ...one, margin: other.margin }) === JSON.stringify(other)
  );
}
