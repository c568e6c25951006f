import { type Finding, fitInWords, fitTable } from "../data/findings/findings.ts";
import { queueInputs } from "../data/findings/inputs.ts";
import type { DataFit } from "../data/findings/table-fit.ts";
import { formatNumber, formatValue } from "../format/numbers.ts";
import { Unavailable } from "../format/value.ts";
import type { Phrase } from "../input/phrase.ts";
import { flagFor, LOG_FLAGS } from "./flags.ts";
import { asJson } from "./json.ts";
import { textTable } from "./text-table.ts";

const WIDTH = 100;

export function fitAsText(found: DataFit<Phrase>): string {
  const fit = fitInWords(found, LOG_FLAGS);
  const { estimates, findings: all } = fit;
  const findings = all.filter(({ label }) => label !== "Reading");
  const reading = all
    .filter(({ label }) => label === "Reading")
    .flatMap((finding) => wrapped(worded(finding), WIDTH));
  const figures = fitTable(estimates, []).map((row) =>
    row.map((cell) => formatValue(cell, (value) => formatNumber(value, 5))),
  );
  const heads = textTable(
    findings.map(({ label, figure }) => [label, formatValue(figure)]),
    (column) => column === 0,
  ).split("\n");
  const indent = Math.max(...heads.map((head) => head.length)) + 2;
  const lines = findings.map((finding, index) => {
    const words = wrapped(worded(finding), WIDTH - indent);
    return ((heads[index] ?? "").padEnd(indent) + words.join(`\n${" ".repeat(indent)}`)).trimEnd();
  });
  return [
    ...reading,
    "",
    textTable([["", "Estimate", "95% low", "95% high"], ...figures], (column) => column === 0),
    "",
    ...lines.filter((line) => line !== "Notes"),
    "",
    `For qp plan, sweep or check${fit.shape === "trials" ? ", in the table's own units" : ""}: ${asFlags(fit)}`,
  ].join("\n");
}

/** The estimates that exist, as the pane would apply them. */
function asFlags(fit: DataFit): string {
  const terms: Record<string, string | number | undefined> = {};
  if (fit.shape === "trials") {
    for (const [name, estimate] of Object.entries(fit.estimates))
      terms[name] = estimate instanceof Unavailable ? undefined : Number(estimate.value.toPrecision(6));
    terms.curve = fit.curve;
  } else {
    const { values, units } = queueInputs(fit, {}, {}) ?? {};
    Object.assign(terms, values, units, { servers: undefined });
  }
  return Object.entries(terms)
    .flatMap(([name, value]) => (value === undefined ? [] : [flagFor(name), value]))
    .join(" ");
}

/** Unrounded. An estimate or a figure that does not exist is null. */
export function fitAsJson(found: DataFit<Phrase>): string {
  const fit = fitInWords(found, LOG_FLAGS);
  const kind = fit.shape === "trials" ? { curve: fit.curve } : { per: fit.per ?? null };
  return asJson({
    ...kind,
    ...fit.estimates,
    findings: fit.findings,
    shape: fit.shape,
    reading: fit.reading,
  });
}

function worded({ verdict, text }: Finding<string>): string {
  return verdict === "Warning" ? `Warning: ${text}` : text;
}

function wrapped(text: string, width: number): string[] {
  // Only at plain spaces, since a narrow one groups the digits of a number.
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|[^ ]+`, "g")) ?? [];
}
