// The optimum lies on the edge of the promise, and often near the edge of capacity, so nearest figures overstep.
import type { Sale } from "../../model/paper/optimum.ts";
import { loadAt } from "../../model/queue/load.ts";
import { type Waits, waitsAt } from "../../model/queue/waits.ts";
import { type Queue, type Scenario, surplus } from "../../model/scenario.ts";
import { moneyDigits, roundDown, roundUp } from "../rounding.ts";

/** A sale in short figures that hold together: at this price and quoted wait, no more than `rate` come. */
export interface Advice {
  readonly rate: number;
  readonly beta: number | undefined;
  readonly waits: Waits;
  readonly price: number;
}

/** The share of the revenue that rounding one figure may cost. */
const LEEWAY = 0.002;

/** Each figure is worked out from the rounded ones before it. */
export function adviceFor(scenario: Scenario, sale: Sale): Advice {
  const { a, b, c } = scenario;
  const rate = safeRate(scenario, sale.rate);
  // The wait is paid for out of the price, so a thin price needs more digits of both the wait and β.
  const waitLeeway = (LEEWAY * b * sale.price) / c;
  const betaLeeway = Math.min(LEEWAY, waitLeeway / sale.waits.secondary);
  const beta = sale.beta && roundDown(sale.beta, 4, sale.beta * betaLeeway);
  // Fewer new customers shorten every wait, so the optimum's stand in where there is no formula.
  const exact =
    (beta === undefined ? undefined : waitsAt(scenario, loadAt(scenario, rate), beta)) ?? sale.waits;
  // Quoting a trifle longer is safe too, and often lets the price be the one that the tables show.
  const tablePrice = Number(sale.price.toPrecision(moneyDigits(sale.price)));
  const padding = (a - rate - b * tablePrice) / c - exact.secondary;
  const isTrifle = padding > 0 && padding < Math.min(LEEWAY * exact.secondary, waitLeeway);
  const quoted = roundUp(exact.secondary + (isTrifle ? padding : 0), 4, waitLeeway);
  const waits = { primary: roundUp(exact.primary), secondary: quoted };
  const price = (a - rate - c * quoted) / b;
  return { rate, beta, waits, price: roundUp(price, moneyDigits(price), (LEEWAY * rate) / b) };
}

/** Spare capacity below this share of the surplus is lost in the last digits of a rate. */
const LEAST_SPARE = 1e-13;

/** An admission rate rounded down, with the digits that it takes to leave the spare capacity nearly as it is. */
export function safeRate(queue: Queue, rate: number): number {
  const stable = Math.min(rate, surplus(queue) * (1 - LEAST_SPARE));
  return roundDown(stable, 4, LEEWAY * Math.min(stable, surplus(queue) - stable));
}
