import { tokens } from "@fluentui/react-components";
import { type ReactNode } from "react";
import { displayInColumn } from "../../report/day/columns.ts";
import type { Day, PricedProfile } from "../../report/day/day.ts";
import { nameOfDays } from "../../report/day/weekdays.ts";
import {
  describeDefaults,
  describeFailing,
  describeFlat,
  describeProfit,
  describeReplay,
  isFailing,
  nameOfPeriod,
  replayNotes,
  warningsOf,
} from "../../report/day/words.ts";
import { perTime } from "../../report/plan/amounts.ts";
import { Folded, Hint, Paragraph } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inControlWords } from "../form/control-words.ts";

/** What fits a pane. The sheet has the rest. */
const COLUMNS = ["price", "rate", "profit"] as const;

const ONE_LINE = { whiteSpace: "nowrap" } as const;
const FAILING = { color: tokens.colorPaletteRedForeground1 };

export function DayReport({ day }: { day: Day }): ReactNode {
  return (
    <>
      {typeof day.check === "string" && <Notice intent="warning">{describeReplay(day)}</Notice>}
      {warningsOf(day).map((warning) => (
        <Notice key={warning} intent="warning">
          {inControlWords(warning)}
        </Notice>
      ))}
      {day.profiles.map((profile) => (
        <ProfileReport key={nameOfDays(profile.weekdays)} day={day} profile={profile} />
      ))}
      <Folded title="What this assumes">
        {[...describeDefaults(day), ...replayNotes(day)].map((note) => (
          <Hint key={note}>{note}</Hint>
        ))}
      </Folded>
    </>
  );
}

function ProfileReport({ day, profile }: { day: Day; profile: PricedProfile }): ReactNode {
  const { intervals } = profile;
  const days = nameOfDays(profile.weekdays);
  const failing = describeFailing(profile);
  const per = perTime(day.contract.units);
  return (
    <>
      <Paragraph>
        <strong>{days}:</strong> {describeProfit(day, profile)} {describeFlat(day, profile)}
      </Paragraph>
      {failing && <Notice intent="error">{failing}</Notice>}
      <ResultsTable
        label={`Prices, ${days}`}
        header={["Interval", "Price", `Sold ${per}`, `Profit ${per}`]}
        rows={intervals.map((one) => [
          <span key="period" style={ONE_LINE}>
            {nameOfPeriod(one)}
          </span>,
          ...COLUMNS.map((name) => displayInColumn(name, one)),
        ])}
        cellStyle={(row) => (intervals[row] && isFailing(intervals[row]) ? FAILING : undefined)}
      />
    </>
  );
}
