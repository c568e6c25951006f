import { describe, expect, it } from "vitest";
import { BLANK_GRID, readGrid } from "../../src/taskpane/price/read-grid.ts";
import { readAxis } from "../../src/taskpane/what-if/axis.ts";
import { job } from "../support/jobs.ts";

const HOURS = { per: "h", decimalMark: "." };
const near = (...values) => values.map((value) => expect.closeTo(value, 12));

describe("a sweep's promises", () => {
  const range = (from, to, count) => readGrid({ ...BLANK_GRID, mode: "range", from, to, count }, HOURS);

  it("include both ends of a range", () => {
    expect(range("0,4", "30 min", "3")).toEqual([0.4, 0.45, 0.5]);
    expect(range("1", "2", "1,000")).toHaveLength(1000);
  });

  it("must rise, and have 2 to 10,000 rows", () => {
    expect(() => range("-1", "2", "3")).toThrow("From must be a number, 0 or more");
    expect(() => range("2", "2", "3")).toThrow("To must be above 2 h");
    expect(() => range("1", "2", "10001")).toThrow("Rows must be a whole number from 2 to 10,000");
  });

  it("keep the unit in which they were typed", () => {
    const grid = { ...BLANK_GRID, mode: "list", list: "30, 90 s, 3:30", per: "min" };
    expect(readGrid(grid, HOURS)).toEqual(near(0.5, 1.5 / 60, 3.5 / 60));
  });
});

describe("a side of the what-if table", () => {
  const side = (input, typed) => readAxis(job("calls"), HOURS, input, typed, 5);

  it.each([
    ["Sp", { from: "36 s", to: "1:48", step: "36 s" }, [0.01, 0.02, 0.03]],
    ["level", { from: "70", to: "90%", step: "10" }, [0.7, 0.8, 0.9]],
    ["lp", { from: "500", to: "600" }, [500, 525, 550, 575, 600]],
    ["servers", { from: "50" }, [50, 51, 52, 53, 54]],
    ["servers", { from: "40", to: "46" }, [40, 42, 44, 46]],
    ["servers", { from: "9998" }, [9998, 9999, 10_000]],
    ["level", { from: "90" }, [0.9, 0.95]],
    ["servers", { from: "1", to: "25", step: "1" }, Array.from({ length: 25 }, (_, index) => index + 1)],
    ["cost", { from: "9", list: "€1, €2.50" }, [1, 2.5]],
  ])("reads %s from %j", (input, typed, values) => {
    expect(side(input, typed).values).toEqual(near(...values));
  });

  it.each([
    [{ from: "50", to: "40" }, "to"],
    [{ from: "1", to: "26", step: "1" }, "step"],
    [{ step: "0.5" }, "step"],
    [{ list: "40, many" }, "list"],
  ])("lays the fault in %j at its field", (typed, field) => {
    expect(side("servers", typed).error.argument).toBe(field);
  });
});
