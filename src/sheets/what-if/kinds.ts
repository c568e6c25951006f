// Which kinds of cell can hold a what-if table.
import { presentValue, type VariedTerm } from "../../assessment/varied.ts";
import { declarationOf } from "../../input/plan/terms.ts";
import { PORTABLE_TERMS } from "../../portable/checks.ts";
import { RESULT_NAMES } from "../../portable/table.ts";
import { describeResult, type WhatIf, type WhatIfAxis } from "../../report/plan/what-if.ts";
import {
  cannotCarry,
  isPaper,
  type Method,
  methodFor,
  NOT_EXPONENTIAL,
  type WhyNotKinds,
  whyNotPortable,
} from "../cell-kinds.ts";
import type { CellKind } from "../description.ts";
import { isPaperInput } from "../priced/terms.ts";

export function axesOf({ down, across }: WhatIf): WhatIfAxis[] {
  return across ? [down, across] : [down];
}

/** The values that an input takes somewhere in the table. */
export function valuesTaken(whatIf: WhatIf, input: VariedTerm): readonly (number | string | undefined)[] {
  return axesOf(whatIf).find((axis) => axis.input === input)?.values ?? [presentValue(whatIf.inputs, input)];
}

/** A table of formulas varies numbers alone. */
const isCarried = (input: VariedTerm): boolean =>
  isPaperInput(input) ||
  input === "serviceTime" ||
  PORTABLE_TERMS.some((term) => term === input && !declarationOf(term).choices);

export function whyNotWhatIfKinds(whatIf: WhatIf): WhyNotKinds {
  const isIdle = whatIf.result === "gain" && axesOf(whatIf).some(({ input }) => input === "policy");
  const [qp, portable] = [
    isIdle && "The gain compares both policies, so no formula varies the policy.",
    whyNoClosedForm(whatIf),
  ];
  return { ...(qp && { qp }), ...(portable && { portable }) };
}

function whyNoClosedForm(whatIf: WhatIf): string | undefined {
  const { inputs, result } = whatIf;
  const beyond = axesOf(whatIf).flatMap(({ input }) => (isCarried(input) ? [] : [input]));
  if (beyond.length > 0) return whyNotPortable(inputs) ?? cannotCarry(beyond);
  const departs = (input: VariedTerm): boolean => valuesTaken(whatIf, input).some((value) => value !== 1);
  const preempts = result === "gain" || inputs.policy === "PR";
  if (preempts && departs("scv")) return NOT_EXPONENTIAL;
  if (preempts && result === "beta" && departs("servers"))
    return "Portable formulas cannot estimate β for several pre-emptive servers.";
  if (result === "gain" || RESULT_NAMES.includes(result)) return whyNotPortable(inputs);
  return `Portable formulas do not give this result: ${describeResult(result).label.toLowerCase()}.`;
}

/** Where the paper's functions will do, the sheet calls those: they stay live when it is made shareable. */
export function whatIfMethod(whatIf: WhatIf, kind: CellKind): Method {
  const whyNot = whyNotWhatIfKinds(whatIf);
  const method = methodFor(whatIf.inputs, kind, whyNot);
  if (method.kind !== "qp") return method;
  const hasPaperAxes = axesOf(whatIf).every(({ input }) => isPaperInput(input));
  return { ...method, isPlanned: !(isPaper(whatIf.inputs) && hasPaperAxes && !whyNot.portable) };
}
