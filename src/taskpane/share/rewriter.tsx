import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { applyRewrite, PartlyRewritten, type Rewritten } from "../../excel/apply-rewrite.ts";
import {
  type FormulaChange,
  hasWork,
  type LeftAlone,
  planRewrite,
  type RewritePlan,
  withoutKeeping,
} from "../../excel/plan-rewrite.ts";
import type { Watch } from "../../excel/watch.ts";
import { grouped } from "../../input/numbers.ts";
import { type Namespace, otherThan } from "../../portable/rewrite.ts";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { Hint, Paragraph, Row } from "../components/layout.tsx";
import { TextButton } from "../components/links.tsx";

/** Previews, and on a second click carries out, the rewriting of the workbook's calls into `target`. */
export function Rewriter({ target, label }: { target: Namespace; label: string }): ReactNode {
  const action = useAction();
  const [shown, setShown] = useState<{ plan: RewritePlan; isPreview: boolean }>();
  const [keeps, setKeeps] = useState(true);
  const chosen = shown?.isPreview ? (keeps ? shown.plan : withoutKeeping(shown.plan)) : undefined;
  const { changes = [], kept = [], leftAlone = [] } = shown?.plan ?? {};

  const look = async (watch: Watch): Promise<ActionOutcome | undefined> => {
    setShown(undefined);
    const plan = await planRewrite(target, watch);
    if (!hasWork(plan)) return apply(plan, watch);
    setShown({ plan, isPreview: true });
    return undefined;
  };
  const apply = async (plan: RewritePlan, watch: Watch): Promise<ActionOutcome> => {
    try {
      const done = await applyRewrite(plan, watch);
      setShown({ plan: { ...done, changes: [], kept: [] }, isPreview: false });
      return outcomeOf(done);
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
        <FormulaList label="Changes" entries={changes.map(({ place, after }) => ({ place, after }))} />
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
          <FormulaList label="Kept values" entries={kept} />
        </>
      )}
      {leftAlone.length > 0 && (
        <>
          <Paragraph>Left alone:</Paragraph>
          <FormulaList label="Left alone" entries={leftAlone} />
        </>
      )}
    </>
  );
}

const useStyles = makeStyles({
  list: {
    listStyle: "none",
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& li": { padding: "5px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& b": { display: "block", fontWeight: tokens.fontWeightSemibold },
    "& code": { fontFamily: tokens.fontFamilyMonospace },
  },
});

const AT_FIRST = 5;

interface FormulaListProps {
  readonly label: string;
  readonly entries: readonly (Pick<FormulaChange, "place" | "after"> | LeftAlone)[];
}

/** Places in the workbook, each with its new formula, or why it gets none. A long list starts short. */
function FormulaList({ label, entries }: FormulaListProps): ReactNode {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? entries : entries.slice(0, AT_FIRST);
  return (
    <div>
      <ul className={styles.list} aria-label={label}>
        {shown.map((entry, index) => (
          <li key={index}>
            <b>{entry.place.label}</b> {"reason" in entry ? entry.reason : <code>{entry.after}</code>}
          </li>
        ))}
      </ul>
      {entries.length > AT_FIRST && (
        <TextButton onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${entries.length}`}
        </TextButton>
      )}
    </div>
  );
}

function counted({ length }: readonly unknown[], noun: string): string {
  return `${grouped(length)} ${noun}${length === 1 ? "" : "s"}`;
}

/** The label of the button that carries out a plan. */
function proposal({ changes, kept }: RewritePlan): string {
  if (kept.length === 0) return `Rewrite ${counted(changes, "formula")}`;
  if (changes.length === 0) return `Keep ${counted(kept, "result")}`;
  return `Rewrite ${grouped(changes.length)} and keep ${grouped(kept.length)}`;
}

function outcomeOf({ target, changes, kept, keptOn, leftAlone, notices }: Rewritten): ActionOutcome {
  const hasChanged = changes.length + kept.length > 0;
  const isShared = target === "QPX" && leftAlone.length === 0;
  const left = counted(leftAlone, "formula");
  const sentences = [
    changes.length > 0 && `Rewrote ${counted(changes, "formula")}.`,
    kept.length > 0 &&
      `Kept ${counted(kept, "result")} on the sheet “${keptOn}”. Kept values turn to #N/A if an input changes.`,
    !hasChanged && leftAlone.length === 0 && `No formula calls a ${otherThan(target)} function.`,
    isShared && (hasChanged ? "The workbook no longer needs the add-in." : "The workbook is ready to share."),
    leftAlone.length > 0 &&
      (target === "QP"
        ? `Left ${left} alone.`
        : `${left} will go on calling QP, which is #NAME? without the add-in. The list says why.`),
    ...notices,
  ];
  const hasCaveat = leftAlone.length + notices.length > 0;
  return {
    intent: hasCaveat ? "warning" : hasChanged || isShared ? "success" : "info",
    text: sentences.filter((sentence) => sentence !== false).join(" "),
  };
}
