import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { applyRewrite, PartlyRewritten } from "../../excel/apply-rewrite.ts";
import { planRewrite, type RewritePlan } from "../../excel/plan-rewrite.ts";
import type { Watch } from "../../excel/watch.ts";
import { grouped } from "../../input/numbers.ts";
import { type Namespace, otherThan } from "../../portable/rewrite.ts";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { Paragraph, Row } from "../components/layout.tsx";
import { FormulaList } from "./formula-list.tsx";

const formulas = ({ length }: readonly unknown[]): string =>
  `${grouped(length)} formula${length === 1 ? "" : "s"}`;

function summary({ target, changes, leftAlone }: RewritePlan): Outcome {
  const source = otherThan(target);
  if (changes.length + leftAlone.length === 0) {
    return { intent: "info", text: `No formula calls a ${source} function, so there is nothing to rewrite.` };
  }
  const done = changes.length > 0 ? `Rewrote ${formulas(changes)}.` : "No formula can be rewritten.";
  if (leftAlone.length === 0) {
    return {
      intent: "success",
      text: target === "QPX" ? `${done} The workbook no longer needs the add-in.` : done,
    };
  }
  const advice =
    "Without the add-in those show #NAME?. Paste them as values, or fill their sheet again with portable formulas.";
  const left = `${formulas(leftAlone)} will go on calling ${source}.`;
  return { intent: "warning", text: `${done} ${left} ${target === "QPX" ? advice : ""}` };
}

/** Previews, and on a second click carries out, the rewriting of the workbook's calls into `target`. */
export function Rewriter({ target, label }: { target: Namespace; label: string }): ReactNode {
  const action = useAction();
  const [shown, setShown] = useState<{ plan: RewritePlan; isPreview: boolean }>();
  const preview = shown?.isPreview ? shown.plan : undefined;
  const { changes = [], leftAlone = [] } = shown?.plan ?? {};

  const look = async (watch: Watch): Promise<Outcome | undefined> => {
    setShown(undefined);
    const plan = await planRewrite(target, watch);
    if (plan.changes.length === 0) return apply(plan, watch);
    setShown({ plan, isPreview: true });
    return undefined;
  };
  const apply = async (plan: RewritePlan, watch: Watch): Promise<Outcome> => {
    try {
      const done = await applyRewrite(plan, watch);
      setShown({ plan: { ...done, changes: [] }, isPreview: false });
      const { intent, text } = summary(done);
      return { intent, text: [text, ...done.notices].join(" ") };
    } catch (error) {
      const stuck = error instanceof PartlyRewritten ? error.changes : [];
      setShown({ plan: { target, changes: stuck, leftAlone: [] }, isPreview: false });
      throw error;
    }
  };

  return (
    <>
      <Row>
        {/* One button for both steps, so that the keyboard's focus stays on the next one. */}
        <ActionButton
          action={action}
          work={preview ? (watch) => apply(preview, watch) : look}
          appearance={preview || target === "QPX" ? "primary" : "secondary"}
        >
          {preview ? `Rewrite ${formulas(changes)}` : label}
        </ActionButton>
        {preview && (
          <Button disabled={action.isBusy} onClick={() => setShown(undefined)}>
            Cancel
          </Button>
        )}
      </Row>
      <ActionStatus action={action} />
      {preview && <Paragraph>Nothing has changed yet. These will become:</Paragraph>}
      {changes.length > 0 && (
        <FormulaList
          label="Changes"
          entries={changes.map(({ place, after }) => ({ place: place.label, detail: <code>{after}</code> }))}
        />
      )}
      {leftAlone.length > 0 && (
        <>
          <Paragraph>Left alone:</Paragraph>
          <FormulaList
            label="Left alone"
            entries={leftAlone.map(({ place, reason }) => ({ place: place.label, detail: reason }))}
          />
        </>
      )}
    </>
  );
}
