import { InputError, orInputError, quoted } from "../../input/input-error.ts";
import { ABOVE_ZERO, readNumber, ZERO_OR_MORE } from "../../input/numbers.ts";
import type { Raw } from "../../input/paper-inputs.ts";
import type { Demand } from "../../model/inputs.ts";

/** What someone with no trials can still say about the demand. */
export interface Statements {
  /** At this price and this mean wait, this many new customers would come per time unit. */
  readonly price: number;
  readonly wait: number;
  readonly demand: number;
  /** With the same wait, nobody would buy at this price. */
  readonly ceiling: number;
  /** A customer would pay this much to wait one time unit less. */
  readonly waitCost: number;
}

/** One figure of the statements, or an InputError. */
function readDemandStatement(name: keyof Statements, raw: Raw<Statements>): number {
  const value = readNumber(name, raw[name], name === "price" || name === "wait" ? ZERO_OR_MORE : ABOVE_ZERO);
  const price = name === "ceiling" && orInputError(() => readDemandStatement("price", raw));
  if (typeof price !== "number" || value > price) return value;
  throw new InputError(
    name,
    `ceiling must be above ${quoted(price)}, the price at which you expect customers.`,
  );
}

/** The one demand line that makes all the statements true. */
export function demandFromStatements(raw: Raw<Statements>): Demand {
  const read = (name: keyof Statements): number => readDemandStatement(name, raw);
  const b = read("demand") / (read("ceiling") - read("price"));
  const c = b * read("waitCost");
  return { a: b * read("ceiling") + c * read("wait"), b, c };
}
