import { createContext, use, useMemo, useState } from "react";
import type { StatedContract } from "../input/plan/contract.ts";
import { type CheckedForm, checkForm } from "./form/read.ts";
import { type FormState, useForm } from "./form/use-form.ts";

export type ViewName = "price" | "data" | "what-if" | "check" | "scenarios" | "share";

/** What every view of the pane shares. */
export interface Workspace extends FormState, CheckedForm {
  readonly inExcel: boolean;
  /** The contract, or while a field is wrong the last one that was valid. */
  readonly lastContract: StatedContract | undefined;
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
  const inputs = useForm();
  const [view, show] = useState<ViewName>("price");
  const checked = useMemo(() => checkForm(inputs.form), [inputs.form]);
  const [lastContract, setLastContract] = useState(checked.contract);
  // A keystroke that changes no figure keeps the same contract, so that nothing is worked out again.
  if (checked.contract && JSON.stringify(checked.contract) !== JSON.stringify(lastContract)) {
    setLastContract(checked.contract);
  }
  const contract = checked.contract && lastContract;
  return { inExcel, ...inputs, ...checked, contract, lastContract, view, show };
}
