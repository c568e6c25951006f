import {
  capacity,
  isStable,
  type Market,
  type OperatingPoint,
  type Queue,
  type PaperInputs,
  type ComparisonInputs,
} from "../model/inputs.ts";
import { ARGUMENTS } from "./arguments.ts";
import { InputError, quoted } from "./input-error.ts";
import { mention, phrase } from "./phrase.ts";

/** Values as they were typed, stored or passed, by argument name. */
export type Raw<Shape> = { readonly [Name in keyof Shape]?: unknown };

/** Returns the queue, or throws an InputError if it would grow without end. */
export function requireStable<Q extends Queue>(queue: Q, ls = 0): Q {
  if (isStable(queue, ls)) return queue;
  const isNewAtFault = isStable(queue);
  const [rates, load] = isNewAtFault
    ? [phrase`${mention("lp")} + ${mention("ls")}`, queue.lp + ls]
    : [mention("lp"), queue.lp];
  const limit = queue.servers === 1 ? mention("mu") : phrase`${mention("servers")} × ${mention("mu")}`;
  throw new InputError(
    isNewAtFault ? "ls" : "lp",
    phrase`${rates} must be below ${limit} (${quoted(capacity(queue))}), but it is ${quoted(load)}: the queue would grow without end.`,
  );
}

export function readQueue(raw: Raw<Queue>): Queue {
  const { lp, mu, scv, servers } = ARGUMENTS;
  return requireStable({
    lp: lp.read(raw.lp),
    mu: mu.read(raw.mu),
    scv: scv.read(raw.scv),
    servers: servers.read(raw.servers),
  });
}

// The fields are listed, since spreading one object into the next costs several times as much as a solve.

export function readMarket(raw: Raw<Market>): Market {
  const { lp, mu, scv, servers } = readQueue(raw);
  const { a, b, c } = ARGUMENTS;
  return { lp, mu, scv, servers, a: a.read(raw.a), b: b.read(raw.b), c: c.read(raw.c) };
}

export function readComparisonInputs(raw: Raw<ComparisonInputs>): ComparisonInputs {
  const { lp, mu, scv, servers, a, b, c } = readMarket(raw);
  return { lp, mu, scv, servers, a, b, c, Sp: ARGUMENTS.Sp.read(raw.Sp) };
}

export function readPaperInputs(raw: Raw<PaperInputs>): PaperInputs {
  const { lp, mu, scv, servers, a, b, c, Sp } = readComparisonInputs(raw);
  return { lp, mu, scv, servers, a, b, c, Sp, policy: ARGUMENTS.policy.read(raw.policy) };
}

export function readOperatingPoint(raw: Raw<OperatingPoint>): OperatingPoint {
  const { lp, mu, scv, servers } = readQueue(raw);
  const ls = ARGUMENTS.ls.read(raw.ls);
  const beta = ARGUMENTS.beta.read(raw.beta);
  return requireStable({ lp, mu, scv, servers, ls, beta, policy: ARGUMENTS.policy.read(raw.policy) }, ls);
}
