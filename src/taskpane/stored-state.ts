import { type Dispatch, type SetStateAction, useEffect, useState } from "react";

/**
 * State that outlives the pane, in this browser's storage. `revive` gets whatever any release stored under the
 * key, or undefined, and must return something usable.
 */
export function useStoredState<State>(
  key: string,
  revive: (stored: unknown) => State,
): [State, Dispatch<SetStateAction<State>>] {
  const [state, setState] = useState(() => revive(loadStored(key)));
  useEffect(() => save(key, state), [key, state]);
  return [state, setState];
}

// Storage can be blocked or full. The pane then still works, and only forgets.
export function loadStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`queue-pricing.${key}`) ?? "");
  } catch {
    return undefined;
  }
}

function save(key: string, state: unknown): void {
  try {
    localStorage.setItem(`queue-pricing.${key}`, JSON.stringify(state));
  } catch {
    // See above.
  }
}

/** A `revive` for a form: the defaults, overlaid with the stored text of each field. */
export function textFields<Form extends Record<string, string>>(defaults: Form): (stored: unknown) => Form {
  return (stored) => {
    const kept = Object.entries(stored ?? {}).filter(
      ([name, text]) => name in defaults && typeof text === "string",
    );
    return { ...defaults, ...Object.fromEntries(kept) };
  };
}
