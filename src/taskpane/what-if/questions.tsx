import { type ReactNode, useState } from "react";
import { type Argument, ARGUMENTS } from "../../input/arguments.ts";
import { InputError, isBlank, orInputError } from "../../input/input-error.ts";
import type { Scenario } from "../../model/scenario.ts";
import { formatAtLeast, formatAtMost, formatNumber, formatValue } from "../../report/format.ts";
import { QUANTITIES } from "../../report/pricing/quantities.ts";
import { quoteTable } from "../../report/pricing/quote-table.ts";
import { promiseForRevenueValue } from "../../report/pricing/revenue-target.ts";
import { Unavailable } from "../../report/value.ts";
import { TextField } from "../components/fields.tsx";
import { Columns, Paragraph, Section } from "../components/layout.tsx";
import { ResultsTable } from "../components/results-table.tsx";

/** By label, the figures of a quote that are acted on. */
const SAFE_SIDES = new Map<unknown, (figure: number, digits: number) => string>([
  [QUANTITIES.rate.label, formatAtMost],
  [QUANTITIES.beta.label, formatAtMost],
  [QUANTITIES.secondaryWait.label, formatAtLeast],
]);

/** The two questions that start from a price or a revenue instead of ending with one. */
export function Questions({ scenario }: { scenario: Scenario }): ReactNode {
  return (
    <Columns>
      <Question title="What promise earns a revenue?" argument={ARGUMENTS.revenue}>
        {(revenue) => {
          const promise = promiseForRevenueValue(scenario, revenue);
          const advice = `Promise a mean wait of ${formatValue(promise, (least) => formatAtLeast(least, 4))} or more.`;
          return <Paragraph>{promise instanceof Unavailable ? promise.reason : advice}</Paragraph>;
        }}
      </Question>
      <Question title="What if the price is set for you?" argument={ARGUMENTS.price}>
        {(price) => {
          const rows = quoteTable(scenario, price).map((row) => {
            const format = SAFE_SIDES.get(row[0]) ?? formatNumber;
            return row.map((value) => formatValue(value, (number) => format(number, 5)));
          });
          return (
            <>
              <ResultsTable
                label="Results at your price"
                header={["Result", "At your price"]}
                rows={rows.slice(0, -1)}
              />
              <Paragraph>{rows.at(-1)?.[1]}</Paragraph>
            </>
          );
        }}
      </Question>
    </Columns>
  );
}

interface QuestionProps {
  readonly title: string;
  readonly argument: Argument;
  /** The answer for the number typed. */
  readonly children: (value: number) => ReactNode;
}

function Question({ title, argument, children }: QuestionProps): ReactNode {
  const [text, setText] = useState("");
  const value = isBlank(text) ? undefined : orInputError(() => argument.read(text));
  const error = value instanceof InputError ? value.message : undefined;
  return (
    <Section title={title}>
      <TextField label={argument.label} hint={argument.unit} value={text} onChange={setText} error={error} />
      {typeof value === "number" && children(value)}
    </Section>
  );
}
