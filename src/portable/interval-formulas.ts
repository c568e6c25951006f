// model/paper/regimes.ts as formulas, on the frontier's steps.
import type { Regime } from "../model/paper/optimum.ts";
import { INPUT_TOLERANCE } from "../model/tolerance.ts";
import { INFINITY } from "../format/value.ts";
import { ifCurrentFirst } from "./frontier-steps.ts";
import { exceeds, literal } from "./step.ts";

const ENDLESS = literal(INFINITY);

/** `from` must rest on `lowest`, which is #N/A wherever the policy has no results. */
function interval(occurs: string, from: string, to: string): readonly [from: string, to: string] {
  const start = `IF(${occurs},${from},NA())`;
  return [start, `IF(ISNUMBER(${start}),${to},NA())`];
}

/** The promises that each regime covers, or #N/A if it never occurs. */
export const INTERVAL_FORMULAS: Readonly<Record<Regime, readonly [from: string, to: string]>> = {
  infeasible: interval("lowest>0", "0", "lowest"),
  "no-admission": interval(
    "preempts*hasDynamic=0",
    "lowest",
    `IF(${ifCurrentFirst("hasDynamic", "sells")}=1,lowest,${ENDLESS})`,
  ),
  "primary-first": interval(
    ifCurrentFirst(
      "hasDynamic=1",
      `OR(preempts*hasDynamic=1,${exceeds("dynamicFrom", "lowest", INPUT_TOLERANCE)})`,
    ),
    "lowest",
    ifCurrentFirst(ENDLESS, "dynamicFrom"),
  ),
  dynamic: interval(
    `AND(${exceeds("dynamicTo", "lowest", INPUT_TOLERANCE)},${exceeds("dynamicTo", "dynamicFrom")})`,
    "dynamicFrom",
    "dynamicTo",
  ),
  "secondary-first": interval(
    ifCurrentFirst("0", `IF(hasSlack=1,${exceeds("slackFrom", "dynamicTo")},sells=1)`),
    "dynamicTo",
    "slackFrom",
  ),
  slack: interval("hasSlack=1", "slackFrom", ENDLESS),
};
