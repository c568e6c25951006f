import { createContext, use, useMemo, useState } from "react";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { type CheckedForm, checkForm } from "./form/read.ts";
import { type FormState, useForm } from "./form/use-form.ts";

export type ViewName = "price" | "data" | "what-if" | "check" | "scenarios" | "share";

/** What every view of the pane shares. */
export interface Workspace extends FormState, CheckedForm {
  readonly inExcel: boolean;
  /** The inputs, or while a field is wrong the last ones that were valid. */
  readonly lastValidInputs: PlanInputsWithUnits | undefined;
  readonly view: ViewName;
  readonly show: (view: ViewName) => void;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error("useWorkspace needs a WorkspaceContext above it.");
  return workspace;
}

export function useWorkspaceState(inExcel: boolean): Workspace {
  const formState = useForm();
  const [view, show] = useState<ViewName>("price");
  const checked = useMemo(() => checkForm(formState.form), [formState.form]);
  const [lastValidInputs, setLastValidInputs] = useState(checked.inputs);
  // A keystroke that changes no figure keeps the same object, so that nothing is worked out again.
  if (checked.inputs && JSON.stringify(checked.inputs) !== JSON.stringify(lastValidInputs)) {
    setLastValidInputs(checked.inputs);
  }
  const inputs = checked.inputs && lastValidInputs;
  return { inExcel, ...formState, ...checked, inputs, lastValidInputs, view, show };
}
