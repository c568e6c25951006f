import type { Units } from "../input/plan/units.ts";
import { describeInputs } from "../report/plan/inputs.ts";
import { conclude, describeRemedy } from "../report/simulation/check/conclusion.ts";
import { displayFigure, displayHalfWidth } from "../report/simulation/check/figures.ts";
import { describeMethod, remarksOn } from "../report/simulation/check/remarks.ts";
import { type FigureTable, groupTables, summaryTable } from "../report/simulation/check/tables.ts";
import type { Check } from "../simulation/check/check.ts";
import { textTable } from "./text-table.ts";

const MISSED = "*";

/** The terms come first, then the verdict. `reading` says how the log was read. */
export function checkAsText(check: Check, reading: readonly string[]): string {
  const { remedy, inputs } = check;
  const { title, detail } = conclude(check);
  const summary = summaryTable(check);
  const groups = check.kind === "replay" ? groupTables(check) : [];
  const paragraphs = [
    describeInputs(inputs),
    `${title}. ${detail}`,
    remedy && describeRemedy(check, remedy),
    summary && asText(summary, inputs.units),
    remarksOn(check).join("\n"),
    ...groups.map((table) => `${table.title} (${MISSED} misses the promise)\n${asText(table, inputs.units)}`),
    [...reading, describeMethod(check)].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function asText({ header, rows }: FigureTable, units: Units): string {
  const lines = rows.map(({ label, kind, cells }) => [
    label,
    ...cells.map(({ value, halfWidth, isMissed }) =>
      [
        displayFigure(kind, value, units),
        halfWidth && displayHalfWidth(kind, halfWidth, units),
        isMissed && MISSED,
      ]
        .filter(Boolean)
        .join(" "),
    ),
  ]);
  return textTable([header, ...lines], () => true);
}
