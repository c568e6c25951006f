import { type ReactNode } from "react";
import {
  describeQuote,
  describeSpread,
  displayQuoted,
  negotiationTable,
  type CostedQuote,
  QUOTE_COLUMNS,
  quoteNotes,
  staffSteps,
  weekServiceTable,
} from "../../report/day/quote.ts";
import { clockTime, nameOfDays, nameOfPeriod, replayNotes } from "../../report/day/words.ts";
import { SECONDS } from "../../input/time/time-units.ts";
import { Plot } from "../charts/plot.tsx";
import { Folded, Hint, Paragraph } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";

export function QuoteAnswer({ quote }: { quote: CostedQuote }): ReactNode {
  const [floor, ...rest] = describeQuote(quote);
  return (
    <>
      <Paragraph>
        <strong>{floor}</strong>
      </Paragraph>
      {rest.map((sentence) => (
        <Paragraph key={sentence}>{sentence}</Paragraph>
      ))}
    </>
  );
}

const LINES = {
  today: { tone: "blue" },
  all: { tone: "grey", shape: "dashed" },
  added: { tone: "orange" },
} as const;

export function QuoteReport({ quote }: { quote: CostedQuote }): ReactNode {
  const { title, description, hours, lines } = staffSteps(quote);
  const { servers, lackingServers, addedServers, beta } = QUOTE_COLUMNS;
  // What it takes to follow the quote. The sheet has the rest.
  const columns = [servers, ...(quote.lacking.hoursPerDay > 0 ? [lackingServers] : []), addedServers, beta];
  return (
    <>
      <Plot
        {...{ title, description }}
        x={hours}
        xTitle="Time of day"
        formatX={(hour) => clockTime(hour * SECONDS.h)}
        series={lines.map(({ kind, name, values }) => ({ name, values, ...LINES[kind] }))}
        note={describeSpread(quote)}
      />
      <Table label="Each side's service" rows={weekServiceTable(quote)} />
      <Folded title="Which term costs what">
        <Table label="Which term costs what" rows={negotiationTable(quote)} />
      </Folded>
      {quote.profiles.map(({ weekdays, intervals }) => (
        <Folded key={nameOfDays(weekdays)} title={`Servers to add: ${nameOfDays(weekdays)}`}>
          <Table
            label={`Servers to add, ${nameOfDays(weekdays)}`}
            rows={[
              ["Interval", ...columns.map(({ heading }) => heading)],
              ...intervals.map((one) => [
                nameOfPeriod(one),
                ...columns.map((column) => displayQuoted(column, one)),
              ]),
            ]}
          />
        </Folded>
      ))}
      <Folded title="What this assumes">
        {[...quoteNotes(quote), ...replayNotes(quote)].map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </Folded>
    </>
  );
}

function Table({ label, rows: [header = [], ...rows] }: { label: string; rows: string[][] }): ReactNode {
  return <ResultsTable {...{ label, header, rows }} />;
}
