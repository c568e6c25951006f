import { createContext, use, useMemo, useState } from "react";
import type { StatedContract } from "../input/plan/contract.ts";
import type { Units } from "../input/plan/units.ts";
import { decimalMarkOf } from "../input/typed-text.ts";
import { formOf, type TermValues, withTerms } from "./form/change.ts";
import type { Form } from "./form/fields.ts";
import { type CheckedForm, checkForm } from "./form/read.ts";
import { FORM_KEY, reviveForm } from "./form/stored.ts";
import { useStoredState } from "./stored-state.ts";

export type ViewName = "price" | "data" | "what-if" | "check" | "scenarios" | "share";

/** What every view of the pane shares. */
export interface Workspace extends CheckedForm {
  readonly inExcel: boolean;
  readonly isDark: boolean;
  readonly form: Form;
  /** The contract, or while a field is wrong the last one that was valid. */
  readonly lastContract: StatedContract | undefined;
  /** Replaces the given terms and keeps what the others mean. Numbers are in `units`, or else in the pane's own. */
  readonly apply: (values: TermValues, units?: Units) => void;
  /** Replaces every input. A term that is not given takes its default. */
  readonly load: (terms: TermValues & { units?: Units }) => void;
  /** For the form's own controls, with the changes of form/change.ts. */
  readonly edit: (change: (form: Form) => Form) => void;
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
  const [form, edit] = useStoredState(FORM_KEY, (stored) =>
    reviveForm(stored, decimalMarkOf(navigator.language)),
  );
  const [view, show] = useState<ViewName>("price");
  const checked = useMemo(() => checkForm(form), [form]);
  const [lastContract, setLastContract] = useState(checked.contract);
  // A keystroke that changes no figure keeps the same contract, so that nothing is worked out again.
  if (checked.contract && JSON.stringify(checked.contract) !== JSON.stringify(lastContract)) {
    setLastContract(checked.contract);
  }
  const contract = checked.contract && lastContract;
  const changes = useMemo(
    (): Pick<Workspace, "apply" | "load"> => ({
      apply: (values, units) => edit((present) => withTerms(present, values, units)),
      load: (terms) => edit(({ decimalMark }) => formOf(terms, decimalMark)),
    }),
    [edit],
  );
  return {
    inExcel,
    isDark,
    form,
    ...checked,
    contract,
    lastContract,
    ...changes,
    edit,
    view,
    show,
  };
}
