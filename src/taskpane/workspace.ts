import { createContext, use, useMemo, useState } from "react";
import type { Raw } from "../input/scenario.ts";
import { isOutsideModel, type Policy, type Scenario, type Situation } from "../model/scenario.ts";
import { CASE_1 } from "./examples.ts";
import { asFields, checkForm, type Form } from "./form.ts";
import { textFields, useStoredState } from "./stored-state.ts";

export type ViewName = "price" | "data" | "what-if" | "check" | "scenarios" | "share";

/** What every view of the pane shares. */
export interface Workspace {
  readonly inExcel: boolean;
  readonly isDark: boolean;
  readonly form: Form;
  readonly errors: Partial<Form>;
  /** Missing while an input is wrong. Its policy is the user's choice, or NP where PR has no model. */
  readonly scenario: Scenario | undefined;
  /** Replaces the given inputs, as numbers or as typed text, and keeps the others. */
  readonly apply: (values: Raw<Situation>) => void;
  readonly choosePolicy: (policy: Policy) => void;
  readonly view: ViewName;
  readonly show: (view: ViewName) => void;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error("useWorkspace needs a WorkspaceContext above it.");
  return workspace;
}

export function useWorkspaceState(inExcel: boolean, isDark: boolean): Workspace {
  const [form, setForm] = useStoredState("inputs", textFields(asFields(CASE_1) as Form));
  const [policy, choosePolicy] = useStoredState<Policy>("policy", (stored) =>
    stored === "NP" ? "NP" : "PR",
  );
  const [view, show] = useState<ViewName>("price");
  const checked = useMemo(() => {
    const { situation, errors } = checkForm(form);
    const scenario: Scenario | undefined = situation && {
      ...situation,
      policy: isOutsideModel({ ...situation, policy }) ? "NP" : policy,
    };
    return { scenario, errors };
  }, [form, policy]);
  const apply = (values: Raw<Situation>): void => setForm((present) => ({ ...present, ...asFields(values) }));
  return { inExcel, isDark, form, ...checked, apply, choosePolicy, view, show };
}
