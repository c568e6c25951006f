// Checks of plans with a patience, a reserve, a service time for each class, added servers or a fixed volume.
import { describe, expect, it } from "vitest";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { plan } from "../../src/model/plan/plan.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { conclude } from "../../src/report/simulation/check/conclusion.ts";
import { confirmationOf } from "../../src/report/simulation/check/confirmation.ts";
import { describeRemedy } from "../../src/report/simulation/check/remedy.ts";
import { checkResults } from "../../src/report/simulation/check/results.ts";
import { summaryTables } from "../../src/report/simulation/check/tables.ts";
import { checkSteps } from "../../src/simulation/check/check.ts";
import { prepareReplay, replaySteps } from "../../src/simulation/replay/replay.ts";
import { customersNeeded } from "../../src/simulation/run.ts";
import { simulationSteps } from "../../src/simulation/simulate.ts";
import { readCases } from "../support/cases.ts";
import { expectNear } from "../support/near.ts";
import { syntheticLog } from "./histories.ts";

const checked = (terms, options, history) =>
  complete(checkSteps(readPlanInputs(terms), { seed: 1, ...options }, history));

/** Two half-widths are about four standard errors. `error` is the reference's own. */
function expectCovers(measured, truth, what, error = 0) {
  const { value, halfWidth = 1e-4 } = measured ?? { value: 0 };
  expect(Math.abs(value - truth), what).toBeLessThanOrEqual(2 * halfWidth + error);
}

const SALES = readCases("quotes").filter(({ status, rate, lp }) => status === "sale" && rate > 0.02 * lp);

it.each(SALES)("plays exact plan %# as the reference has it, and finds no promise broken", (row) => {
  const { status, rate, price, profit, addedServers, primaryAbandon, secondaryAbandon, ...terms } = row;
  const check = checked(terms, { customers: 400_000 });
  const { primary, secondary } = check.simulation;
  expectCovers(primary.gaveUp, primaryAbandon, "current customers who give up");
  expectCovers(secondary.gaveUp, secondaryAbandon, "new customers who give up");
  const results = checkResults(check);
  expect([check.plan.status, results.addedServers]).toEqual([status, addedServers]);
  expect(results.verdict).not.toBe("broken");
  const stated = ["Sp", "maxAbandon", "newSp", "newMaxAbandon"].filter((term) => terms[term]);
  expect(results.promises.map(({ term }) => term)).toEqual(stated);
  const moneyError =
    rate * price * (secondary.gaveUp?.halfWidth ?? 0) +
    (terms.abandonCost ?? 0) * terms.lp * (primary.gaveUp?.halfWidth ?? 0);
  expectCovers({ value: results.playedProfit, halfWidth: moneyError }, profit, "profit", 1e-4 * rate * price);
});

const QUEUES = readCases("simulated-queues");

it.each(QUEUES)("simulates reference queue %# as a separate simulator did", (row) => {
  const { servers, policy, beta, reserve, t } = row;
  const classOf = (rate, time, scv, patience) => ({
    rate,
    mu: 1 / time,
    scv,
    patience: patience ?? Infinity,
  });
  const primary = classOf(row.lp, row.serviceTime, row.scv, row.patience);
  const secondary = classOf(row.ls, row.newServiceTime, row.newScv, row.newPatience);
  const queue = {
    servers,
    policy,
    beta: Number(beta === "inf" ? Infinity : beta),
    reserve,
    primary,
    secondary,
  };
  const run = complete(
    simulationSteps(queue, { customers: Math.max(300_000, 2 * customersNeeded(queue)), seed: 1, target: t }),
  );
  for (const name of ["primary", "secondary"]) {
    const { meanWait, withinTarget, gaveUp } = run[name];
    const wait = row[`${name}Wait`];
    expectCovers(meanWait, wait, `${name} wait`, (3 * row.waitError + 5e-4) * wait);
    expectCovers(withinTarget, row[`${name}Within`], `${name} share in time`, 0.002);
    expectCovers(gaveUp, row[`${name}Abandon`], `${name} share who give up`, 0.0005);
  }
});

const SCANNERS = {
  ...{ lp: "48 per day", serviceTime: "30 min", scv: 0.02, servers: 3, Sp: "30 min", policy: "NP" },
  ...{ per: "day", hoursPerDay: 10, newServiceTime: "45 min", a: 10, b: 0.02, c: 5 },
};

describe("three scanners with longer private scans", () => {
  it("end with a volume at which another, longer simulation keeps the promise", () => {
    const check = checked(SCANNERS);
    const { cure } = confirmationOf(check);
    const { rate, beta } = plan(readPlanInputs({ ...SCANNERS, ...cure?.change }));
    expect(rate).toBeGreaterThan(1);
    // In days of 10 hours.
    const primary = { rate: 48, mu: 20, scv: 0.02, patience: Infinity };
    const secondary = { ...primary, rate, mu: 40 / 3 };
    const queue = { servers: 3, policy: "NP", beta, reserve: 0, primary, secondary };
    const { meanWait } = complete(simulationSteps(queue, { customers: 8e6, seed: 77 })).primary;
    expect(meanWait.value + meanWait.halfWidth).toBeLessThan(0.05);
    expect(meanWait.value).toBeGreaterThan(0.045);
    expect(checked({ ...SCANNERS, ...cure?.change }).trial.verdict).toBe("kept");
  });
});

