// The results that a row shows, and the steps that choose between the live ones and the saved ones.
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { literal, type FormulaStep, step } from "../../portable/step.ts";
import { approximations } from "../../report/plan/accuracy.ts";
import { readableUnit } from "../../format/amounts.ts";
import { whyNoPlan } from "../../report/plan/reasons.ts";
import { type ResultName, RESULTS } from "../../report/plan/results.ts";
import { Unavailable } from "../../format/value.ts";
import { RANK, STATUS } from "./format.ts";
import { firstOf } from "./input-steps.ts";
import { planOf } from "./ranking.ts";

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

/** What the add-in makes of a contract, as the row shows it. A promise that cannot be kept earns nothing, not 0. */
export function savedResults(inputs: PlanInputsWithUnits): Record<Figure | "status", number | string> {
  const best = planOf(inputs);
  const { length } = readableUnit(inputs.Sp, inputs.units);
  const figure = (name: Figure): number | string => {
    const value = RESULTS[name].of(inputs, best);
    if (value instanceof Unavailable || best.status === "infeasible") return GAP;
    return name === "secondaryWait" ? Number(value) / length : value;
  };
  const reasons = best.status === "sale" ? [] : [whyNoPlan(inputs, best).reason];
  return {
    ...(Object.fromEntries(FIGURES.map((name) => [name, figure(name)])) as Record<Figure, number | string>),
    status: [...reasons, ...approximations(inputs, best)].join(" "),
  };
}

const [NONE, LIVE, SAVED] = [0, 1, 2];

function liveFigure(name: Figure): string {
  const value = name === "secondaryWait" ? "secondaryWait/timeLength" : name;
  const withoutSale = name === "profit" || name === "rate" ? `IF(stage=1,"${GAP}",0)` : `"${GAP}"`;
  return `IF(stage>2,IFERROR(${value},kept_${name}),${withoutSale})`;
}

const ASK_THE_ADD_IN = "Open this book in Queue Pricing to price it.";

const sentence = (when: string, text: string): string => `IF(${when},${literal(` ${text}`)},"")`;

const LIVE_STATUS = [
  'IF(stage=1,"The promise cannot be kept, even with nobody new. Loosen it, or add servers.","Live.")',
  'IF(dated="",""," Check that “"&dated&"” shows a plain number: a date, or a time such as 3:30, is misread.")',
  sentence("stage=2", "Admit nobody: no sale makes a profit within these terms."),
  sentence(
    "AND(servers>1,scv<1)",
    "Approximate: whoever goes first waits up to twice as long, which can break the promise.",
  ),
  sentence(
    "AND(servers>1,scv>1)",
    "Approximate: whoever goes first waits less, and the others a little longer.",
  ),
  `IF(AND(stage>2,IFERROR(beta,"")=""),IF(source>0," β is a saved estimate."," Only Queue Pricing can estimate β here."),"")`,
].join("&");

const STATUS_FORMULA = firstOf(
  [
    ["isEmpty=1", '""'],
    ['fault<>""', "fault"],
    [`basis=${LIVE}`, LIVE_STATUS],
    [`basis=${SAVED}`, '"Saved values, for these inputs only."&IF(kept_status="",""," "&kept_status)'],
    ['problem<>""', "problem"],
    ['uncarried<>""', `"Not priced: formulas cannot work out "&uncarried&${literal(`. ${ASK_THE_ADD_IN}`)}`],
  ],
  literal(`Not priced: the formulas find no result for these inputs. ${ASK_THE_ADD_IN}`),
);

export function shownStep(name: ShownName, formula: string): FormulaStep {
  return step(`shown_${name}`, `${RESULT_HEADINGS[name]}, as shown`, formula);
}

/** They rest on the portable steps, and on `kept_price` and the like: what was saved for these very inputs. */
export const RESULT_STEPS: readonly FormulaStep[] = [
  step(
    "basis",
    "Results: 0 none, 1 live, 2 saved",
    `IF(fault<>"",${NONE},IF(AND(uncarried="",problem="",ISNUMBER(profit)),${LIVE},IF(source>0,${SAVED},${NONE})))`,
  ),
  ...FIGURES.map((name) =>
    shownStep(name, `IF(isEmpty=1,"",CHOOSE(basis+1,"${GAP}",${liveFigure(name)},kept_${name}))`),
  ),
  shownStep("profitIn", 'IF(ISNUMBER(shown_profit),unit,"")'),
  shownStep("waitIn", 'IF(ISNUMBER(shown_secondaryWait),IF(typed_timesIn="",typed_per,typed_timesIn),"")'),
  shownStep(
    "status",
    `IFERROR(${STATUS_FORMULA},"Some of this row’s folded working is gone. Undo the deletion.")`,
  ),
];

/** Holds for a row that has inputs and no profit: they are refused, or the promise cannot be kept. */
export const IS_UNPRICED = "AND(isEmpty=0,NOT(ISNUMBER(shown_profit)))";
