import { type FormulaDependency, subtitleFor } from "../sheets/kept-values/subtitle.ts";
import { area } from "../sheets/tools/address.ts";
import { rangeOf } from "./ranges.ts";
import { undoing } from "./run.ts";

/** Where a subtitle is looked for, with room for rows and columns that the user has inserted. */
const CORNER = area(0, 0, 10, 5);

/** Has each filled sheet, given by its id, say what its results rest on. Says whether that worked. */
export function correctSubtitles(dependencies: ReadonlyMap<string, FormulaDependency>): Promise<boolean> {
  return undoing(async (context) => {
    const sheets = [...dependencies].map(([id, dependency]) => {
      const worksheet = context.workbook.worksheets.getItem(id);
      return { worksheet, dependency, corner: rangeOf(worksheet, CORNER).load("formulas") };
    });
    await context.sync();
    for (const { worksheet, dependency, corner } of sheets) {
      (corner.formulas as unknown[][]).forEach((entries, row) =>
        entries.forEach((entry, column) => {
          if (typeof entry !== "string" || entry.startsWith("=")) return;
          const text = subtitleFor(entry, dependency);
          if (text !== entry) rangeOf(worksheet, area(row, column)).formulas = [[`'${text}`]];
        }),
      );
    }
    await context.sync();
  });
}