const CENTRE = { lp: "600/h", serviceTime: "3.5 min", servers: 40, level: "80/20", policy: "NP", per: "h" };
const PROSPECT = { volume: 120, newLevel: "70/60", newMaxAbandon: "5%", serverCost: 28, shrinkage: "30%" };
const QUOTE = { ...CENTRE, patience: "3 min", ...PROSPECT };

describe("a quote", () => {
  it("is played on its added servers, beside the formulas' share who give up", () => {
    const check = checked(QUOTE);
    expect(checkResults(check)).toMatchObject({ verdict: "kept", servers: 44, addedServers: 4 });
    expectNear(checkResults(check).playedFloorPrice, 1.39329, 0.005);
    const rows = Object.fromEntries(summaryTables(check)[0].rows.map(({ label, cells }) => [label, cells]));
    expectNear(rows["Gave up as planned"][1].value, 0.04304, 1e-3);
    expectCovers(rows["Gave up"][1], 0.04304);
    expect(rows["Within 60 s"][1].value).toBeGreaterThan(rows["Within 20 s"][0].value);
  });

  it("starts from the servers that today needs, also where nothing is sold", () => {
    const { simulation } = checked({ ...CENTRE, servers: 30, serverCost: 28, a: 0, b: 1, c: 1 });
    expect(simulation.queue.servers).toBe(40);
  });

  it("names the promise that a log breaks, and charges for the servers that keep it", () => {
    const rateAt = (hour) => (hour < 8 || hour >= 18 ? 0 : hour < 13 ? 690 : 510);
    const log = syntheticLog({ days: 10, rateAt, serviceTime: 210, seed: 2 });
    const terms = { ...QUOTE, level: "60/20", rule: "in order", servers: 38 };
    const check = checked(terms, { customers: 200_000 }, log);
    const { remedy, operation, today } = check;
    expect(conclude(check).detail).toMatch(
      /does not keep the promise that at most 5% of new customers give up\./,
    );
    expect(remedy).toMatchObject({ kind: "extraServers", trial: { verdict: "kept" } });
    const { extraServers } = remedy.change;
    const mended = plan(readPlanInputs({ ...terms, extraServers }));
    expect(mended.servers).toBe(operation.offer.servers + extraServers);
    expectNear(mended.outlay, (mended.servers - 38) * 40, 1e-9);
    expect(describeRemedy(check, remedy)).toMatch(/in all, keeps the promise.*floor price goes from/);
    const alone = checked(
      { ...CENTRE, ...{ level: "60/20", patience: "3 min", servers: 38, a: 0, b: 1, c: 1 } },
      {},
      log,
    );
    expectNear(today.within.value, alone.replay.within.value, 0.01);
  });
});

it("caps the volume for a promise to new customers, which a margin would not help", () => {
  const rateAt = (hour) => (hour < 8 || hour >= 18 ? 0 : hour < 13 ? 640 : 560);
  const log = syntheticLog({ days: 10, rateAt, serviceTime: 210, seed: 2 });
  const demand = { a: 123.6, b: 12, c: 360, rule: "current first" };
  const terms = {
    ...CENTRE,
    ...demand,
    servers: 42,
    level: "50/20",
    patience: "10 min",
    newMaxAbandon: "5%",
  };
  const check = checked(terms, { customers: 200_000 }, log);
  const { promises, remedy, safeRate, rate, change } = checkResults(check);
  expect(promises.map(({ verdict }) => verdict)).toEqual(["kept", "broken"]);
  expect(remedy).toBe("maxUtilization");
  expect(safeRate).toBeLessThan(rate);
  expect(checked({ ...terms, ...change }, { seed: 9 }, log).trial.verdict).toBe("kept");
});

it("replays each class's own service and patience, and the reserve, as a separate simulator played them", () => {
  const row = QUEUES.find(
    ({ reserve, patience, newServiceTime }) => reserve && patience && newServiceTime !== 1,
  );
  const { lp, scv, patience, newServiceTime, newScv, newPatience, servers, reserve, t, ls } = row;
  expect([row.serviceTime, scv]).toEqual([1, 1]);
  const own = { newServiceTime, newScv, newPatience, reserve, newSp: t };
  const inputs = readPlanInputs({
    lp,
    mu: 1,
    patience,
    servers,
    Sp: t,
    policy: "NP",
    per: "h",
    volume: ls,
    ...own,
  });
  const log = syntheticLog({ days: 1500, rateAt: () => lp, serviceTime: 3600, seed: 4 });
  const setting = { rate: ls, beta: 0, servers, price: 2 };
  const { within, newCustomers } = complete(
    replaySteps(prepareReplay(log, inputs), setting, { customers: 1e6, seed: 1 }),
  );
  expectNear(within.value, row.primaryWithin, 0.005);
  expectNear(newCustomers.gaveUp, row.secondaryAbandon, 0.02);
  expectNear(newCustomers.within, row.secondaryWithin, 0.08);
  expectNear(newCustomers.revenue, 2 * ls * (1 - row.secondaryAbandon), 0.02);
});
