// Calls the QP functions as Excel does, straight from the source.
import { forExcel } from "../../src/functions/boundary.ts";
import { FUNCTIONS } from "../../src/functions/catalogue.ts";
import { CellError, ERROR_CODES } from "./cell-error.ts";

export { CellError };

globalThis.CustomFunctions ??= { Error: CellError, ErrorCode: ERROR_CODES };

/** The rows that QP.id(...given) spills. An argument is a value, rows of values, or undefined if omitted. */
export function spill(id, ...given) {
  const declaration = FUNCTIONS.find((candidate) => candidate.id === id);
  const sent = declaration.parameters.map((_, index) => {
    const value = given[index];
    return value === undefined ? null : Array.isArray(value) ? value : [[value]];
  });
  // A call that takes long answers later. With the clock stopped none does, however busy the machine.
  const { now } = Date;
  Date.now = () => 0;
  try {
    return forExcel(declaration)(...sent, {});
  } finally {
    Date.now = now;
  }
}

export const cell = (id, ...given) => spill(id, ...given)[0][0];

export const column = (...values) => values.map((value) => [value]);

/** A spilled table's rows by their labels. */
export const byLabel = (rows) => Object.fromEntries(rows.map(([label, ...values]) => [label, values]));

export const scenarioArguments = ({ lp, mu, a, b, c, Sp, policy, scv, servers }) => [
  lp,
  mu,
  a,
  b,
  c,
  Sp,
  policy,
  scv,
  servers,
];
