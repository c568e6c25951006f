import type { ReactNode } from "react";
import type { CellKind } from "../../sheets/description.ts";
import { useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { ChoiceField } from "./fields.tsx";

const KINDS: Readonly<Record<CellKind, { label: string; hint: string }>> = {
  qp: { label: "QP formulas", hint: "They follow the input cells, for anyone who has the add-in." },
  portable: {
    label: "Portable formulas",
    hint: "Ordinary formulas: they follow the input cells without the add-in, and work with Data Tables and Goal Seek.",
  },
  values: { label: "Values", hint: "Fixed numbers, which do not follow the input cells." },
};

export interface CellKindChoice {
  readonly kind: CellKind;
  /** The form field that chooses it. */
  readonly field: ReactNode;
  /** Why the sheet will not hold the kind that the user asked for. */
  readonly notice: string | undefined;
}

/** What a new sheet's result cells hold. A file cannot call the add-in, and ordinary formulas need one server. */
export function useCellKind(storageKey: string, hasOneServer: boolean): CellKindChoice {
  const { inExcel } = useWorkspace();
  const offered: readonly CellKind[] = inExcel ? ["qp", "portable", "values"] : ["portable", "values"];
  const [stored, choose] = useStoredState(storageKey, (kept) => kept);
  const wanted = offered.find((kind) => kind === stored) ?? (inExcel ? "qp" : "portable");
  const kind = wanted === "portable" && !hasOneServer ? "values" : wanted;
  const options = offered.map((value) => {
    const disabled = value === "portable" && !hasOneServer;
    return { value, disabled, label: KINDS[value].label + (disabled ? " (one server only)" : "") };
  });
  return {
    kind,
    field: (
      <ChoiceField
        label="Cells hold"
        value={kind}
        options={options}
        onChange={choose}
        hint={KINDS[kind].hint}
      />
    ),
    notice:
      kind === wanted ? undefined : "Portable formulas cover one server only, so the cells will hold values.",
  };
}
