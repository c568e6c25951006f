const MOST_LISTED = 5;

/** The rows of a book that cannot be loaded, in one message. */
export function describeProblems(problems: readonly string[]): string {
  const more = problems.length > MOST_LISTED ? ` And ${problems.length - MOST_LISTED} more.` : "";
  return `Left out until corrected in the sheet: ${problems.slice(0, MOST_LISTED).join(" ")}${more}`;
}
