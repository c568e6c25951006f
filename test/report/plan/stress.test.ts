import { expect, it } from "vitest";
import { STRESS_CHANGES, stressTable } from "../../../src/assessment/stress.ts";
import { readPlanInputs } from "../../../src/input/plan/inputs.ts";
import { plan } from "../../../src/model/plan/plan.ts";
import { describeOverload, displayChange } from "../../../src/report/plan/outlook.ts";
import { PAPER } from "../../support/cases.ts";
import { expectNear } from "../../support/near.ts";
import { textbookErlangC } from "../../support/textbook.ts";

function stressed(terms) {
  const inputs = readPlanInputs(terms);
  const best = plan(inputs);
  const rows = stressTable(inputs, best, ["lp", "serviceTime"]);
  const verdicts = [0, 1].map((term) => rows.map((cells) => cells[term].verdict).join(" "));
  return {
    best,
    verdicts,
    at: Object.fromEntries(rows.map((cells, row) => [displayChange(STRESS_CHANGES[row]), cells])),
    limit: describeOverload(inputs, best),
  };
}

it("holds the rate and β while arrivals or the handling time are off", () => {
  // λs = 1 and β = 0, so the current customers wait (λp + 1)/(μ(μ − λp)).
  const { at, verdicts, limit } = stressed({ ...PAPER.case1, Sp: 0.45, policy: "NP" });
  expectNear(at["+5%"][0].figure, 9.4 / (10 * 1.6));
  expectNear(at["−10%"][1].figure, 9 / ((10 / 0.9) * (10 / 0.9 - 8)));
  expect(verdicts).toEqual(Array(2).fill("kept kept kept broken broken broken"));
  expect(limit).toMatch(/rise by 12.5%, or the handling time by 11.1%/);
});

it("judges a level, and keeps the promise up to exactly the margin", () => {
  const terms = { lp: 50, mu: 10, servers: 10, level: 0.8, Sp: 1 / 60, policy: "NP", a: 100, b: 2, c: 100 };
  const { at, verdicts, best } = stressed({ ...terms, margin: 0.05, rule: "current first" });
  expect(verdicts[0]).toBe("kept kept kept kept kept broken");
  expectNear(at["+10%"][0].figure, 1 - textbookErlangC(10, (55 + best.rate) / 10) * Math.exp(-45 / 60));
});

it("is about the queue as it is where nothing is sold, and marks an overload", () => {
  const { at, verdicts } = stressed({ lp: 9.5, mu: 10, a: 0, b: 1, c: 1, Sp: 2 });
  expectNear(at["−10%"][0].figure, 8.55 / (10 * 1.45));
  expect(verdicts[0]).toBe("kept kept kept broken broken overloaded");
});

it("stresses the service rate as well as the handling time", () => {
  const inputs = readPlanInputs({ ...PAPER.case1, Sp: 0.45, policy: "NP" });
  const cells = stressTable(inputs, plan(inputs), ["mu"]).flat();
  expectNear(cells[2].figure, 9 / (9.9 * 1.9));
  expect(cells.map(({ verdict }) => verdict).join(" ")).toBe("overloaded broken broken kept kept kept");
});

it("keeps a slack promise through a small error", () => {
  expect(stressed({ ...PAPER.case2, Sp: 4, policy: "PR" }).at["+1%"][0].verdict).toBe("kept");
});
