// model/queue and model/paper/margins.ts as pieces of formulas, which the steps put together.
import { literal, type FormulaStep, step } from "./step.ts";

/** A stream of arrivals on the servers. Each part is a name, or a formula that needs no brackets. */
export interface StreamFormulas {
  readonly arrivals: string;
  /** The capacity that this stream leaves. */
  readonly spare: string;
  /** Erlang B */
  readonly blocked: string;
  /** Erlang C */
  readonly chance: string;
}

/** A rate of new customers: `all` is their traffic with the current ones, and `alone` without. */
export interface LoadFormulas {
  readonly rate: string;
  readonly all: StreamFormulas;
  readonly alone: StreamFormulas;
}

/** At a light load the first POISSON underflows to 0, and so do the waits. The second is never below a half. */
export function erlangB(arrivals: string, mu = "mu"): string {
  return `POISSON(servers,${arrivals}/${mu},0)/POISSON(servers,${arrivals}/${mu},1)`;
}

/** Erlang C is written out wherever it is used, which saves a search a cell in every trial. */
export function traffic(arrivals: string, spare: string, blocked: string, mu = "mu"): StreamFormulas {
  return { arrivals, spare, blocked, chance: `(servers*${mu}*${blocked}/(${spare}+${arrivals}*${blocked}))` };
}

export function load(rate: string, spare: string, blocked: string, blockedAlone: string): LoadFormulas {
  return {
    rate,
    all: traffic(`(lp+${rate})`, spare, blocked),
    alone: traffic(rate, `(lp+${spare})`, blockedAlone),
  };
}

/** Traffic whose Erlang B and C are steps of their own. */
export function trafficSteps(
  id: string,
  title: string,
  { arrivals, spare }: Pick<StreamFormulas, "arrivals" | "spare">,
  mu = "mu",
): [StreamFormulas, FormulaStep[]] {
  const written = traffic(arrivals, spare, `${id}Blocked`, mu);
  const steps = [
    step(written.blocked, `${title}: Erlang B`, `IF(${arrivals}>0,${erlangB(arrivals, mu)},NA())`),
    step(`${id}Chance`, `${title}: Erlang C`, `IF(servers=1,${arrivals}/${mu},${written.chance})`),
  ];
  return [{ ...written, chance: `${id}Chance` }, steps];
}

export function loadSteps(
  id: string,
  title: string,
  rate: string,
  spare: string,
): [LoadFormulas, FormulaStep[]] {
  const streams = load(rate, spare, "", "");
  const [all, allSteps] = trafficSteps(id, title, streams.all);
  const [alone, aloneSteps] = trafficSteps(`${id}Alone`, `${title}, new customers alone`, streams.alone);
  return [{ rate, all, alone }, [...allSteps, ...aloneSteps]];
}

/** W, the mean wait under first come, first served. */
export function fcfsWait({ chance, spare }: StreamFormulas): string {
  return `psi*${chance}/${spare}`;
}

/** The derivative of ln C by the arrival rate. */
export function chanceGrowth({ arrivals, spare, blocked }: StreamFormulas): string {
  return `IF(servers=1,1/${arrivals},(1-${blocked})/(${spare}+${arrivals}*${blocked})+${spare}/(mu*${arrivals}))`;
}

/** The derivative of the backlog λ·W by the arrival rate. */
export function marginalBacklog(stream: StreamFormulas, mu = "mu"): string {
  const { arrivals, spare, chance } = stream;
  return `${fcfsWait(stream)}*(1+${arrivals}*(2-${chance})/${spare}+${spare}/${mu})`;
}

/** Backlogs nearer than this lose more digits in a subtraction than the mean of their slopes is off by. */
const TOO_NEAR = 1e-5;

/** PR with strict priority: the favoured class has the servers to itself, and the rest of the backlog is the other's. */
export function preemptedWait(
  favoured: StreamFormulas,
  all: StreamFormulas,
  otherRate: string,
  mu = "mu",
): string {
  const [before, after] = [favoured, all].map((stream) => `${stream.arrivals}*${fcfsWait(stream)}`);
  return `IF(${before}>${literal(1 - TOO_NEAR)}*${after},
    (${marginalBacklog(favoured, mu)}+${marginalBacklog(all, mu)})/2,
    (${after}-${before})/${otherRate})`;
}

/** The primary wait at β = ∞, for several servers. */
export function longestWaitOnSeveral({ all, alone }: LoadFormulas): string {
  return `IF(preempts=1,${preemptedWait(alone, all, "lp")},${fcfsWait(all)}*servers*mu/${alone.spare})`;
}

/** The primary wait at β = ∞. */
export function longestPrimaryWait(at: LoadFormulas): string {
  const { rate, all, alone } = at;
  return `IF(servers=1,(psi*${all.arrivals}/${all.spare}+own*${rate})/${alone.spare},${longestWaitOnSeveral(at)})`;
}

/** The potential demand at which a load is best while the promise binds: the paper's equation 29. */
export function demandNeededBound({ rate, all }: LoadFormulas): string {
  return `(2*${rate}+c*${marginalBacklog(all)})`;
}

/** The same at β = ∞ with the promise ignored: equation 34. */
export function demandNeededUnbound({ rate, all, alone }: LoadFormulas): string {
  return `(2*${rate}+c*IF(preempts=1,
    ${marginalBacklog(alone)},
    psi*${all.chance}/${alone.spare}*(1+${rate}*(${chanceGrowth(all)}+1/${alone.spare}))))`;
}

/** The same at β = 0 under NP, with the promise ignored. Under PR that is equation 29 again. */
export function demandNeededCurrentFirst({ rate, all }: LoadFormulas): string {
  return `(2*${rate}+c*servers*mu*${fcfsWait(all)}/surplus*(1+${rate}*(${chanceGrowth(all)}+1/${all.spare})))`;
}
