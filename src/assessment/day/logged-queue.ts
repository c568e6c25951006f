// What a log says of the queue beyond its arrivals: who is on duty, and how long customers will wait.
import type { Traffic } from "../../data/fitting/traffic.ts";
import { LIMITS } from "../../input/limits.ts";
import type { DayChoices, Duty } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { lengthOf } from "../../input/plan/units.ts";
import { MONDAY, type Period, WEEK } from "../../input/time/opening-hours.ts";
import { DAY, modulo } from "../../input/time/time-units.ts";
import { whyUnpriceable } from "../../model/plan/rules.ts";
import { sum } from "../../statistics/moments.ts";

/** Whether something that the log shows was taken, was overruled by the user, or has no formula under the terms. */
export type Use = "taken" | "overruled" | "unpriceable";

export interface LoggedQueue {
  readonly inputs: PlanInputsWithUnits;
  /** The user's duties over the report's. Empty if there are neither. */
  readonly roster: readonly Duty[];
  /** Each is missing if the log does not show it. */
  readonly uses: { readonly staffing: Use | undefined; readonly patience: Use | undefined };
}

/** The log supplies the roster and the patience where the user has not. */
export function loggedQueue(inputs: PlanInputsWithUnits, traffic: Traffic, choices: DayChoices): LoggedQueue {
  const reported = reportedRoster(traffic);
  const roster = [...((!choices.keepsServers && reported) || []), ...(choices.roster ?? [])];
  const staffing = reported && (choices.keepsServers ? "overruled" : "taken");
  const second = traffic.per && lengthOf("s", inputs.units);
  if (!traffic.patience || !second) return { inputs, roster, uses: { staffing, patience: undefined } };
  // The estimate has no more digits than these.
  const impatient = { ...inputs, patience: Number(traffic.patience.toPrecision(3)) * second };
  const patience = inputs.patience ? "overruled" : whyUnpriceable(impatient) ? "unpriceable" : "taken";
  return { inputs: patience === "taken" ? impatient : inputs, roster, uses: { staffing, patience } };
}

const asServers = (staff: readonly number[]): number =>
  Math.min(Math.max(1, Math.round(sum(staff) / staff.length)), LIMITS.servers);

/** Over the intervals for which a report gives its staffing. Undefined if it gives none. */
export function meanStaffing({ intervals = [] }: Traffic): number | undefined {
  const staff = intervals.flatMap((interval) => interval.staff ?? []);
  return staff.length > 0 ? asServers(staff) : undefined;
}

/** The report's mean staffing in each interval of the week, and one server at any other time. */
function reportedRoster({ intervals = [], clock, per }: Traffic): Duty[] | undefined {
  const namesDays = clock === "dates";
  const cycle = namesDays ? WEEK : DAY;
  const slots = new Map<number, Period & { staff: number[] }>();
  for (const { from, to, staff } of intervals) {
    if (!staff || !per || to - from > DAY) continue;
    const start = modulo(Math.round(from) - MONDAY, cycle);
    const slot = slots.get(start) ?? { from: start, to: start + Math.round(to - from), staff: [] };
    slot.staff.push(staff);
    slots.set(start, slot);
  }
  if (slots.size === 0) return undefined;
  // The last slot may run into the next cycle, so each starts a cycle early too.
  const starts = Array.from({ length: WEEK / cycle + 1 }, (_, index) => (index - 1) * cycle);
  const duties = [...slots.values()].map(({ from, to, staff }) => ({
    week: starts.map((start) => ({ from: start + from, to: start + to })),
    namesDays,
    servers: asServers(staff),
  }));
  return [{ week: [{ from: 0, to: WEEK }], namesDays: false, servers: 1 }, ...duties];
}
