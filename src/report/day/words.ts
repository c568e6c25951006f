// A priced day in sentences, for the sheet, the pane and the command.
import type { Period } from "../../input/data/opening-hours.ts";
import { SECONDS } from "../../input/data/time-units.ts";
import { LIMITS } from "../../input/limits.ts";
import { grouped } from "../../input/numbers.ts";
import { isOutsideModel } from "../../model/scenario.ts";
import { exceeds, isNear } from "../../model/tolerance.ts";
import type { ReplayedCheck } from "../../simulation/check/replayed.ts";
import { latenessOf, promisedFigure } from "../../simulation/check/verdict.ts";
import { formatMoneyInFull, formatNumber, formatPercent } from "../format.ts";
import { approximations } from "../plan/accuracy.ts";
import { formatAmount, formatTime } from "../plan/amounts.ts";
import { countOfServers, displayTerm } from "../plan/inputs.ts";
import { RESULTS } from "../plan/results.ts";
import { conclude, describeRemedy } from "../simulation/check/conclusion.ts";
import { displayFigure, promisedKind } from "../simulation/check/figures.ts";
import { describeMethod, remarksOn } from "../simulation/check/remarks.ts";
import { groupLabel } from "../simulation/check/tables.ts";
import { advisedPrices, advisedResult } from "./columns.ts";
import {
  type Day,
  dayProfit,
  dayTotal,
  type PricedDay,
  type PricedInterval,
  type PricedProfile,
  secondIn,
} from "./day.ts";
import { ENOUGH_ARRIVALS, SERVICES_TO_SETTLE } from "./profiles.ts";

/** "08:30", and "24:00" for the end of the day. */
export function clockTime(seconds: number): string {
  const minutes = Math.round(seconds / SECONDS.min);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

export function nameOfPeriod({ from, to }: Period): string {
  return `${clockTime(from)}–${clockTime(to)}`;
}

export function describeProfit({ contract: { units } }: PricedDay, profile: PricedProfile): string {
  const prices = advisedPrices(profile.intervals);
  if (prices.length === 0) return "Nothing can be sold at any time of the day.";
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)].map((price) =>
    formatAmount(price, units, formatMoneyInFull),
  );
  const volume = dayTotal(profile, (interval) => Number(advisedResult("rate", interval)));
  const range = lowest === highest ? `a price of ${lowest}` : `prices from ${lowest} to ${highest}`;
  return `${formatAmount(dayProfit(profile), units)} of profit a day, from ${formatNumber(volume)} new customers at ${range}.`;
}

/** A search finds the top to within this. */
const SAME_PROFIT = 1e-7;

/** What the best flat price gives up over a day. */
export function flatLoss(profile: PricedProfile): number | undefined {
  const [best, flat] = [dayProfit(profile), profile.flat?.profit];
  return flat === undefined ? undefined : isNear(best, flat, SAME_PROFIT) ? 0 : best - flat;
}

export function describeFlat({ contract: { units } }: PricedDay, profile: PricedProfile): string | undefined {
  const loss = flatLoss(profile);
  if (!profile.flat || loss === undefined) return undefined;
  const cost =
    loss === 0
      ? "nothing"
      : `${formatAmount(loss, units)} a day, ${formatPercent(loss / dayProfit(profile))}`;
  const price = formatAmount(profile.flat.price, units, formatMoneyInFull);
  return `The best flat price, ${price} all day, gives up ${cost}. It still needs a limit on new customers in each interval.`;
}

export const isFailing = ({ plan }: PricedInterval): boolean => plan.status === "infeasible";

/** Neighbours that need as many servers are named together. */
export function describeFailing({ intervals }: PricedProfile): string | undefined {
  const runs: (Period & { need: string })[] = [];
  for (const { from, to, contract } of intervals.filter(isFailing)) {
    const fewest = RESULTS.fewestServers.of(contract);
    const need = `needs ${typeof fewest === "number" ? countOfServers(fewest) : `a looser promise or over ${countOfServers(LIMITS.servers)}`}`;
    const last = runs.at(-1);
    if (last?.to === from && last.need === need) runs[runs.length - 1] = { ...last, to };
    else runs.push({ from, to, need });
  }
  const list = runs.map((run) => `${nameOfPeriod(run)} ${run.need}`).join(", ");
  return list ? `Even with nothing sold, the promise cannot be kept at all times: ${list}.` : undefined;
}

