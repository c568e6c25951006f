import { useEffect, useState } from "react";

const PREFIX = "queue-pricing.";

/**
 * State that outlives the pane, and is shared with any other that is open. `revive` gets whatever any release stored
 * under the key, or undefined, and must return something usable. Only a change is stored, so merely opening the pane
 * never overwrites what it could not read.
 */
export function useStoredState<State>(
  key: string,
  revive: (stored: unknown) => State,
  toStored?: (state: State) => unknown,
): [State, (next: State | ((present: State) => State)) => void] {
  const [held, hold] = useState(() => ({ state: revive(loadStored(key)), isChanged: false }));
  useEffect(() => {
    if (held.isChanged) store(key, toStored ? toStored(held.state) : held.state);
  }, [key, held, toStored]);
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      if (event.key === PREFIX + key) hold({ state: revive(loadStored(key)), isChanged: false });
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [key, revive]);
  return [
    held.state,
    (next) =>
      hold(({ state }) => ({ state: next instanceof Function ? next(state) : next, isChanged: true })),
  ];
}

export function loadStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

export function store(key: string, state: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(state));
  } catch {
    // Storage can be blocked or full. The pane then still works, and only forgets.
  }
}

/** A `revive` for a form: the defaults, overlaid with the stored text of each field. */
export function textFields<Form extends Record<string, string>>(defaults: Form): (stored: unknown) => Form {
  return (stored) => {
    const kept = Object.keys(defaults)
      .map((name) => [name, (stored as Partial<Record<string, unknown>> | undefined)?.[name]] as const)
      .filter(([, text]) => typeof text === "string");
    return { ...defaults, ...Object.fromEntries(kept) };
  };
}
