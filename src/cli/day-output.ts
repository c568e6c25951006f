import type { Day, PricedProfile } from "../assessment/day/day.ts";
import type { TypicalDays } from "../assessment/day/intervals.ts";
import { displayListed, HEADINGS, INPUT_COLUMNS, shownResults } from "../report/day/columns.ts";
import {
  type CostedQuote,
  describeQuote,
  describeSpread,
  displayQuoted,
  negotiationTable,
  quoteColumns,
  quoteNotes,
  quoteWarnings,
  weekServiceTable,
} from "../report/day/quote.ts";
import {
  describeDefaults,
  describeFailing,
  describeFlat,
  describeProfit,
  describeReplay,
  describeTaken,
  howToFollow,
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
    describeTerms(day),
    ...day.profiles.flatMap((profile) => profileAsText(day, profile)),
    describeReplay(day),
    warningsOf(day).join("\n"),
    [howToFollow(day), ...describeDefaults(day), ...replayNotes(day), ...reading].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function describeTerms(day: TypicalDays): string {
  const terms = `On average ${describeInputs(day.inputs)}${day.source.hasRoster ? " The roster overrides the servers." : ""}`;
  return [terms, describeTaken(day)].filter(Boolean).join("\n");
}

const asTable = (rows: readonly string[][]): string => textTable(rows, (column) => column === 0);

/** The answer comes before the tables, and any doubt about it straight after. */
export function quoteAsText(quote: CostedQuote, reading: readonly string[]): string {
  const columns = quoteColumns(quote);
  const tables = quote.profiles.map(({ weekdays, intervals }) => {
    const rows = intervals.map((one) => [
      nameOfPeriod(one),
      ...columns.map((column) => displayQuoted(column, one)),
    ]);
    return `${nameOfDays(weekdays)}\n${asTable([["Interval", ...columns.map(({ heading }) => heading)], ...rows])}`;
  });
  const paragraphs = [
    `${describeTerms(quote)}\n${describeSpread(quote)}`,
    describeQuote(quote).join("\n"),
    quoteWarnings(quote).join("\n"),
    asTable(weekServiceTable(quote)),
    describeReplay(quote),
    ...tables,
    asTable(negotiationTable(quote)),
    [...quoteNotes(quote), ...replayNotes(quote), ...reading].join("\n"),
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
    asTable([["Interval", ...Object.keys(INPUT_COLUMNS), ...results.map((name) => HEADINGS[name])], ...rows]),
  ];
}
