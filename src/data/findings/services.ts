import { formatNumber } from "../../format/numbers.ts";
import { Unavailable } from "../../format/value.ts";
import { grouped } from "../../input/numbers.ts";
import { cure, inWords, mention, type Phrase, phrase, sentences } from "../../input/phrase.ts";
import { isStable } from "../../model/inputs.ts";
import { covers, type Estimate, transformed } from "../../statistics/estimate.ts";
import type { QueueEstimates } from "../fitting/queue-estimates.ts";
import { describeTime, needsHours } from "./arrivals.ts";
import { type Finding, finding, type Fitted, onlyHas } from "./findings.ts";

/**
 * Loads, in busy servers, beyond which the columns are probably in different units. Minutes taken for
 * seconds are out by 60 and for days by 1,440. A unit that was only assumed earns less trust.
 */
const ODD_LOAD = { stated: 200, assumed: 30 };
const ABSURD_LOAD = 500;

/** Bounds of scv that are this many times apart have checked nothing. */
const VAGUE = 4;
const TOO_FEW = [
  "Too few service times to tell whether they are exponential",
  cure("policy", ", which PR needs. NP applies either way."),
];
const ONLY_STABLE = " That only stops the queue from growing: to keep a promise takes more.";
const MEANS_ONLY = phrase`Totals do not show how service times vary, so ${mention("scv")} must be assumed: 1 is usual.`;

/** Why a log gives no estimate. */
interface NoEstimate {
  readonly why: Phrase;
  /** The log has totals, so it never could have shown how service times vary. */
  readonly hasOnlyMeans?: boolean;
}

export function orUnavailable(estimate: Estimate | NoEstimate): Fitted {
  return "why" in estimate ? new Unavailable(inWords(estimate.why)) : estimate;
}

export function fittedScv({ service, log }: QueueEstimates): Estimate | NoEstimate {
  if (service) return service.scv ?? { why: MEANS_ONLY, hasOnlyMeans: true };
  const { length } = log.services.times;
  if (log.services.doubt) return { why: log.services.doubt };
  if (length > 1) return { why: "Every service time is 0." };
  if (length + log.skipped.services.length === 0)
    return {
      why: sentences("No service times were given.", log.totals && MEANS_ONLY),
      hasOnlyMeans: !!log.totals,
    };
  return { why: `services needs at least 2 times, ${onlyHas(length, log.skipped.services)}` };
}

export function fittedMu(estimates: QueueEstimates): Estimate | NoEstimate {
  const { service, units, log } = estimates;
  const { serviceScale, perScale, borrower } = units;
  if (!service) return fittedScv(estimates);
  if (log.services.doubt) return { why: log.services.doubt };
  if (serviceScale === undefined)
    return {
      why: phrase`The arrivals are real times, but the services are plain numbers. Set ${mention("serviceUnit")}.`,
    };
  const load = loadOf(estimates);
  if (borrower && Math.max(load, 1 / load) > ABSURD_LOAD) return { why: mixedUnits(load) };
  return transformed(service.mean, (mean) => perScale / (mean * serviceScale));
}

/** Close enough to 1 that the pre-emptive model serves. */
export function isExponential(scv: Estimate): boolean {
  const distance = Math.abs(Math.log(scv.value));
  return distance <= Math.log(1.1) || (covers(scv, 1) && distance <= Math.log(1.5));
}

/** The fewest that keep the queue finite. */
export function serversToCarry(lp: number, mu: number): number {
  const servers = Math.floor(lp / mu) + 1;
  return isStable({ lp, mu, servers, scv: 1 }) ? servers : servers + 1;
}

export function serviceShape(scv: Estimate | NoEstimate): Finding {
  const row = (verdict: Finding["verdict"], text: Phrase): Finding =>
    finding("Service SCV", "why" in scv ? new Unavailable(inWords(scv.why)) : scv.value, verdict, text);
  if ("why" in scv) return scv.hasOnlyMeans ? row("Warning", MEANS_ONLY) : row("", "");
  if (isExponential(scv)) {
    if (scv.high > VAGUE * scv.low) return row("", TOO_FEW);
    const advice = cure("scv", ", so both PR and NP apply: use scv = 1.");
    return row("OK", ["Service times vary about as much as exponential ones", advice]);
  }
  if (covers(scv, 1)) return row("Warning", TOO_FEW);
  return row("Warning", [
    `Service times are far from exponential: they vary ${scv.value < 1 ? "less" : "more"}`,
    cure("policy", ". PR (pre-emption) does not apply; NP does, with this scv."),
  ]);
}

export function loadFindings(estimates: QueueEstimates, lp: Estimate, mu: Estimate | NoEstimate): Finding[] {
  const { service, units, patterns, log } = estimates;
  if ("why" in mu) {
    const none = new Unavailable(inWords(mu.why));
    const wasWanted = log.services.times.length + log.skipped.services.length > 0 || !!log.services.doubt;
    return [
      finding("Offered load", none, wasWanted ? "Warning" : "", mu.why),
      finding("Fewest servers", none, "", ""),
    ];
  }
  const load = loadOf(estimates);
  const meanService = units.perScale / mu.value;
  const lastsForDays =
    units.borrower === "services" && units.borrowed === "day" && (service?.mean.value ?? 0) >= 1;
  const isOdd = lastsForDays || Math.max(load, 1 / load) > ODD_LOAD[units.borrower ? "assumed" : "stated"];
  const busy = `A service takes ${describeTime(estimates, meanService)} on average, which keeps ${formatNumber(load, 3)} servers busy.`;

  const servers = serversToCarry(lp.value, mu.value);
  const highest = Math.max(
    patterns.peak?.rate ?? 0,
    (patterns.trend.verdict === "found" && patterns.trend.last) || 0,
  );
  const atPeak = serversToCarry(Math.max(lp.value, highest * units.perScale), mu.value);
  const isDoubtful = needsHours(estimates) || log.suspicion !== undefined || lp.high >= mu.low;
  const needed =
    servers > 1
      ? `The load needs at least ${grouped(servers)} servers`
      : isDoubtful
        ? "One server may carry the load, but this log leaves it in doubt"
        : "One server can carry the load";
  return [
    finding("Offered load", load, isOdd ? "Warning" : "", isOdd ? mixedUnits(load) : busy),
    finding(
      "Fewest servers",
      servers,
      atPeak > 1 ? "Warning" : isDoubtful ? "" : "OK",
      `${needed}${atPeak > servers ? `, and the peak needs ${grouped(atPeak)}` : ""}.${atPeak > 1 ? ONLY_STABLE : ""}`,
    ),
  ];
}

function loadOf({ rate, service, units }: QueueEstimates): number {
  return rate.value * (service?.mean.value ?? NaN) * (units.serviceScale ?? NaN);
}

function mixedUnits(load: number): Phrase {
  return phrase`This load would keep ${formatNumber(load, 3)} servers busy, which suggests that arrivals and services are in different units. Check ${mention("arrivalUnit")} and ${mention("serviceUnit")}.`;
}
