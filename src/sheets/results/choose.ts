import type { PricedSheet } from "../priced/priced-sheet.ts";
import { ClosedForm, ClosedFormCalls } from "./closed-form.ts";
import { PortableFormulas } from "./formulas.ts";
import { PlanCalls, PlanValues } from "./plan.ts";

/** For each kind of cell, the providers of the closed form's results and of a plan's. */
const PROVIDERS = {
  qp: { closedForm: ClosedFormCalls, plan: PlanCalls },
  portable: { closedForm: PortableFormulas, plan: PlanValues },
  values: { closedForm: ClosedForm, plan: PlanValues },
};

export function providerFor(sheet: PricedSheet): ClosedForm | PlanValues {
  const { kind, isPlanned } = sheet.method;
  return new PROVIDERS[kind][isPlanned ? "plan" : "closedForm"](sheet);
}
