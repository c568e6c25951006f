import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { NO_TERMS } from "../../src/model/plan/inputs.ts";
import {
  loggedWaits,
  replaySteps,
  prepareReplay,
  ScheduledStation,
} from "../../src/simulation/replay/replay.ts";
import { shiftsAlong } from "../../src/simulation/replay/schedule.ts";
import { replaySources } from "../../src/simulation/replay/sources.ts";
import { historyOfTotals } from "../../src/simulation/replay/history.ts";
import { streamsOf } from "../../src/simulation/sources.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { fuzzRuns } from "../support/fuzz.ts";
import { expectNear } from "../support/near.ts";
import { burstyLog, DAY, firstComeFirstServed, historyOf, HOUR, MONDAY } from "./histories.ts";

const TERMS = { ...NO_TERMS, lp: 0.5, servers: 1, Sp: 1, policy: "NP", mu: 1, scv: 1, units: { per: "h" } };
const IDLE = { rate: 0, beta: 0, servers: 1, price: 0 };

/** Each class's customers in one replay, in order of arrival. `reserve` and `secondary` change the plan's queue. */
function played(history, schedule, { reserve = 0, secondary = {}, ...terms } = {}, patience = undefined) {
  const { queue, ...rest } = prepareReplay(history, { ...TERMS, ...terms }, patience);
  const prepared = { ...rest, queue: { ...queue, reserve, secondary: { ...queue.secondary, ...secondary } } };
  const shifts = shiftsAlong(schedule, history);
  const play = new ScheduledStation(prepared.queue, shifts, replaySources(prepared, shifts, streamsOf(1)));
  const customers = { primary: [], secondary: [] };
  for (let left = play.nextDeparture(); left; left = play.nextDeparture()) {
    const { index, line, arrival, wait, work, gaveUp } = left;
    customers[line.name][index] = { arrival: arrival + history.arrivals[0], wait, work, gaveUp };
  }
  return customers;
}

const waitsOf = (...replay) => played(...replay).primary.map(({ wait }) => wait);

const replayed = (history, schedule, terms = {}, patience = undefined) =>
  complete(
    replaySteps(prepareReplay(history, { ...TERMS, ...terms }, patience), schedule, {
      customers: 20_000,
      seed: 1,
    }),
  );

/** A dated log from `[hours after Monday's midnight, hours of service]`. */
const dated = (customers, more) =>
  historyOf(
    customers.map(([hour]) => MONDAY + hour * HOUR),
    customers.map(([, hours]) => hours * HOUR),
    { clock: "dates", ...more },
  );

const shift = (from, to, setting) => ({ ...IDLE, from: from * HOUR, to: to * HOUR, ...setting });

describe("with nothing sold", () => {
  it("is first come, first served, customer by customer, whatever the ties, the rule and the policy", () => {
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(60), fc.nat(20)), { maxLength: 60, size: "max" }),
      fc.record({ servers: fc.integer({ min: 1, max: 6 }), beta: fc.constantFrom(0, 0.5, 1, 3, Infinity) }),
      fc.constantFrom("PR", "NP"),
      (drawn, setting, policy) => {
        const customers = [[0, 5], ...drawn.sort(([a], [b]) => a - b), [61, 1]];
        const history = historyOf(
          customers.map(([at]) => at),
          customers.map(([, work]) => work),
        );
        expect(waitsOf(history, { ...IDLE, ...setting }, { policy })).toEqual(
          firstComeFirstServed(history, setting.servers),
        );
      },
    );
    fc.assert(property, fuzzRuns(200));
  });

  it("is so on a dated log with nights, to a millisecond, and is then played once", () => {
    const history = burstyLog(1, 10);
    const expected = firstComeFirstServed(history, 7);
    const waits = waitsOf(history, { ...IDLE, servers: 7 });
    expect(waits).toHaveLength(expected.length);
    expect(Math.max(...waits.map((wait, index) => Math.abs(wait - expected[index])))).toBeLessThan(1e-3);

    const { runs, within, wait } = replayed(history, { ...IDLE, servers: 7 }, { Sp: 1 / 60 });
    expect([runs, within.halfWidth]).toEqual([1, 0]);
    expectNear(within.value, expected.filter((seconds) => seconds <= 60).length / expected.length);
    expectNear(wait.value, expected.reduce((a, b) => a + b) / expected.length / HOUR, 1e-6);
  });
});

