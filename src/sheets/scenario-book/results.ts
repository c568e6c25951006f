// The results that a row shows, and the steps that choose between the live ones and the saved ones.
import { recommend, type Recommendation } from "../../assessment/recommendation.ts";
import { readableUnit } from "../../format/amounts.ts";
import { finiteOrSymbol, type Value } from "../../format/value.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { type FormulaStep, literal, step } from "../../portable/step.ts";
import { describeDecision } from "../../report/plan/decision.ts";
import { type ResultName, RESULTS } from "../../report/plan/results.ts";
import { roundedAmount } from "../priced/wording.ts";
import { type InputName, RANK, STATUS } from "./format.ts";
import { firstOf, isBeyondLayout2, isInUse } from "./input-steps.ts";

/** Each is also the name of a portable step. */
export const FIGURES = [
  "price",
  "profit",
  "rate",
  "secondaryWait",
  "beta",
  "utilization",
] as const satisfies readonly ResultName[];

type Figure = (typeof FIGURES)[number];

/** The columns of results, in order. */
export const RESULT_HEADINGS = {
  rank: RANK,
  price: RESULTS.price.label,
  profit: RESULTS.profit.label,
  profitIn: "Profit in",
  status: STATUS,
  rate: `${RESULTS.rate.label}, per time unit`,
  secondaryWait: RESULTS.secondaryWait.label,
  waitIn: "Wait in",
  beta: RESULTS.beta.label,
  utilization: RESULTS.utilization.label,
} as const;

type ShownName = keyof typeof RESULT_HEADINGS;

export const SHOWN_NAMES = Object.keys(RESULT_HEADINGS) as ShownName[];

export const SAVED_RESULTS = [...FIGURES, "status"] as const;

/** Stands where there is no result. */
export const GAP = "–";

/** A list is ranked again whenever it changes, and a plan under a service level takes a search. */
const plans = new WeakMap<PlanInputsWithUnits, Recommendation>();

export function planOf(inputs: PlanInputsWithUnits): Recommendation {
  const best = plans.get(inputs) ?? recommend(inputs);
  plans.set(inputs, best);
  return best;
}

/** The rounded advice, as the pane gives it. A promise that cannot be kept has no profit, rather than one of 0. */
export function savedResults(inputs: PlanInputsWithUnits): Partial<Record<Figure | "status", Value>> {
  const best = planOf(inputs);
  const { offer, staff, losses, caveats } = describeDecision(best);
  // The columns tell a sale's offer, but not a quote's floor.
  const hasWords = best.status !== "sale" || isQuote(inputs);
  const status = [hasWords && offer, staff, losses, ...caveats].filter(Boolean).join(" ");
  if (best.status !== "sale") return { status, ...(best.status !== "infeasible" && { profit: 0, rate: 0 }) };
  const { price, rate, beta, quotedWait } = best.advice;
  const secondaryWait = quotedWait / readableUnit(inputs.Sp, inputs.units).length;
  const { profit, utilization } = best;
  return { status, price, profit, rate, secondaryWait, beta: finiteOrSymbol(beta), utilization };
}

const [NONE, LIVE, SAVED] = [0, 1, 2];

const LIVE_FIGURES: Partial<Record<Figure, string>> = {
  price: roundedAmount("price", "up"),
  secondaryWait: "secondaryWait/timeLength",
};

/** Formulas cannot round a plan as the advice does, so the saved figures are shown for as long as they apply. */
function liveFigure(name: Figure): string {
  const withoutSale = name === "profit" || name === "rate" ? `IF(stage=1,"${GAP}",0)` : `"${GAP}"`;
  return `IF(source>0,kept_${name},IF(stage>2,IFERROR(${LIVE_FIGURES[name] ?? name},"${GAP}"),${withoutSale}))`;
}

/** Where the add-in has a better method than the formulas, its saved results are the ones to describe. */
const AGREES_WITH_SAVED = "IF(source>0,ABS(IF(ISNUMBER(kept_profit),kept_profit,0)-profit)<=1E-4*profit,1)";

const ASK_THE_ADD_IN = "Open this book in Queue Pricing to price it.";

const sentence = (when: string, text: string): string => `IF(${when},${literal(` ${text}`)},"")`;

const LIVE_STATUS = [
  'IF(stage=1,"The promise cannot be kept, even with nobody new. Loosen it, or add servers.","Live.")',
  'IF(dated="",""," Check that “"&dated&"” shows a plain number: a date, or a time such as 3:30, is misread.")',
  sentence("stage=2", "Admit nobody: no sale makes a profit within these terms."),
  `IF(AND(stage>2,IFERROR(beta,"")=""),IF(source>0," β is a saved estimate."," Only Queue Pricing can estimate β here."),"")`,
].join("&");

const statusFormula = (inputs: readonly InputName[]): string =>
  firstOf(
    [
      ["isEmpty=1", '""'],
      ['fault<>""', "fault"],
      [`basis=${LIVE}`, LIVE_STATUS],
      [`basis=${SAVED}`, '"Saved values, for these inputs only."&IF(kept_status="",""," "&kept_status)'],
      [`IF(${isBeyondLayout2(inputs)},0,problem<>"")`, "problem"],
      [
        'uncarried<>""',
        `"Not priced: formulas cannot work out "&uncarried&${literal(`. ${ASK_THE_ADD_IN}`)}`,
      ],
    ],
    literal(`Not priced: the formulas find no result for these inputs. ${ASK_THE_ADD_IN}`),
  );

/** Stands in for the unit of a profit that is 0 by design. */
export const AT_FLOOR = "at the floor";

/** A formula that takes its first branch for a quote at its floor. */
export function ifAtFloor(inputs: readonly InputName[], then: string, otherwise: string): string {
  if (!inputs.includes("volume")) return otherwise;
  return `IF(AND(${isInUse("volume")},typed_price="",ISNUMBER(shown_price)),${then},${otherwise})`;
}

export function shownStep(name: ShownName, formula: string): FormulaStep {
  return step(`shown_${name}`, `${RESULT_HEADINGS[name]}, as shown`, formula);
}

/** These read the portable steps, and the results that were saved for the same inputs, such as `kept_price`. */
export const resultSteps = (inputs: readonly InputName[]): FormulaStep[] => [
  step(
    "basis",
    "Results: 0 none, 1 live, 2 saved",
    `IF(fault<>"",${NONE},IF(AND(uncarried="",problem="",IFERROR(AND(ISNUMBER(profit),${AGREES_WITH_SAVED}),0)),${LIVE},IF(source>0,${SAVED},${NONE})))`,
  ),
  ...FIGURES.map((name) =>
    shownStep(name, `IF(isEmpty=1,"",CHOOSE(basis+1,"${GAP}",${liveFigure(name)},kept_${name}))`),
  ),
  shownStep(
    "profitIn",
    ifAtFloor(
      inputs,
      `IF(typed_currency="","",typed_currency&", ")&${literal(AT_FLOOR)}`,
      'IF(ISNUMBER(shown_profit),unit,"")',
    ),
  ),
  shownStep("waitIn", 'IF(ISNUMBER(shown_secondaryWait),IF(typed_timesIn="",typed_per,typed_timesIn),"")'),
  shownStep(
    "status",
    `IFERROR(${statusFormula(inputs)},"Some of this row’s folded working is gone. Undo the deletion.")`,
  ),
];

/** Holds for a row that has inputs and no profit: they are refused, or the promise cannot be kept. */
export const IS_UNPRICED = "AND(isEmpty=0,NOT(ISNUMBER(shown_profit)))";
