// The scratch sheet of Test this Excel, with what each part of it must come to.
import type { Area, Cell, Formula, Sheet } from "../../sheets/description.ts";
import { area } from "../../sheets/tools/address.ts";
import { Layout } from "../../sheets/tools/layout.ts";
import { COLOURS, STYLES, POLICY_COLOURS } from "../../sheets/tools/theme.ts";

export interface Probe {
  readonly title: string;
  readonly area: Area;
  /** Row by row. An error is its text. */
  readonly expected: readonly (number | string)[];
}

const formula = (text: string): Formula => ({ formula: text, cached: 0 });

/** The paper's Case 1, where NP earns 492.75 at a promise of 0.45. */
const revenue = (promise: string, more = ""): Formula =>
  formula(`QP.REVENUE(8,10,100,0.2,0.1,${promise},"NP"${more})`);
const REVENUE = 492.75;

const TEXTS = ["=1+1", "3/4", "Zürich 東京"];

const ROWS: Cell[][] = [
  [0.45, revenue("A3:A5"), formula('QP.LAMBDA_S(8,10,100,0.2,0.1,0.45,"PR")')],
  [-1, null, revenue("0.45")],
  [formula("1/0"), null, revenue("$A$3", ",$A$6")],
];

export const CALLS = ["B3", "C3", "C4", "C5"];

/** Of the first call. */
export const SPILL_AND_INPUT = ["B3:B5", "A3:A5"];

export const PLOTTED = { name: "Twice", x: area(2, 5, 3), y: area(2, 6, 3), values: [2, 4, 6] };

/** Free for a check to use. */
export const SPARE = area(6, 0);

export const PROBES: readonly Probe[] = [
  { title: "Functions give the paper’s results", area: area(2, 2, 2), expected: [1.89805, REVENUE] },
  {
    title: "A range spills, errors included",
    area: area(2, 1, 3),
    expected: [REVENUE, "#VALUE!", "#DIV/0!"],
  },
  { title: "A blank cell is an omitted argument", area: area(4, 2), expected: [REVENUE] },
  { title: "Text stays as typed", area: area(2, 3, 3), expected: TEXTS },
  { title: "Formulas fill down", area: PLOTTED.y, expected: PLOTTED.values },
];

export function scratchSheet(name: string): Sheet {
  const layout = new Layout();
  layout.title("Test this Excel", "Queue Pricing removes this sheet in a moment.");
  layout.put(area(2, 0), ROWS, STYLES.body, { numberFormat: "0.00" });
  layout.put(
    area(2, 3),
    TEXTS.map((text) => [text]),
  );
  layout.put(PLOTTED.x, [[1], [2], [3]]);
  layout.fillDown(
    PLOTTED.y,
    [3, 4, 5].map((row) => [formula(`2*F${row}`)]),
  );
  layout.paragraph(area(7, 0, 1, 3), "Merged cells", STYLES.input);
  layout.highlight(area(2, 0), "AND(A3>0,A3<1)", { colour: COLOURS.good });
  layout.validate({ area: area(2, 0), rule: { formula: "AND(A3>0,A3<1)" }, message: "Between 0 and 1." });
  return layout.toSheet({
    name,
    columnWidths: [12, 12, 12, 14],
    frozen: { rows: 2, columns: 0 },
    folded: { column: PLOTTED.x.column, columns: 2 },
    charts: [
      {
        kind: "scatter",
        title: "Three points",
        description: "Three points on a line.",
        area: area(9, 0, 12, 4),
        x: { title: "x", min: 0, max: 4 },
        y: { title: "y" },
        series: [{ ...PLOTTED, colour: POLICY_COLOURS.PR, markers: true }],
      },
    ],
  });
}
