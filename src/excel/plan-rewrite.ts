import { type Namespace, rewrite } from "../portable/rewrite.ts";
import { findFormulas } from "./find-formulas.ts";
import type { Place } from "./formula-places.ts";
import { reading } from "./run.ts";
import type { Watch } from "./watch.ts";

export interface Change {
  readonly place: Place;
  readonly before: string;
  readonly after: string;
  /** What the cell shows now, unless that may be out of date. */
  readonly value: unknown;
}

export interface LeftAlone {
  readonly place: Place;
  readonly reason: string;
}

export interface RewritePlan {
  readonly target: Namespace;
  readonly changes: readonly Change[];
  readonly leftAlone: readonly LeftAlone[];
}

/** What moving the workbook's calls into the `target` namespace would change. It changes nothing. */
export function planRewrite(target: Namespace, watch: Watch = {}): Promise<RewritePlan> {
  return reading(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    const formulas = await findFormulas(context, watch);
    const isUpToDate = application.calculationMode !== Excel.CalculationMode.manual;
    const changes: Change[] = [];
    const leftAlone: LeftAlone[] = [];
    for (const { place, formula, value, ownNames, obstacle } of formulas) {
      const outcome = rewrite(formula, target, ownNames);
      if (!outcome) continue;
      if ("reason" in outcome) leftAlone.push({ place, reason: outcome.reason });
      else if (obstacle) leftAlone.push({ place, reason: obstacle });
      else
        changes.push({
          place,
          before: formula,
          after: outcome.formula,
          value: isUpToDate ? value : undefined,
        });
    }
    return { target, changes, leftAlone };
  });
}
