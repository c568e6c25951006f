import { pricedDaySteps } from "../../lib/assessment/day/day.js";
import { dayQuoteSteps } from "../../lib/assessment/day/quote.js";
import { readTraffic } from "../../lib/index.js";
import { readPlanInputs } from "../../lib/input/plan/inputs.js";
import { complete } from "../../lib/pausable/pausable.js";
import { CENTRE, PROSPECT, reportText } from "../support/days.ts";
import { fastest, report } from "./measure.ts";

// The same rates in every interval of an hour, so that only the number of intervals differs.
const countAt = (hour) => 50 + 2 * Math.floor(hour);
const text = reportText({ days: 7, minutes: 15, countAt, handlingAt: () => 240 });
const { traffic } = await readTraffic(text);
const TERMS = { ...CENTRE, servers: 30, patience: "130 s" };

for (const [what, steps, terms] of [
  ["quote", dayQuoteSteps, { ...PROSPECT, hoursPerDay: 24, daysPerWeek: 7 }],
  ["prices", pricedDaySteps, { a: 100, b: 10, c: 300 }],
]) {
  const inputs = readPlanInputs({ ...TERMS, ...terms });
  const [hours, quarters] = await fastest(
    [3600, 900].map((interval) => () => complete(steps(inputs, traffic, { interval }))),
    3,
  );
  report(`A day's ${what}: the time for each of 96 intervals against each of 24`, quarters / 4 / hours, {
    atMost: 1.25,
  });
}
