// QP.PLAN's arguments: a labelled block, and up to two inputs that vary.
import { InputError } from "../input/input-error.ts";
import { type Entry, readStatement, replaces, type Statement } from "../input/plan/inputs.ts";
import { type Label, readLabel } from "../input/plan/labels.ts";
import { readStated, type Stated } from "../input/plan/stated.ts";
import { isBlankOrZero, TERM_NAMES } from "../input/plan/terms.ts";
import { content, widthOf } from "./cells.ts";
import type { Parameter, Range } from "./declaration.ts";

export const INPUTS: Parameter = {
  name: "inputs",
  description: 'Two columns, or two rows: labels such as "lp" or "Cost per customer", then their values.',
};

/** The block, and for each input that varies a reader of its values, in the unit of its own label or the block's. */
export function readBlock(
  block: Range,
  varied: readonly Label[],
): { statement: Statement; readers: ((raw: unknown) => Stated)[] } {
  const [first, second] = varied;
  if (first && second && replaces(first.name, second.name)) {
    throw new InputError("input2", `input1 and input2 both set ${first.name}. Choose two different inputs.`);
  }
  const statement = readStatement(
    entriesIn(block),
    varied.map(({ name }) => name),
  );
  const readers = varied.map((own) => {
    const inBlock = statement[own.name]?.label;
    const label = !own.unit && inBlock?.unit ? inBlock : own;
    return (raw: unknown) => Object.assign(readStated(label, raw), { isVaried: true });
  });
  return { statement, readers };
}

/** The label of a pair of arguments such as input1 and values1, or undefined if both are left out. */
export function variedLabel(number: number, input: unknown, values: Range): Label | undefined {
  const hasValues = values.length * widthOf(values) > 1 || (content(values[0]?.[0]) ?? "") !== "";
  const [name, list] = [`input${number}`, `values${number}`];
  if (!isBlankOrZero(input)) {
    if (hasValues) return readLabel(input);
    throw new InputError(list, `${name} names an input to vary, but ${list} is blank.`);
  }
  if (!hasValues || (values.every((row) => row.every((cell) => cell === 0)) && input === 0)) return undefined;
  throw new InputError(name, `${list} is given, but ${name} does not say which input it is for.`);
}

function entriesIn(block: Range): Entry[] {
  const width = widthOf(block);
  if (width !== 2 && block.length !== 2) {
    throw new InputError(
      INPUTS.name,
      `inputs must be two columns, labels then values, or two such rows, but it is ${block.length} by ${width}.`,
    );
  }
  const entries: Entry[] = [];
  for (let index = 0; index < (width === 2 ? block.length : width); index++) {
    const label = content(width === 2 ? block[index]?.[0] : block[0]?.[index]);
    const value = content(width === 2 ? block[index]?.[1] : block[1]?.[index]);
    if (!isBlankOrZero(label) || !isBlankOrZero(value)) entries.push([label, value]);
    // One more than there are inputs is enough to be refused.
    if (entries.length > TERM_NAMES.length) break;
  }
  return entries;
}
