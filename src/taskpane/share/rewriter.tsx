import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { applyRewrite, PartlyRewritten } from "../../excel/apply-rewrite.ts";
import {
  hasWork,
  type LeftAlone,
  planRewrite,
  type RewritePlan,
  withoutKeeping,
} from "../../excel/plan-rewrite.ts";
import type { Watch } from "../../excel/watch.ts";
import type { Namespace } from "../../portable/rewrite.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { Hint, Paragraph, Row } from "../components/layout.tsx";
import { FormulaList } from "./formula-list.tsx";
import { proposal, summary } from "./summary.ts";

function Reasons({ label, entries }: { label: string; entries: readonly LeftAlone[] }): ReactNode {
  return (
    <FormulaList
      label={label}
      entries={entries.map(({ place, reason }) => ({ place: place.label, detail: reason }))}
    />
  );
}

/** Previews, and on a second click carries out, the rewriting of the workbook's calls into `target`. */
export function Rewriter({ target, label }: { target: Namespace; label: string }): ReactNode {
  const action = useAction();
  const [shown, setShown] = useState<{ plan: RewritePlan; isPreview: boolean }>();
  const [keeps, setKeeps] = useState(true);
  const chosen = shown?.isPreview ? (keeps ? shown.plan : withoutKeeping(shown.plan)) : undefined;
  const { changes = [], kept = [], leftAlone = [] } = shown?.plan ?? {};

  const look = async (watch: Watch): Promise<Outcome | undefined> => {
    setShown(undefined);
    const plan = await planRewrite(target, watch);
    if (!hasWork(plan)) return apply(plan, watch);
    setShown({ plan, isPreview: true });
    return undefined;
  };
  const apply = async (plan: RewritePlan, watch: Watch): Promise<Outcome> => {
    try {
      const done = await applyRewrite(plan, watch);
      setShown({ plan: { ...done, changes: [], kept: [] }, isPreview: false });
      return summary(done);
    } catch (error) {
      const stuck = error instanceof PartlyRewritten ? error.changes : [];
      setShown({ plan: { target, changes: stuck, kept: [], leftAlone: [] }, isPreview: false });
      throw error;
    }
  };

  return (
    <>
      <Row>
        {/* One button for both steps, so that the keyboard's focus stays on the next one. */}
        <ActionButton
          action={action}
          work={chosen ? (watch) => apply(chosen, watch) : look}
          disabled={chosen && !hasWork(chosen)}
          appearance={chosen || target === "QPX" ? "primary" : "secondary"}
        >
          {chosen ? proposal(chosen) : label}
        </ActionButton>
        {chosen && !action.isBusy && <Button onClick={() => setShown(undefined)}>Cancel</Button>}
      </Row>
      <ActionStatus action={action} />
      {chosen && <Paragraph>Nothing has changed yet.{changes.length > 0 && " These will become:"}</Paragraph>}
      {changes.length > 0 && (
        <FormulaList
          label="Changes"
          entries={changes.map(({ place, after }) => ({ place: place.label, detail: <code>{after}</code> }))}
        />
      )}
      {kept.length > 0 && (
        <>
          <Checkbox
            label="Keep the present values of these"
            checked={keeps}
            disabled={action.isBusy}
            onChange={(_, { checked }) => setKeeps(checked === true)}
          />
          <Hint>
            {keeps
              ? "They will stop following their inputs, and show #N/A if one changes. A new sheet stores them and tells your recipient so. Save a copy first, or fill a sheet of portable formulas, which stay live."
              : "They will go on needing the add-in, and show #NAME? without it."}
          </Hint>
          <Reasons label="Kept values" entries={kept} />
        </>
      )}
      {leftAlone.length > 0 && (
        <>
          <Paragraph>Left alone:</Paragraph>
          <Reasons label="Left alone" entries={leftAlone} />
        </>
      )}
    </>
  );
}