describe("new customers", () => {
  const night = { from: MONDAY + 10 * HOUR, to: MONDAY + 33 * HOUR };
  const log = dated(
    [
      [9, 0.001],
      [10, 0.002],
      [33, NaN],
      [35, 0.004],
    ],
    { closed: [night] },
  );
  const selling = { ...IDLE, rate: 1000, servers: 20, price: 2 };

  it("come at the plan's rate while the queue is open, and never while it is closed", () => {
    const { secondary } = played(log, selling);
    expect(secondary.filter(({ arrival }) => arrival > night.from && arrival < night.to)).toEqual([]);
    expect(Math.abs(secondary.length - 3000)).toBeLessThan(4 * Math.sqrt(3000));
    expect(secondary.at(-1).arrival).toBeLessThan(MONDAY + 35 * HOUR);
  });

  it("get the log's own service times, as does a current customer who has none", () => {
    const { primary, secondary } = played(log, selling);
    const known = [0.001, 0.002, 0.004].map((hours) => hours * HOUR);
    expect(new Set(secondary.map(({ work }) => work))).toEqual(new Set(known));
    expect(known).toContain(primary[2].work);
  });

  it("get the plan's where the log has none", () => {
    const { secondary } = played({ ...log, services: new Float64Array() }, selling, { mu: 600, scv: 0 });
    expect(new Set(secondary.map(({ work }) => work))).toEqual(new Set([6]));
  });

  it.each([
    [{ per: "min" }, 1000 / 60],
    [{ per: "day", hoursPerDay: 8 }, 8000],
    [{ per: "day" }, 24_000],
  ])("come as often in a plan that counts in %o", (units, rate) => {
    expect(played(log, { ...selling, rate }, { units }).secondary).toHaveLength(
      played(log, selling).secondary.length,
    );
  });

  it("take their interval's price with them when they give up", () => {
    // The one server is busy throughout, so each leaves: 1,000 at 2 and 500 at 10, in two hours.
    const shifts = [shift(9, 10, { rate: 1000, price: 2 }), shift(10, 11, { rate: 500, price: 10 })];
    const { newCustomers } = replayed(
      dated([
        [9, 50],
        [11, 1],
      ]),
      shifts,
      {},
      0.01,
    );
    expect(newCustomers.gaveUp).toBe(1);
    expectNear(newCustomers.lostRevenue, 3500, 0.03);
  });

  it("are refused in numbers that point to a wrong unit, as is a plan with no unit", () => {
    expect(() => replayed(log, { ...selling, rate: 1e7 })).toThrow(/would add 30,000,000 new customers/);
    expect(() => replayed(log, { ...selling, rate: 6_666_667 })).toThrow(
      /20,000,001 new .* limit is 20,000,000/,
    );
    expect(() => replayed(log, selling, { units: {} })).toThrow(/needs a time unit/);
  });
});

