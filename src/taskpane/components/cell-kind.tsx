import type { ReactNode } from "react";
import type { WhyNotKinds } from "../../sheets/cell-kinds.ts";
import type { CellKind } from "../../sheets/description.ts";
import { inControlWords } from "../form/fields.ts";
import { useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import type { ActionOutcome } from "./action.tsx";
import { ChoiceField } from "./fields.tsx";

const KINDS: Readonly<Record<CellKind, { label: string; hint: string }>> = {
  qp: { label: "QP formulas", hint: "They follow the input cells, for anyone who has the add-in." },
  portable: {
    label: "Portable formulas",
    hint: "Ordinary formulas: they follow the input cells without the add-in, and work with Data Tables and Goal Seek.",
  },
  values: { label: "Values", hint: "Fixed numbers, which do not follow the input cells." },
};

interface CellKindChoice {
  readonly kind: CellKind;
  /** The form field that chooses it. */
  readonly field: ReactNode;
  /** Adds that the sheet got values instead, if it did: the field is folded away. */
  readonly explained: (outcome: ActionOutcome) => ActionOutcome;
}

/** What a new sheet's result cells hold. A file cannot call the add-in. */
export function useCellKind(storageKey: string, whyNot: WhyNotKinds = {}): CellKindChoice {
  const { inExcel } = useWorkspace();
  const offered: readonly CellKind[] = inExcel ? ["qp", "portable", "values"] : ["portable", "values"];
  const [stored, choose] = useStoredState(storageKey, (kept) => kept);
  const kind = offered.find((kind) => kind === stored) ?? (inExcel ? "qp" : "portable");
  const options = offered.map((value) => ({ value, label: KINDS[value].label }));
  const instead = whyNot[kind] && `${inControlWords(whyNot[kind])} The results go in as values.`;
  return {
    kind,
    explained: (outcome) => (instead ? { intent: "warning", text: `${outcome.text} ${instead}` } : outcome),
    field: (
      <ChoiceField
        label="Cells hold"
        value={kind}
        options={options}
        onChange={choose}
        hint={instead ?? KINDS[kind].hint}
      />
    ),
  };
}
