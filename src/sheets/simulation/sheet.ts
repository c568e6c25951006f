import { describeInputs } from "../../report/plan/inputs.ts";
import { conclude, describeRemedy } from "../../report/simulation/check/conclusion.ts";
import { describeMethod, remarksOn } from "../../report/simulation/check/remarks.ts";
import { groupTables, summaryTable } from "../../report/simulation/check/tables.ts";
import type { Check } from "../../simulation/check/check.ts";
import type { Chart, CellStyle, Sheet } from "../description.ts";
import { area } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { COLOURS, STYLES } from "../tools/theme.ts";
import { breakdownChart, distributionChart, POINT_COLUMNS } from "./charts.ts";
import { putFigures } from "./figures.ts";

const TONES = { success: COLOURS.good, warning: COLOURS.ink, error: COLOURS.bad };
const COLUMN_WIDTHS = [29, 19, 12, 17, 12, 15, 6];
const COLUMNS = COLUMN_WIDTHS.length;
/** Of ordinary text across the columns, with some to spare. */
const CHARACTERS_PER_LINE = 108;
const CHART_ROWS = 17;
/** A chart's points are folded away to the right of the report. */
const POINTS_COLUMN = COLUMNS + 1;

/** The report of one check, in values: a record that recalculation does not change. */
export function checkSheet(check: Check): Sheet {
  const { inputs, remedy } = check;
  const layout = new Layout();
  let row = 3;
  function write(text: string, ...styles: CellStyle[]): void {
    row += layout.paragraph(
      area(row, 0, Math.ceil(text.length / CHARACTERS_PER_LINE), COLUMNS),
      text,
      ...styles,
    ).rows;
  }

  const { title, detail, tone } = conclude(check);
  layout.title(check.kind === "replay" ? "Check on your log" : "Check by simulation", describeMethod(check));
  layout.put(area(row++, 0), [[title]], STYLES.section, { colour: TONES[tone] });
  write(detail);
  if (remedy) write(describeRemedy(check, remedy), { bold: true });
  for (const remark of remarksOn(check)) write(remark);
  write(`The plan: ${describeInputs(inputs)}`, STYLES.note);

  const summary = summaryTable(check);
  if (summary) row += putFigures(layout, row + 1, summary, inputs).rows + 3;
  const plot = area(row, 0, CHART_ROWS, COLUMNS);
  row += CHART_ROWS + 1;
  const charts: Chart[] = [];
  if (check.kind === "replay") {
    for (const table of groupTables(check)) {
      layout.put(area(row, 0), [[table.title]], STYLES.section);
      layout.put(area(row, 3), [["Shaded figures miss the promise."]], STYLES.note);
      const body = putFigures(layout, row + 1, table, inputs);
      row += body.rows + 3;
      if (charts.length === 0) charts.push(breakdownChart(layout, POINTS_COLUMN, plot, table, inputs));
    }
  } else if (check.simulation) {
    charts.push(distributionChart(layout, POINTS_COLUMN, plot, check.simulation, inputs.units));
  }
  return layout.toSheet({
    name: "Check",
    columnWidths: COLUMN_WIDTHS,
    folded: { column: POINTS_COLUMN, columns: POINT_COLUMNS },
    charts,
    // Left to find the area itself, LibreOffice can print the first folded column as ###.
    print: { orientation: "landscape", areas: [area(0, 0, row, COLUMNS)] },
  });
}
