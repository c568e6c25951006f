import { tokens } from "@fluentui/react-components";
import { type ReactNode } from "react";
import type { PricedProfile, Day } from "../../assessment/day/day.ts";
import { displayListed, HEADINGS, isFailing } from "../../report/day/columns.ts";
import {
  describeCurrentFirst,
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
} from "../../report/day/words.ts";
import { Folded, Hint, Paragraph } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { inControlWords } from "../form/fields.ts";

/** What it takes to follow the plan. The sheet has the rest. */
const COLUMNS = ["price", "rate", "secondaryWait", "beta"] as const;

const MAY_WRAP = { whiteSpace: "normal" } as const;
const FAILING = { color: tokens.colorPaletteRedForeground1 };

export function DayReport({ day }: { day: Day }): ReactNode {
  return (
    <>
      {day.currentFirst && <Paragraph>{describeCurrentFirst(day)}</Paragraph>}
      {typeof day.check === "string" && <Notice intent="warning">{describeReplay(day)}</Notice>}
      {warningsOf(day).map((warning) => (
        <Notice key={warning} intent="warning">
          {inControlWords(warning)}
        </Notice>
      ))}
      {day.profiles.map((profile) => (
        <ProfileReport key={nameOfDays(profile.weekdays)} day={day} profile={profile} />
      ))}
      <Hint>{HOW_TO_FOLLOW}</Hint>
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
  const failing = describeFailing(day, profile);
  return (
    <>
      <Paragraph>
        <strong>{days}:</strong> {describeProfit(day, profile)} {describeFlat(day, profile)}
      </Paragraph>
      {failing && <Notice intent="error">{failing}</Notice>}
      <ResultsTable
        label={`Prices, ${days}`}
        header={["Interval", ...COLUMNS.map((name) => HEADINGS[name])]}
        rows={intervals.map((one) => [
          nameOfPeriod(one),
          ...COLUMNS.map((name) => (
            <span key={name} style={MAY_WRAP}>
              {displayListed(name, one)}
            </span>
          )),
        ])}
        cellStyle={(row) => (intervals[row] && isFailing(intervals[row]) ? FAILING : undefined)}
      />
    </>
  );
}
