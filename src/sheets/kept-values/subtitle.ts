/** How a sheet of QP formulas says so under its title. Released sheets hold this sentence, so it may not change. */
export const NEEDS_ADD_IN = "It needs the Queue Pricing add-in.";

const NEEDS_NAMES = "It needs no add-in, in Microsoft 365 or Excel 2024.";

/** What a sheet's results rest on. */
export type FormulaDependency = "add-in" | "names" | { readonly keptOn: string };

/** The subtitle once a sheet's results rest on something else. It is read back from a cell, and other text stays as it is. */
export function subtitleFor(text: string, dependency: FormulaDependency): string {
  if (dependency === "add-in") return text.replace(NEEDS_NAMES, NEEDS_ADD_IN);
  if (dependency === "names") return text.replace(NEEDS_ADD_IN, NEEDS_NAMES);
  if (![NEEDS_ADD_IN, NEEDS_NAMES].some((sentence) => text.includes(sentence))) return text;
  return `Some results here are kept values, which turn to #N/A if an input changes. See the sheet “${dependency.keptOn}”.`;
}
