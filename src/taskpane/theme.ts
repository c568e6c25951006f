import { useSyncExternalStore } from "react";
import { officeTheme } from "../excel/connection.ts";

const DARK = matchMedia("(prefers-color-scheme: dark)");
const FORCED = matchMedia("(forced-colors: active)");

function subscribe(notify: () => void): () => void {
  const stop = new AbortController();
  for (const query of [DARK, FORCED]) query.addEventListener("change", notify, stop);
  // Excel announces no change of theme, but the user has left the pane to make one.
  addEventListener("focus", notify, stop);
  return () => stop.abort();
}

function isDark(): boolean {
  const office = FORCED.matches ? undefined : officeTheme();
  return office ? office === "dark" : DARK.matches;
}

/** Follows Office's theme, or the system's in a browser and in high contrast. */
export function useIsDark(): boolean {
  return useSyncExternalStore(subscribe, isDark);
}
