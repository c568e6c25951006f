import { useEffect, useMemo, useState } from "react";
import type { Units } from "../../input/plan/units.ts";
import { decimalMarkOf } from "../../input/typed-text.ts";
import { type Example, exampleForm, exampleIn } from "../examples.ts";
import { loadStored, store } from "../stored-state.ts";
import { formOf, type TermValues, withTerms } from "./change.ts";
import type { Form } from "./fields.ts";
import { reviveForm } from "./stored.ts";

const KEY = "form";

interface Inputs {
  readonly form: Form;
  /** What a click has just changed or replaced. It is kept until the user types. */
  readonly before?: Form | undefined;
}

interface Changes {
  /** Replaces the given terms and keeps what the others mean. Numbers are in `units`, or else in the pane's own. */
  readonly apply: (values: TermValues, units?: Units) => void;
  /** Replaces every input. A term that is not given takes its default. */
  readonly load: (terms: TermValues & { units?: Units }) => void;
  readonly loadExample: (example: Example) => void;
  /** For the form's own controls, with the changes of change.ts. */
  readonly edit: (change: (form: Form) => Form) => void;
}

export type FormState = Inputs & Changes;

interface Held extends Inputs {
  /** It can be had again, so whoever loads one after another still goes back to their own inputs. */
  readonly isLoaded?: boolean;
}

function opening(): Held {
  const form = reviveForm(loadStored(KEY), decimalMarkOf(navigator.language));
  return { form, isLoaded: exampleIn(form) !== undefined };
}

/** Each open pane has its own inputs, and the browser keeps those that were changed last. */
export function useForm(): FormState {
  const [opened] = useState(opening);
  const [held, hold] = useState(opened);
  useEffect(() => {
    if (held !== opened) store(KEY, held.form);
  }, [held, opened]);
  const changes = useMemo((): Changes => {
    const replace = (make: (mark: Form["decimalMark"]) => Form): void =>
      hold(({ form, before, isLoaded }) => ({
        form: make(form.decimalMark),
        before: isLoaded ? before : form,
        isLoaded: true,
      }));
    return {
      apply: (values, units) => hold(({ form }) => ({ form: withTerms(form, values, units), before: form })),
      load: (terms) => replace((mark) => formOf(terms, mark)),
      loadExample: (example) => replace((mark) => exampleForm(example, mark)),
      edit: (change) =>
        hold((present) => {
          const form = change(present.form);
          return form === present.form ? present : { form };
        }),
    };
  }, []);
  return { form: held.form, before: held.before, ...changes };
}
