// What every view shares: the form as typed, what it was read as, and the view on show.
import { createContext, use, useEffect, useMemo, useState } from "react";
import type { FittedInputs } from "../data/findings/inputs.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import type { Units } from "../input/plan/units.ts";
import { decimalMarkOf } from "../input/typed-text.ts";
import { isQuote } from "../model/plan/inputs.ts";
import { exampleIn } from "./examples.ts";
import { formOf, type TermValues, withFit, withTerms } from "./form/change.ts";
import type { Form } from "./form/fields.ts";
import { type CheckedForm, checkForm } from "./form/read.ts";
import { reviveEarlier, reviveForm } from "./form/stored.ts";
import { loadStored, store } from "./stored-state.ts";

export type ViewName = "price" | "data" | "what-if" | "check" | "scenarios" | "share";

export interface Workspace extends FormHistory, FormChanges, CheckedForm {
  readonly inExcel: boolean;
  /** The inputs, or while a field is wrong the last valid ones, if those were for the same question. */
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
  const isSameQuestion = lastValidInputs && isQuote(lastValidInputs) === (formState.form.asked === "quote");
  return {
    inExcel,
    ...formState,
    ...checked,
    inputs,
    lastValidInputs: isSameQuestion ? lastValidInputs : undefined,
    view,
    show,
  };
}

const STORAGE_KEYS = { form: "form", earlier: "earlier-forms" };

const MOST_EARLIER_FORMS = 8;

interface FormHistory {
  readonly form: Form;
  /** What a click has just changed or replaced. It is kept until the user types. */
  readonly before?: Form | undefined;
  /** The user's own inputs that were replaced whole, the latest first. */
  readonly earlier: readonly Form[];
  /** The form is just as it was loaded, so replacing it loses nothing. */
  readonly isLoaded?: boolean;
}

interface FormChanges {
  /** Replaces the given terms and keeps what the others mean. Numbers are in the pane's units. */
  readonly apply: (values: TermValues) => void;
  readonly applyFit: (inputs: FittedInputs) => void;
  /** Replaces every input. A term that is not given takes its default. */
  readonly load: (terms: TermValues & { units?: Units }) => void;
  readonly loadForm: (form: Form) => void;
  /** For the form's own controls, with the changes of form/change.ts. */
  readonly edit: (change: (form: Form) => Form) => void;
}

function storedHistory(): FormHistory {
  const mark = decimalMarkOf(navigator.language);
  const form = reviveForm(loadStored(STORAGE_KEYS.form), mark);
  const earlier = reviveEarlier(loadStored(STORAGE_KEYS.earlier), mark);
  return { form, earlier, isLoaded: exampleIn(form) !== undefined };
}

function replaced(present: FormHistory, next: Form): FormHistory {
  const { form, earlier, isLoaded } = present;
  if (isLoaded) return { ...present, form: next };
  const others = earlier.filter((other) => JSON.stringify(other) !== JSON.stringify(form));
  return {
    form: next,
    before: form,
    earlier: [form, ...others].slice(0, MOST_EARLIER_FORMS),
    isLoaded: true,
  };
}

/** Each open pane has its own inputs, and the browser keeps those that were changed last. */
function useForm(): FormHistory & FormChanges {
  const [opened] = useState(storedHistory);
  const [inputs, set] = useState(opened);
  useEffect(() => {
    if (inputs !== opened) store(STORAGE_KEYS.form, inputs.form);
  }, [inputs, opened]);
  useEffect(() => {
    if (inputs.earlier !== opened.earlier) store(STORAGE_KEYS.earlier, inputs.earlier);
  }, [inputs.earlier, opened]);
  const changes = useMemo(
    (): FormChanges => ({
      apply: (values) =>
        set(({ form, earlier }) => ({ form: withTerms(form, values), before: form, earlier })),
      applyFit: (fit) => set(({ form, earlier }) => ({ form: withFit(form, fit), before: form, earlier })),
      load: (terms) => set((present) => replaced(present, formOf(terms, present.form))),
      loadForm: (form) => set((present) => replaced(present, form)),
      edit: (change) =>
        set((present) => {
          const form = change(present.form);
          if (form === present.form) return present;
          // To look at the other question is not yet to have inputs of one's own.
          const isUntouched =
            JSON.stringify({ ...form, asked: present.form.asked }) === JSON.stringify(present.form);
          return { form, earlier: present.earlier, isLoaded: present.isLoaded && isUntouched };
        }),
    }),
    [],
  );
  return { ...inputs, ...changes };
}
