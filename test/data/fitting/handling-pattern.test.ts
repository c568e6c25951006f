import { describe, expect, it } from "vitest";
import { readTraffic } from "../../../src/data/findings/table-fit.ts";
import { findHandlingFactor } from "../../../src/data/fitting/traffic.ts";
import { streamsOf } from "../../../src/simulation/sources.ts";

const [HOUR, DAY] = [3600, 86_400];
const hourOf = (time) => Math.floor((time % DAY) / HOUR);

/** Exponential services, `each` an hour from 8 to 18, from a Monday on. */
function services(seed, { days, each, meanAt }) {
  const uniform = streamsOf(seed)();
  const rows = Array.from({ length: days * 10 * each }, (_, at) => {
    const [day, hour] = [Math.floor(at / (10 * each)), 8 + (Math.floor(at / each) % 10)];
    return [(2 + day) * DAY + hour * HOUR, -meanAt(hour, day % 7) * Math.log(1 - uniform()), 1];
  });
  return (add) => rows.forEach((row) => add(...row));
}

describe("the pattern of handling times", () => {
  it("is found by hour and by weekday", () => {
    const meanAt = (hour, weekday) => (hour < 13 ? 240 : 360) * (weekday === 5 ? 0.65 : 1);
    const factor = findHandlingFactor(services(1, { days: 28, each: 300, meanAt }), hourOf);
    // The mean of all is 300 × (6 + 0.65) ÷ 7 = 285.
    expect(285 * factor(9 * HOUR, 0)).toBeCloseTo(240, -1.3);
    expect(285 * factor(16 * HOUR, 0)).toBeCloseTo(360, -1.3);
    expect(285 * factor(16 * HOUR, 5)).toBeCloseTo(234, -1.3);
  });

  it("is not found in 100 logs that have none", () => {
    const found = Array.from({ length: 100 }, (_, seed) =>
      findHandlingFactor(services(seed, { days: 14, each: 10, meanAt: () => 300 }), hourOf),
    );
    expect(found.filter(Boolean).length).toBeLessThanOrEqual(1);
  });

  it("reaches the profile of a report that gives each interval's mean", async () => {
    const rows = [17, 18, 19].flatMap((day) => [
      [`2025-03-${day} 09:00`, 100, 240],
      [`2025-03-${day} 10:00`, 100, 360],
    ]);
    const { profile } = (await readTraffic([["Interval", "Offered", "AHT (s)"], ...rows])).traffic;
    expect(profile.everyDay.map(({ handling }) => handling)).toEqual([
      expect.closeTo(0.8),
      expect.closeTo(1.2),
    ]);
  });
});
