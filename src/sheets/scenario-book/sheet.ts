import { SITUATION_INPUTS } from "../../input/arguments.ts";
import { POLICIES } from "../../model/scenario.ts";
import { type Described, GAIN, QUANTITIES } from "../../report/pricing/quantities.ts";
import { area, rowAddress } from "../tools/address.ts";
import type { Area, Chart, Look, Sheet } from "../description.ts";
import { Layout } from "../tools/layout.ts";
import { formatFor } from "../tools/number-format.ts";
import { LAYOUT_1_LABELS } from "./layout-1-working.ts";
import { inputValidation } from "../priced/terms.ts";
import {
  BOOK_MARK,
  BOOK_RESULTS,
  GAIN_HEADING,
  Headings,
  INPUT_HEADINGS,
  LAYOUT_VERSION,
  NAME,
  type NamedScenario,
  NOTE,
  RANK,
  RANKING,
  resultHeading,
  STATUS,
} from "./format.ts";
import { ranked } from "./ranking.ts";
import { scenarioRow } from "./row.ts";
import { COLOURS, LOOKS, POLICY_COLOURS, policyHeader } from "../tools/theme.ts";

interface Column {
  readonly heading: string;
  readonly width: number;
  readonly header?: Look;
  readonly look?: Look;
  /** Of a result, for its number format. */
  readonly kind?: Described["kind"];
}

const RIGHT_HEADER = { ...LOOKS.header, ...LOOKS.right };

const IN_VIEW: readonly Column[] = [
  { heading: NAME, width: 22, look: { bold: true, wrap: true } },
  { heading: NOTE, width: 28, look: { ...LOOKS.note, wrap: true } },
  ...SITUATION_INPUTS.map((input) => ({
    heading: INPUT_HEADINGS[input],
    width: 11,
    header: RIGHT_HEADER,
    look: LOOKS.input,
  })),
  { heading: RANK, width: 6, header: RIGHT_HEADER, look: LOOKS.right },
  ...POLICIES.flatMap((policy) =>
    BOOK_RESULTS.map((result) => ({
      heading: resultHeading(policy, result),
      width: result === "regime" ? 15 : 13,
      header: { ...policyHeader(policy), ...LOOKS.right },
      look: { ...LOOKS.right, bold: result === "revenue" },
      kind: QUANTITIES[result].kind,
    })),
  ),
  { heading: GAIN_HEADING, width: 10, header: RIGHT_HEADER, look: LOOKS.right, kind: GAIN.kind },
  {
    heading: STATUS,
    width: 36,
    header: { ...LOOKS.header, ...LOOKS.indented },
    look: { ...LOOKS.note, ...LOOKS.indented, wrap: true },
  },
];

const FOLDED: readonly Column[] = [...Object.values(RANKING), ...LAYOUT_1_LABELS].map((heading) => ({
  heading,
  width: 22,
}));

const COLUMNS = [...IN_VIEW, ...FOLDED];
const HEADINGS = new Headings(COLUMNS.map(({ heading }) => heading));

/** An empty row above it lets Excel's Sort find the table and its header. */
const HEADER_ROW = 4;
const HEADER_HEIGHT = 48;

/** A row for each scenario, which works without the add-in, and a chart that ranks them. */
export function scenarioBook(scenarios: readonly NamedScenario[]): Sheet {
  const layout = new Layout();
  layout.title(
    "Scenario book",
    "Change a yellow cell and its row follows, with no add-in. PR may interrupt a service for a more urgent customer; NP never does.",
  );
  layout.put(area(2, 0), [[`${BOOK_MARK} ${LAYOUT_VERSION}`]], LOOKS.note);
  layout.put(area(HEADER_ROW, 0), [COLUMNS.map(({ heading }) => heading)]);
  layout.height(HEADER_ROW, HEADER_HEIGHT);

  const order = ranked(scenarios);
  const rows = [...order]
    .sort((one, other) => one.index - other.index)
    .map((own, index) =>
      scenarioRow(own.scenario, HEADER_ROW + 1 + index, HEADINGS, { own, charted: order[index] ?? own }),
    );
  const table = layout.put(area(HEADER_ROW + 1, 0), rows, LOOKS.body, { verticalAlign: "center" });
  COLUMNS.forEach(({ header = LOOKS.header, look, kind }, column) => {
    const cells = { ...table, column, columns: 1 };
    layout.style(area(HEADER_ROW, column), header);
    if (look) layout.style(cells, look);
    if (kind)
      layout.style(cells, {
        numberFormat: formatFor(
          kind,
          rows.map((row) => row[column] ?? null),
        ),
      });
  });

  // Rules and the chart reach the empty row under the table, so that they take in a row inserted above it.
  const under = (heading: string, columns = 1): Area =>
    area(table.row, HEADINGS.find(heading) ?? 0, table.rows + 1, columns);
  for (const input of SITUATION_INPUTS) layout.validate(inputValidation(under(INPUT_HEADINGS[input]), input));
  layout.fadeGaps(under(RANK, under(STATUS).column - under(RANK).column));
  const isRefused = `ISNA(${rowAddress(under(resultHeading("NP", "revenue")))})`;
  for (const heading of [NAME, STATUS]) {
    layout.highlight(under(heading), isRefused, { colour: COLOURS.bad, fill: COLOURS.badFill });
  }

  return layout.toSheet({
    name: "Scenarios",
    columnWidths: COLUMNS.map(({ width }) => width),
    frozen: { rows: HEADER_ROW + 1, columns: 1 },
    folded: { column: IN_VIEW.length, columns: FOLDED.length },
    charts: [rankingChart(table, under)],
  });
}

function rankingChart(table: Area, under: (heading: string) => Area): Chart {
  return {
    kind: "bar",
    title: "Scenarios ranked by revenue",
    description: "Bars of each scenario's revenue with pre-emption (PR) and without (NP), the highest first.",
    area: area(table.row + table.rows + 2, 1, Math.max(18, 6 + 2 * table.rows), 1 + SITUATION_INPUTS.length),
    x: { title: "" },
    y: { title: "Revenue per time unit", numberFormat: "General", min: 0 },
    series: POLICIES.map((policy) => ({
      name: policy,
      x: under(RANKING.name),
      y: under(RANKING[policy]),
      colour: POLICY_COLOURS[policy],
    })),
  };
}
