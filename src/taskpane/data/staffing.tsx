import { type ReactNode, useMemo } from "react";
import { queueInputs } from "../../data/findings/inputs.ts";
import type { QueueFit } from "../../data/findings/queue.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { LIMITS } from "../../input/limits.ts";
import type { Phrase } from "../../input/phrase.ts";
import { fewestServers } from "../../model/plan/promise.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { TextButton } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { useWorkspace } from "../workspace.ts";

interface StaffingProps {
  readonly fit: QueueFit<Phrase>;
  readonly onPriceDay: () => void;
}

/** The servers that keep the form's promise on this log, with nobody new: at its mean rate, and at its peak. */
export function Staffing({ fit, onPriceDay }: StaffingProps): ReactNode {
  const { inputs } = useWorkspace();
  const [usual, atPeak] = useMemo(() => {
    const fitted = inputs && queueInputs(fit, inputs, inputs.units);
    // A promise in no unit cannot be set against a log that has one.
    if (!fitted || fitted.units || fit.estimates.mu instanceof Unavailable) return [];
    const logged = { ...inputs, ...fitted.values };
    const peak = fit.findings.find(({ label }) => label === "Peak rate")?.figure;
    const factors = typeof peak === "number" ? [1, peak / fit.estimates.lp.value] : [1];
    return factors.map((factor) => fewestServers({ ...logged, lp: factor * logged.lp }, LIMITS.servers));
  }, [fit, inputs]);
  if (!inputs || !usual) return null;
  return (
    <Notice intent={(atPeak ?? usual) > inputs.servers ? "warning" : "info"}>
      Keeping {describePromise(inputs)} takes {countOfServers(usual)}
      {atPeak && ` at the mean rate, and ${formatNumber(atPeak)} at the peak`}. You have entered{" "}
      {formatNumber(inputs.servers)}. <TextButton onClick={onPriceDay}>Price each hour</TextButton>
    </Notice>
  );
}
