import type { Rewritten } from "../../excel/apply-rewrite.ts";
import type { RewritePlan } from "../../excel/plan-rewrite.ts";
import { grouped } from "../../input/numbers.ts";
import { otherThan } from "../../portable/rewrite.ts";
import type { Outcome } from "../components/action.tsx";

function counted({ length }: readonly unknown[], noun: string): string {
  return `${grouped(length)} ${noun}${length === 1 ? "" : "s"}`;
}

/** The label of the button that carries out a plan. */
export function proposal({ changes, kept }: RewritePlan): string {
  if (kept.length === 0) return `Rewrite ${counted(changes, "formula")}`;
  if (changes.length === 0) return `Keep ${counted(kept, "result")}`;
  return `Rewrite ${grouped(changes.length)} and keep ${grouped(kept.length)}`;
}

export function summary({ target, changes, kept, keptOn, leftAlone, notices }: Rewritten): Outcome {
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
