import type { StatedContract } from "../input/plan/contract.ts";
import { type Source, SOURCE_CORNER, sourceIn } from "../sheets/priced/source.ts";
import { rangeOf } from "./ranges.ts";
import { reading } from "./run.ts";

/** The last Sweep, under whatever name, whose inputs are this contract's. */
export function findSource(
  sheetNames: readonly string[],
  contract: StatedContract,
): Promise<Source | undefined> {
  return reading(async (context) => {
    const corners = sheetNames.map((name) => ({
      name,
      corner: rangeOf(context.workbook.worksheets.getItem(name), SOURCE_CORNER).load("values"),
    }));
    await context.sync();
    return corners.flatMap(({ name, corner }) => sourceIn(name, corner.values, contract) ?? []).at(-1);
  });
}
