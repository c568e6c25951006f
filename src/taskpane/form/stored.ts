// The form in the browser's storage. The first release's keys are read, and never written.
import { orInputError } from "../../input/input-error.ts";
import { parseNumber } from "../../input/number-text.ts";
import { readTyped, typedText } from "../../input/plan/typed.ts";
import { type DecimalMark, readsEitherWay, underOtherMark } from "../../input/typed-text.ts";
import { exampleForm, OPENING_EXAMPLE } from "../examples.ts";
import { loadStored, textFields } from "../stored-state.ts";
import { blankForm, clipped, FIELD_NAMES, type Form, QUESTION_NAMES, QUESTIONS, WAYS } from "./fields.ts";

const isRecord = (stored: unknown): stored is Record<string, unknown> =>
  typeof stored === "object" && stored !== null;

const isForm = (stored: unknown): stored is Record<string, unknown> =>
  isRecord(stored) && typeof stored.lp === "string";

export function reviveForm(stored: unknown, decimalMark: DecimalMark, load = loadStored): Form {
  if (isForm(stored)) return storedForm(stored, decimalMark);
  return firstReleaseForm(load, decimalMark) ?? exampleForm(OPENING_EXAMPLE, decimalMark);
}

/** The inputs that an example or a scenario replaced. */
export function reviveEarlier(stored: unknown, decimalMark: DecimalMark): Form[] {
  return (Array.isArray(stored) ? stored : []).filter(isForm).map((form) => storedForm(form, decimalMark));
}

function storedForm(stored: Record<string, unknown>, decimalMark: DecimalMark): Form {
  const blank = blankForm(decimalMark);
  const form = textFields({ ...blank })(stored);
  const ways = (Object.keys(WAYS) as (keyof typeof WAYS)[]).map(
    (name) => [name, WAYS[name].find((way) => way === form[name]) ?? blank[name]] as const,
  );
  const isOtherMark = form.decimalMark === (decimalMark === "." ? "," : ".");
  const retyped = FIELD_NAMES.map((name) => {
    const text = clipped(form[name]);
    return [name, isOtherMark && !text.includes(":") ? underOtherMark(text) : text] as const;
  });
  return { ...form, ...Object.fromEntries([...ways, ...retyped]), decimalMark };
}

/** What the first release put in a field that it found nothing stored for. */
const FIRST_INPUTS = { lp: "8", mu: "10", a: "100", b: "0.2", c: "0.1", Sp: "0.45", scv: "1", servers: "1" };

/** It had eight inputs in a time unit without a name, and read 1.200 as 1.2 in every country. */
function firstReleaseForm(load: typeof loadStored, decimalMark: DecimalMark): Form | undefined {
  const stored = load("inputs");
  if (!isRecord(stored)) return undefined;
  const notation = { decimalMark };
  const retyped = (text: string): string => {
    const value = parseNumber(text);
    return typeof value === "number" && readsEitherWay(text)
      ? typedText("b", value, notation)
      : clipped(text);
  };
  const inputs = Object.entries(textFields(FIRST_INPUTS)(stored)).map(
    ([name, text]) => [name, retyped(text)] as const,
  );
  const statements = load("statements");
  const answers = QUESTION_NAMES.map((name) => {
    const text = isRecord(statements) ? statements[QUESTIONS[name].statement] : undefined;
    return [name, typeof text === "string" ? retyped(text) : ""] as const;
  });
  const form: Form = {
    ...blankForm(decimalMark),
    ...Object.fromEntries([...inputs, ...answers]),
    serviceAs: "rate",
  };
  // It priced without pre-emption, whatever was chosen, unless service was exponential.
  const scv = orInputError(() => readTyped("scv", form.scv, notation, ""));
  const isPreempting = load("policy") !== "NP" && (!("value" in scv) || scv.value === 1);
  return { ...form, policy: isPreempting ? "PR" : "NP" };
}
