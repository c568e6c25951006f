import { Field, Textarea } from "@fluentui/react-components";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { Watch } from "../../excel/watch.ts";
import { InputError, orInputError } from "../../input/input-error.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { readInterval, readRoster } from "../../input/plan/day.ts";
import type { Day } from "../../report/day/day.ts";
import { countOfServers, describePromise } from "../../report/plan/inputs.ts";
import { VerdictNotice } from "../check/verdict-notice.tsx";
import { ActionButton, ActionStatus, type Outcome, useAction } from "../components/action.tsx";
import { ChoiceField } from "../components/fields.tsx";
import { Hint, Row, Section } from "../components/layout.tsx";
import { Notice } from "../components/notice.tsx";
import { ViewLink } from "../components/view-link.tsx";
import { type LoadedLog, useLoadedLog } from "../data/loaded-log.ts";
import { inControlWords } from "../form/control-words.ts";
import { textFields, useStoredState } from "../stored-state.ts";
import { useWorkspace } from "../workspace.ts";
import { DayReport } from "./day-report.tsx";
import { type DayOrder, deliverDay, describeService, priceDay } from "./make-day.ts";

const INTERVALS = [
  { value: "", label: "To suit the log" },
  ...["15 min", "30 min", "1 h", "2 h", "4 h"].map((value) => ({ value, label: value })),
];

/** In characters, in the narrowest pane. */
const LINE_LENGTH = 34;

const LABELS = { interval: "Length of an interval", roster: "Servers by time" };

/** Stored, since a roster that went missing would flatter the verdict. */
function reviveChoices(stored: unknown): { interval: string; duties: string } {
  const { interval, duties } = textFields({ interval: "", duties: "" })(stored);
  return { duties, interval: INTERVALS.some(({ value }) => value === interval) ? interval : "" };
}

/** Nothing without a log. */
export function DaySection(): ReactNode {
  const log = useLoadedLog();
  const { inputs, errors } = useWorkspace();
  if (!log) return null;
  return (
    <Section title="A price for each hour">
      {inputs ? (
        <DayForm inputs={inputs} log={log} />
      ) : (
        <Notice intent="warning">
          {Object.values(errors)[0]} <ViewLink to="price">Correct it</ViewLink>
        </Notice>
      )}
    </Section>
  );
}

function DayForm({ inputs, log }: { inputs: PlanInputsWithUnits; log: LoadedLog }): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const buttons = useRef<HTMLDivElement>(null);
  const [{ interval, duties }, choose] = useStoredState("day", reviveChoices);
  const [made, setMade] = useState<{ order: DayOrder; day: Day }>();

  const roster = useMemo(() => orInputError(() => readRoster(duties, LABELS.roster)), [duties]);
  const isWrong = roster instanceof InputError;
  const order = useMemo(
    (): DayOrder => ({
      inputs,
      log,
      choices: {
        interval: readInterval(interval, LABELS.interval),
        roster: roster instanceof InputError ? undefined : roster,
      },
    }),
    [inputs, log, interval, roster],
  );
  const day = made?.order === order ? made.day : undefined;

  const make = async (watch: Watch): Promise<Outcome> => {
    const priced =
      day ??
      (await priceDay(order, watch).catch((error: Error) => {
        throw new Error(inControlWords(error.message), { cause: error });
      }));
    setMade({ order, day: priced });
    return deliverDay(order, priced, inExcel);
  };
  return (
    <>
      <Hint>
        Prices each interval of the log's day for {describePromise(inputs)}, with your demand and costs, and
        replays the whole schedule on the log. {describeService(order)}{" "}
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
