import { displayInColumn, headingOf, shownResults } from "../report/day/columns.ts";
import type { Day, PricedProfile } from "../report/day/day.ts";
import { nameOfDays } from "../report/day/weekdays.ts";
import {
  describeDefaults,
  describeFailing,
  describeFlat,
  describeProfit,
  describeReplay,
  nameOfPeriod,
  replayNotes,
  warningsOf,
} from "../report/day/words.ts";
import { formatNumber } from "../report/format.ts";
import { perTime } from "../report/plan/amounts.ts";
import { describeContract } from "../report/plan/inputs.ts";
import { textTable } from "./text-table.ts";

/** The terms, each profile, then the replay's verdict on them all. `reading` says how the log was read. */
export function dayAsText(day: Day, reading: readonly string[]): string {
  const units = `Arrivals, new customers and profit are ${perTime(day.contract.units)}.`;
  const paragraphs = [
    `On average ${describeContract(day.contract)}${day.source.hasRoster ? " The roster overrides the servers." : ""}`,
    ...day.profiles.flatMap((profile) => profileAsText(day, profile)),
    describeReplay(day),
    warningsOf(day).join("\n"),
    [units, ...describeDefaults(day), ...replayNotes(day), ...reading].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function profileAsText(day: Day, profile: PricedProfile): string[] {
  const results = shownResults(day.contract);
  const rows = profile.intervals.map((interval) => [
    nameOfPeriod(interval),
    formatNumber(interval.contract.lp),
    formatNumber(interval.contract.servers),
    ...results.map((name) => displayInColumn(name, interval)),
  ]);
  const sentences = [
    `${nameOfDays(profile.weekdays)}: ${describeProfit(day, profile)}`,
    describeFlat(day, profile),
    describeFailing(profile),
  ];
  return [
    sentences.filter(Boolean).join("\n"),
    textTable(
      [["Interval", "Arrivals", "Servers", ...results.map(headingOf)], ...rows],
      (column) => column === 0,
    ),
  ];
}
