// What a planner can set beside a quote: a team of the new customers' own, and how each of their terms moves the floor.
import { InputError } from "../input/input-error.ts";
import type { PlanInputsWithUnits } from "../input/plan/inputs.ts";
import {
  costPerCustomer,
  costPerServer,
  newMu,
  NO_TERMS,
  patienceOf,
  type PlanInputs,
} from "../model/plan/inputs.ts";
import { floorPrice, type Offer } from "../model/plan/offer.ts";
import { offerOf, type Plan } from "../model/plan/outcome.ts";
import { NOBODY_NEW, performanceOf } from "../model/plan/performance.ts";
import { plan } from "../model/plan/plan.ts";
import { fewestServers } from "../model/plan/staffing.ts";
import { varied } from "./varied.ts";

/** What a quote takes and costs. */
export interface Costing {
  readonly addedServers: number;
  /** Missing where the added servers have no stated cost. */
  readonly floor: number | undefined;
}

/** Undefined if no staffing keeps the promises. */
export function costingOf({ serverCost }: PlanInputs, best: Plan): Costing | undefined {
  const offer = offerOf(best);
  const isKnown = serverCost !== undefined || offer?.addedServers === 0;
  return offer && { addedServers: offer.addedServers, floor: isKnown ? floorPrice(offer) : undefined };
}

export interface OwnTeam extends Costing {
  /** The new customers per time unit whom it serves. */
  readonly served: number;
  /** What it costs per time unit, counting no cost for servers that have no stated one. */
  readonly outlay: number;
}

/** The servers that the new customers alone would need for the same promises, or else for the same mean wait. */
export function ownTeam(inputs: PlanInputs, shared: Offer): OwnTeam | undefined {
  const { newSp, newLevel, maxWait, newMaxAbandon, maxUtilization } = inputs;
  const patience = patienceOf(inputs, "secondary");
  const alone: PlanInputs = {
    ...inputs,
    ...NO_TERMS,
    lp: shared.rate,
    mu: newMu(inputs),
    scv: inputs.newScv ?? inputs.scv,
    policy: "NP",
    patience: patience < Infinity ? patience : undefined,
    maxAbandon: newMaxAbandon,
    maxUtilization,
  };
  const limitsLosses = newMaxAbandon !== undefined && patience < Infinity;
  const meanWait = maxWait ?? (newSp !== undefined || limitsLosses ? Infinity : shared.waits.secondary);
  const promises = [{ Sp: meanWait }, ...(newSp === undefined ? [] : [{ Sp: newSp, level: newLevel }])];
  const servers = Math.max(...promises.map((promise) => fewestServers({ ...alone, ...promise }) ?? Infinity));
  if (servers === Infinity) return undefined;
  const served = performanceOf({ ...alone, servers }, NOBODY_NEW).primary.throughput;
  const outlay = costPerCustomer(inputs) * served + servers * costPerServer(inputs);
  return {
    addedServers: servers,
    served,
    outlay,
    floor: inputs.serverCost === undefined ? undefined : outlay / served,
  };
}

/** For each term that a prospect can bargain over, a lower and a higher value that they might come back with. */
const COUNTER_OFFERS = {
  volume: (volume) => [0.8 * volume, 1.2 * volume],
  newServiceTime: (time) => [0.8 * time, 1.2 * time],
  newLevel: (level) => [level - Math.min(0.1, level / 2), level + Math.min(0.1, (1 - level) / 2)],
  newSp: (time) => [time / 2, 2 * time],
  maxWait: (time) => [time / 2, 2 * time],
  newMaxAbandon: (share) => [share / 2, Math.min(2 * share, 1)],
} satisfies Record<string, (value: number) => number[]>;

export type NegotiableTerm = keyof typeof COUNTER_OFFERS;

export interface CounterOffer<Cost = Costing> {
  readonly term: NegotiableTerm;
  readonly value: number;
  /** Missing if no staffing keeps the promises then. */
  readonly costing: Cost | undefined;
}

/** The inputs with each of the prospect's terms lower, and then higher. One that has no formula is left out. */
export function counterInputs(
  inputs: PlanInputsWithUnits,
): { term: NegotiableTerm; value: number; inputs: PlanInputsWithUnits }[] {
  return (Object.keys(COUNTER_OFFERS) as NegotiableTerm[]).flatMap((term) => {
    const present = term === "newServiceTime" ? 1 / newMu(inputs) : inputs[term];
    return (present === undefined ? [] : COUNTER_OFFERS[term](present)).flatMap((value) => {
      const changed = varied(inputs, { [term]: value });
      return changed instanceof InputError ? [] : [{ term, value, inputs: changed }];
    });
  });
}

export function counterOffers(inputs: PlanInputsWithUnits): CounterOffer[] {
  return counterInputs(inputs).map(({ term, value, inputs: changed }) => ({
    term,
    value,
    costing: costingOf(changed, plan(changed)),
  }));
}
