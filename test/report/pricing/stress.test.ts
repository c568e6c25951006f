import { expect, it } from "vitest";
import { solve } from "../../../src/model/paper/optimum.ts";
import { stressRows } from "../../../src/report/pricing/stress.ts";
import { PAPER } from "../../support/cases.ts";
import { expectNear } from "../../support/near.ts";

const rowsOf = (scenario) =>
  Object.fromEntries(stressRows(scenario, solve(scenario)).map((row) => [row.label, row]));

// λs = 1 and β = 0, so the current customers wait (λp + 1)/(μ(μ − λp)).
const HELD_BACK = { ...PAPER.case1, Sp: 0.45, policy: "NP" };

it("holds the rate and β while the load or the service rate is off", () => {
  const rows = rowsOf(HELD_BACK);
  expectNear(rows["Current arrivals +5%"].primaryWait, 9.4 / (10 * 1.6));
  expectNear(rows["Current arrivals −10%"].primaryWait, 8.2 / (10 * 2.8));
  expectNear(rows["Service rate −1%"].primaryWait, 9 / (9.9 * 1.9));
  expect(Object.values(rows).map(({ verdict }) => verdict)).toEqual(
    "kept kept kept broken broken broken unstable broken broken kept kept kept".split(" "),
  );
});

it("keeps a slack promise through a small error", () => {
  expect(rowsOf({ ...PAPER.case2, Sp: 4, policy: "PR" })["Current arrivals +1%"].verdict).toBe("kept");
});

it("knows only stability where β has no formula", () => {
  const rows = rowsOf({ ...PAPER.case1, mu: 5, servers: 2, Sp: 1, policy: "PR" });
  expect(rows["Current arrivals +1%"]).toMatchObject({
    verdict: "unknown",
    primaryWait: { reason: expect.stringMatching(/simulation/) },
  });
  expect(rows["Current arrivals +5%"].verdict).toBe("unstable");
});
