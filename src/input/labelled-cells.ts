import { ARGUMENTS, SITUATION_INPUTS, type SituationInput } from "./arguments.ts";
import { InputError, quoted } from "./input-error.ts";
import { parseNumber } from "./number-text.ts";

type Cells = readonly (readonly unknown[])[];
type Found = Partial<Record<SituationInput, unknown>>;

const FEWEST_UNLABELLED = 5;
const HOW_TO_SELECT = `Select values with labels beside or above them, or bare values in the order ${SITUATION_INPUTS.join(", ")}.`;

const simplified = (label: string): string =>
  label
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

const INPUT_BY_LABEL = new Map<string, SituationInput>([
  ...SITUATION_INPUTS.flatMap((input) => {
    const { name, symbol, label } = ARGUMENTS[input];
    const spellings = [name, symbol, label, label + name, label + symbol];
    return spellings.map((spelling): [string, SituationInput] => [simplified(spelling), input]);
  }),
  ["lambdap", "lp"],
]);

function inputNamedBy(cell: unknown): SituationInput | undefined {
  return typeof cell === "string" ? INPUT_BY_LABEL.get(simplified(cell)) : undefined;
}

function isValue(cell: unknown): boolean {
  return typeof cell === "number" || (typeof cell === "string" && parseNumber(cell) !== undefined);
}

/** The inputs that a block of cells holds, still unchecked. Nothing is guessed: a doubt is an InputError. */
export function inputsInCells(cells: Cells): Found {
  const found: Found = {};
  cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      const input = inputNamedBy(cell);
      if (!input) return;
      const values = valuesFor(input, cells, row, column);
      const [value] = values;
      if (value === undefined)
        throw new InputError(input, `There is no number beside or under ${quoted(cell)}.`);
      if ([...values, found[input] ?? value].some((other) => other !== value)) {
        throw new InputError(
          input,
          `The selection has more than one value for ${quoted(cell)}. Select one scenario.`,
        );
      }
      found[input] = value;
    }),
  );
  return Object.keys(found).length > 0 ? found : inFunctionOrder(cells);
}

/** The numbers right of a label, before the next input's label; or else those under it. */
function valuesFor(input: SituationInput, cells: Cells, row: number, column: number): unknown[] {
  const upToNextLabel = (run: readonly unknown[]): unknown[] => {
    const end = run.findIndex((cell) => (inputNamedBy(cell) ?? input) !== input);
    return run.slice(0, end < 0 ? undefined : end).filter(isValue);
  };
  const beside = upToNextLabel(cells[row]?.slice(column + 1) ?? []);
  return beside.length > 0 ? beside : upToNextLabel(cells.slice(row + 1).map((line) => line[column]));
}

function inFunctionOrder(cells: Cells): Found {
  const values = cells.flat();
  const isLine = cells.length === 1 || values.length === cells.length;
  const fits = values.length >= FEWEST_UNLABELLED && values.length <= SITUATION_INPUTS.length;
  if (!isLine || !fits || !values.every(isValue)) {
    throw new InputError("selection", `No inputs were recognised. ${HOW_TO_SELECT}`);
  }
  return Object.fromEntries(
    SITUATION_INPUTS.slice(0, values.length).map((input, index) => [input, values[index]]),
  );
}
