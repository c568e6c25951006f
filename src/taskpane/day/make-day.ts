import type { Watch } from "../../excel/watch.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { type DayChoices, GRAIN } from "../../input/plan/day.ts";
import type { Day } from "../../report/day/day.ts";
import { queueInputs } from "../../data/findings/inputs.ts";
import { formatNumber } from "../../format/numbers.ts";
import { formatTime } from "../../format/amounts.ts";
import { daySheet } from "../../sheets/day/sheet.ts";
import { runJob } from "../background/run-job.ts";
import type { Outcome } from "../components/action.tsx";
import type { LoadedLog } from "../data/loaded-log.ts";
import { inPaneWords } from "../data/words.ts";
import { addSheet, download } from "../deliver.ts";

export interface DayOrder {
  readonly inputs: PlanInputsWithUnits;
  readonly log: LoadedLog;
  readonly choices: DayChoices;
}

/** The replay serves customers as the log did, so the plans take their service from it too, where it has one. */
function serviceIn({ inputs, log }: DayOrder): { mu?: number; scv?: number } {
  const { mu, scv } = queueInputs(log.fit, {}, inputs.units)?.values ?? {};
  return { ...(mu !== undefined && { mu }), ...(scv !== undefined && { scv }) };
}

export function describeService(order: DayOrder): string {
  const { mu, scv } = serviceIn(order);
  if (mu === undefined) return "The log has no handling times, so yours is used.";
  const variability = scv === undefined ? "" : `, with a variability of ${formatNumber(scv)}`;
  return `The mean handling time is the log's: ${formatTime(1 / mu, order.inputs.units)}${variability}.`;
}

export async function priceDay(order: DayOrder, watch: Watch): Promise<Day> {
  watch.onProgress?.({ doing: "Reading the log", share: 0 });
  const traffic = await order.log.readTraffic(GRAIN);
  const reached = (share: number): void =>
    watch.onProgress?.({ doing: "Pricing and replaying the day", share });
  const inputs = { ...order.inputs, ...serviceIn(order) };
  return runJob("day", { inputs, traffic, choices: order.choices }, watch.signal, reached);
}

export function deliverDay(order: DayOrder, day: Day, inExcel: boolean): Promise<Outcome> {
  const { name, fit } = order.log;
  const reading = [`The log is ${name}.`, inPaneWords(fit.reading), describeService(order)];
  return inExcel
    ? addSheet(daySheet(day, "qp", reading))
    : download([daySheet(day, "file", reading)], "queue-pricing-day.xlsx");
}
