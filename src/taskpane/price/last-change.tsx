import type { ReactNode } from "react";
import { Hint } from "../components/layout.tsx";
import { TextButton } from "../components/text-button.tsx";
import { FIELD_NAMES, isInUse, labelOf } from "../form/fields.ts";
import { useWorkspace } from "../workspace.ts";

const MOST_NAMED = 3;

/** What a click, in any view, did to the inputs, and the way back. */
export function LastChange(): ReactNode {
  const { form, before, edit, inExcel } = useWorkspace();
  const changed = FIELD_NAMES.filter((name) => before && isInUse(name, form) && form[name] !== before[name]);
  if (!before || changed.length === 0) return null;
  const names = new Intl.ListFormat("en-GB").format(changed.map((name) => labelOf(name).toLowerCase()));
  return (
    <Hint>
      {changed.length > MOST_NAMED ? "Replaced your inputs." : `Changed the ${names}.`}{" "}
      {inExcel && "Sheets already in the workbook keep their own inputs. "}
      <TextButton onClick={() => edit(() => before)}>Undo</TextButton>
    </Hint>
  );
}
