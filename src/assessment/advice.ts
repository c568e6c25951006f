// The optimum lies on the edge of the promise, and often near the edge of capacity, so nearest figures overstep.
import { readableUnit } from "../format/amounts.ts";
import { moneyDigits, roundDown, roundUp } from "../format/rounding.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import { priceFor, waitTolerated } from "../model/plan/demand.ts";
import {
  costPerCustomer,
  hasPatience,
  isQuote,
  type PlanInputs,
  rateThatFits,
} from "../model/plan/inputs.ts";
import { type Offer, slackForNew } from "../model/plan/offer.ts";
import { type Admission, performanceOf } from "../model/plan/performance.ts";
import { addSafetyMargin } from "../model/plan/promise.ts";
import { unkeptBy } from "../model/plan/quote.ts";
import { allowsAnyBeta } from "../model/plan/rules.ts";
import { ROUNDING } from "../model/tolerance.ts";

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

/** Each figure is worked out from the rounded ones before it. `newWait` is for a sale from another model than a plan's. */
export function adviceFor(
  inputs: PlanInputsWithUnits,
  sale: Offer,
  newWait = (admission: Admission): number => performanceOf(inputs, admission).secondary.meanWait,
): Advice {
  const { servers } = sale;
  const cost = costPerCustomer(inputs);
  const maxWait = Math.min(
    inputs.maxWait ?? Infinity,
    (inputs.newLevel === undefined && inputs.newSp) || Infinity,
  );
  const quotedWaitFor = (wait: number, within: number): number => {
    const { length } = readableUnit(wait, inputs.units);
    return Math.min(roundUp(wait / length, 4, within / length) * length, maxWait);
  };
  if (isQuote(inputs)) {
    const price = inputs.price ?? advisedFloor(sale.price);
    return {
      rate: sale.rate,
      beta: quotedBeta(inputs, sale),
      quotedWait: quotedWaitFor(sale.waits.secondary, Infinity),
      price,
    };
  }

  const rate = safeRate(addSafetyMargin({ ...inputs, servers }), sale.rate);
  // The wait is paid for out of the margin, so a thin one needs more digits of both the wait and β.
  const priceLeeway = LEEWAY * (sale.price - cost);
  const tolerated = (price: number): number => waitTolerated(inputs, rate, price);
  const waitLeeway = tolerated(sale.price - priceLeeway) - tolerated(sale.price);
  let betaLeeway = Math.min(LEEWAY, waitLeeway / sale.waits.secondary || LEEWAY);
  let beta = sale.beta;
  // A lower β is safe for current customers, but may break a promise to the new ones.
  const breaksNew = (): boolean =>
    slackForNew({ ...inputs, price: undefined }, { rate, beta, servers }) < -ROUNDING;
  if (typeof inputs.rule !== "number") {
    do beta = roundDown(sale.beta, 4, sale.beta * betaLeeway);
    while (beta < sale.beta && breaksNew() && (betaLeeway /= 10) > 0);
  }

  const wait = newWait({ rate, beta, servers });
  if (inputs.price !== undefined)
    return { rate, beta, quotedWait: quotedWaitFor(wait, waitLeeway), price: inputs.price };

  // Quoting a trifle longer is safe too, and often allows a price that looks like one.
  const short = shortPrices(sale.price).find(
    (price) =>
      Math.abs(price - sale.price) <= priceLeeway &&
      tolerated(price) >= wait &&
      tolerated(price) <= Math.min(PADDING * wait, maxWait),
  );
  if (short !== undefined) {
    const room = waitTolerated(inputs, (1 - LEEWAY) * rate, short) - tolerated(short);
    return { rate, beta, quotedWait: quotedWaitFor(tolerated(short), room), price: short };
  }
  const quotedWait = quotedWaitFor(wait, waitLeeway);
  const price = priceFor(inputs, rate, quotedWait);
  const within = Math.min(priceLeeway, priceFor(inputs, (1 - LEEWAY) * rate, quotedWait) - price);
  return { rate, beta, quotedWait, price: roundUp(price, moneyDigits(price), within) };
}

/** A floor may be this share too high, for the sake of a price that ends in whole cents. */
const FLOOR_LEEWAY = 0.005;

/** Rounded up, so that charging it never makes a loss. */
export function advisedFloor(floor: number): number {
  return roundUp(floor, floor >= 1 && floor < 10 ? 3 : moneyDigits(floor), FLOOR_LEEWAY * floor);
}

/** A quote's β between the orders is the least that serves the new customers well enough, so it is rounded up. */
function quotedBeta(inputs: PlanInputs, { rate, beta, servers }: Offer): number {
  if (!allowsAnyBeta(inputs)) return beta;
  const shorter = [2, 3, 4, 6, 9].map((digits) => roundUp(beta, digits));
  return shorter.find((tried) => !unkeptBy(inputs, { rate, beta: tried, servers })) ?? beta;
}

/** To the cent, or else as the tables show it: first the nearest, then the one below. */
function shortPrices(price: number): number[] {
  const digits = [...(price >= 1 && price < 10 ? [3] : []), moneyDigits(price)];
  return digits.flatMap((kept) => [Number(price.toPrecision(kept)), roundDown(price, kept)]);
}

/** Spare capacity below this share of the surplus is lost in the last digits of a rate. */
const LEAST_SPARE = 1e-13;

/** An admission rate rounded down, with the digits that it takes to leave the spare capacity nearly as it is. */
function safeRate(busier: PlanInputs, rate: number): number {
  const fits = hasPatience(busier) ? Infinity : rateThatFits(busier);
  const stable = Math.min(rate, fits * (1 - LEAST_SPARE));
  return roundDown(stable, 4, LEEWAY * Math.min(stable, fits - stable));
}
