// The mean service time of the exponential queue that makes a class wait as it does in the real one. The loads are
// kept, so the chance of waiting is Erlang's, which hardly depends on service times. docs/model.md has the reasoning.
import type { CustomerClass } from "../queue.ts";
import { loadOf } from "./work.ts";

/** Fitted to simulated queues, none of which is among those that the stated errors are measured on. */
const FITTED = {
  /** How far customers who give up blur the point at which the servers are full. */
  blur: 0.3,
  /** How much they shorten the waits, and on a few servers hide the variance. */
  shortening: 2,
  hiding: 1,
  fewServers: 0.6,
  /** How long the waits are, for a class that is served in order, goes last or goes first. */
  inOrder: 5,
  last: 1.2,
  first: 2,
  firstDecline: 2.6,
  /** The power mean of the service times that short waits feel, and how late it gives way to the plain mean. */
  power: -0.5,
  firstPower: -1,
  lateness: 5,
  /** The other class's weight in the harm that it does: at the least, as it fills the servers, and with a reserve. */
  crowd: 1.3,
  least: 0.17,
  filling: 0.7,
  reserve: 0.35,
};

/** Two classes on their servers. Under a strict priority, `first` has it. */
export interface Mix {
  readonly first: CustomerClass;
  readonly second: CustomerClass;
  readonly servers: number;
  /** The servers that would be idle if everyone were served. Negative in overload. */
  readonly spare: number;
  readonly reserve: number;
}

/** For either class, if they are served in order of arrival. */
export function scaleInOrder(mix: Mix): number {
  const share = shareOf(loadOf(mix.second), loadOf(mix.first));
  return blend(mix, share, FITTED.power, FITTED.inOrder * congestion(mix));
}

/** For the class that goes last, whose longer waits feel more of the variance. */
export function scaleOfLast(mix: Mix): number {
  const { share } = servedOfSecond(mix, impatience(mix));
  return blend(
    mix,
    share,
    FITTED.power,
    FITTED.inOrder * Math.exp(FITTED.last * (1 - share)) * congestion(mix),
  );
}

/** For the waiting that the second class adds to the first one's. On one server it is all the second's service. */
export function scaleOfHarm(mix: Mix): number {
  const alone = withoutSecond(mix);
  const { share, filled } = servedOfSecond(mix, impatience(alone));
  // Harm is done only while the second class holds a server, which raises its share of those that are busy.
  const crowd = 1 + FITTED.crowd * (Math.sqrt(mix.servers) - 1);
  const holding = share > 0 ? -share / Math.expm1(crowd * Math.log1p(-share)) : 1 / crowd;
  const rest = (1 - FITTED.least - FITTED.filling * filled) * Math.exp(-FITTED.reserve * mix.reserve);
  const length = FITTED.first * Math.exp(-FITTED.firstDecline * share) * congestion(alone);
  return blend(mix, 1 - (1 - holding) * rest, FITTED.firstPower, length, impatience(alone));
}

export function withoutSecond(mix: Mix): Mix {
  return { ...mix, second: { ...mix.first, rate: 0 }, spare: mix.spare + loadOf(mix.second) };
}

/**
 * A short wait ends with the first of many services, so it feels the short ones most, and not their variance.
 * A long one feels the mean of what is left of a service, T·(1 + scv)/2, as on one server. `share` is the second
 * class's weight, and `length` runs from 0 for short waits to Infinity for long ones.
 */
function blend(
  mix: Mix,
  share: number,
  shortPower: number,
  length: number,
  leaving = impatience(mix),
): number {
  const atLeast = (2 / (mix.servers + 1)) ** FITTED.fewServers / (1 + FITTED.hiding * leaving);
  const long = 1 - (1 - atLeast) / (1 + length);
  const [first, second] = [mix.first, mix.second].map(
    ({ mu, scv }) => Math.sqrt(1 + long * (((1 + scv) / 2) ** 2 - 1)) / mu,
  ) as [number, number];
  if (share === 0 || share === 1) return share === 0 ? first : second;
  const power = shortPower + (1 - shortPower) * long ** FITTED.lateness;
  // A power mean, in the form that keeps its digits as the power passes 0.
  const gap = Math.log(second / first);
  return first * Math.exp(power === 0 ? share * gap : Math.log1p(share * Math.expm1(power * gap)) / power);
}

/** Roughly a wait in order of arrival, over the time in which the number of busy servers changes. */
function congestion(mix: Mix): number {
  const { servers, spare } = mix;
  const busy = Math.min((loadOf(mix.first) + loadOf(mix.second)) / servers, 1);
  const leaving = impatience(mix);
  const drain = idle(mix, spare, leaving) + FITTED.shortening * Math.sqrt(servers * leaving);
  return (busy * Math.sqrt(servers)) / drain;
}

/** Service time over patience, averaged over the work. */
function impatience({ first, second }: Mix): number {
  const share = shareOf(loadOf(second), loadOf(first));
  return (1 - share) / (first.mu * first.patience) + share / (second.mu * second.patience);
}

/** The second class's share of the work done when it goes last, and how much of the room left to it that fills. */
function servedOfSecond(mix: Mix, leaving: number): { share: number; filled: number } {
  const room = idle(mix, mix.spare + loadOf(mix.second), leaving);
  const served = room - idle(mix, mix.spare, leaving);
  return { share: shareOf(served, loadOf(mix.first)), filled: served > 0 ? served / room : 0 };
}

/** Roughly how many servers are idle: `spare` if it is positive, with the corner at 0 rounded by those who give up. */
function idle({ servers }: Mix, spare: number, leaving: number): number {
  const blur = FITTED.blur * Math.sqrt(servers * leaving);
  return Math.max(spare, 0) + (blur > 0 ? blur * Math.log1p(Math.exp(-Math.abs(spare) / blur)) : 0);
}

function shareOf(part: number, rest: number): number {
  return rest > 0 ? part / (part + rest) : 1;
}
