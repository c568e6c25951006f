import { Button } from "@fluentui/react-components";
import { Fragment, type ReactNode, useMemo, useRef, useState } from "react";
import type { Span } from "../../assessment/sensitivity.ts";
import { type FittedInputs, holds, queueInputs } from "../../data/findings/inputs.ts";
import { Question } from "../../data/reading/table-header.ts";
import { formatAmount, perTime } from "../../format/amounts.ts";
import { formatNumber, NOTHING } from "../../format/numbers.ts";
import { sentences } from "../../input/phrase.ts";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { isQuote } from "../../model/plan/inputs.ts";
import { figuresOf } from "../../report/plan/figures.ts";
import { type Done, JobResult, useJob } from "../background/use-job.tsx";
import { ActionButton, ActionStatus, useAction } from "../components/action.tsx";
import { ChoiceField, FileButton } from "../components/fields.tsx";
import { Columns, Fields, Hint, Paragraph, Row, Section, Sections } from "../components/layout.tsx";
import { ViewLink, WithInputs } from "../components/links.tsx";
import { Notice } from "../components/notice.tsx";
import { ResultsTable } from "../components/results-table.tsx";
import { DaySection } from "../day/day-section.tsx";
import { TermField } from "../form/term-field.tsx";
import { useWorkspace } from "../workspace.ts";
import type { FitStep } from "./fit-parts.tsx";
import { useLoadedLog } from "./loaded-log.ts";
import { LogFit } from "./log-fit.tsx";
import { type LoadedTable, loadFile, loadSelection } from "./table.ts";
import { TrialsFit } from "./trials-fit.tsx";
import { LABELS } from "./words.ts";

type Applied = Partial<Record<"queue" | "demand", FittedInputs>>;

export default function DataView(): ReactNode {
  const { applyFit, form, terms } = useWorkspace();
  const [applied, setApplied] = useState<Applied>({});
  const day = useRef<HTMLDivElement>(null);
  const showDay = (): void => {
    day.current?.scrollIntoView();
    day.current?.focus();
  };
  const step = (name: keyof Applied): FitStep => ({
    applied: applied[name] && holds(terms, applied[name].values) ? applied[name] : undefined,
    onApply: (inputs) => {
      applyFit(inputs);
      setApplied({ ...applied, [name]: inputs });
    },
  });
  return (
    <Columns>
      <Section title="1. Your queue, from a log">
        <Loader
          what="log"
          hint="It can have a row for each customer, or totals for each half hour, day or month. Nothing leaves this computer."
          isNextStep
        >
          {(table) => <LogFit table={table} step={step("queue")} onPriceDay={showDay} />}
        </Loader>
      </Section>
      <Sections>
        <Section title="2. The new customers' demand">
          {form.asked === "quote" ? (
            <Hint>
              A quote has a fixed volume, so it needs no trials of demand.{" "}
              <ViewLink to="price">Change the volume</ViewLink>
            </Hint>
          ) : (
            <>
              <Loader
                what="trials"
                hint="Each price that you tried is a row: how many new customers came, the price, and their mean wait if you know it."
                isNextStep={"queue" in applied}
              >
                {(table) => <TrialsFit table={table} step={step("demand")} />}
              </Loader>
              <Hint>
                No trials? <ViewLink to="price">Answer three questions instead</ViewLink>
              </Hint>
            </>
          )}
        </Section>
        {Object.keys(applied).length > 0 && <Outlook {...applied} />}
        <div ref={day} tabIndex={-1} style={{ outline: "none" }}>
          <DaySection />
        </div>
      </Sections>
    </Columns>
  );
}

const UNFITTED_DEMAND =
  "The demand is the one in the Price view, not one fitted to trials. The price depends most on it, so these ranges are too narrow.";

interface OutlookProps {
  readonly queue?: FittedInputs;
  readonly demand?: FittedInputs;
}

/** The inputs that no log holds, and then the best price with how far the estimates could move it. */
function Outlook(applied: OutlookProps): ReactNode {
  const { show, terms, units } = useWorkspace();
  const log = useLoadedLog();
  const logged = log && queueInputs(log.fit, terms, units);
  const isOtherQueue = logged && !holds(terms, logged.values);
  return (
    <Section title="3. The price, and how sure it is">
      <Fields>
        <TermField name="servers" />
        <TermField name="Sp" />
      </Fields>
      {isOtherQueue ? (
        <Notice intent="info">Your inputs are not this log's. Apply the queue to price it.</Notice>
      ) : (
        <WithInputs>{(inputs) => <Sensitivity inputs={inputs} {...applied} />}</WithInputs>
      )}
      <Row>
        <Button appearance={applied.demand ? "primary" : "secondary"} onClick={() => show("price")}>
          See the full result
        </Button>
      </Row>
    </Section>
  );
}

