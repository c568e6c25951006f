import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { type InputSheet, SOURCE_CORNER, inputSheetIn } from "../sheets/priced/source.ts";
import { rangeOf } from "./ranges.ts";
import { reading } from "./run.ts";

/** The last Sweep, under whatever name, that holds these inputs. */
export function findSource(
  sheetNames: readonly string[],
  inputs: PlanInputsWithUnits,
): Promise<InputSheet | undefined> {
  return reading(async (context) => {
    const corners = sheetNames.map((name) => ({
      name,
      corner: rangeOf(context.workbook.worksheets.getItem(name), SOURCE_CORNER).load("values"),
    }));
    await context.sync();
    return corners.flatMap(({ name, corner }) => inputSheetIn(name, corner.values, inputs) ?? []).at(-1);
  });
}
