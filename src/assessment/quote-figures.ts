// A quote as if it were taken, what would make it cheaper, and its floor at other volumes.
import type { Assessment } from "./assessment.ts";
import type { Lever } from "./levers.ts";
import { type Costing, costingOf, ownTeam } from "./negotiation.ts";
import { recommend, type RecommendedSale } from "./recommendation.ts";
import { newCustomersWithin, type Service, serviceOf } from "./service.ts";
import { evenGrid } from "../model/grid.ts";
import type { PlanInputs } from "../model/plan/inputs.ts";
import { offerOf, saleOf } from "../model/plan/outcome.ts";
import { plan } from "../model/plan/plan.ts";
import { exceeds, INPUT_TOLERANCE } from "../model/tolerance.ts";

/** These hold whether or not the quote is taken at the user's price. */
export interface QuoteFigures {
  readonly sale: RecommendedSale;
  readonly withPlan: Service;
  readonly newWithin: number | undefined;
  /** Those that save a server or lower the floor. */
  readonly levers: readonly (Lever & { readonly costing: Costing })[];
}

export function quoteFigures({
  quote,
  levers,
  recommendation: { inputs },
}: Assessment): QuoteFigures | undefined {
  if (!quote) return undefined;
  const taken = saleOf(quote.offer, "demand");
  const isCheaper = ({ addedServers, floor }: Costing): boolean =>
    floor !== undefined && quote.floor !== undefined
      ? exceeds(quote.floor, floor, INPUT_TOLERANCE)
      : addedServers < quote.addedServers;
  return {
    sale: recommend(inputs, taken),
    withPlan: serviceOf(inputs, taken),
    newWithin: newCustomersWithin(inputs, taken),
    // To count added servers among today's would hide their cost from the floor.
    levers: levers
      .filter(({ kind }) => kind !== "server")
      .flatMap((lever) => {
        const changed = { ...inputs, ...lever.change };
        const costing = costingOf(changed, plan(changed));
        return costing && isCheaper(costing) ? [{ ...lever, costing }] : [];
      }),
  };
}

/** A null is a volume that has no floor. */
export interface VolumeCurve {
  readonly volumes: readonly number[];
  readonly shared: readonly (number | null)[];
  readonly ownTeam: readonly (number | null)[];
}

/** From half the volume to twice it, which puts the volume itself among the points. Undefined if servers have no cost. */
export function floorAgainstVolume(inputs: PlanInputs & { volume: number }): VolumeCurve | undefined {
  if (inputs.serverCost === undefined) return undefined;
  const volumes = evenGrid(0.5, 2, 61).map((share) => share * inputs.volume);
  const floors = volumes.map((volume) => {
    const best = plan({ ...inputs, volume });
    const offer = offerOf(best);
    return [
      costingOf(inputs, best)?.floor ?? null,
      (offer && ownTeam(inputs, offer)?.floor) ?? null,
    ] as const;
  });
  if (floors.every(([shared]) => shared === null)) return undefined;
  return { volumes, shared: floors.map(([shared]) => shared), ownTeam: floors.map(([, own]) => own) };
}
