// model/paper/grid.ts as formulas, so that the promises of a sweep follow the breakpoints when an input changes.
import { GRID_ROWS } from "../model/grid.ts";
import { CURRENT_FIRST } from "./frontier-steps.ts";
import { loadSteps, longestPrimaryWait } from "./queue-formulas.ts";
import { exceeds, type FormulaStep, step } from "./step.ts";

const DISTINCT = 1e-7;
/** The rows below Ŝ and at Ŝ. */
const LEADING_ROWS = 2;

const [FAR, FAR_STEPS] = loadSteps("far", "90% of the surplus sold", "(0.9*surplus)", "(0.1*surplus)");

/** For each policy, after its frontier. */
export const REACH_STEPS: readonly FormulaStep[] = [
  ...FAR_STEPS,
  step(
    "reach",
    "Promise that sells 90% of the surplus, if revenue never levels off",
    `IF(sells>hasSlack+${CURRENT_FIRST.name},${longestPrimaryWait(FAR)},0*surplus)`,
  ),
];

/** What the grid reads of each policy, as `prReach`, `npReach` and so on. */
export const GRID_SOURCES = ["lowest", "hasDynamic", "dynamicFrom", "dynamicTo", "slackFrom", "reach"];

const BREAKPOINTS = ["npDynamicFrom", "npDynamicTo", "npSlackFrom", "prDynamicTo", "prSlackFrom"];
const POINTS = BREAKPOINTS.map((_, index) => `point${index + 1}`);
const STRETCHES = Array.from({ length: BREAKPOINTS.length + 1 }, (_, index) => index + 1);

const startOf = (stretch: number): string => (stretch === 1 ? "npLowest" : `end${stretch - 1}`);
const rowBefore = (stretch: number): string => (stretch === 1 ? `${LEADING_ROWS}` : `lastRow${stretch - 1}`);
const weightUpTo = (stretch: number): string =>
  STRETCHES.slice(0, stretch)
    .map((earlier) => `weight${earlier}`)
    .join("+");

/** The number with the fewest digits within `leeway` of `aim`: one has decimals enough to fit, and one may fit. */
function roundest(aim: string, leeway: string): string {
  const sure = `ROUND(${aim},0-INT(LOG10(2*${leeway})))`;
  const rounder = `ROUND(${aim},0-INT(LOG10(MIN(20*${leeway},${aim}))))`;
  return `IF(ABS(${rounder}-${aim})<=${leeway},${rounder},${sure})`;
}

/** The stretches between breakpoints, and the rows that each gets. Unused stretches have no length. */
export const GRID_STEPS: readonly FormulaStep[] = [
  ...BREAKPOINTS.map((name, index) =>
    step(`point${index + 1}`, `Breakpoint ${index + 1}, or 0`, `IF(ISNUMBER(${name}),${name},0)`),
  ),
  step("last", "Last breakpoint", `MAX(npLowest,${POINTS.join(",")})`),
  step(
    "shortReach",
    "Least reach without a breakpoint",
    `IF(${exceeds("last", "npLowest", DISTINCT)},0,MAX(2*npLowest,1/mu))`,
  ),
  step(
    "farthest",
    "Promise that the grid must reach",
    "MAX(1.5*last,IF(npReach>0,npReach,shortReach),IFERROR(IF(prReach>0,prReach,shortReach),0))",
  ),
  step("farEnd", "End of the grid", roundest("1.1*farthest", "0.1*farthest")),
  ...STRETCHES.flatMap((stretch) => {
    const [from, to] = [startOf(stretch), `end${stretch}`];
    const later = POINTS.map((point) => `IF(${exceeds(point, from, DISTINCT)},${point},farEnd)`);
    const byLength = `MIN(1,LN(${to}/${from}))`;
    return [
      step(to, `Stretch ${stretch}: its end`, `MIN(${later.join(",")})`),
      step(
        `weight${stretch}`,
        `Stretch ${stretch}: its weight`,
        stretch === 1 ? `IF(npHasDynamic=1,1,${byLength})` : byLength,
      ),
    ];
  }),
  step("stretches", "Stretches in use", STRETCHES.map((stretch) => `IF(weight${stretch}>0,1,0)`).join("+")),
  step("weights", "Sum of the weights", weightUpTo(STRETCHES.length)),
  ...STRETCHES.map((stretch) =>
    step(
      `lastRow${stretch}`,
      `Stretch ${stretch}: its last row`,
      `${LEADING_ROWS}+2*MIN(${stretch},stretches)
        +ROUND((${GRID_ROWS - LEADING_ROWS}-2*stretches)*(${weightUpTo(stretch)})/weights,0)`,
    ),
  ),
];

const ofStretch = (pick: (stretch: number) => string): string =>
  `CHOOSE(stretch,${STRETCHES.map(pick).join(",")})`;
const promiseAt = (place: string): string => `(from+(to-from)*(${place}/places)^IF(to>3*from,2,1))`;

/** For the grid's row number `row`, counted from 1. */
export const GRID_ROW_STEPS: readonly FormulaStep[] = [
  step("stretch", "Stretch", `1+${STRETCHES.map((stretch) => `IF(row>lastRow${stretch},1,0)`).join("+")}`),
  step("from", "Its start", ofStretch(startOf)),
  step(
    "to",
    "Its end",
    ofStretch((stretch) => `end${stretch}`),
  ),
  step(
    "places",
    "Its rows",
    ofStretch((stretch) => `lastRow${stretch}-${rowBefore(stretch)}`),
  ),
  step("place", "Row within it", `row-${ofStretch(rowBefore)}`),
  step("aim", "Promise before rounding", `IF(row=1,0.95*npLowest,${promiseAt("place")})`),
  step("give", "Rounding allowed", `IF(row=1,0.02*npLowest,0.45*ABS(aim-${promiseAt("(place-1)")}))`),
];

export const PROMISE_IN_ROW = `IF(place=0,from,IF(place=places,to,${roundest("aim", "give")}))`;
