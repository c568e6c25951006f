import { InputError, quoted } from "../input/input-error.ts";
import { ABOVE_ZERO, readNumber, ZERO_OR_MORE } from "../input/numbers.ts";
import type { Raw } from "../input/scenario.ts";
import type { Demand } from "../model/scenario.ts";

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

/** The one demand line that makes all the statements true. */
export function demandFromStatements(raw: Raw<Statements>): Demand {
  const price = readNumber("price", raw.price, ZERO_OR_MORE);
  const wait = readNumber("wait", raw.wait, ZERO_OR_MORE);
  const demand = readNumber("demand", raw.demand, ABOVE_ZERO);
  const ceiling = readNumber("ceiling", raw.ceiling, ABOVE_ZERO);
  const waitCost = readNumber("waitCost", raw.waitCost, ABOVE_ZERO);
  if (ceiling <= price) {
    throw new InputError("ceiling", `ceiling must be above ${quoted(price)}, at which you expect customers.`);
  }
  const b = demand / (ceiling - price);
  const c = b * waitCost;
  return { a: demand + b * price + c * wait, b, c };
}
