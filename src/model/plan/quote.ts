// A quote for a fixed volume: the fewest servers that keep every promise, and the price that pays for them.
import { MOST_SERVERS } from "../inputs.ts";
import { firstWhole, lastWithSlack } from "../root.ts";
import { exceeds, INPUT_TOLERANCE } from "../tolerance.ts";
import { hasPatience, newMu, ORDERS, type PlanInputs } from "./inputs.ts";
import { floorPrice, type Offer, offerAt, type OfferInputs, payingForServers, slackForNew } from "./offer.ts";
import { limitOf, type Plan, saleOf } from "./outcome.ts";
import { type Admission, performanceOf, queueOf } from "./performance.ts";
import { addSafetyMargin } from "./promise.ts";
import { promisesToCurrent, promisesToNew, type Requirement, slackIn, slackNoise } from "./requirements.ts";
import { fixedBeta } from "./rules.ts";

type QuoteInputs = OfferInputs & { readonly volume: number };

/** For inputs on their base servers, where the promise holds with nobody new. */
export function quotedPlan(base: QuoteInputs): Plan {
  // One β shows that the servers are enough, so the others are tried only on the last number that was.
  let allWorkable = (): number[] => [];
  const isEnough = (servers: number): boolean => {
    const betas = workableBetas(base, servers);
    const first = betas.next();
    if (!first.done) allWorkable = () => [first.value, ...betas];
    return !first.done;
  };
  const least = Math.max(base.servers, base.reserve + 1);
  const fewest = firstWhole(isEnough, least, MOST_SERVERS, guessedServers(base));
  if (fewest === undefined) return { status: "no-admission", limit: limitOf(unkeptOn(base, MOST_SERVERS)) };

  const servers = Math.min(fewest + base.extraServers, MOST_SERVERS);
  if (servers > fewest) isEnough(servers);
  const offer = allWorkable()
    .map((beta) => pricedOffer(base, servers, beta))
    .reduce((kinder, next) =>
      exceeds(floorPrice(kinder), floorPrice(next), INPUT_TOLERANCE) ? next : kinder,
    );
  if (offer.addedServers > 0 && base.serverCost === undefined)
    return { status: "no-admission", limit: limitOf(unkeptOn(base, base.servers)), unsold: offer };
  const makesLoss = exceeds(floorPrice(offer), offer.price, INPUT_TOLERANCE);
  return makesLoss ? { status: "no-admission", limit: "demand", unsold: offer } : saleOf(offer, "demand");
}

function guessedServers(base: QuoteInputs): number {
  // Spare capacity usually takes some of the new work, so the first guess is half of it.
  const guess = base.servers + Math.floor(base.volume / newMu(base) / 2);
  if (!hasPatience(base) || (base.level ?? base.newLevel) === undefined) return guess;
  // A share in time costs far less in order of arrival than under the other orders, which need about as many servers.
  const unreserved = { ...base, reserve: 0 };
  const isEnough = (servers: number): boolean =>
    !unkeptBy(unreserved, { rate: base.volume, beta: 1, servers });
  return firstWhole(isEnough, base.servers, MOST_SERVERS, guess) ?? MOST_SERVERS;
}

/** At the user's price, or else at the floor. */
function pricedOffer(base: QuoteInputs, servers: number, beta: number): Offer {
  const { volume: rate } = base;
  const { spare } = queueOf(base, { rate, beta, servers });
  const free = payingForServers(offerAt({ ...base, servers, price: 0 }, { rate, spare }, beta), base);
  const price = base.price ?? floorPrice(free);
  const revenue = base.price === undefined ? free.outlay : price * free.served;
  return { ...free, price, revenue, profit: revenue - free.outlay };
}

/** The first requirement that this way to run the queue breaks. */
export function unkeptBy(inputs: PlanInputs, admission: Admission): Requirement | undefined {
  const performance = performanceOf(inputs, admission);
  const busier = inputs.margin === 0 ? performance : performanceOf(addSafetyMargin(inputs), admission);
  if (!performance.isStable || !busier.isStable) return "stability";
  const caps: Requirement[] = inputs.maxUtilization === undefined ? [] : ["maxUtilization"];
  return [...promisesToCurrent(inputs), ...caps, ...promisesToNew(inputs)].find((requirement) => {
    const seen = limitOf(requirement) === "promise" ? busier : performance;
    return slackIn(requirement, inputs, seen, admission.rate) < -INPUT_TOLERANCE;
  });
}

/** What stops a quote on too few servers, under the rule that is kindest to current customers. */
export function unkeptOn(inputs: PlanInputs & { readonly volume: number }, servers: number): Requirement {
  return unkeptBy(inputs, { rate: inputs.volume, beta: fixedBeta(inputs) ?? 0, servers }) ?? "Sp";
}

/** The β that keep every promise on these servers, rising. One between the orders is taken only if no order does. */
function* workableBetas(inputs: QuoteInputs, servers: number): Generator<number, void> {
  const { volume: rate } = inputs;
  const ruled = fixedBeta(inputs);
  let tooLow: number | undefined;
  for (const beta of ruled === undefined ? Object.values(ORDERS) : [ruled]) {
    const unkept = unkeptBy(inputs, { rate, beta, servers });
    if (!unkept) yield beta;
    else if (limitOf(unkept) === "promise" && !hasPatience(inputs)) {
      // A larger β is harder still on current customers, unless it shortens the queue by driving more of them away.
      if (tooLow !== undefined) yield* betaBetween(inputs, servers, tooLow);
      return;
    }
    tooLow = unkept && limitOf(unkept) === "wait" ? beta : undefined;
  }
}

/** The least β above the order `tooLow` that keeps the promises to new customers, if it keeps the others too. */
function betaBetween(inputs: QuoteInputs, servers: number, tooLow: number): number[] {
  // As x runs from 0 to 1, β falls from the next order to `tooLow`.
  const at = (x: number): Admission => ({ rate: inputs.volume, servers, beta: tooLow === 0 ? 1 - x : 1 / x });
  const last = lastWithSlack((x) => slackForNew(inputs, at(x)), 0, 1, slackNoise(inputs));
  return last === undefined || unkeptBy(inputs, at(last)) ? [] : [at(last).beta];
}