describe("a schedule", () => {
  it("starts a waiting customer as a server comes on, and lets one that goes off finish", () => {
    const shifts = [shift(8, 9, { servers: 1 }), shift(9, 10, { servers: 2 }), shift(10, 20, { servers: 1 })];
    const log = dated([
      [8, 3],
      [8.5, 3],
      [9.5, 1],
    ]);
    // The first leaves at 11 and takes a server with it, so the third starts as the second leaves, at 12.
    expect(waitsOf(log, shifts)).toEqual([0, 0.5 * HOUR, 2.5 * HOUR]);
  });

  it("keeps the last servers between shifts, and makes those who find none wait for the next", () => {
    const log = dated([
      [12, 2],
      [13, 1],
      [40, 1],
    ]);
    expect(waitsOf(log, [shift(8, 9, { servers: 2 })])).toEqual([0, 0, 0]);
    expect(waitsOf(log, [shift(8, 9, { servers: 2 }), shift(9, 10, { servers: 0 })])).toEqual(
      [20, 19, 16].map((hours) => hours * HOUR),
    );
  });

  it("sells by weekday and by interval", () => {
    const shifts = [shift(9, 10, { rate: 50, weekdays: [0, 2] }), shift(15, 16, { rate: 50, weekdays: [6] })];
    const { secondary } = played(
      dated([
        [0, 0.001],
        [7 * 24, 0.001],
      ]),
      shifts,
    );
    expect(new Set(secondary.map(({ arrival }) => Math.floor((arrival - MONDAY) / HOUR)))).toEqual(
      new Set([9, 48 + 9, 6 * 24 + 15]),
    );
  });

  it("changes who goes first, for those already waiting too", () => {
    // A current customer is served from 8 to 10, while new ones gather until 9 and another current one comes.
    const log = dated([
      [8, 2],
      [9, 2],
    ]);
    const waitAt = (beta, policy) =>
      played(log, [shift(8, 9, { rate: 5 }), shift(9.5, 24, { beta })], { policy });
    expect(waitAt(0, "NP").primary.map(({ wait }) => wait)).toEqual([0, HOUR]);
    const { primary, secondary } = waitAt(Infinity, "PR");
    // New customers take the server at 9:30, and hold it until the next day's shift puts current ones first again.
    expectNear(secondary[0].arrival + secondary[0].wait, MONDAY + 9.5 * HOUR);
    expectNear(primary[0].wait, 2 * HOUR * secondary.length);
  });

  const QUARTERS = Array.from({ length: 96 }, (_, index) => shift(index / 4, (index + 1) / 4, { rate: 1 }));
  const lasting = (days, more) =>
    dated(
      [
        [0, 1],
        [24 * days, 1],
      ],
      more,
    );

  it("is not laid out through a closure of decades, and takes up again after it", () => {
    const closed = [{ from: MONDAY + DAY, to: MONDAY + 19_998 * DAY }];
    const shifts = shiftsAlong(QUARTERS, lasting(20_000, { closed }));
    expect(shifts.length).toBeLessThan(96 * 30);
    const selling = shifts.filter(({ rate }) => rate > 0);
    expect([selling.length, selling[96].from]).toEqual([3 * 96, 19_998 * DAY]);
  });

  it("is refused past a million intervals", () => {
    // With a week on either side, 10,417 days of 96.
    expect(() => shiftsAlong(QUARTERS, lasting(10_402))).toThrow(
      "1,000,032 intervals, and the limit is 1,000,000",
    );
  });
});

describe("a log's own waits and departures", () => {
  const log = historyOf([0, 1, 2, 20], [10, NaN, 10, 10], {
    waits: Float64Array.of(0, 3, 8, NaN),
    gaveUp: Uint8Array.of(0, 1, 0, 0),
  });

  it("have a customer give up again after the same wait, unless a server comes first", () => {
    expect(played(log, IDLE).primary).toMatchObject([
      { wait: 0 },
      { wait: 3, gaveUp: true },
      { wait: 8, gaveUp: false },
      { wait: 0 },
    ]);
    expect(played(log, { ...IDLE, servers: 2 }).primary[1]).toMatchObject({ wait: 0, gaveUp: false });
  });

  it("keep a customer for at least the wait that it is known to have borne", () => {
    expect(played(log, IDLE, {}, 1e-9).primary[2]).toMatchObject({ wait: 8, gaveUp: false });
  });

  it("are summed up over the customers who have one, with those who gave up as late", () => {
    expect(loggedWaits(prepareReplay(log, { ...TERMS, Sp: 5 })).overall).toEqual({
      customers: 3,
      wait: 11 / 3,
      within: 1 - 2 / 3,
      gaveUp: 1 / 3,
    });
    expect(loggedWaits(prepareReplay({ ...log, waits: undefined }, TERMS))).toBeUndefined();
  });
});

