import { useEffect, useMemo, useState } from "react";
import type { Units } from "../../input/plan/units.ts";
import { decimalMarkOf } from "../../input/typed-text.ts";
import type { FittedInputs } from "../../data/findings/inputs.ts";
import { exampleIn } from "../examples.ts";
import { loadStored, store } from "../stored-state.ts";
import { formOf, type TermValues, withFit, withTerms } from "./change.ts";
import type { Form } from "./fields.ts";
import { reviveEarlier, reviveForm } from "./stored.ts";

const KEYS = { form: "form", earlier: "earlier-forms" };

const MOST_EARLIER = 8;

interface Inputs {
  readonly form: Form;
  /** What a click has just changed or replaced. It is kept until the user types. */
  readonly before?: Form | undefined;
  /** The user's own inputs that were replaced whole, the latest first. */
  readonly earlier: readonly Form[];
  /** The form is just as it was loaded, so replacing it loses nothing. */
  readonly isLoaded?: boolean;
}

interface Changes {
  /** Replaces the given terms and keeps what the others mean. Numbers are in the pane's units. */
  readonly apply: (values: TermValues) => void;
  readonly applyFit: (inputs: FittedInputs) => void;
  /** Replaces every input. A term that is not given takes its default. */
  readonly load: (terms: TermValues & { units?: Units }) => void;
  readonly loadForm: (form: Form) => void;
  /** For the form's own controls, with the changes of change.ts. */
  readonly edit: (change: (form: Form) => Form) => void;
}

export type FormState = Inputs & Changes;

function opening(): Inputs {
  const mark = decimalMarkOf(navigator.language);
  const form = reviveForm(loadStored(KEYS.form), mark);
  const earlier = reviveEarlier(loadStored(KEYS.earlier), mark);
  return { form, earlier, isLoaded: exampleIn(form) !== undefined };
}

function replaced(present: Inputs, next: Form): Inputs {
  const { form, earlier, isLoaded } = present;
  if (isLoaded) return { ...present, form: next };
  const others = earlier.filter((other) => JSON.stringify(other) !== JSON.stringify(form));
  return { form: next, before: form, earlier: [form, ...others].slice(0, MOST_EARLIER), isLoaded: true };
}

/** Each open pane has its own inputs, and the browser keeps those that were changed last. */
export function useForm(): FormState {
  const [opened] = useState(opening);
  const [inputs, set] = useState(opened);
  useEffect(() => {
    if (inputs !== opened) store(KEYS.form, inputs.form);
  }, [inputs, opened]);
  useEffect(() => {
    if (inputs.earlier !== opened.earlier) store(KEYS.earlier, inputs.earlier);
  }, [inputs.earlier, opened]);
  const changes = useMemo(
    (): Changes => ({
      apply: (values) =>
        set(({ form, earlier }) => ({ form: withTerms(form, values), before: form, earlier })),
      applyFit: (fit) => set(({ form, earlier }) => ({ form: withFit(form, fit), before: form, earlier })),
      load: (terms) => set((present) => replaced(present, formOf(terms, present.form))),
      loadForm: (form) => set((present) => replaced(present, form)),
      edit: (change) =>
        set((present) => {
          const form = change(present.form);
          return form === present.form ? present : { form, earlier: present.earlier };
        }),
    }),
    [],
  );
  return { ...inputs, ...changes };
}
