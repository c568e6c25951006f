import { describe, expect, it } from "vitest";
import { sensitivity } from "../../../src/assessment/sensitivity.ts";
import { analyseTrials } from "../../../src/data/findings/demand.ts";
import { demandInputs, queueInputs } from "../../../src/data/findings/inputs.ts";
import { arrivalsPlot, demandPlot, servicesPlot } from "../../../src/data/findings/plots.ts";
import { analyseLog } from "../../../src/data/findings/queue.ts";
import { analyseTable } from "../../../src/data/findings/table-fit.ts";
import { recognise } from "../../../src/data/reading/recognition/recognise.ts";
import { readHeader } from "../../../src/data/reading/table-header.ts";
import { readTrials } from "../../../src/data/reading/trials.ts";
import { Unavailable } from "../../../src/format/value.ts";
import { NO_TERMS } from "../../../src/model/plan/inputs.ts";
import { complete } from "../../../src/pausable/pausable.ts";
import { PAPER } from "../../support/cases.ts";
import { expectNear } from "../../support/near.ts";
import { readLog } from "../reading/logs.ts";

const within = (value, reach) => ({ value, low: value - reach, high: value + reach });
const queue = (lp, mu, scv) => ({ per: "h", estimates: { lp, mu, scv }, findings: [] });
const fitted = (columns) => [readTrials(columns), analyseTrials(readTrials(columns), "linear")];

describe("applying a queue fit", () => {
  const fit = queue(within(100, 5), within(10, 1), within(1.05, 0.2));

  it("raises the servers to the fewest that carry the load, and says so", () => {
    const { values, message } = queueInputs(fit, { servers: 1 }, {});
    expect(values).toEqual({ lp: 100, mu: 10, scv: 1, servers: 11 });
    expect(message).toMatch(/variability is set to 1.*Servers raised from 1 to 11.*must use hours/);
  });

  it("cautions that a plan for the mean rate does not hold at the peak, or in bursts", () => {
    const cautionOf = (label, figure, verdict = "Warning") =>
      queueInputs({ ...fit, findings: [{ label, figure, verdict }] }, {}, {}).caution;
    expect(cautionOf("Peak rate", 190)).toMatch(
      /average rate, but its busiest times have 1\.9 times as many/,
    );
    expect(cautionOf("Trend", 80)).toMatch(/the rate is not steady/);
    expect(cautionOf("Gap SCV", 3)).toMatch(/in bursts/);
    expect([cautionOf("Gap SCV", 0.2), cautionOf("Gap SCV", 1.1, "OK")]).toEqual([undefined, undefined]);
  });

  it("leaves servers that are enough, and keeps an scv that is far from 1", () => {
    const { values } = queueInputs(
      queue(within(100, 5), within(10, 1), within(0.3, 0.1)),
      { servers: 14 },
      {},
    );
    expect(values).toEqual({ lp: 100, mu: 10, scv: 0.3 });
  });

  it("puts the rates into the plan's own unit, whose day is its open hours", () => {
    const inUnits = (units) => queueInputs(fit, { servers: 20 }, units);
    expect(inUnits({ per: "min" }).values).toEqual({ lp: 1.66667, mu: 0.166667, scv: 1 });
    expect(inUnits({ per: "day", hoursPerDay: 10 }).uncertainties[0].ends).toEqual([
      { lp: 950 },
      { lp: 1050 },
    ]);
    expect(inUnits({}).units).toEqual({ per: "h" });
  });

  it("is not offered from a log without a unit to a plan that has one", () => {
    expect(queueInputs({ ...fit, per: undefined }, {}, { per: "h" })).toBeUndefined();
  });

  it("judges the load by the scenario's mu when the log has none", () => {
    const none = new Unavailable("none");
    expect(queueInputs(queue(within(100, 5), none, none), { mu: 30, servers: 2 }, {}).values).toEqual({
      lp: 100,
      servers: 4,
    });
  });
});

describe("applying a demand fit", () => {
  it("puts back into a what a steady wait took away", () => {
    const trials = fitted({ demand: [30, 20, 10], prices: [1, 2, 3], waits: [2, 2, 2] });
    expect(demandInputs(...trials, 1.5).values).toEqual({ curve: "linear", a: 43, b: 10, c: 1.5 });
  });

  it("multiplies a by what a steady wait took away from a curve, and is not offered without a best price", () => {
    const on = (curve, demand) => {
      const trials = readTrials({ demand, prices: [1, 2, 4], waits: [2, 2, 2] });
      return demandInputs(trials, analyseTrials(trials, curve), 0.5);
    };
    expect(on("power", [16, 4, 1]).values).toEqual({ curve: "power", a: 43.4925, b: 2, c: 0.5 });
    expect(on("power", [16, 8, 4])).toBeUndefined();
  });

  it("is not offered with a slope of the wrong sign", () => {
    expect(demandInputs(...fitted({ demand: [1, 2, 4], prices: [1, 2, 3] }), 1)).toBeUndefined();
  });
});

describe("the optimum across the bounds", () => {
  // The paper's Table 4: 492.75 at this promise. Price and revenue are inversely proportional to b.
  const scenario = { ...NO_TERMS, ...PAPER.case1, Sp: 0.45, policy: "NP" };
  const applied = (input, low, high) => ({
    values: { [input]: scenario[input] },
    uncertainties: [{ input, ends: [{ [input]: low }, { [input]: high }] }],
  });

  it("doubles and halves with b", () => {
    const [{ profit, mayNotSell }] = sensitivity(scenario, [applied("b", 0.1, 0.4)]);
    expectNear(profit[0], 492.75 / 2, 1e-6);
    expectNear(profit[1], 492.75 * 2, 1e-6);
    expect(mayNotSell).toBe(false);
  });

  it("has no ceiling when b may be 0, and falls to nothing when the queue may be overloaded", () => {
    const rows = sensitivity(scenario, [applied("lp", 7, 11), applied("b", -0.1, 0.5)]);
    expect(rows.map(({ label, mayNotSell }) => [label, mayNotSell])).toEqual([
      ["Current arrivals", true],
      ["Price sensitivity", false],
      ["All together", true],
    ]);
    expect(rows[2].profit).toEqual([0, Infinity]);
  });

  it("drops the bounds of an input that was typed over", () => {
    expect(sensitivity({ ...scenario, b: 0.3 }, [applied("b", 0.1, 0.4)])).toEqual([]);
  });
});

describe("the plots", () => {
  it("hold every arrival and each service's share", () => {
    const estimates = complete(
      analyseLog(readLog([0, 4, 5, 11, 12], [1, 2, 3, 2], { arrivalUnit: "min", per: "h" })),
    );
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

  it("show several days as one, by the time of day", async () => {
    const rows = [17, 18].flatMap((day) =>
      [
        [9, 10],
        [10, 40],
        [12, 30],
      ].map(([hour, calls]) => [`2025-03-${day} ${hour}:00`, calls + 2 * (day - 17)]),
    );
    const source = () => [[["Interval", "Calls"], ...rows]];
    const table = { source, header: await readHeader(source) };
    const { estimates } = await analyseTable(table, recognise(table, { hours: "9-11, 12-13" }));
    expect(arrivalsPlot(estimates)).toMatchObject({
      x: [9.5, 10.5, 11.5, 12.5],
      seen: [expect.closeTo(11, 9), expect.closeTo(41, 9), null, expect.closeTo(31, 9)],
    });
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
