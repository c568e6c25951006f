import { readFileSync } from "node:fs";
import { readTraffic } from "../../src/data/findings/table-fit.ts";
import { GRAIN } from "../../src/input/plan/day.ts";
import { readPlanInputs } from "../../src/input/plan/inputs.ts";
import { complete } from "../../src/pausable/pausable.ts";
import { daySteps } from "../../src/assessment/day/day.ts";
import { OFFICE, syntheticLog } from "../simulation/histories.ts";

/** Excel's day 25,569 is the first of 1970. */
const stamp = (seconds) =>
  new Date((seconds - 25_569 * 86_400) * 1000).toISOString().slice(0, 23).replace("T", " ");

/** A synthetic log as the text of an export. It starts on Monday 2024-03-04. */
export function logText({ days = 28, serviceTime = 360, seed = 1, rateAt }) {
  const { arrivals, services } = syntheticLog({ days, serviceTime, seed, rateAt });
  const rows = Array.from(arrivals, (time, row) => `${stamp(time)},${services[row].toFixed(2)}`);
  return ["Arrival,Handle time (s)", ...rows].join("\n");
}

/** An interval report whose counts are exactly `countAt(hour, day)`. It leaves out an interval that has none. */
export function reportText({ days = 5, minutes = 60, first = 0, countAt, handlingAt = () => 360 }) {
  const rows = [];
  for (let minute = first; minute < days * 1440; minute += minutes) {
    const when = [(minute % 1440) / 60, Math.floor(minute / 1440)];
    const count = countAt(...when);
    if (count !== undefined)
      rows.push(`${stamp(45_355 * 86_400 + 60 * minute).slice(0, 16)},${count},${handlingAt(...when)}`);
  }
  return ["Interval start,Calls,Handle time (s)", ...rows].join("\n");
}

/** Open 8 to 18 with a peak before lunch that ten servers cannot take, a quiet Saturday morning and no Sunday. */
export function officeRate(hour, day) {
  if (day % 7 === 6) return 0;
  if (day % 7 === 5) return hour >= 9 && hour < 13 ? 25 : 0;
  return [30, 45, 60, 85, 65, 40, 55, 50, 40, 25][Math.floor(hour) - 8] ?? 0;
}

/** The office's exact counts, for a week. */
export const OFFICE_REPORT = reportText({
  days: 7,
  countAt: (hour, day) => officeRate(hour, day) || undefined,
});

export const trafficIn = async (text, choices = {}) => (await readTraffic(text, choices, GRAIN)).traffic;

export async function dayOf(text, terms = {}, choices = {}) {
  const inputs = readPlanInputs({ ...OFFICE, ...terms });
  return complete(daySteps(inputs, await trafficIn(text), choices, { seed: 1, customers: 50_000 }));
}

/** Three weeks of half hours, with the agents on duty and the callers who gave up. */
export const CENTRE_REPORT = readFileSync(
  new URL("../fixtures/logs/centre-with-abandonment.csv", import.meta.url),
  "utf8",
);

/** That report's means, and its promise. */
export const CENTRE = { lp: 299.072, mu: 14.9876, servers: 22, level: "80/20", policy: "NP", per: "h" };

export const PROSPECT = {
  ...{ volume: "9000/month", newServiceTime: "6 min", newLevel: "70/60", newMaxAbandon: "5%" },
  ...{ serverCost: "28/h", shrinkage: "30%", hoursPerDay: 12, daysPerWeek: 5 },
};
