import { Button, Field, Textarea, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { type Day, isQuoted, type PricedProfile } from "../../assessment/day/day.ts";
import type { QuoteChoices } from "../../assessment/day/quote.ts";
import { queueInputs } from "../../data/findings/inputs.ts";
import { analyseTraffic } from "../../data/findings/table-fit.ts";
import type { Traffic } from "../../data/fitting/traffic.ts";
import type { Watch } from "../../excel/watch.ts";
import { formatTime } from "../../format/amounts.ts";
import { formatNumber } from "../../format/numbers.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import { GRAIN, readInterval, readPaidHours, readRoster, USUAL_PAID_HOURS } from "../../input/plan/day.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { displayListed, HEADINGS, isFailing } from "../../report/day/columns.ts";
import { aboutProspect, type CostedQuote, quoteWarnings, requireQuote } from "../../report/day/quote.ts";
import {
  describeCurrentFirst,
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
} from "../../report/day/words.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { daySheets } from "../../sheets/day/sheet.ts";
import { runJob } from "../background/run-job.ts";
import { VerdictNotice } from "../check/verdict-notice.tsx";
import { ActionButton, ActionStatus, type ActionOutcome, useAction } from "../components/action.tsx";
import { ChoiceField, FileButton, TextField } from "../components/fields.tsx";
import { Folded, Hint, Paragraph, Row, Section } from "../components/layout.tsx";
import { InputsNeeded, ViewLink } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { type LoadedLog, useLoadedLog } from "../data/loaded-log.ts";
import { loadFile } from "../data/table.ts";
import { inPaneWords } from "../data/words.ts";
import { addSheet, download } from "../deliver.ts";
import { capitalized, inControlWords } from "../form/fields.ts";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { QuoteAnswer, QuoteReport } from "./quote-report.tsx";

const INTERVALS = [
  { value: "", label: "To suit the log" },
  ...["15 min", "30 min", "1 h", "2 h", "4 h"].map((value) => ({ value, label: value })),
];

/** How many characters a line of the roster holds in the narrowest pane. */
const LINE_LENGTH = 34;

const LABELS = {
  interval: "Length of an interval",
  roster: "Servers by time",
  paidHours: "Paid hours a week, full time",
};

/** The choices are stored: if a roster were lost, the day would be judged with servers that are not on duty. */
function reviveChoices(stored: unknown): Record<"interval" | "duties" | "paid", string> {
  const { interval, ...texts } = textFields({ interval: "", duties: "", paid: "" })(stored);
  return { ...texts, interval: INTERVALS.some(({ value }) => value === interval) ? interval : "" };
}

/** Shows nothing until a log is loaded. */
export function DaySection(): ReactNode {
  const log = useLoadedLog();
  const { inputs } = useWorkspace();
  if (!log) return null;
  return (
    <Section title={inputs && isQuote(inputs) ? "The quote over the day" : "A price for each hour"}>
      {inputs ? <DayForm inputs={inputs} log={log} /> : <InputsNeeded />}
    </Section>
  );
}

function DayForm({ inputs, log }: { inputs: PlanInputsWithUnits; log: LoadedLog }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const buttons = useRef<HTMLDivElement>(null);
  const [stored, choose] = useStoredState("day", reviveChoices);
  const { interval, duties, paid } = stored;
  const [prospect, setProspect] = useState<Prospect>();
  const quotes = isQuote(inputs);
  const [made, setMade] = useState<{ request: DayRequest; day: Day | CostedQuote }>();

  const roster = useMemo(() => orInputError(() => readRoster(duties, LABELS.roster)), [duties]);
  const paidHours = useMemo(
    () => orInputError(() => readPaidHours(quotes ? paid : "", LABELS.paidHours)),
    [quotes, paid],
  );
  const isWrong = roster instanceof InputError || paidHours instanceof InputError;
  const otherwise = log.hasStaffing ? "the report's staffing" : countOfServers(inputs.servers);
  const request = useMemo(
    (): DayRequest => ({
      inputs,
      log,
      choices: {
        interval: readInterval(interval, LABELS.interval),
        roster: roster instanceof InputError ? undefined : roster,
        paidHours: paidHours instanceof InputError ? undefined : paidHours,
        prospect: quotes ? prospect?.traffic : undefined,
      },
    }),
    [inputs, log, interval, roster, paidHours, quotes, prospect],
  );
  const day = made?.request === request ? made.day : undefined;

  const make = async (watch: Watch): Promise<ActionOutcome> => {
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
        {quotes
          ? "Spreads the volume over the log's day, staffs each interval"
          : "Prices each interval of the log's day"}{" "}
        for {describePromise(inputs)}, with your {quotes ? "" : "demand and "}costs, and replays the whole
        schedule on the log. {describeService(request)} <ViewLink to="price">Change the terms</ViewLink>
      </Hint>
      <ChoiceField
        label={LABELS.interval}
        value={interval}
        options={INTERVALS}
        onChange={(chosen) => choose({ ...stored, interval: chosen })}
      />
      <Field
        label={LABELS.roster}
        size="small"
        hint={`Such as Mon-Fri 8-11=10, 11-13=14; Sat 9-13=4. At other times, ${otherwise}.`}
        validationMessage={roster instanceof InputError ? roster.message : undefined}
      >
        <Textarea
          size="medium"
          value={duties}
          onChange={(_, { value }) => choose({ ...stored, duties: value })}
          placeholder={`${capitalized(otherwise)} at all times`}
          rows={Math.max(2, Math.ceil(duties.length / LINE_LENGTH), duties.split("\n").length)}
          resize="vertical"
          spellCheck={false}
        />
      </Field>
      {quotes && (
        <>
          <TextField
            label={LABELS.paidHours}
            value={paid}
            placeholder={String(USUAL_PAID_HOURS)}
            error={paidHours instanceof InputError ? paidHours.message : undefined}
            onChange={(text) => choose({ ...stored, paid: text })}
          />
          <ProspectPicker prospect={prospect} onChange={setProspect} />
        </>
      )}
      <div ref={buttons}>
        <Row>
          <ActionButton action={action} work={make} disabled={isWrong}>
            {`${inExcel ? "Add" : "Download"} ${quotes ? "the quote" : "the day sheet"}`}
          </ActionButton>
        </Row>
      </div>
      <ActionStatus action={action} />
      {day && isQuoted(day) && <QuoteAnswer quote={day} />}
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

interface Prospect {
  readonly name: string;
  readonly traffic: Traffic;
}

function ProspectPicker(props: {
  prospect: Prospect | undefined;
  onChange: (chosen?: Prospect) => void;
}): ReactNode {
  const { prospect, onChange } = props;
  const [error, setError] = useState<string>();
  const read = async (file: File): Promise<void> => {
    onChange();
    setError(undefined);
    const { traffic } = await analyseTraffic((await loadFile(file)).source, {}, GRAIN);
    onChange({ name: file.name, traffic });
  };
  return (
    <>
      <Hint>The volume rises and falls with {prospect ? prospect.name : "your own arrivals"}.</Hint>
      <Row>
        <FileButton
          label="The prospect's log or report"
          accept=".csv,.tsv,.psv,.txt,.xlsx,.xlsm,.gz,.zip,text/csv"
          onFile={(file) => void read(file).catch((cause: Error) => setError(aboutProspect(cause)))}
        >
          Open the prospect's file
        </FileButton>
        {prospect && <Button onClick={() => onChange()}>Use my own arrivals</Button>}
      </Row>
      {error && <Notice intent="error">{error}</Notice>}
    </>
  );
}

interface DayRequest {
  readonly inputs: PlanInputsWithUnits;
  readonly log: LoadedLog;
  readonly choices: QuoteChoices;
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

async function priceDay(request: DayRequest, watch: Watch): Promise<Day | CostedQuote> {
  watch.onProgress?.({ doing: "Reading the log", share: 0 });
  const traffic = await request.log.readTraffic(GRAIN);
  const reached = (share: number): void =>
    watch.onProgress?.({ doing: "Pricing and replaying the day", share });
  const inputs = { ...request.inputs, ...serviceIn(request) };
  const day = await runJob("day", { inputs, traffic, choices: request.choices }, watch.signal, reached);
  return isQuoted(day) ? requireQuote(day) : day;
}

async function deliverDay(
  request: DayRequest,
  day: Day | CostedQuote,
  inExcel: boolean,
): Promise<ActionOutcome> {
  const { name, fit } = request.log;
  const reading = [`The log is ${name}.`, inPaneWords(fit.reading), describeService(request)];
  const sheets = daySheets(day, inExcel ? "qp" : "file", reading);
  if (!inExcel) return download(sheets, `queue-pricing-${isQuoted(day) ? "quote" : "day"}.xlsx`);
  // The last one to be added is left in view.
  const outcomes: ActionOutcome[] = [];
  for (const sheet of sheets.reverse()) outcomes.push(await addSheet(sheet));
  return {
    intent: outcomes.some((one) => one?.intent === "warning") ? "warning" : "success",
    text: outcomes.map((one) => one?.text).join(" "),
  };
}

/** What it takes to follow the plan. The sheet has the rest. */
const COLUMNS = ["price", "rate", "secondaryWait", "beta"] as const;

const MAY_WRAP = { whiteSpace: "normal" } as const;
const FAILING = { color: tokens.colorPaletteRedForeground1 };

function DayReport({ day }: { day: Day | CostedQuote }): ReactNode {
  const taken = describeTaken(day);
  return (
    <>
      {day.currentFirst && <Paragraph>{describeCurrentFirst(day)}</Paragraph>}
      {typeof day.check === "string" && <Notice intent="warning">{describeReplay(day)}</Notice>}
      {(isQuoted(day) ? quoteWarnings(day) : warningsOf(day)).map((warning) => (
        <Notice key={warning} intent="warning">
          {inControlWords(warning)}
        </Notice>
      ))}
      {taken && <Notice intent="info">{taken}</Notice>}
      {isQuoted(day) ? <QuoteReport quote={day} /> : <PricesReport day={day} />}
    </>
  );
}

function PricesReport({ day }: { day: Day }): ReactNode {
  return (
    <>
      {day.profiles.map((profile) => (
        <ProfileReport key={nameOfDays(profile.weekdays)} day={day} profile={profile} />
      ))}
      <Hint>{howToFollow(day)}</Hint>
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
  const columns = [...COLUMNS, ...(day.inputs.serverCost === undefined ? [] : (["addedServers"] as const))];
  return (
    <>
      <Paragraph>
        <strong>{days}:</strong> {describeProfit(day, profile)} {describeFlat(day, profile)}
      </Paragraph>
      {failing && <Notice intent="error">{failing}</Notice>}
      <ResultsTable
        label={`Prices, ${days}`}
        header={["Interval", ...columns.map((name) => HEADINGS[name])]}
        rows={intervals.map((one) => [
          nameOfPeriod(one),
          ...columns.map((name) => (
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
