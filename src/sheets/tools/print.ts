import type { PrintSetup, Sheet } from "../description.ts";

/** In inches. */
export const MARGINS = { left: 0.4, right: 0.4, top: 0.5, bottom: 0.5, header: 0.3, footer: 0.3 } as const;

/** A sheet that says nothing prints across the page, under its frozen rows. */
export function printSetupOf({ print, frozen }: Sheet): PrintSetup {
  const rows = frozen?.rows ?? 0;
  return print ?? { orientation: "landscape", ...(rows > 0 && { headingRows: { row: 0, rows } }) };
}
