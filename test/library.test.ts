import { expect, it } from "vitest";
import * as qp from "../src/index.ts";
import { JOBS } from "./support/plan-inputs.ts";

const MARKET = { lp: 8, mu: 10, a: 100, b: 0.2, c: 0.1 };
const near = (value, digits = 2) => expect.closeTo(value, digits);

it("solves with the same defaults as the functions", () => {
  expect(qp.solve({ ...MARKET, Sp: 0.45 })).toMatchObject({
    regime: "dynamic",
    rate: near(1.898),
    price: near(466.14),
  });
  expect(qp.explain({ ...MARKET, Sp: 0.45, policy: "NP" })).toMatch(/^Charge 492.75/);
  expect(qp.lowestPromise(MARKET)).toBe(0.4);
});

it("compares and sweeps", () => {
  expect(qp.compare({ ...MARKET, Sp: 0.45 })).toMatchObject({
    NP: { revenue: near(492.75) },
    gain: near(0.7956, 4),
  });
  expect(qp.sweep(MARKET, [0.4, 1]).map(({ gain }) => gain)).toEqual([undefined, 0]);
  expect(qp.sweep(MARKET)).toHaveLength(40);
  expect(qp.breakpoints(MARKET, "NP").dynamic).toEqual({ from: near(0.4949, 4), to: near(11.9834, 4) });
});

it("answers the inverse questions", () => {
  expect(qp.quote({ ...MARKET, Sp: 0.45, policy: "NP" }, 400).outcome.revenue).toEqual(near(400));
  expect(qp.promiseForRevenue(MARKET, 492.75, "NP")).toEqual({ promise: near(0.45, 9) });
});

it("gives the waits at any operating point", () => {
  expect(qp.meanWaits({ lp: 8, ls: 1, mu: 10, beta: 0.5, policy: "NP" })).toEqual({
    primary: near(0.825, 9),
    secondary: near(1.5, 9),
  });
  const classes = [
    { rate: 8, mu: 10, weight: 2 },
    { rate: 1, mu: 10, weight: 1 },
  ];
  expect(qp.classWaits(classes, "NP")).toEqual([near(0.825, 9), near(1.5, 9)]);
  // Erlang C for 2 servers and 1 erlang is 1/3.
  expect(qp.classWaits([{ rate: 1, mu: 1, weight: 1 }], "PR", 2)).toEqual([near(1 / 3, 12)]);
});

it.each([
  ["lp", () => qp.solve({ ...MARKET, lp: 10, Sp: 1 })],
  ["Sp", () => qp.compare(MARKET)],
  ["Sp", () => qp.sweep(MARKET, [NaN])],
  ["price", () => qp.quote({ ...MARKET, Sp: 1 }, -1)],
  ["scv", () => qp.breakpoints({ ...MARKET, scv: 2 })],
  ["scv", () => qp.classWaits([{ rate: 1, mu: 2, weight: 1, scv: 0 }])],
  ["servers", () => qp.classWaits([{ rate: 1, mu: 2, weight: 1, scv: 0 }], "NP", 2)],
])("throws an InputError that names %s", (argument, call) => {
  expect(call).toThrow(expect.objectContaining({ name: "InputError", argument }));
  expect(call).toThrow(qp.InputError);
});

it("plan gives QP.PLAN's results by name, and refuses a name that it does not know", () => {
  const sale = qp.plan(JOBS.gpuCloud);
  expect({ ...sale }).toMatchObject({ status: "sale", price: 4.875, beta: Infinity, nextServer: 0 });
  expect(qp.plan({ ...JOBS.callCentre, servers: 39 })).toMatchObject({
    price: undefined,
    fewestServers: 40,
  });
  expect(() => qp.plan({ ...JOBS.gpuCloud, cots: 1 })).toThrow(qp.InputError);
});
