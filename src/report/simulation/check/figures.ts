import type { Units } from "../../../input/plan/units.ts";
import type { Promised } from "../../../simulation/check/verdict.ts";
import { formatNumber, formatPercent } from "../../../format/numbers.ts";
import { formatTime } from "../../../format/amounts.ts";
import { displayResult } from "../../plan/results.ts";
import type { Value } from "../../../format/value.ts";

export type FigureKind = "time" | "share" | "ratio";

/** That of the figure which the promise is about. */
export function promisedKind({ level }: Promised): FigureKind {
  return level === undefined ? "time" : "share";
}

export function displayFigure(kind: FigureKind, value: Value, units: Units): string {
  return displayResult({ kind }, value, units);
}

/** "± 0.31 s". An interval is itself known to only a digit or two. */
export function displayHalfWidth(kind: FigureKind, halfWidth: number, units: Units): string {
  const rough = (value: number): string => formatNumber(value, 2);
  if (kind === "time") return `±\u00a0${formatTime(halfWidth, units, rough)}`;
  return `±\u00a0${kind === "share" ? formatPercent(halfWidth, 2) : rough(halfWidth)}`;
}
