// The function reference, written from the declarations: as docs/functions.md and as the add-in's help page.
import { CATALOGUE, FUNCTIONS } from "../src/functions/catalogue.ts";
import type { Declaration, Parameter } from "../src/functions/declaration.ts";
import { TERMS } from "../src/input/plan/terms.ts";
import { REGIMES } from "../src/model/paper/regimes.ts";
import { REGIME_MEANINGS } from "../src/report/pricing/explain.ts";
import { formatNumber, formatValue } from "../src/format/numbers.ts";
import { RESULT_NAMES, RESULTS } from "../src/report/plan/results.ts";
import type { Table } from "../src/format/value.ts";
import { readFileSync } from "node:fs";

/** Longer tables are cut to this many rows. */
const EXAMPLE_ROWS = 30;

export async function referenceMarkdown(): Promise<string> {
  const sections = await Promise.all(
    Object.entries(CATALOGUE).map(async ([heading, functions]) =>
      [`## ${heading}`, ...(await Promise.all(functions.map(describe)))].join("\n\n"),
    ),
  );
  const preface = readFileSync(new URL("reference-preface.md", import.meta.url), "utf8").trim();
  const regimes = table([
    ["Regime", "Meaning"],
    ...REGIMES.map((regime) => [`\`${regime}\``, REGIME_MEANINGS[regime]]),
  ]);
  const parameters = [...new Set(FUNCTIONS.flatMap((declaration) => declaration.parameters))].filter(
    isShared,
  );
  return [
    preface,
    "## Shared arguments",
    parameterTable(parameters),
    "## Regimes",
    regimes,
    ...sections,
  ].join("\n\n");
}

function isShared(parameter: Parameter): boolean {
  return FUNCTIONS.filter(({ parameters }) => parameters.includes(parameter)).length > 1;
}

async function describe(declaration: Declaration): Promise<string> {
  const { id, description, details, parameters } = declaration;
  const signature = parameters.map((parameter) =>
    "fallback" in parameter ? `[${parameter.name}]` : parameter.name,
  );
  const own = parameters.filter((parameter) => !isShared(parameter));
  return [
    `### ${id}`,
    `\`QP.${id}(${signature.join(", ")})\``,
    [description, details].filter(Boolean).join(" "),
    own.length > 0 && parameterTable(own),
    id === "PLAN" && planVocabulary(),
    await example(declaration),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function planVocabulary(): string {
  const listed = (
    heading: string,
    declared: Record<string, { label: string; description: string }>,
  ): string =>
    table([
      [heading, "Or by its wording", "Meaning"],
      ...Object.entries(declared).map(([name, { label, description }]) => [
        `\`${name}\``,
        label,
        description,
      ]),
    ]);
  const notes = readFileSync(new URL("reference-plan.md", import.meta.url), "utf8").trim();
  return [
    listed("Input", TERMS),
    notes,
    listed("Result", Object.fromEntries(RESULT_NAMES.map((name) => [name, RESULTS[name]]))),
  ].join("\n\n");
}

async function example({ id, example, parameters, evaluate }: Declaration): Promise<string> {
  const given = parseArguments(example);
  const ranges = parameters.map((_, index) => given[index] ?? [[null]]);
  const result = (await evaluate(ranges, () => false)) as Table;
  const cells = result.map((row) =>
    row.map((value) => formatValue(value, (number) => formatNumber(number, 6))),
  );
  const formula = (outcome: string): string => `\`\`\`excel\n=QP.${id}(${example})${outcome}\n\`\`\``;
  if (cells.flat().length === 1) return formula(` → ${cells.flat().join()}`);
  const letters = cells[0]?.map((_, column) => String.fromCharCode("A".charCodeAt(0) + column)) ?? [];
  return `${formula("")}\n\n${table([letters, ...cells.slice(0, EXAMPLE_ROWS)])}`;
}

function parameterTable(parameters: readonly Parameter[]): string {
  return table([
    ["Argument", "Meaning"],
    ...parameters.map(({ name, description }) => [`\`${name}\``, description]),
  ]);
}

function table([header = [], ...rows]: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** Excel's constant arguments, such as `8,,"PR",{1,2;3,4}`, as the ranges that a function receives. */
export function parseArguments(text: string): unknown[][][] {
  const split = (list: string, separator: string): string[] =>
    list.split(new RegExp(`${separator}(?![^{]*})(?=(?:[^"]*"[^"]*")*[^"]*$)`));
  const constant = (item: string): unknown => (item.trim() === "" ? null : JSON.parse(item));
  return split(text, ",").map((argument) =>
    split(argument.trim().replace(/^{|}$/g, ""), ";").map((row) => split(row, ",").map(constant)),
  );
}
