import { type Table, Unavailable, type Value } from "../../format/value.ts";
import { inWords, type Phrase, sentences, type Vocabulary } from "../../input/phrase.ts";
import type { Estimate } from "../../statistics/estimate.ts";
import { describeSkipped, type Skipped, type SkipReason } from "../reading/skipped-rows.ts";

/** One row under the estimates: a count or a check, its figure, and what follows from it. */
export interface Finding<Text extends Phrase = Phrase> {
  readonly label: string;
  readonly figure: Value;
  /** Blank for a plain fact. */
  readonly verdict: "" | "OK" | "Warning";
  readonly text: Text;
}

export type Fitted = Estimate | Unavailable;

const HARMLESS: readonly SkipReason[] = ["heading", "blank", "total", "otherClass", "repeated", "gaveUp"];

export function finding(label: string, figure: Value, verdict: Finding["verdict"], text: Phrase): Finding {
  return { label, figure, verdict, text };
}

/** A row that has no figure for this log, and why. */
export function unchecked(label: string, reason: Phrase): Finding {
  return finding(label, new Unavailable(inWords(reason)), "", reason);
}

/** The end of an error about too few rows. */
export function onlyHas(count: number, skipped: readonly Skipped[]): string {
  return `but has ${count || "none"}.${skipped.length > 0 ? ` Skipped: ${describeSkipped(skipped)}.` : ""}`;
}

export function skippedFinding(
  label: string,
  used: number,
  skipped: readonly Skipped[],
  risk: Phrase,
): Finding {
  const total = (rows: readonly Skipped[]): number => rows.reduce((sum, { count }) => sum + count, 0);
  const lost = total(skipped.filter(({ reason }) => !HARMLESS.includes(reason)));
  const matters = lost > (used + lost) / 50;
  const text = skipped.length > 0 ? sentences(`${describeSkipped(skipped)}.`, matters && risk) : "";
  return finding(label, total(skipped), matters ? "Warning" : "", text);
}

/** Four columns whatever the data. The words come last, where Excel lets them run on over empty cells. */
export function fitTable(
  estimates: Readonly<Record<string, Fitted>>,
  findings: readonly Finding<string>[],
): Table {
  return [
    ...Object.entries(estimates).map(([name, fitted]) =>
      fitted instanceof Unavailable
        ? [name, fitted, fitted, fitted]
        : [name, fitted.value, fitted.low, fitted.high],
    ),
    ...findings.map(({ label, figure, verdict, text }) => [label, figure, verdict, text]),
  ];
}

type InWords<Fit> = {
  [Key in keyof Fit]: Key extends "findings"
    ? readonly Finding<string>[]
    : Key extends "reading"
      ? string
      : Fit[Key];
};

/** A fit with its sentences as text, by default in the library's names. */
export function fitInWords<Fit extends { readonly findings: readonly Finding[]; readonly reading?: Phrase }>(
  fit: Fit,
  vocabulary?: Vocabulary,
): InWords<Fit> {
  const findings = fit.findings.map((found) => ({ ...found, text: inWords(found.text, vocabulary) }));
  const reading = fit.reading && { reading: inWords(fit.reading, vocabulary) };
  return { ...fit, findings, ...reading } as InWords<Fit>;
}
