import type { Area, Cell, Sheet } from "../description.ts";
import { area, areaAddress } from "../tools/address.ts";
import { Layout } from "../tools/layout.ts";
import { STYLES } from "../tools/theme.ts";
import { KEPT_VALUES, type KeptInput, type KeptResult, type Store } from "./formula.ts";

/** The column where the snapshots start. */
const VALUES = 2;

const EXPLANATION =
  "These results need the Queue Pricing add-in, so their values were kept when this workbook was made shareable. " +
  "They do not follow their inputs: once an input differs from its value here, the cells show #N/A until it is put back. " +
  "Deleting this sheet loses them.";

type Entry = readonly [kept: KeptInput | KeptResult, label: string, note: string | null];

/** The sheet that stores kept results and their inputs, and tells a recipient what they are. */
export function keptValuesSheet(results: readonly KeptResult[]): { sheet: Sheet; areaOf: Store["areaOf"] } {
  const layout = new Layout();
  const areas = new Map<KeptInput | KeptResult, Area>();
  layout.put(area(0, 0), [[KEPT_VALUES]], STYLES.title);
  layout.paragraph(area(1, 0, 3, VALUES + 1), EXPLANATION);

  /** Returns the row after the table. */
  const putTable = (top: number, header: Cell[], entries: readonly Entry[]): number => {
    layout.put(area(top, 0), [header], STYLES.header);
    const rows: Cell[][] = [];
    for (const [kept, label, note] of entries) {
      const { cells } = kept;
      areas.set(kept, area(top + 1 + rows.length, VALUES, cells.length, cells[0]?.length));
      for (const [down, row] of cells.entries())
        rows.push([...(down === 0 ? [label, note] : [null, null]), ...row]);
    }
    putRagged(layout, top + 1, rows);
    layout.style(area(top + 1, 1, rows.length), STYLES.note);
    return top + 1 + rows.length;
  };
  const label = (sheetName: string, cells: Area): string => `${sheetName}!${areaAddress(cells)}`;
  const end = putTable(
    5,
    ["Result", "The formula that gave it", "Value"],
    results.map((result) => [result, label(result.sheetName, result.area), result.formula]),
  );
  const inputs = [...new Set(results.flatMap((result) => result.inputs))];
  if (inputs.length > 0) {
    const entries = inputs.map((input): Entry => [input, label(input.sheetName, input.part), null]);
    putTable(end + 1, ["Input", null, "Value"], entries);
  }

  const widest = results.reduce((most, { area: { columns } }) => Math.max(most, columns), 1);
  return {
    sheet: layout.toSheet({ name: KEPT_VALUES, columnWidths: [24, 64, ...Array<number>(widest).fill(14)] }),
    areaOf(kept) {
      const found = areas.get(kept);
      if (!found) throw new Error("This sheet does not store that snapshot.");
      return found;
    },
  };
}

/** Neighbouring rows of one length go in one block, so that a long column of results makes few calls of Excel. */
function putRagged(layout: Layout, top: number, rows: readonly Cell[][]): void {
  let start = 0;
  rows.forEach((row, index) => {
    if (rows[index + 1]?.length === row.length) return;
    layout.put(area(top + start, 0), rows.slice(start, index + 1));
    start = index + 1;
  });
}
