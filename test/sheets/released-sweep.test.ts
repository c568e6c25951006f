// The fixture holds every cell in view of the first release's sweep of Case 1, by address.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { sweepSheet } from "../../src/sheets/sweep/sheet.ts";
import { parseArea } from "../support/excel/references.ts";
import { CASE_1, rowsOf } from "./cells.ts";

const RELEASED = JSON.parse(readFileSync(new URL("../fixtures/sweep-cells-1.json", import.meta.url), "utf8"));

/** Sentences and units keep their places, but not their words. */
const PROSE = /^(A[23]|A14|E16|C([6-9]|1[0-3]))$/;

it.each(
  ["values", "portable", "qp"].flatMap((kind) =>
    [{}, { per: "h", currency: "€" }].map((units) => [kind, units]),
  ),
)(
  "a sweep of the paper's problem in %s, with the units %j, has each released cell at its address",
  (kind, units) => {
    const rows = rowsOf(sweepSheet({ ...CASE_1, units }, [0.3, 0.45, 15], kind));
    expect(Object.keys(RELEASED[kind]).length).toBeGreaterThan(100);
    for (const [place, value] of Object.entries(RELEASED[kind])) {
      const { row, column } = parseArea(place);
      const same = typeof value === "number" ? expect.closeTo(value, 7) : value;
      expect(rows[row][column], place).toEqual(PROSE.test(place) ? expect.stringMatching(/./) : same);
    }
  },
);
