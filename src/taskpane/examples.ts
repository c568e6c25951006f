import type { DecimalMark } from "../input/typed-text.ts";
import { blankForm, FIELD_NAMES, type Form } from "./form/fields.ts";

export interface Example {
  readonly name: string;
  /** As typed with a decimal point. */
  readonly fields: Partial<Form>;
}

const BY_QUESTIONS = { demandAs: "questions", per: "h" } as const;

const CALL_CENTRE = {
  ...BY_QUESTIONS,
  currency: "€",
  lp: "600/h",
  serviceTime: "3:30",
  servers: "40",
  patience: "10 min",
  promiseAs: "level",
  level: "80%",
  Sp: "20 s",
  policy: "NP",
} as const;

export const OPENING_EXAMPLE: Example = {
  name: "Call centre",
  fields: {
    ...CALL_CENTRE,
    knownPrice: "5",
    knownWait: "36 s",
    knownDemand: "60/h",
    ceiling: "10",
    waitCost: "30/h",
  },
};

/** Their figures are made up. */
export const BUSINESS_EXAMPLES: readonly Example[] = [
  OPENING_EXAMPLE,
  {
    name: "GPU cloud",
    fields: {
      ...BY_QUESTIONS,
      currency: "$",
      lp: "20/h",
      serviceTime: "2 h",
      servers: "64",
      Sp: "6 min",
      knownPrice: "4",
      knownWait: "30 min",
      knownDemand: "10/h",
      ceiling: "6",
      waitCost: "0.50/h",
      cost: "3.50",
      // A spot tier: its jobs give way, and never evict one on demand.
      rule: "current first",
    },
  },
  {
    name: "Scanner",
    fields: {
      ...BY_QUESTIONS,
      per: "day",
      hoursPerDay: "10",
      currency: "€",
      lp: "12/day",
      serviceTime: "30 min",
      Sp: "60 min",
      policy: "NP",
      knownPrice: "300",
      knownWait: "2 h",
      knownDemand: "3/day",
      ceiling: "450",
      waitCost: "25/h",
      newServiceTime: "45 min",
    },
  },
  {
    name: "Outsourcer: a quote for 9,000 calls a month",
    fields: {
      ...CALL_CENTRE,
      asked: "quote",
      volume: "9000/month",
      newServiceTime: "6 min",
      newLevel: "70%",
      newSp: "60 s",
      newMaxAbandon: "5%",
      serverCost: "28/h",
      shrinkage: "30%",
      price: "4.50",
      hoursPerDay: "12",
      daysPerWeek: "5",
    },
  },
];

const CASE_1 = {
  serviceAs: "rate",
  per: "h",
  lp: "8",
  mu: "10",
  a: "100",
  b: "0.2",
  c: "0.1",
  Sp: "0.45",
} as const;
const HURRIED = { ...CASE_1, lp: "6", b: "300", c: "4700" };

/** Each at a promise from its table. The paper names no time unit, so hours stand in. */
export const PAPER_EXAMPLES: readonly Example[] = [
  { name: "Case 1: strong, patient demand", fields: CASE_1 },
  { name: "Case 2: weak, patient demand", fields: { ...CASE_1, a: "3", Sp: "0.435" } },
  { name: "Scenario α: impatient customers", fields: { ...CASE_1, c: "400", Sp: "1" } },
  { name: "Scenario β: very impatient", fields: { ...HURRIED, a: "1000", Sp: "0.7" } },
  { name: "Scenario γ: very impatient, fewer", fields: { ...HURRIED, a: "800", Sp: "1" } },
];

export function exampleForm({ fields }: Example, decimalMark: DecimalMark): Form {
  const typed = Object.entries(fields).map(([name, text]) => [name, text.replace(".", decimalMark)] as const);
  return { ...blankForm(decimalMark), ...Object.fromEntries(typed) };
}

/** The example that the form holds, while nobody has changed it. */
export function exampleIn(form: Form): Example | undefined {
  return [...BUSINESS_EXAMPLES, ...PAPER_EXAMPLES].find((example) => {
    const own = exampleForm(example, form.decimalMark);
    return own.asked === form.asked && FIELD_NAMES.every((name) => own[name] === form[name]);
  });
}
