import { describe, expect, it } from "vitest";
import { readLog } from "../../../src/input/data/log-reader.ts";
import { readTrials } from "../../../src/input/data/trials.ts";
import { analyseTrials } from "../../../src/report/fitting/demand.ts";
import { demandInputs, queueInputs } from "../../../src/report/fitting/inputs.ts";
import { arrivalsPlot, demandPlot, servicesPlot } from "../../../src/report/fitting/plots.ts";
import { analyseLog } from "../../../src/report/fitting/queue.ts";
import { sensitivity } from "../../../src/report/fitting/sensitivity.ts";
import { Unavailable } from "../../../src/report/value.ts";
import { PAPER } from "../../support/cases.ts";
import { expectNear } from "../../support/near.ts";

const within = (value, reach) => ({ value, low: value - reach, high: value + reach });
const queue = (lp, mu, scv) => ({ per: "h", estimates: { lp, mu, scv }, findings: [] });
const fitted = (columns) => [readTrials(columns), analyseTrials(readTrials(columns), "linear")];

describe("applying a queue fit", () => {
  const fit = queue(within(100, 5), within(10, 1), within(1.05, 0.2));

  it("raises the servers to the fewest that carry the load, and says so", () => {
    const { values, message } = queueInputs(fit, { servers: 1 });
    expect(values).toEqual({ lp: 100, mu: 10, scv: 1, servers: 11 });
    expect(message).toMatch(/scv is set to 1.*Servers raised from 1 to 11.*must now use hours/);
  });

  it("leaves servers that are enough, and keeps an scv that is far from 1", () => {
    const { values } = queueInputs(queue(within(100, 5), within(10, 1), within(0.3, 0.1)), { servers: 14 });
    expect(values).toEqual({ lp: 100, mu: 10, scv: 0.3 });
  });

  it("judges the load by the scenario's mu when the log has none", () => {
    const none = new Unavailable("none");
    expect(queueInputs(queue(within(100, 5), none, none), { mu: 30, servers: 2 }).values).toEqual({
      lp: 100,
      servers: 4,
    });
  });
});

describe("applying a demand fit", () => {
  it("puts back into a what a steady wait took away", () => {
    const trials = fitted({ demand: [30, 20, 10], prices: [1, 2, 3], waits: [2, 2, 2] });
    expect(demandInputs(...trials, 1.5).values).toEqual({ a: 43, b: 10, c: 1.5 });
  });

  it("is not offered with a slope of the wrong sign", () => {
    expect(demandInputs(...fitted({ demand: [1, 2, 4], prices: [1, 2, 3] }), 1)).toBeUndefined();
  });
});

describe("the optimum across the bounds", () => {
  // The paper's Table 4: 492.75 at this promise. Price and revenue are inversely proportional to b.
  const scenario = { ...PAPER.case1, Sp: 0.45, policy: "NP" };
  const applied = (input, low, high) => ({
    values: { [input]: scenario[input] },
    uncertainties: [{ input, ends: [{ [input]: low }, { [input]: high }] }],
  });

  it("doubles and halves with b", () => {
    const [{ revenue, mayNotSell }] = sensitivity(scenario, [applied("b", 0.1, 0.4)]);
    expectNear(revenue[0], 492.75 / 2, 1e-6);
    expectNear(revenue[1], 492.75 * 2, 1e-6);
    expect(mayNotSell).toBe(false);
  });

  it("has no ceiling when b may be 0, and falls to nothing when the queue may be overloaded", () => {
    const rows = sensitivity(scenario, [applied("lp", 7, 11), applied("b", -0.1, 0.5)]);
    expect(rows.map(({ label, mayNotSell }) => [label, mayNotSell])).toEqual([
      ["Current arrivals", true],
      ["Price sensitivity", false],
      ["All together", true],
    ]);
    expect(rows[2].revenue).toEqual([0, Infinity]);
  });

  it("drops the bounds of an input that was typed over", () => {
    expect(sensitivity({ ...scenario, b: 0.3 }, [applied("b", 0.1, 0.4)])).toEqual([]);
  });
});

describe("the plots", () => {
  it("hold every arrival and each service's share", () => {
    const estimates = analyseLog(readLog([0, 4, 5, 11, 12], [1, 2, 3, 2], { arrivalUnit: "min", per: "h" }));
    expect(arrivalsPlot(estimates)).toMatchObject({
      x: [2.5, 7.5, 12.5],
      seen: [24, 12, 24],
      xTitle: "Minutes from the first arrival",
    });
    const { x, seen } = servicesPlot(estimates);
    expect(x.flatMap((at, bar) => (seen[bar] > 0 ? [[at, seen[bar]]] : []))).toEqual([
      [1.25, 0.25],
      [2.25, 0.5],
      [3.25, 0.25],
    ]);
  });

  it("put exact trials on the line once their waits are allowed for", () => {
    const { seen, model } = demandPlot(
      ...fitted({ demand: [15, 11, 9, 5], prices: [1, 3, 1, 3], waits: [1, 1, 3, 3] }),
    );
    expect([seen, model]).toEqual([
      [12, 12, 8, 8],
      [12, 12, 8, 8],
    ]);
  });
});