function Sensitivity({ inputs, queue, demand }: OutlookProps & { inputs: PlanInputsWithUnits }): ReactNode {
  const question = useMemo(() => ({ inputs, queue, demand }), [inputs, queue, demand]);
  return <JobResult job={useJob("sensitivity", question)} Content={Movements} />;
}

function Movements({ input: { inputs, queue, demand }, result }: Done<"sensitivity">): ReactNode {
  const { best, decision, movements: rows } = result;
  const { units } = inputs;
  const isFitted = isQuote(inputs) || (demand && holds(inputs, demand.values));
  const cautions = sentences(!isFitted && UNFITTED_DEMAND, queue?.caution);
  const span = (ends: Span | undefined): string =>
    ends
      ? [...new Set(ends.map((end) => formatAmount(end, units, (value) => formatNumber(value, 3))))].join(
          " to ",
        )
      : NOTHING;
  return (
    <>
      {best.status === "sale" && isQuote(inputs) ? (
        <Paragraph>
          {decision.offer} {decision.staff}
        </Paragraph>
      ) : best.status === "sale" ? (
        <Paragraph>
          The best price is <strong>{figuresOf(best).price}</strong>, for a profit of{" "}
          <strong>{figuresOf(best).profit}</strong> {perTime(units)}. {decision.caveats.join(" ")}
        </Paragraph>
      ) : (
        <Notice intent="warning">{decision.offer}</Notice>
      )}
      {best.status === "sale" && cautions && <Notice intent="warning">{cautions}</Notice>}
      {rows.some(({ price }) => price) && (
        <>
          <ResultsTable
            label="Price and profit across the bounds"
            header={["Across the bounds of", "Price", `Profit ${perTime(units)}`]}
            rows={rows.map(({ label, price, profit }) => [label, span(price), span(profit)])}
            strongRow={rows.length - 1}
          />
          <Hint>Each row is the best price and its profit, found again at the 95% bounds.</Hint>
        </>
      )}
      {best.status === "sale" && rows.some(({ mayNotSell }) => mayNotSell) && (
        <Notice intent="warning">
          Within these bounds there may be nothing to sell. A longer log or more trials would narrow them.
        </Notice>
      )}
    </>
  );
}

interface LoaderProps {
  /** Such as "log". */
  readonly what: string;
  /** What the table must hold. */
  readonly hint: string;
  readonly isNextStep: boolean;
  readonly children: (table: LoadedTable) => ReactNode;
}

/** Takes the selected cells, or a file, and shows its children afresh for each. */
function Loader({ what, hint, isNextStep, children }: LoaderProps): ReactNode {
  const { inExcel } = useWorkspace();
  const action = useAction();
  const [loaded, setLoaded] = useState<{ table: LoadedTable; serial: number }>();
  const [workbook, setWorkbook] = useState<{ file: File; sheets: readonly string[]; sheet: string }>();
  const show = (table: LoadedTable): undefined =>
    void setLoaded((before) => ({ table, serial: (before?.serial ?? 0) + 1 }));
  const take = async (loading: Promise<LoadedTable>): Promise<undefined> => {
    show(await loading);
    setWorkbook(undefined);
  };
  const open = (file: File): Promise<undefined> =>
    take(loadFile(file)).catch((error: unknown) => {
      if (!(error instanceof Question)) throw error;
      setLoaded(undefined);
      setWorkbook({ file, sheets: error.choices, sheet: "" });
      return undefined;
    });
  const lead = isNextStep && !loaded ? "primary" : "secondary";
  return (
    <>
      {!loaded && <Hint>{inExcel ? `Select the ${what}, header included. ${hint}` : hint}</Hint>}
      <Row>
        {inExcel && (
          <ActionButton appearance={lead} action={action} work={() => take(loadSelection())}>
            Use selected {what}
          </ActionButton>
        )}
        <FileButton
          appearance={inExcel ? "secondary" : lead}
          label={`Excel or CSV file of the ${what}`}
          accept=".csv,.tsv,.psv,.txt,.log,.dat,.swf,.gwf,.xlsx,.xlsm,.gz,.zip,text/csv"
          onFile={(file) => action.run(() => open(file))}
        >
          Open a file
        </FileButton>
        {loaded && <Hint>{loaded.table.name}</Hint>}
      </Row>
      {workbook && (
        <ChoiceField
          label={LABELS.sheet}
          hint={`${workbook.file.name} has several tables.`}
          value={workbook.sheet}
          options={[
            { value: "", label: "Choose…", disabled: true },
            ...workbook.sheets.map((value) => ({ value, label: value })),
          ]}
          onChange={(sheet) => {
            setWorkbook({ ...workbook, sheet });
            action.run(() => loadFile(workbook.file, sheet).then(show));
          }}
        />
      )}
      <ActionStatus action={action} />
      {loaded && <Fragment key={loaded.serial}>{children(loaded.table)}</Fragment>}
    </>
  );
}
