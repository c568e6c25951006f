// The optimum lies on the edge of the promise, and often near the edge of capacity, so nearest figures overstep.
import { readableUnit } from "../format/amounts.ts";
import { moneyDigits, roundDown, roundUp } from "../format/rounding.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { type Queue, surplus } from "../model/inputs.ts";
import { priceFor, waitTolerated } from "../model/plan/demand.ts";
import type { Offer } from "../model/plan/offer.ts";
import { performanceOf } from "../model/plan/performance.ts";
import { addSafetyMargin } from "../model/plan/promise.ts";
import { exceeds } from "../model/tolerance.ts";

/** A sale in short figures that hold together: at this price and quoted wait, no more than `rate` come. */
export interface Advice {
  readonly rate: number;
  readonly beta: number;
  /** The mean wait to promise new customers. */
  readonly quotedWait: number;
  readonly price: number;
}

/** A wait shorter than this many mean service times is as good as none. */
export const UNFELT_WAIT = 1e-5;

/** The share of the profit that rounding one figure may cost. */
const LEEWAY = 0.002;

/** How many times the true wait may be quoted. */
const PADDING = 1.005;

/** Each figure is worked out from the rounded ones before it. */
export function adviceFor(inputs: PlanInputsWithUnits, sale: Offer): Advice {
  const { cost, maxWait = Infinity } = inputs;
  const rate = safeRate(addSafetyMargin(inputs), sale.rate);
  const waitAt = (beta: number): number => performanceOf(inputs, { rate, beta }).secondary.meanWait;
  // The wait is paid for out of the margin, so a thin one needs more digits of both the wait and β.
  const priceLeeway = LEEWAY * (sale.price - cost);
  const tolerated = (price: number): number => waitTolerated(inputs, rate, price);
  const waitLeeway = tolerated(sale.price - priceLeeway) - tolerated(sale.price);
  let betaLeeway = Math.min(LEEWAY, waitLeeway / sale.waits.secondary || LEEWAY);
  let beta = sale.beta;
  // A lower β is safe for the promise, but lengthens the wait that maxWait caps.
  do beta = roundDown(sale.beta, 4, sale.beta * betaLeeway);
  while (beta < sale.beta && exceeds(waitAt(beta), maxWait) && (betaLeeway /= 10) > 0);

  const wait = waitAt(beta);
  const { length } = readableUnit(wait, inputs.units);
  const quote = (least: number, within: number): number =>
    Math.min(roundUp(least / length, 4, within / length) * length, maxWait);
  if (inputs.price !== undefined)
    return { rate, beta, quotedWait: quote(wait, waitLeeway), price: inputs.price };

  // Quoting a trifle longer is safe too, and often allows a price that looks like one.
  const short = shortPrices(sale.price).find(
    (price) =>
      Math.abs(price - sale.price) <= priceLeeway &&
      tolerated(price) >= wait &&
      tolerated(price) <= Math.min(PADDING * wait, maxWait),
  );
  if (short !== undefined) {
    const room = waitTolerated(inputs, (1 - LEEWAY) * rate, short) - tolerated(short);
    return { rate, beta, quotedWait: quote(tolerated(short), room), price: short };
  }
  const quotedWait = quote(wait, waitLeeway);
  const price = priceFor(inputs, rate, quotedWait);
  const within = Math.min(priceLeeway, priceFor(inputs, (1 - LEEWAY) * rate, quotedWait) - price);
  return { rate, beta, quotedWait, price: roundUp(price, moneyDigits(price), within) };
}

/** To the cent, or else as the tables show it: first the nearest, then the one below. */
function shortPrices(price: number): number[] {
  const digits = [...(price >= 1 && price < 10 ? [3] : []), moneyDigits(price)];
  return digits.flatMap((kept) => [Number(price.toPrecision(kept)), roundDown(price, kept)]);
}

/** Spare capacity below this share of the surplus is lost in the last digits of a rate. */
const LEAST_SPARE = 1e-13;

/** An admission rate rounded down, with the digits that it takes to leave the spare capacity nearly as it is. */
function safeRate(queue: Queue, rate: number): number {
  const stable = Math.min(rate, surplus(queue) * (1 - LEAST_SPARE));
  return roundDown(stable, 4, LEEWAY * Math.min(stable, surplus(queue) - stable));
}
