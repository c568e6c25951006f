import { callsIn } from "./formula-text.ts";
import { TWIN_FUNCTIONS } from "./named-functions.ts";

/** `QP.` is the add-in's functions, and `QPX.` the workbook's own named ones. */
export type Namespace = "QP" | "QPX";

export function otherThan(namespace: Namespace): Namespace {
  return namespace === "QPX" ? "QP" : "QPX";
}

/** The new formula, or why the formula must stay as it is. */
export type Rewrite = { readonly formula: string } | { readonly reason: string };

/** Where the add-in was missing when a workbook was opened, Excel shows QP.PRICE as it stores it. */
const PREFIXES: Readonly<Record<Namespace, RegExp>> = { QP: /^(QP\.|_xldudf_QP_)/i, QPX: /^QPX\./i };

const LONGEST_FORMULA = 8_192;

const TWIN_IDS = new Set(TWIN_FUNCTIONS.map(({ name }) => name.replace(PREFIXES.QPX, "")));

/**
 * Moves a formula's calls into the `target` namespace: all of them or none, since a formula that still needs
 * the add-in gains nothing. Undefined if it has no call to move. `ownNames` are the user's, in capitals.
 */
export function rewrite(
  formula: string,
  target: Namespace,
  ownNames: ReadonlySet<string> = new Set(),
): Rewrite | undefined {
  const source = otherThan(target);
  const calls = callsIn(formula)
    .filter(({ name }) => PREFIXES[source].test(name) && !ownNames.has(name.toUpperCase()))
    .map((call) => ({ ...call, id: call.name.replace(PREFIXES[source], "").toUpperCase() }));
  if (calls.length === 0) return undefined;

  const obstacle = ({ id }: { id: string }): string | undefined => {
    if (!TWIN_IDS.has(id)) return `${source}.${id} has no ${target} equivalent.`;
    return ownNames.has(`${target}.${id}`) ? `${target}.${id} is a name of your own here.` : undefined;
  };
  const reason = calls.map(obstacle).find((found) => found !== undefined);
  if (reason !== undefined) return { reason };

  const rewritten = calls.reduceRight(
    (text, { name, start, id }) => `${text.slice(0, start)}${target}.${id}${text.slice(start + name.length)}`,
    formula,
  );
  if (rewritten.length > LONGEST_FORMULA) return { reason: "It would become longer than Excel allows." };
  return { formula: rewritten };
}
