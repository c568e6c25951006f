const LONGEST = 31;

/** The name nearest to `wanted` that Excel allows beside the sheets there are: `Sweep`, `Sweep (2)`, … */
export function freeSheetName(wanted: string, existing: readonly string[]): string {
  const taken = new Set([...existing, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = wanted
      .replace(/[[\]:*?/\\]/g, " ")
      .slice(0, LONGEST - suffix.length)
      .replace(/^['\s]+|['\s]+$/g, "");
    const name = (stem || "Sheet") + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}
