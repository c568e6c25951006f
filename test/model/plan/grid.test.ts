import fc from "fast-check";
import { expect, it } from "vitest";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { automaticGrid } from "../../../src/model/paper/grid.ts";
import { bothPlans } from "../../../src/model/plan/comparison.ts";
import { planGrid } from "../../../src/model/plan/grid.ts";
import { profitOf } from "../../../src/model/plan/outcome.ts";
import { PAPER } from "../../support/cases.ts";
import { inputSets, JOBS } from "../../support/plan-inputs.ts";
import { fuzzRuns } from "../../support/fuzz.ts";

it("has 40 rising promises, from the edge of what can be kept, among them the user's own", () => {
  fc.assert(
    fc.property(inputSets(), (inputs) => {
      const grid = planGrid(inputs);
      expect(grid).toHaveLength(40);
      expect(grid.every((promise, row) => row === 0 || promise > grid[row - 1])).toBe(true);
      const statusAt = (Sp) => bothPlans({ ...inputs, Sp }).PR.status;
      if (grid[0] > 0) expect(statusAt(grid[0])).toBe("infeasible");
      expect(statusAt(grid[1])).not.toBe("infeasible");
      if (inputs.level && statusAt(inputs.Sp) === "sale") expect(grid).toContain(inputs.Sp);
    }),
    fuzzRuns(150),
  );
});

it("is the paper's grid for the paper's problem", () => {
  expect(planGrid(readPlanInputs({ ...PAPER.case1, Sp: 0.45 }))).toEqual(automaticGrid(PAPER.case1));
});

it("shows where the call centre's policies part, and where the promise stops mattering", () => {
  const inputs = readPlanInputs(JOBS.callCentre);
  const rows = planGrid(inputs).map((Sp) => bothPlans({ ...inputs, Sp }));
  expect(rows.filter(({ PR, NP }) => profitOf(PR) > 1.1 * profitOf(NP)).length).toBeGreaterThanOrEqual(5);
  expect([rows.at(-1).PR.limit, rows.at(-1).NP.limit]).toEqual(["demand", "demand"]);
});

it("ends at a finite promise where new customers who give up could crowd out current ones who never do", () => {
  const today = { lp: 6, mu: 1, servers: 10, Sp: 0.1, level: 0.8, policy: "NP" };
  const grid = planGrid(readPlanInputs({ ...today, a: 30, b: 0.3, c: 1, newPatience: 50 }));
  expect(grid).toHaveLength(40);
  expect(grid.at(-1)).toBeLessThan(100);
});