describe("a report of totals", () => {
  const halfHours = (counts, meanService = 360) =>
    historyOfTotals(
      counts.map((count, index) => ({
        from: MONDAY + index * 1800,
        to: MONDAY + (index + 1) * 1800,
        count,
        meanService,
      })),
      { clock: "dates", closed: [] },
    );

  it("has each interval's count within it, and loses no fraction", () => {
    const { primary } = played(halfHours([3, 0, 40, 1.5, 1.5]), IDLE);
    const counts = [0, 0, 0, 0, 0];
    for (const { arrival } of primary) counts[Math.floor((arrival - MONDAY) / 1800)]++;
    expect(counts).toEqual([3, 0, 40, 2, 1]);
  });

  it("spreads them evenly, and varies each service about its interval's mean", () => {
    const { primary } = played(halfHours([20_000]), IDLE, { scv: 0.5 });
    const meanOf = (read) => primary.reduce((total, customer) => total + read(customer), 0) / primary.length;
    expectNear(
      meanOf(({ arrival }) => ((arrival - MONDAY) / 1800) ** 2),
      1 / 3,
      0.03,
    );
    expectNear(
      meanOf(({ work }) => work),
      360,
      0.02,
    );
    expectNear(
      meanOf(({ work }) => (work / 360 - 1) ** 2),
      0.5,
      0.06,
    );
  });

  it("is left to chance even with nothing sold", () => {
    expect(replayed(halfHours([5, 5]), IDLE).wait.halfWidth).toBeGreaterThan(0);
  });

  it("is refused past 20,000,000 customers", () => {
    expect(() => halfHours([2e7, 1])).toThrow("20,000,001 customers, and the limit is 20,000,000");
    expect(() => halfHours([1e15, 1])).toThrow("the limit is 20,000,000");
  });

  it("is refused where its intervals are too long to show a peak", () => {
    const day = { from: MONDAY, to: MONDAY + DAY, count: 9, meanService: 1 };
    expect(() => historyOfTotals([day], { clock: "dates", closed: [] })).toThrow(/hide the peaks/);
  });
});

describe("the breakdown", () => {
  it("is by hour of the day, weekday and day", () => {
    const days = Array.from({ length: 8 }, (_, day) => [
      [24 * day + 9.5, day === 1 ? 3 : 0.5],
      [24 * day + 10.5, 1],
    ]);
    const { hour, weekday, day } = replayed(dated(days.flat()), IDLE).by;
    expect([...hour].map(([key, { wait, within }]) => [key, wait, within])).toEqual([
      [9, 0, 1],
      [10, 2 / 8, 7 / 8],
    ]);
    expect([...weekday.values()].map(({ customers, wait }) => [customers, wait]).slice(0, 2)).toEqual([
      [4, 0],
      [2, 1],
    ]);
    expect(day.get(MONDAY / DAY + 1).within).toBe(0.5);
  });

  it("is by tenths where the log has no hours", () => {
    const { by } = replayed(historyOf([0, 0.5, 10], [2, 1, 1]), IDLE);
    expect(Object.keys(by)).toEqual(["part"]);
    expect([...by.part].map(([key, { wait }]) => [key, wait])).toEqual([
      [0, 0.75],
      [9, 0],
    ]);
  });
});

describe("new customers with terms of their own", () => {
  const LOG = dated([
    [0, 1],
    [9, 1],
  ]);

  it("take their own service time, and not one of the log's", () => {
    const { primary, secondary } = played(
      LOG,
      { ...IDLE, rate: 5, servers: 9 },
      { secondary: { mu: 4, scv: 0 } },
    );
    expect(new Set(secondary.map(({ work }) => work))).toEqual(new Set([HOUR / 4]));
    expect(primary.map(({ work }) => work)).toEqual([HOUR, HOUR]);
  });

  it("give up after their own patience, while current customers stay", () => {
    // The only server is taken until hour 20, so each new customer waits out a whole patience.
    const full = dated([
      [0, 20],
      [9, 1],
    ]);
    const { primary, secondary } = played(full, { ...IDLE, rate: 1000 }, { secondary: { patience: 0.1 } });
    expect(primary[1]).toMatchObject({ wait: 11 * HOUR, gaveUp: false });
    expect(secondary.every(({ gaveUp }) => gaveUp)).toBe(true);
    expectNear(secondary.reduce((sum, { wait }) => sum + wait, 0) / secondary.length, 0.1 * HOUR, 0.04);
  });

  it("leave the reserve free as the roster changes", () => {
    // One current customer holds a server all day. Of two servers the other is reserved; of four, two are open.
    const day = dated([
      [0, 23],
      [1, 0.5],
      [20, 0.5],
    ]);
    const roster = [shift(0, 2, { servers: 2, rate: 10 }), shift(2, 24, { servers: 4 })];
    const { primary, secondary } = played(day, roster, { reserve: 1, secondary: { mu: 2, scv: 0 } });
    expect(primary.map(({ wait }) => wait)).toEqual([0, 0, 0]);
    const starts = secondary.slice(0, 5).map(({ arrival, wait }) => (arrival + wait - MONDAY) / HOUR);
    starts.forEach((start, index) => expectNear(start, [2, 2, 2.5, 2.5, 3][index], 1e-8));
  });
});
