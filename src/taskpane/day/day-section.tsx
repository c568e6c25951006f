import { Field, Textarea, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { Day, PricedProfile } from "../../assessment/day/day.ts";
import { queueInputs } from "../../data/findings/inputs.ts";
import type { Watch } from "../../excel/watch.ts";
import { formatTime } from "../../format/amounts.ts";
import { formatNumber } from "../../format/numbers.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { type DayChoices, GRAIN, readInterval, readRoster } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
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
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { daySheet } from "../../sheets/day/sheet.ts";
import { runJob } from "../background/run-job.ts";
import { VerdictNotice } from "../check/verdict-notice.tsx";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { ChoiceField } from "../components/fields.tsx";
import { Folded, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { InputsNeeded, ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { type LoadedLog, useLoadedLog } from "../data/loaded-log.ts";
import { inPaneWords } from "../data/words.ts";
import { addSheet, download } from "../deliver.ts";
import { inControlWords } from "../form/fields.ts";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";

const INTERVALS = [
  { value: "", label: "To suit the log" },
  ...["15 min", "30 min", "1 h", "2 h", "4 h"].map((value) => ({ value, label: value })),
];

/** How many characters a line of the roster holds in the narrowest pane. */
const LINE_LENGTH = 34;

const LABELS = { interval: "Length of an interval", roster: "Servers by time" };

/** The choices are stored: if a roster were lost, the day would be judged with servers that are not on duty. */
function reviveChoices(stored: unknown): { interval: string; duties: string } {
  const { interval, duties } = textFields({ interval: "", duties: "" })(stored);
  return { duties, interval: INTERVALS.some(({ value }) => value === interval) ? interval : "" };
}

/** Shows nothing until a log is loaded. */
export function DaySection(): ReactNode {
  const log = useLoadedLog();
  const { inputs } = useWorkspace();
  if (!log) return null;
  return (
    <Section title="A price for each hour">
      {inputs ? <DayForm inputs={inputs} log={log} /> : <InputsNeeded />}
    </Section>
  );
}

function DayForm({ inputs, log }: { inputs: PlanInputsWithUnits; log: LoadedLog }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const buttons = useRef<HTMLDivElement>(null);
  const [{ interval, duties }, choose] = useStoredState("day", reviveChoices);
  const [made, setMade] = useState<{ request: DayRequest; day: Day }>();

  const roster = useMemo(() => orInputError(() => readRoster(duties, LABELS.roster)), [duties]);
  const isWrong = roster instanceof InputError;
  const request = useMemo(
    (): DayRequest => ({
      inputs,
      log,
      choices: {
        interval: readInterval(interval, LABELS.interval),
        roster: roster instanceof InputError ? undefined : roster,
      },
    }),
    [inputs, log, interval, roster],
  );
  const day = made?.request === request ? made.day : undefined;

  const make = async (watch: Watch): Promise<Outcome> => {
    const priced =
      day ??
      (await priceDay(request, watch).catch((error: Error) => {
        throw new Error(inControlWords(error.message), { cause: error });
      }));
    setMade({ request, day: priced });
    return deliverDay(request, priced, inExcel);
  };
  return (
    <>
      <Hint>
        Prices each interval of the log's day for {describePromise(inputs)}, with your demand and costs, and
        replays the whole schedule on the log. {describeService(request)}{" "}
        <ViewLink to="price">Change the terms</ViewLink>
      </Hint>
      <ChoiceField
        label={LABELS.interval}
        value={interval}
        options={INTERVALS}
        onChange={(chosen) => choose({ interval: chosen, duties })}
      />
      <Field
        label={LABELS.roster}
        size="small"
        hint={`Such as Mon-Fri 8-11=10, 11-13=14; Sat 9-13=4. At other times, ${countOfServers(inputs.servers)}.`}
        validationMessage={isWrong ? roster.message : undefined}
      >
        <Textarea
          size="medium"
          value={duties}
          onChange={(_, { value }) => choose({ interval, duties: value })}
          placeholder={`${countOfServers(inputs.servers)} at all times`}
          rows={Math.max(2, Math.ceil(duties.length / LINE_LENGTH), duties.split("\n").length)}
          resize="vertical"
          spellCheck={false}
        />
      </Field>
      <div ref={buttons}>
        <Row>
          <ActionButton action={action} work={make} disabled={isWrong}>
            {inExcel ? "Add the day sheet" : "Download the day sheet"}
          </ActionButton>
        </Row>
      </div>
      <ActionStatus action={action} />
      <VerdictNotice
        inputs={inputs}
        check={typeof day?.check === "object" ? day.check : undefined}
        onApplied={() => {
          action.dismiss();
          buttons.current?.querySelector("button")?.focus();
        }}
      />
      {day && <DayReport day={day} />}
    </>
  );
}

interface DayRequest {
  readonly inputs: PlanInputsWithUnits;
  readonly log: LoadedLog;
  readonly choices: DayChoices;
}

/** The replay serves customers as the log did, so the plans take their service from it too, where it has one. */
function serviceIn({ inputs, log }: DayRequest): { mu?: number; scv?: number } {
  const { mu, scv } = queueInputs(log.fit, {}, inputs.units)?.values ?? {};
  return { ...(mu !== undefined && { mu }), ...(scv !== undefined && { scv }) };
}

function describeService(request: DayRequest): string {
  const { mu, scv } = serviceIn(request);
  if (mu === undefined) return "The log has no handling times, so yours is used.";
  const variability = scv === undefined ? "" : `, with a variability of ${formatNumber(scv)}`;
  return `The mean handling time is the log's: ${formatTime(1 / mu, request.inputs.units)}${variability}.`;
}

async function priceDay(request: DayRequest, watch: Watch): Promise<Day> {
  watch.onProgress?.({ doing: "Reading the log", share: 0 });
  const traffic = await request.log.readTraffic(GRAIN);
  const reached = (share: number): void =>
    watch.onProgress?.({ doing: "Pricing and replaying the day", share });
  const inputs = { ...request.inputs, ...serviceIn(request) };
  return runJob("day", { inputs, traffic, choices: request.choices }, watch.signal, reached);
}

function deliverDay(request: DayRequest, day: Day, inExcel: boolean): Promise<Outcome> {
  const { name, fit } = request.log;
  const reading = [`The log is ${name}.`, inPaneWords(fit.reading), describeService(request)];
  return inExcel
    ? addSheet(daySheet(day, "qp", reading))
    : download([daySheet(day, "file", reading)], "queue-pricing-day.xlsx");
}

/** What it takes to follow the plan. The sheet has the rest. */
const COLUMNS = ["price", "rate", "secondaryWait", "beta"] as const;

const MAY_WRAP = { whiteSpace: "normal" } as const;
const FAILING = { color: tokens.colorPaletteRedForeground1 };

function DayReport({ day }: { day: Day }): ReactNode {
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