/** The verdict first, then the margin that mends a broken promise. */
export function describeReplay({ check }: Day): string {
  if (typeof check === "string") return `The schedule was not replayed. ${check}`;
  const { title, detail } = conclude(check);
  const remedy = check.remedy && describeRemedy(check, check.remedy);
  return [`${title}.`, detail, worstHour(check), remedy].filter(Boolean).join(" ");
}

/** An hour with less of the log than this is an edge of the day, and its figures are luck. */
const FEW_CUSTOMERS = 30;

function worstHour(check: ReplayedCheck): string | undefined {
  const { contract, replay } = check;
  const hours = [...(replay.by.hour ?? [])]
    .filter(([, { customers }]) => customers >= FEW_CUSTOMERS)
    .map(([hour, figures]) => ({
      hour,
      ...figures,
      lateness: latenessOf(contract, figures),
    }))
    .sort((one, other) => other.lateness - one.lateness);
  const [worst, next] = hours;
  if (!worst || !next || worst.lateness === 0) return undefined;
  const figure = displayFigure(promisedKind(contract), worst[promisedFigure(contract)], contract.units);
  return `The worst hour (${groupLabel(check, "hour", worst.hour)}) had ${figure}.`;
}

export function replayNotes({ check }: Day): string[] {
  return typeof check === "string" ? [] : [...remarksOn(check), describeMethod(check)];
}

export const LONG_SERVICES =
  "Services are long beside the intervals, so none is the steady queue that its price assumes. Go by the replay.";

/** The longest handling time, in the plan's unit, that needs no warning. */
export function longestSteadyService({ contract, interval }: PricedDay): number {
  return (interval * secondIn(contract.units)) / SERVICES_TO_SETTLE;
}

export function warningsOf(day: PricedDay): string[] {
  const isLong = exceeds(1 / day.contract.mu, longestSteadyService(day));
  return [...(isLong ? [LONG_SERVICES] : []), ...describeAccuracy(day)];
}

/** What in the plans is an estimate. */
export function describeAccuracy({ contract, profiles }: PricedDay): string[] {
  const intervals = profiles.flatMap((profile) => profile.intervals);
  const rule = isOutsideModel(contract)
    ? [
        "Pre-emption at this service variability has formulas only for serving current customers first, so every interval does.",
      ]
    : [];
  return [...rule, ...new Set(intervals.flatMap((one) => approximations(one.contract, one.plan)))];
}

/** Where the figures of the intervals came from. */
export function describeDefaults({ contract, interval, source }: PricedDay): string[] {
  const { a, servers, units } = contract;
  const { clock, hasRoster, typicalCount, hasEmpty } = source;
  const length = formatTime(interval / SECONDS.min, { per: "min" });
  const error = formatPercent(2 / Math.sqrt(typicalCount), 2);
  return [
    `Arrivals are the log's mean rate in each interval of up to ${length}, and closed periods are left out.`,
    clock === "numbers" && "The log has no clock, so times count from its 0.",
    typicalCount > 0 &&
      typicalCount < ENOUGH_ARRIVALS &&
      `A typical interval has only ${grouped(Math.round(typicalCount))} arrivals in the log, so its rate may be off by ${error}.`,
    hasEmpty && "An interval in which nobody came is given half an arrival over the whole log.",
    hasRoster
      ? `Servers follow your roster, with ${countOfServers(servers)} at other times.`
      : `The log does not say who was on duty, so every interval starts with your ${countOfServers(servers)}.`,
    `Potential demand starts at ${displayTerm("a", a, units)} at all hours, and new customers do not move to a cheaper hour.`,
  ].filter((sentence) => sentence !== false);
}
