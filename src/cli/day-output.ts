import type { PricedProfile, Day } from "../assessment/day/day.ts";
import { displayListed, HEADINGS, INPUT_COLUMNS, shownResults } from "../report/day/columns.ts";
import {
  describeDefaults,
  describeFailing,
  describeFlat,
  describeProfit,
  describeReplay,
  HOW_TO_FOLLOW,
  nameOfDays,
  nameOfPeriod,
  replayNotes,
  warningsOf,
} from "../report/day/words.ts";
import { describeInputs } from "../report/plan/inputs.ts";
import { textTable } from "./text-table.ts";

/** The terms, each profile, then the replay's verdict on them all. `reading` says how the log was read. */
export function dayAsText(day: Day, reading: readonly string[]): string {
  const paragraphs = [
    `On average ${describeInputs(day.inputs)}${day.source.hasRoster ? " The roster overrides the servers." : ""}`,
    ...day.profiles.flatMap((profile) => profileAsText(day, profile)),
    describeReplay(day),
    warningsOf(day).join("\n"),
    [HOW_TO_FOLLOW, ...describeDefaults(day), ...replayNotes(day), ...reading].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function profileAsText(day: Day, profile: PricedProfile): string[] {
  const results = shownResults(day.inputs);
  const rows = profile.intervals.map((interval) => [
    nameOfPeriod(interval),
    ...Object.values(INPUT_COLUMNS).map((display) => display(interval)),
    ...results.map((name) => displayListed(name, interval)),
  ]);
  const sentences = [
    `${nameOfDays(profile.weekdays)}: ${describeProfit(day, profile)}`,
    describeFlat(day, profile),
    describeFailing(day, profile),
  ];
  return [
    sentences.filter(Boolean).join("\n"),
    textTable(
      [["Interval", ...Object.keys(INPUT_COLUMNS), ...results.map((name) => HEADINGS[name])], ...rows],
      (column) => column === 0,
    ),
  ];
}
